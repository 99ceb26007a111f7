package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Stock;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.formats.definition.Definitions;

/** Structure that should change nothing changes nothing, and what should is as worked out by hand. */
class SeasonsAndAreasTest {
    private static final String MP = "{'name': 'MP', 'rule': {'type': 'preset', 'name': 'ITarget_1'}}";
    private static final String BY_AGE = "[0.1, 0.3, 0.6, 1, 1.5, 2, 2.5, 3, 3.3, 3.6, 3.8, 3.9, 4]";

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void oneSeasonEqualsNone(int seed) {
        assertAlike(
                RandomModels.noisy(seed),
                Cases.with(RandomModels.noisy(seed), "seasons", "{'lengths': [1], 'recruits': 1}"),
                0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void seasonsWithoutGrowthOrSeasonalEffortEqualNone(int seed) {
        ObjectNode whole = twoFleets(seed);
        assertAlike(whole, Cases.with(whole, "seasons", "{'lengths': [0.1, 0.55, 0.35]}"), 1e-5);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void identicalFullyMixedAreasEqualOne(int seed) {
        ObjectNode one = Cases.with(
                RandomModels.noisy(2 * seed),
                "seasons",
                "{'lengths': [0.4, 0.6], 'spawningTime': 0.5, 'recruits': {'bySeason': [0.2, 0.8]}}");
        assertAlike(
                one,
                Cases.with(
                        one,
                        "areas",
                        "[{'name': 'a', 'unfishedShare': 0.5, 'movement': {'b': 0.5}}, {'name': 'b', 'unfishedShare': 0.5, 'movement': {'a': 0.5}}]"),
                1e-4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFleetSplitInTwoChangesNothing(int seed) {
        ObjectNode one = Cases.with(
                twoFleets(seed),
                "seasons",
                "{'lengths': [0.3, 0.7]}",
                "fleets[0].seasonalEffort",
                "{'bySeason': [0.9, 0.1]}");
        ObjectNode split = Cases.with(one, "fleets[0].share", "0.1");
        split.withArrayProperty("fleets")
                .add(((ObjectNode) one.at("/fleets/0").deepCopy())
                        .put("name", "rest")
                        .put("share", 0.5));
        assertAlike(one, split, 1e-4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noFishAreLostInMoving(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<String> shares = () -> "{'bySeason': ["
                + Arrays.toString(random.doubles(13, 0, 0.5).toArray()) + ", " + random.nextDouble(0.5) + "]}";
        ObjectNode still = Cases.model(
                "seasons",
                "{'lengths': [0.5, 0.5]}",
                "recruitment.sigma",
                "0.5",
                "history",
                "{'type': 'catch', 'catch': {'all': " + Collections.nCopies(30, 0) + "}}");
        Stock one = Cases.history(still, 0, 1).stock();
        Stock three = Cases.history(
                        Cases.with(
                                still,
                                "areas",
                                "[{'name': 'a', 'unfishedShare': 0.7, 'movement': {'b': " + shares.get() + ", 'c': "
                                        + shares.get() + "}},"
                                        + "{'name': 'b', 'unfishedShare': 0.2, 'movement': {'c': " + shares.get()
                                        + "}}, {'name': 'c', 'unfishedShare': 0.1}]"),
                        0,
                        1)
                .stock();

        for (int age = 0; age < 13; age++) {
            assertThat(three.numbers(29, age)).isCloseTo(one.numbers(29, age), withinPercentage(1e-8));
        }
        assertThat(three.numbers(29, 2, 12))
                .as("the last area keeps all that come")
                .isGreaterThan(0.5 * one.numbers(29, 12));
    }

    @Test
    void aFleetFishesItsAreaInItsSeasonAndSpawnersAreCountedAfterIt() {
        Stock stock = Cases.history(
                        Cases.model(
                                "sexes[0].weight",
                                "2",
                                "sexes[0].maturity",
                                "1",
                                "fleets[0].selectivity",
                                "1",
                                "fleets[0].area",
                                "'a'",
                                "fleets[0].seasonalEffort",
                                "{'bySeason': [0, 1]}",
                                "seasons",
                                "{'lengths': [0.25, 0.75], 'spawningTime': 0.625}",
                                "areas",
                                "[{'name': 'a', 'unfishedShare': 0.5, 'movement': {'b': {'bySeason': [0.4, 0]}}}, {'name': 'b', 'unfishedShare': 0.5}]",
                                "history",
                                "{'type': 'fishing-mortality', 'f': {'all': " + Collections.nCopies(30, 0.6)
                                        + "}, 'initialNumbers': {'both': " + Collections.nCopies(13, 100) + "}}"),
                        0,
                        1)
                .stock();

        double inA = 50 * Math.exp(-0.25 * 0.25) * 0.6;
        double inB = 50 * Math.exp(-0.25 * 0.25) * 1.4;
        double z = 0.6 + 0.25 * 0.75;
        assertThat(stock.landings(0)).isCloseTo(13 * 2 * inA * 0.6 / z * (1 - Math.exp(-z)), within(1e-9));
        assertThat(stock.ssb(0))
                .isCloseTo(12 * 2 * (inA * Math.exp(-z / 2) + inB * Math.exp(-0.25 * 0.375)), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void fishingAtFmsyLeadsToItsEquilibrium(int seed) {
        ObjectNode model = Cases.with(
                twoFleets(seed),
                "recruitment.sigma",
                "0",
                "seasons",
                "{'lengths': [0.3, 0.7], 'spawningTime': " + seed / 12.0 + ", 'recruits': {'bySeason': [0.3, 0.7]}}",
                "areas",
                "[{'name': 'a', 'unfishedShare': 0.6, 'movement': {'b': {'age50': 4, 'age50To95': 3}}}, {'name': 'b', 'unfishedShare': 0.4, 'movement': {'a': 0.3}}]",
                "fleets[0].area",
                "'a'",
                "fleets[1].seasonalEffort",
                "{'bySeason': [0.8, 0.2]}",
                "fleets[0].referenceF",
                "1",
                "fleets[1].referenceF",
                "1",
                "referencePoints.target",
                "{'type': 'spr', 'share': 0.5}");
        List<Double> constant = Collections.nCopies(30, 0.1);
        model.set(
                "history",
                Cases.json("{'type': 'fishing-mortality', 'f': {'all': " + constant + ", 'other': " + constant + "}}"));
        Population population = Cases.history(model, 150, 1);
        Stock stock = population.stock();
        double effort = 1;
        for (int y = 30; y < 180; y++) {
            stock.open(y);
            stock.exert(y, effort);
            effort *= population.referencePoints().fMsy(y) / stock.f(y);
        }

        assertThat(stock.ssb(179)).isCloseTo(population.referencePoints().ssbMsy(179), withinPercentage(1e-3));
        assertThat(stock.landings(179) + stock.discards(179))
                .isCloseTo(population.referencePoints().msy(179), withinPercentage(1e-3));
    }

    @Test
    void anIndexSeesItsAreaAtItsTime() {
        Population population = Cases.history(
                Cases.model(
                        "seasons",
                        "{'lengths': [0.5, 0.5]}",
                        "observation.indices[0]",
                        "{'name': 'Survey', 'cv': 0, 'q': 1, 'units': 'numbers', 'area': 'b', 'timing': 0.5}",
                        "areas",
                        "[{'name': 'a', 'unfishedShare': 0.5, 'movement': {'b': {'bySeason': [1, 0]}}}, {'name': 'b', 'unfishedShare': 0.5}]",
                        "history",
                        "{'type': 'catch', 'catch': {'all': " + Collections.nCopies(30, 0) + "}}"),
                0,
                1);
        Observer observer = new Observer(population);
        observer.startSimulation();

        assertThat(observer.index(0, 2000))
                .isCloseTo(1000 / (1 - Math.exp(-0.25)) * Math.exp(-0.125), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            seasons                  | {'lengths': [0.5, 0.4]}       | seasons.lengths: must add up to 1
            fleets[0].seasonalEffort | {'bySeason': [0.5, 0.5]}      | needs 1 entries, one for each season
            fleets[0].seasonalEffort | {'age50': 1, 'age50To95': 1}  | must be one value for all ages
            fleets[0].area           | 'north'                       | fleets[0].area
            areas                    | [{'name': 'a', 'unfishedShare': 0.4, 'movement': {'b': 0.7, 'c': 0.7}}, {'name': 'b', 'unfishedShare': 0.3}, {'name': 'c', 'unfishedShare': 0.3}] | areas[0].movement: must add up to at most 1
            """)
    void refusesByPlace(String path, String value, String message) {
        assertThatThrownBy(() -> Definitions.operatingModel(Cases.model(path, value)))
                .hasMessageContaining(message);
    }

    private static ObjectNode twoFleets(int seed) {
        return Cases.model(
                "ages.last",
                "" + (12 + seed % 3),
                "ages.first",
                "" + seed % 3,
                "sexes[0].weight",
                BY_AGE,
                "recruitment.sigma",
                "0.4",
                "recruitment.steepness",
                "" + (0.6 + seed / 40.0),
                "fleets",
                "[{'name': 'all', 'share': 0.6, 'selectivity': {'age50': 3, 'age50To95': 1}}, {'name': 'other', 'share': 0.4, 'selectivity': 0.7, 'retention': {'age50': 2, 'age50To95': 2}, 'discardMortality': 0.5}]");
    }

    /** Results have seven digits, and FMSY is found to about five. */
    private static void assertAlike(ObjectNode one, ObjectNode other, double tolerance) {
        Replay expected = Cases.replay(one, 10, MP);
        Replay found = Cases.replay(other, 10, MP);
        for (Quantity quantity : List.of(
                Quantity.SSB,
                Quantity.CATCH,
                Quantity.DISCARDS,
                Quantity.TAC,
                Quantity.F,
                Quantity.SSB_SSBMSY,
                Quantity.CATCH_MSY)) {
            for (int year = Cases.FIRST; year < Cases.FIRST + 10; year++) {
                double value = expected.truth(quantity, year);
                assertThat(found.truth(quantity, year))
                        .as("%s in %d", quantity, year)
                        .isCloseTo(value, within(tolerance * value));
            }
        }
    }
}
