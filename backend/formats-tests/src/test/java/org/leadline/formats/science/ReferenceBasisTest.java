package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.model.RecruitCurve;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Stock;
import org.leadline.engine.result.Quantity;
import org.leadline.formats.definition.Definitions;

class ReferenceBasisTest {
    private static final int LAST = 29;
    private static final String CHANGING_M = "{'byYear': {'1996': 0.2, '2021': 0.3}}";

    /** Spawners and yield per recruit of a stock of weight 1 and M of 0.25 that is caught and spawns from age 1, by geometric series. */
    private static double spawners(double f) {
        return Math.exp(-0.25) / (1 - Math.exp(-0.25 - f));
    }

    private static double yieldPerRecruit(double f) {
        return Math.exp(-0.25) * f / (f + 0.25);
    }

    private static ReferencePoints flat(String target) {
        return points(
                "sexes[0].weight",
                "1",
                "sexes[0].maturity",
                "1",
                "fleets[0].selectivity",
                "[0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]",
                "referencePoints.target",
                target);
    }

    private static ReferencePoints points(String... changes) {
        return Cases.history(Cases.model(changes), 5, 1).referencePoints();
    }

    @Test
    void proxiesMeetTheirDefinitions() {
        assertThat(spawners(flat("{'type': 'spr', 'share': 0.35}").fMsy(LAST)) / spawners(0))
                .isCloseTo(0.35, within(1e-8));
        ReferencePoints depleted = flat("{'type': 'share-of-unfished', 'share': 0.3}");
        assertThat(depleted.ssbMsy(LAST) / depleted.ssb0(LAST)).isCloseTo(0.3, within(1e-8));
        ReferencePoints f01 = flat("{'type': 'f0.1'}");
        assertThat(f01.fMsy(LAST))
                .as("M / (F + M)^2 is a tenth of 1 / M")
                .isCloseTo(0.25 * (Math.sqrt(10) - 1), within(1e-4));
        assertThat(f01.msy(LAST) / f01.ssbMsy(LAST))
                .isCloseTo(yieldPerRecruit(f01.fMsy(LAST)) / spawners(f01.fMsy(LAST)), within(1e-9));
    }

    @Test
    void whatGivenValuesLeaveOutFollowsFromTheEquilibrium() {
        ReferencePoints ofF = flat("{'type': 'given', 'f': 0.2}");
        assertThat(flat("{'type': 'given', 'ssb': " + ofF.ssbMsy(LAST) + "}").fMsy(LAST))
                .isCloseTo(0.2, within(1e-7));
        ReferencePoints both = flat("{'type': 'given', 'f': 0.2, 'ssb': 123}");
        assertThat(both.ssbMsy(LAST + 3)).isEqualTo(123);
        assertThat(both.msy(LAST)).isEqualTo(ofF.msy(LAST));
    }

    @Test
    void statedYearsGiveTheirMeanBiologyToAllYears() {
        ReferencePoints averaged = points(
                "sexes[0].naturalMortality",
                CHANGING_M,
                "referencePoints",
                "{'years': {'from': 2016, 'to': 2025}, 'refitCurve': true}");
        ReferencePoints own = points(
                "sexes[0].naturalMortality",
                "{'byYear': {'1996': 0.2}, 'reference': 0.25}",
                "referencePoints",
                "{'years': {'from': 2025, 'to': 2025}, 'refitCurve': true}");
        ReferencePoints plain = points();
        averaged.findEarlierYears();

        for (int y : new int[] {0, LAST, LAST + 5}) {
            assertThat(averaged.msy(y)).isCloseTo(plain.msy(LAST), withinPercentage(1e-6));
            assertThat(averaged.ssb0(y)).isCloseTo(plain.ssb0(LAST), withinPercentage(1e-9));
        }
        assertThat(own.msy(LAST)).isCloseTo(plain.msy(LAST), withinPercentage(1e-6));
        assertThat(points(
                                "sexes[0].naturalMortality",
                                CHANGING_M,
                                "referencePoints.years",
                                "{'from': 2016, 'to': 2025}")
                        .ssb0(LAST))
                .as("along the first year's curve")
                .isLessThan(0.97 * plain.ssb0(LAST));
    }

