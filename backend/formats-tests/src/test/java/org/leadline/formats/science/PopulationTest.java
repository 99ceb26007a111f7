package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Stock;
import org.leadline.engine.population.YearBiology;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.formats.definition.Definitions;

class PopulationTest {
    private static final String CLOSED = "{'rule': {'type': 'no-fishing'}}";

    /** Two ages and one historical year, small enough to work through by hand. */
    private static ObjectNode tiny(String... changes) {
        return Cases.with(Cases.json("""
                {'name': 'Tiny', 'years': {'first': 2025, 'lastHistorical': 2025}, 'ages': {'first': 1, 'last': 2},
                 'sexes': [{'name': 'both', 'naturalMortality': 0.2, 'weight': [1, 3], 'maturity': [0, 1]}],
                 'recruitment': {'type': 'resample'},
                 'fleets': [{'name': 'a', 'selectivity': [0.5, 1], 'retention': [0.4, 1], 'discardMortality': 0.5}],
                 'history': {'type': 'fishing-mortality', 'f': {'a': [0.4]}, 'initialNumbers': {'both': [100, 50]}}}
                """), changes);
    }

    @Test
    void landsDiscardsAndAgesByBaranov() {
        Replay replay = Cases.replay(tiny(), 1, CLOSED);
        double youngZ = 0.2 + 0.4 * 0.5 * (0.4 + 0.6 * 0.5);
        double young = 100 * (1 - Math.exp(-youngZ)) / youngZ;
        double old = 50 * (1 - Math.exp(-0.6)) / 0.6;
        assertThat(replay.truth(Quantity.CATCH, 2025))
                .isCloseTo(0.4 * (0.5 * 0.4 * young + 3 * old), withinPercentage(1e-4));
        assertThat(replay.truth(Quantity.DISCARDS, 2025))
                .isCloseTo(0.4 * 0.5 * 0.6 * 0.5 * young, withinPercentage(1e-4));
        assertThat(replay.truth(Quantity.SSB, FIRST))
                .isCloseTo(3 * (100 * Math.exp(-youngZ) + 50 * Math.exp(-0.6)), withinPercentage(1e-4));
        assertThat(replay.truth(Quantity.MEAN_AGE, 2025)).isCloseTo(200.0 / 150, within(5e-5));
        assertThat(replay.truth(Quantity.OLD_SHARE, 2025)).isCloseTo(0.6, within(5e-5));
    }

    @Test
    void effortFollowsTheFishAndFishMoveAfterAgeing() {
        Stock stock = Cases.history(
                        tiny(
                                "fleets",
                                "[{'name': 'a', 'selectivity': 1}]",
                                "areas",
                                "[{'name': 'small', 'size': 0.25, 'unfishedShare': 0.5, 'stay': 0.9}, {'name': 'large', 'size': 0.75, 'unfishedShare': 0.5}]"),
                        1,
                        1)
                .stock();
        double small = 75 * Math.exp(-0.2 - 0.4 * 0.5 / 0.25);
        double large = 75 * Math.exp(-0.2 - 0.4 * 0.5 / 0.75);
        assertThat(stock.numbers(1, 0, 1)).isCloseTo(0.9 * small + 0.1 * large, within(1e-10));
        assertThat(stock.numbers(1, 1, 1)).isCloseTo(0.1 * small + 0.9 * large, within(1e-10));
    }

