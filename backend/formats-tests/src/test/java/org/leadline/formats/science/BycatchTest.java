package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Stock;
import org.leadline.engine.procedure.Step;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.Reference;
import org.leadline.engine.study.Replay;

/** Fleets that only discard, and catchability, against the equations of a stock of three ages written out here. */
class BycatchTest {
    private static final double M = 0.2;
    private static final double[] WEIGHT = {1, 2, 4};
    private static final double[] TRAWL = {0, 0.5, 1};
    private static final double[] SHRIMP = {1, 0.5, 0};
    private static final String UNEVEN =
            "[{'name': 'a', 'size': 0.2, 'unfishedShare': 0.5, 'stay': 0.8}, {'name': 'b', 'size': 0.8, 'unfishedShare': 0.5}]";
    private static final String TAC = "{'rule': {'type': 'average-catch'}}";
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** Two historical years. The shrimp fleet ends at an F of 0.3, and the trawl at 0.1. */
    private static ObjectNode model(String... changes) {
        return Cases.with(Cases.json("""
                {'name': 'Bycatch', 'years': {'first': 2024, 'lastHistorical': 2025}, 'ages': {'first': 1, 'last': 3},
                 'sexes': [{'name': 'both', 'naturalMortality': 0.2, 'weight': [1, 2, 4], 'maturity': [0, 0, 1]}],
                 'recruitment': {'type': 'beverton-holt', 'r0': 1000, 'steepness': 0.75},
                 'fleets': [{'name': 'trawl', 'selectivity': [0, 0.5, 1]},
                            {'name': 'shrimp', 'selectivity': [1, 0.5, 0], 'retention': 0}],
                 'history': {'type': 'fishing-mortality', 'f': {'trawl': [0.2, 0.1], 'shrimp': [0.1, 0.3]}}}
                """), changes);
    }

    /** The equilibrium's SSB, landings and dead discards. */
    private static double[] equilibrium(double trawlF, double shrimpF) {
        double[] perRecruit = perRecruit(trawlF, shrimpF);
        double unfished = perRecruit(0, 0)[0];
        double recruits = 1000 * (3 * perRecruit[0] - 0.25 * unfished) / (2.75 * perRecruit[0]);
        return Arrays.stream(perRecruit).map(one -> one * recruits).toArray();
    }

    private static double[] perRecruit(double trawlF, double shrimpF) {
        double[] totals = new double[3];
        double numbers = 1;
        for (int a = 0; a < 3; a++) {
            double z = M + trawlF * TRAWL[a] + shrimpF * SHRIMP[a];
            numbers /= a == 2 ? 1 - Math.exp(-z) : 1;
            totals[0] = numbers * WEIGHT[a];
            totals[1] += trawlF * TRAWL[a] / z * (1 - Math.exp(-z)) * numbers * WEIGHT[a];
            totals[2] += shrimpF * SHRIMP[a] / z * (1 - Math.exp(-z)) * numbers * WEIGHT[a];
            numbers *= Math.exp(-z);
        }
        return totals;
    }

    private static double fMsy(double shrimpF) {
        double best = 0;
        double most = 0;
        for (int i = 0; i < 100_000; i++) {
            double[] at = equilibrium(i * 1e-5, shrimpF);
            best = at[1] + at[2] > most ? i * 1e-5 : best;
            most = Math.max(most, at[1] + at[2]);
        }
        return best;
    }