    @Test
    void dynamicUnfishedSsbIsThatOfTheSameStockWithoutFishing() {
        ObjectNode fished = Cases.model(
                "recruitment.sigma", "0.6", "sexes[0].naturalMortality", CHANGING_M, "referencePoints.dynamic", "true");
        ReferencePoints dynamic = Cases.history(fished, 5, 1).referencePoints();
        Stock closed = Cases.history(
                        Cases.with(
                                fished,
                                "history",
                                "{'type': 'catch', 'catch': {'all': " + Collections.nCopies(30, 0) + "}}"),
                        5,
                        1)
                .stock();
        for (int y = LAST + 1; y <= LAST + 5; y++) {
            closed.open(y);
            closed.land(y, 0, Double.POSITIVE_INFINITY);
        }
        ReferencePoints still = Cases.history(Cases.with(fished, "referencePoints.dynamic", "false"), 5, 1)
                .referencePoints();

        for (int y = 0; y <= LAST + 5; y++) {
            assertThat(dynamic.ssb0(y)).isCloseTo(closed.ssb(y), withinPercentage(1e-8));
        }
        assertThat(dynamic.ssbMsy(LAST + 5) / dynamic.ssb0(LAST + 5))
                .isCloseTo(still.ssbMsy(LAST + 5) / still.ssb0(LAST + 5), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'type': 'hockey-stick', 'breakpoint': 0.5, 'floor': 0.1",
                "'type': 'shepherd', 'steepness': 0.8, 'power': 1.4",
                "'type': 'ricker-power', 'steepness': 0.7, 'power': 1.5",
                "'type': 'survival', 'zFraction': 0.6, 'beta': 2"
            })
    void aCurvesEquilibriumReplacesItself(String curve) {
        var recruitment = (Recruitment.FromSpawners)
                Definitions.operatingModel(Cases.model("recruitment", "{'r0': 1000, " + curve + "}"))
                        .recruitment();
        RecruitCurve drawn = recruitment.draw(new KeyedRandom(1, "curve"), 20);

        assertThat(drawn.recruits(1)).isCloseTo(1, within(1e-12));
        for (double spr : new double[] {0.3, 0.45, 0.8, 1}) {
            double recruits = drawn.equilibriumRecruits(spr);
            assertThat(recruits).isPositive().isCloseTo(drawn.recruits(recruits * spr), within(1e-12));
        }
        if (curve.contains("steepness")) {
            assertThat(curve).contains("'steepness': " + Math.rint(1e9 * drawn.steepness()) / 1e9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9})
    void anMpsOwnF40AllowsForTheCatchBeforeSpawning(double time) {
        ObjectNode model = Cases.model(
                "seasons",
                "{'lengths': [0.5, 0.5], 'spawningTime': " + time + ", 'recruits': {'bySeason': [0, 1]}}",
                "fleets[0].selectivity",
                "0.8",
                "sexes[0].weight",
                "1",
                "history.depletion",
                "0.9",
                "referencePoints.target",
                "{'type': 'spr'}");

        // The catch before spawning also takes a little from the recruits that the ABC counts on.
        assertThat(Cases.replay(model, 1, "{'name': 'MP', 'rule': {'type': 'preset', 'name': 'mp_f40'}}")
                        .truth(Quantity.F_FMSY, Cases.FIRST))
                .isCloseTo(1, within(3e-3));
    }

    @Test
    void aProxyThatLeavesNoStockIsNoTarget() {
        assertThat(points("recruitment.steepness", "0.3", "referencePoints.target", "{'type': 'spr', 'share': 0.2}")
                        .fMsy(LAST))
                .isZero();
    }
}