    @Test
    void areasOfEqualDensityGiveTheSameNumbersWhetherLumpedOrNot() {
        String areas =
                "[{'name': 'a', 'size': %s, 'unfishedShare': 0.1, 'stay': 0.8}, {'name': 'b', 'size': 0.9, 'unfishedShare': 0.9}]";
        ObjectNode lumped = Cases.with(RandomModels.noisy(2), "areas", areas.replace("%s", "0.1"));
        ObjectNode apart = Cases.with(RandomModels.noisy(2), "areas", areas.replace("%s", "{'uniform': [0.1, 0.1]}"));
        assertThat(Cases.history(lumped, 1, 1).stock().areas()).isEqualTo(1);
        assertThat(Cases.history(apart, 1, 1).stock().areas()).isEqualTo(2);
        String mp = "{'rule': {'type': 'fmsy'}}";
        assertThat(Cases.series(Cases.replay(apart, 20, mp), Quantity.SSB_SSBMSY, 1996, 2045))
                .containsExactly(
                        Cases.series(Cases.replay(lumped, 20, mp), Quantity.SSB_SSBMSY, 1996, 2045), within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("org.leadline.formats.science.RandomModels#seeds")
    void eachFleetLandsItsShareUnlessFIsAtItsCap(int seed) {
        Population population = Cases.history(RandomModels.noisy(seed), 1, 1);
        Stock stock = population.stock();
        int y = population.shape().historicalYears();
        stock.open(y);
        for (double rate = 1e-6; rate < 3; rate *= rate < 0.05 ? 20 : 1.15) {
            double tac = rate * stock.biomass(y);
            stock.land(y, tac, Double.POSITIVE_INFINITY);
            assertThat(stock.f(y)).isLessThanOrEqualTo(stock.maxF() * (1 + 1e-9));
            for (int k = 0; k < population.shape().fleets(); k++) {
                double landed = stock.landings(y, k) / (tac * stock.share(k));
                assertThat(landed).isBetween(stock.f(y) < stock.maxF() * (1 - 1e-8) ? 1 - 1e-9 : 0, 1 + 1e-9);
            }
        }
    }

    @Test
    void aFleetWithNothingToCatchDoesNotHoldBackTheOthers() {
        Replay replay = Cases.replay(
                Cases.model(
                        "fleets",
                        "[{'name': 'a', 'share': 0.7, 'selectivity': 1}, {'name': 'b', 'share': 0.3, 'selectivity': {'byYear': {'1996': 1, '2026': 0}}}]"),
                1,
                "{'rule': {'type': 'constant-catch', 'tac': 100}}");
        assertThat(replay.truth(Quantity.CATCH, FIRST)).isEqualTo(70);
        assertThat(replay.truth(Quantity.SHORTFALL, FIRST)).isEqualTo(30);
    }

    @Test
    void anEffortTrendEndsAtItsDepletionOrSaysThatItCannot() {
        ObjectNode model = Cases.model(
                "recruitment.sigma", "0.4", "history.effortCv", "0.3", "history.depletion", "{'values': [0.1, 0.55]}");
        for (int simulation = 1; simulation <= 2; simulation++) {
            Population population = Cases.history(model, 1, simulation);
            assertThat(population.stock().ssb(29) / population.referencePoints().ssb0(29))
                    .isCloseTo(simulation == 1 ? 0.1 : 0.55, within(1e-8));
            assertThat(population.missedDepletion()).isFalse();
        }
        assertThat(Cases.history(Cases.model("maxF", "0.01"), 1, 1).missedDepletion())
                .isTrue();
    }

    @Test
    void anAssessmentsNumbersReplaceTheProjectedOnes() {
        Replay replay = Cases.replay(
                tiny(
                        "years.first",
                        "2023",
                        "history",
                        "{'type': 'assessment', 'f': {'a': [0, 0, 0]}, 'numbers': {'both': {'2023': [100, 50], '2025': [40, 7]}}}"),
                1,
                CLOSED);
        assertThat(Cases.series(replay, Quantity.SSB, 2023, 2026))
                .containsExactly(new double[] {150, 450 * Math.exp(-0.2), 21, 141 * Math.exp(-0.2)}, within(1e-4));
    }

    @Test
    void recruitsComeFromTheSsbOfTheirYearOfBirth() {
        Population population = Cases.history(Cases.model("ages.first", "2"), 1, 1);
        double ssb = population.stock().ssb(20);
        double ssb0 = population.stock().ssb(0);
        assertThat(population.stock().recruits(22))
                .isCloseTo(4 * 0.75 * 1000 * ssb / (ssb0 * 0.25 + ssb * 2.75), withinPercentage(1e-9));
    }

    /** 4,000 simulations put each tolerance at about four standard errors. */
    @Test
    void deviationsHaveMeanOneAndTheGivenSpreadAndAutocorrelation() {
        Population population = new Population(
                Definitions.operatingModel(tiny(
                        "years.first",
                        "2022",
                        "history.f.a",
                        "[0, 0, 0, 0]",
                        "recruitment",
                        "{'type': 'beverton-holt', 'r0': 1, 'steepness': 1, 'sigma': 0.5, 'autocorrelation': 0.6}")),
                1,
                1);
        double[][] logs = new double[2][4000];
        for (int sim = 0; sim < 4000; sim++) {
            population.simulateHistory(sim + 1);
            population.stock().open(4);
            logs[0][sim] = Math.log(population.stock().recruits(3));
            logs[1][sim] = Math.log(population.stock().recruits(4));
        }
        assertThat(Arrays.stream(logs[1]).map(Math::exp).average().orElseThrow())
                .isCloseTo(1, within(0.035));
        assertThat(new DescriptiveStatistics(logs[1]).getStandardDeviation()).isCloseTo(0.5, within(0.025));
        assertThat(new PearsonsCorrelation().correlation(logs[0], logs[1])).isCloseTo(0.6, within(0.04));
    }

    @Test
    void regimesAlternateACrashMultipliesAndFixedYearsHold() {
        Replay replay = Cases.replay(Cases.model("recruitment", """
                {'type': 'beverton-holt', 'r0': 100, 'steepness': 1, 'multipliers': {'2027': 3}, 'recruits': {'2031': 7},
                 'regimes': {'cycle': [{'years': 2, 'level': 2}, {'years': 1, 'level': 0.5}]}, 'crash': {'from': 2030, 'to': 2032, 'level': 0.1}}"""), 8, CLOSED);
        assertThat(Cases.series(replay, Quantity.RECRUITS, 2025, 2033))
                .containsExactly(100, 200, 600, 50, 200, 20, 7, 20, 200);
    }

    @Test
    void resamplingDrawsOnlyTheChosenHistoricalYearsAndEquilibriaUseTheirMean() {
        ObjectNode model = tiny(
                "years.first",
                "2022",
                "history.f.a",
                "[0, 0, 0, 0]",
                "recruitment",
                "{'type': 'resample', 'from': 2024, 'recruits': {'2023': 5, '2024': 10, '2025': 30}}");
        assertThat(Cases.series(Cases.replay(model, 40, CLOSED), Quantity.RECRUITS, FIRST, FIRST + 39))
                .containsOnly(10, 30);
        assertThat(Cases.history(model, 1, 1).referencePoints().ssb0(3))
                .isCloseTo(20 * 3 * Math.exp(-0.2) / (1 - Math.exp(-0.2)), withinPercentage(1e-9));
    }

    @Test
    void referencePointsFollowEachYearsBiology() {
        ReferencePoints changing = Cases.history(
                        Cases.model(
                                "fleets[0].selectivity",
                                "{'byYear': {'1996': {'age50': 2.5, 'age50To95': 1}, '2028': 1}}"),
                        5,
                        1)
                .referencePoints();
        assertThat(changing.fMsy(31))
                .isCloseTo(Cases.history(Cases.model(), 5, 1).referencePoints().fMsy(31), withinPercentage(1e-5));
        assertThat(changing.fMsy(32))
                .isCloseTo(
                        Cases.history(Cases.model("fleets[0].selectivity", "1"), 5, 1)
                                .referencePoints()
                                .fMsy(32),
                        withinPercentage(1e-5));
    }

    @Test
    void aCurveInLengthIsAveragedOverTheSpreadOfLengths() {
        double length = 100 * (1 - Math.exp(-0.25 * 3.5));
        String knifeEdge = "{'length50': " + 1.1 * length + ", 'length50To95': 0.001}";
        // One standard deviation above the mean; the tolerance is half the weight of one point of the quadrature.
        assertThat(Cases.history(Cases.model("fleets[0].selectivity", knifeEdge), 1, 1)
                        .biology()
                        .in(0)
                        .selectivity(0, 3))
                .isCloseTo(0.1587, within(0.008));
        String gentle = "{'length50': " + length + ", 'length50To95': 10}";
        assertThat(Cases.history(Cases.model("fleets[0].selectivity", gentle), 1, 1)
                        .biology()
                        .in(0)
                        .selectivity(0, 3))
                .isCloseTo(0.5, within(1e-12));
        YearBiology exact = Cases.history(
                        Cases.model(
                                "sexes[0].growth.lengthCv",
                                "0",
                                "fleets[0].selectivity",
                                "{'length5': " + length + ", 'lengthFull': 80}",
                                "fleets[0].retention",
                                "{'byLength': [[0, 0], [100, 1]]}"),
                        1,
                        1)
                .biology()
                .in(0);
        assertThat(exact.selectivity(0, 3)).isCloseTo(0.05, within(1e-12));
        assertThat(exact.retention(0, 3)).isCloseTo(length / 100, within(1e-12));
        assertThat(exact.weight(3)).isCloseTo(1e-5 * Math.pow(length, 3), within(1e-12));
    }

    @Test
    void anUncertainValueIsDrawnOnceForEachSimulationWithinItsRangeAndApartFromTheOthers() {
        ObjectNode model = Cases.model(
                "sexes[0].naturalMortality",
                "{'uniform': [0.2, 0.3]}",
                "recruitment.steepness",
                "{'lognormal': {'mean': 0.9, 'cv': 0.5}}");
        Set<Double> drawn = new HashSet<>();
        for (int simulation = 1; simulation <= 20; simulation++) {
            Population population = Cases.history(model, 1, simulation);
            double mortality = population.biology().in(0).naturalMortality(0);
            assertThat(mortality)
                    .isBetween(0.2, 0.3)
                    .isEqualTo(population.biology().in(30).naturalMortality(5))
                    .isEqualTo(Cases.history(Cases.with(model, "recruitment.r0", "{'uniform': [1, 2]}"), 1, simulation)
                            .biology()
                            .in(0)
                            .naturalMortality(0));
            assertThat(population.recruiter().steepness()).isBetween(0.2, 1.0);
            drawn.add(mortality);
        }
        assertThat(drawn).hasSize(20);
    }
}
