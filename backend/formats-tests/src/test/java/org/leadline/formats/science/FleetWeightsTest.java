package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.history;
import static org.leadline.formats.science.Cases.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.result.Quantity;

/** Weights in the catch, fecundity and a fixed fleet mix, each against an OM that does without. */
class FleetWeightsTest {
    private static final int LAST = 29;
    private static final String F = "[" + "0.2, ".repeat(LAST);

    @Test
    void fishTwiceAsHeavyInTheCatchDoubleTheYieldAndLeaveTheStockAlone() {
        ObjectNode plain = model("sexes[0].weight", "2", "fleets[0].retention", "0.75");
        Population light = history(plain, 0, 1);
        Population heavy = history(Cases.with(plain, "fleets[0].weight", "4", "fleets[0].discardWeight", "1"), 0, 1);
        assertThat(heavy.stock().ssb(LAST)).isCloseTo(light.stock().ssb(LAST), withinPercentage(1e-6));
        assertThat(heavy.stock().landings(LAST)).isCloseTo(2 * light.stock().landings(LAST), withinPercentage(1e-6));
        assertThat(heavy.stock().discards(LAST)).isCloseTo(light.stock().discards(LAST) / 2, withinPercentage(1e-6));
        assertThat(heavy.referencePoints().msy(LAST))
                .isCloseTo((0.75 * 2 + 0.25 / 2) * light.referencePoints().msy(LAST), withinPercentage(1e-6));
    }

    @Test
    void rulesOnTheTruthSeeFleetWeightsAndFecundity() {
        String rule = "{'name': 'F40', 'rule': {'type': 'preset', 'name': 'mp_f40'}}";
        ObjectNode plain = model("sexes[0].weight", "2");
        var light = Cases.replay(plain, 5, rule);
        var changed = Cases.replay(Cases.with(plain, "fleets[0].weight", "4", "sexes[0].fecundity", "2000"), 5, rule);
        int year = Cases.FIRST + 4;
        assertThat(changed.truth(Quantity.CATCH, year))
                .isCloseTo(2 * light.truth(Quantity.CATCH, year), withinPercentage(1e-3));
        assertThat(changed.truth(Quantity.SSB, year))
                .isCloseTo(1000 * light.truth(Quantity.SSB, year), withinPercentage(1e-3));
    }

    @Test
    void aFixedMixGivesEveryYearTheReferencePointsOfAYearFishedSo() {
        ObjectNode even = twoFleets("0.2");
        ReferencePoints expected = history(even, 0, 1).referencePoints();
        ObjectNode uneven = twoFleets("0.01");
        assertThat(history(uneven, 0, 1).referencePoints().msy(LAST))
                .isNotCloseTo(expected.msy(LAST), withinPercentage(2));
        ReferencePoints fixed = history(
                        Cases.with(uneven, "fleets[0].referenceF", "3", "fleets[1].referenceF", "3"), 5, 1)
                .referencePoints();
        for (int y : new int[] {LAST, LAST + 5}) {
            assertThat(fixed.msy(y)).isCloseTo(expected.msy(LAST), withinPercentage(1e-6));
            assertThat(fixed.ssbMsy(y)).isCloseTo(expected.ssbMsy(LAST), withinPercentage(1e-3));
        }
        assertThatThrownBy(() -> history(Cases.with(uneven, "fleets[0].referenceF", "3"), 0, 1))
                .hasMessageContaining("fleets[1].referenceF: is required");
    }

    private static ObjectNode twoFleets(String lastOfSecond) {
        return model(
                "fleets",
                "[{'name': 'young', 'selectivity': {'age50': 1, 'age50To95': 1}}, {'name': 'old', 'selectivity': {'age50': 5, 'age50To95': 1}}]",
                "history",
                "{'type': 'fishing-mortality', 'f': {'young': " + F + "0.2], 'old': " + F + lastOfSecond + "]}}");
    }
}
