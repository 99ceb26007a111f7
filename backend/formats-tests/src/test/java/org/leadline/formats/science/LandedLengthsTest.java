package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.engine.model.Measures;
import org.leadline.engine.population.Population;
import org.leadline.formats.definition.Definitions;

class LandedLengthsTest {
    private static final int Y = 30;
    private static final int BINS = 30;
    private static final String LOGISTIC = "{'length50': 60, 'length50To95': 4}";

    private static double logistic(double length) {
        return 1 / (1 + Math.pow(19, (60 - length) / 4));
    }

    private static Arguments sorting(String key, String schedule, String measures, DoubleUnaryOperator kept) {
        return Arguments.of(Cases.model("fleets[0]." + key, schedule), measures, kept);
    }

    static Stream<Arguments> sortings() {
        return Stream.of(
                sorting("retention", "1", "{}", length -> 1),
                sorting("retention", "1", "{'minimumSize': 62}", length -> length > 62 ? 1 : 0),
                sorting(
                        "retention",
                        "1",
                        "{'minimumSize': 50, 'maximumSize': 71}",
                        length -> length > 50 && length < 71 ? 1 : 0),
                sorting(
                        "retention",
                        "1",
                        "{'retention': {'length5': 55, 'lengthFull': 65}}",
                        length -> length > 65 ? 1 : Math.pow(0.05, Math.pow((65 - length) / 10, 2))),
                sorting(
                        "selectivity",
                        "{'length50': 80, 'length50To95': 1}",
                        "{'selectivity': " + LOGISTIC + "}",
                        LandedLengthsTest::logistic),
                sorting("selectivity", LOGISTIC, "{'selectivity': 1}", length -> 1),
                sorting(
                        "selectivity",
                        "{'byYear': {'1996': 1, '2026': " + LOGISTIC + "}}",
                        "{}",
                        LandedLengthsTest::logistic),
                sorting("retention", LOGISTIC, "{'maximumSize': 80}", length -> length < 80 ? logistic(length) : 0),
                sorting(
                        "retention",
                        "{'byLength': [[50, 0], [70, 1]]}",
                        "{}",
                        length -> Math.max(0, Math.min(1, (length - 50) / 20))));
    }

    private static Population fished(ObjectNode model, String measures) {
        Population population = Cases.history(model, 1, 1);
        population.landedLengths().mean(Y - 1);
        population.regulate(Definitions.read(Measures.class, Cases.json(measures)), Y);
        population.stock().open(Y);
        population.stock().exert(Y, 1);
        return population;
    }

    /** Against a sum over lengths in steps of 0.01. */
    @ParameterizedTest
    @MethodSource("sortings")
    void eachAgeIsLandedAtTheLengthsThatAreCaughtAndKept(ObjectNode model, String measures, DoubleUnaryOperator kept) {
        Population population = fished(model, measures);
        double[] expected = new double[BINS];
        double lengths = 0;
        for (int age = 0; age <= 12; age++) {
            double mean = 100 * (1 - Math.exp(-0.25 * (age + 0.5)));
            double[] density = new double[16_000];
            Arrays.setAll(
                    density,
                    i -> Math.exp(-Math.pow(((i + 0.5) / 100 - mean) / (0.1 * mean), 2) / 2)
                            * kept.applyAsDouble((i + 0.5) / 100));
            double landed = population.stock().numbersLanded(Y, age);
            double scale = landed > 0 ? landed / Arrays.stream(density).sum() : 0;
            for (int i = 0; i < density.length; i++) {
                expected[Math.min(BINS - 1, i / 400)] += scale * density[i];
                lengths += scale * density[i] * (i + 0.5) / 100;
            }
        }
        Arrays.parallelPrefix(expected, Double::sum);
        double[] found = new double[BINS];
        population.landedLengths().accumulate(Y, 4, found);

        assertThat(found).containsExactly(expected, within(2e-4 * expected[BINS - 1]));
        assertThat(population.landedLengths().mean(Y)).isCloseTo(lengths / expected[BINS - 1], within(0.01));
    }

    @Test
    void aLimitOnOneFleetLeavesTheOthersLengths() {
        Population population = fished(
                Cases.model(
                        "fleets",
                        "[{'name': 'a', 'share': 0.5, 'selectivity': 1}, {'name': 'b', 'share': 0.5, 'selectivity': 1}]"),
                "{'minimumSize': 60, 'fleets': ['a']}");
        double[] found = new double[2];
        population.landedLengths().accumulate(Y, 60, found);
        double undersized = 0;
        for (int age = 0; age <= 12; age++) {
            double z = population.stock().totalMortality(Y, 0, age);
            undersized += population.stock().numbers(Y, age)
                    * population.stock().fleetF(Y, 1)
                    / z
                    * (1 - Math.exp(-z))
                    * population.biology().in(Y).shareShorter(60, age);
        }
        assertThat(found[0]).isCloseTo(undersized, within(1e-9));
    }

    @Test
    void noSampledFishIsUndersizedOnceTheLimitHolds() {
        for (String lengthCv : new String[] {"0.1", "0"}) {
            var data = Cases.replay(
                            Cases.model(
                                    "sexes[0].growth.lengthCv",
                                    lengthCv,
                                    "observation.catchAtLength",
                                    "{'samples': 5000, 'binWidth': 5, 'bins': 30}"),
                            2,
                            "{'rule': {'type': 'average-catch'}, 'measures': {'minimumSize': 65}}")
                    .observations();
            assertThat(Arrays.stream(data.catchAtLength(FIRST - 1), 0, 13).sum())
                    .isGreaterThan(1000);
            assertThat(Arrays.stream(data.catchAtLength(FIRST), 0, 13).sum()).isZero();
            assertThat(Arrays.stream(data.catchAtLength(FIRST)).sum()).isEqualTo(5000);
        }
    }
}