    private static Stock opened(ObjectNode model) {
        Stock stock = Cases.history(model, 1, 1).stock();
        stock.open(2);
        return stock;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "[0, 0, 1]",
                "{'both': 0}",
                "{'byYear': {'2024': 1, '2025': 0}}",
                "{'byYear': {'2024': 1, '2026': 0}}",
                "{'age50': 50, 'age50To95': 1}"
            })
    void aFleetThatKeepsNothingFishesOnAndTheOthersLandTheTac(String retention) {
        for (String areas : new String[] {"[]", UNEVEN}) {
            Stock stock = opened(model("fleets[1].retention", retention, "areas", areas));
            for (double tac : new double[] {0, 500}) {
                stock.land(2, tac, NO_LIMIT);
                assertThat(stock.fleetF(2, 1)).isEqualTo(0.3);
                assertThat(stock.landings(2)).isCloseTo(tac, within(1e-6));
                assertThat(stock.shortfall(2)).isZero();
            }
        }
    }

    @Test
    void aClosedFisherySettlesAtTheEquilibriumOfItsBycatch() {
        Replay closed = Cases.replay(model(), 150, "{'rule': {'type': 'no-fishing'}}");
        assertThat(closed.truth(Quantity.SSB, FIRST + 149)).isCloseTo(equilibrium(0, 0.3)[0], withinPercentage(1e-4));
        assertThat(closed.truth(Quantity.DISCARDS, FIRST + 149))
                .isCloseTo(equilibrium(0, 0.3)[2], withinPercentage(1e-4));
        assertThat(closed.truth(Quantity.F, FIRST)).isZero();
    }

    @Test
    void effortIsSetAndLimitedOnlyForTheFleetsThatLand() {
        Stock stock = opened(model());
        stock.exert(2, 0.5);
        assertThat(new double[] {stock.fleetF(2, 0), stock.fleetF(2, 1), stock.f(2)})
                .containsExactly(0.05, 0.3, 0.05);
        stock.land(2, 1e9, 0.5);
        assertThat(new double[] {stock.fleetF(2, 0), stock.fleetF(2, 1)}).containsExactly(0.05, 0.3);
    }

    @Test
    void aClosureAtTheEndOfTheHistoryKeepsTheSharesAndTheEffortOfBeforeIt() {
        Stock stock = opened(model("history.f.trawl", "[0.2, 0]"));
        stock.exert(2, 1);
        assertThat(new double[] {stock.share(0), stock.fleetF(2, 0), stock.fleetF(2, 1)})
                .containsExactly(1, 0.2, 0.3);
    }

    @Test
    void aBycatchFleetThatMayLandLaterStillKeepsItsEffort() {
        Stock stock = opened(model("fleets[1].retention", "{'byYear': {'2024': 0, '2026': 1}}"));
        stock.land(2, 500, NO_LIMIT);
        assertThat(stock.fleetF(2, 1)).isEqualTo(0.3);
        assertThat(stock.landings(2, 0)).isCloseTo(500, within(1e-6));
    }

    @Test
    void msyHoldsTheBycatchAtEachYearsF() {
        for (ObjectNode model : new ObjectNode[] {
            model("fleets[1].qIncrease", "0.1"),
            model("fleets[1].qIncrease", "0.1", "fleets[0].referenceF", "1", "fleets[1].referenceF", "9")
        }) {
            ReferencePoints points = Cases.history(model, 2, 1).referencePoints();
            points.findEarlierYears();
            double[] shrimpF = {0.1, 0.3, 0.33, 0.363};
            for (int y = 0; y < 4; y++) {
                double f = fMsy(shrimpF[y]);
                double[] at = equilibrium(f, shrimpF[y]);
                // The grid above has steps of 1e-5.
                assertThat(points.fMsy(y)).isCloseTo(f, within(1e-5));
                assertThat(points.ssbMsy(y)).isCloseTo(at[0], withinPercentage(0.01));
                assertThat(points.msy(y)).isCloseTo(at[1] + at[2], withinPercentage(1e-6));
                assertThat(points.ssb0(y)).isCloseTo(equilibrium(0, 0)[0], withinPercentage(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", UNEVEN})
    void theFmsyRuleLeadsToMsy(String areas) {
        Replay replay = Cases.replay(model("areas", areas), 150, "{'rule': {'type': 'fmsy'}}");
        assertThat(replay.truth(Quantity.F_FMSY, FIRST)).isCloseTo(1, within(1e-5));
        assertThat(replay.truth(Quantity.SSB_SSBMSY, FIRST + 149)).isCloseTo(1, within(1e-4));
        assertThat(replay.truth(Quantity.CATCH_MSY, FIRST + 149)).isCloseTo(1, within(1e-4));
    }

    @Test
    void aConstantFBelowThatOfTheBycatchIsStillFished() {
        Replay replay = Cases.replay(model(), 150, "{'rule': {'type': 'constant-f', 'f': 0.05}}");
        assertThat(replay.truth(Quantity.CATCH, FIRST + 149))
                .isCloseTo(equilibrium(0.05, 0.3)[1], withinPercentage(1e-4));
    }

    @Test
    void aHistoryOfCatchesGivesItsDeadDiscards() {
        Stock byF = opened(model());
        Stock byCatch = opened(model(
                "history",
                "{'type': 'catch', 'catch': {'trawl': [%s, %s], 'shrimp': [%s, %s]}}"
                        .formatted(byF.landings(0), byF.landings(1), byF.discards(0), byF.discards(1))));
        byCatch.land(2, 500, NO_LIMIT);
        assertThat(byCatch.shortfall(1)).isZero();
        assertThat(byCatch.fleetF(2, 1)).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void inAnEffortTrendItsShareIsOfDeadDiscards() {
        Stock stock = opened(model(
                "fleets[0].share", "0.8",
                "fleets[1].share", "0.2",
                "history", "{'type': 'depletion', 'depletion': 0.9, 'effort': {'2024': 1}}"));
        assertThat(stock.discards(1) / stock.landings(1)).isCloseTo(0.25, within(1e-9));
        stock.land(2, 500, NO_LIMIT);
        assertThat(stock.fleetF(2, 1)).isEqualTo(stock.fleetF(1, 1));
        assertThat(stock.landings(2)).isCloseTo(500, within(1e-6));
    }

    @Test
    void aFleetThatTheHistoryLeavesNoEffortIsPointedOut() {
        ObjectNode idle = model("history", "{'type': 'catch', 'catch': {'trawl': [9, 9], 'shrimp': [0, 0]}}");
        assertThat(Cases.history(idle, 0, 1).hasIdleBycatchFleet()).isTrue();
        assertThat(Cases.history(model(), 0, 1).hasIdleBycatchFleet()).isFalse();
        assertThat(Event.IDLE_BYCATCH.isIn(
                        (int) Cases.replay(idle, 1, TAC).block().references().get(Reference.EVENTS, 0, 1)))
                .isTrue();
    }

    @Test
    void anSprTargetCountsTheBycatchAtItsOwnF() {
        double fRef =
                Cases.replay(model(), 1, "{'rule': {'type': 'preset', 'name': 'mp_f40'}}")
                        .advice()
                        .get(0)
                        .steps()
                        .stream()
                        .filter(step -> step.label().equals("F at the target SPR"))
                        .mapToDouble(Step::value)
                        .findFirst()
                        .orElseThrow();

        assertThat(perRecruit(fRef, 0.3)[0] / perRecruit(0, 0)[0]).isCloseTo(0.4, within(1e-7));
    }

    @Test
    void aSizeLimitThatLeavesNothingToLandDoesNotStopTheFleetUntilTheTacIsZero() {
        ObjectNode plain = Cases.model();
        String limit = ", 'measures': {'minimumSize': 500}}";
        Replay barred = Cases.replay(plain, 3, "{'rule': {'type': 'average-catch'}" + limit);
        assertThat(barred.truth(Quantity.F, FIRST + 2)).isCloseTo(barred.truth(Quantity.F, FIRST - 1), within(1e-6));
        assertThat(barred.truth(Quantity.SHORTFALL, FIRST)).isEqualTo(barred.truth(Quantity.TAC, FIRST));
        assertThat(Cases.replay(plain, 1, "{'rule': {'type': 'no-fishing'}" + limit)
                        .truth(Quantity.DISCARDS, FIRST))
                .isZero();
    }

    @Test
    void aConstantFCountsTheFleetThatASizeLimitBars() {
        ObjectNode model = Cases.model(
                "fleets",
                "[{'name': 'a', 'share': 0.7, 'selectivity': 1}, {'name': 'b', 'share': 0.3, 'selectivity': 1}]");
        Replay replay = Cases.replay(
                model,
                3,
                "{'rule': {'type': 'constant-f', 'f': 0.2}, 'measures': {'minimumSize': 500, 'fleets': ['b']}}");
        assertThat(replay.truth(Quantity.F, FIRST + 2)).isCloseTo(0.2, within(1e-6));
        assertThat(replay.truth(Quantity.DISCARDS, FIRST + 2) / replay.truth(Quantity.CATCH, FIRST + 2))
                .isCloseTo(1 / (0.2 / (0.3 * replay.truth(Quantity.F, FIRST - 1)) - 1), withinPercentage(1e-3));
    }

    @Test
    void catchabilityRaisesFWhereEffortIsSetOrLimitedAndNotUnderATac() {
        ObjectNode creeping = model("fleets[0].qIncrease", "0.02");
        double[] expected = IntStream.rangeClosed(1, 10)
                .mapToDouble(t -> 0.05 * Math.pow(1.02, t))
                .toArray();
        for (String rule : new String[] {
            "{'type': 'effort'}, 'tune': 0.5", "{'type': 'constant-f', 'f': 1}, 'measures': {'effortLimit': 0.5}"
        }) {
            assertThat(Cases.series(Cases.replay(creeping, 10, "{'rule': " + rule + "}"), Quantity.F, FIRST, FIRST + 9))
                    .containsExactly(expected, within(1e-7));
        }
        assertThat(Cases.replay(creeping, 10, TAC).truth(Quantity.SSB, FIRST + 9))
                .isEqualTo(Cases.replay(model(), 10, TAC).truth(Quantity.SSB, FIRST + 9));
    }

    @Test
    void catchabilityVariesLognormallyAndAlikeForEveryMp() {
        Population population = Cases.history(model("fleets[0].qCv", "0.4", "fleets[1].qCv", "0.4"), 1, 1);
        Stock stock = population.stock();
        var logs = new SummaryStatistics();
        var differences = new SummaryStatistics();
        for (int simulation = 1; simulation <= 4000; simulation++) {
            population.simulateHistory(simulation);
            stock.open(2);
            stock.land(2, 0, NO_LIMIT);
            double underTac = stock.fleetF(2, 1);
            stock.exert(2, 1);
            assertThat(stock.fleetF(2, 1)).isEqualTo(underTac);
            logs.addValue(Math.log(stock.fleetF(2, 0) / 0.1));
            differences.addValue(Math.log(stock.fleetF(2, 0) / underTac));
        }
        // Three standard errors of 4,000 draws.
        assertThat(logs.getMean()).isCloseTo(-0.08, within(0.019));
        assertThat(logs.getStandardDeviation()).isCloseTo(0.4, within(0.014));
        assertThat(differences.getStandardDeviation()).isCloseTo(0.4 * Math.sqrt(2), within(0.019));
    }
}
