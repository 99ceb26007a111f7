package org.leadline.engine.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.OperatingModel;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.science.Cases;

/** The engine's hand-derived gradient, on OMs written as JSON. */
class PosteriorTest {
    private static final String CATCHES = "[200, 0, 300, 500, 400, 600, 300, 350]";
    private static final String OBSERVED = "'observed': {'2001': 1.2, '2002': 1, '2004': 0.9, '2007': 0.6}";

    static Stream<Object[]> structures() {
        ObjectNode plain = Cases.model(
                "years",
                "{'first': 2000, 'lastHistorical': 2007}",
                "ages",
                "{'first': 0, 'last': 4}",
                "recruitment",
                "{'type': 'beverton-holt', 'r0': 1000, 'steepness': 0.7, 'sigma': 0.5, 'autocorrelation': 0.4}",
                "history",
                "{'type': 'catch', 'catch': {'all': " + CATCHES + "}}",
                "fleets[0].retention",
                "{'age50': 1.5, 'age50To95': 1}",
                "fleets[0].discardMortality",
                "0.4",
                "observation.indices",
                "[{'name': 'A', 'cv': 0.2, 'tracks': 'vulnerable', 'timing': 0.5, 'autocorrelation': 0.5, " + OBSERVED
                        + "}, {'name': 'B', 'cv': 0.2, 'tracks': 'ssb', 'units': 'numbers', 'hyperstability': 0.7, "
                        + OBSERVED + "}]",
                "observation.catchAtAge.observed",
                "{'2002': [0, 5, 30, 20, 25], '2006': [1, 10, 20, 30, 9]}");
        ObjectNode twoFleets = Cases.with(
                plain,
                "ages",
                "{'first': 2, 'last': 6}",
                "recruitment.type",
                "'ricker'",
                "sexes",
                "[{'name': 'f', 'naturalMortality': {'byYear': {'2000': 0.2, '2004': 0.3}}, 'weight': [1, 2, 3, 4, 5],"
                        + " 'maturity': [0.2, 0.5, 1, 1, 1]}, {'name': 'm', 'naturalMortality': 0.3, 'weight': 2}]",
                "fleets",
                "[{'name': 'all', 'selectivity': [0.1, 0.5, 1, 1, 1], 'retention': 0.8},"
                        + " {'name': 'small', 'selectivity': [1, 0.8, 0.3, 0.1, 0]}]",
                "history.catch.small",
                "[0, 50, 80, 0, 100, 40, 60, 70]");
        return Stream.of(
                new Object[] {plain, "{'depletion': {'median': 0.5}}"},
                new Object[] {plain, "{'selectivity': 'dome', 'initialDepletion': 0.7}"},
                new Object[] {
                    plain, "{'catchability': [{'index': 'A', 'q': 0.001}, {'index': 'B', 'q': 0.01, 'cv': 0.2}]}"
                },
                new Object[] {Cases.with(twoFleets, "fleets[1].retention", "0"), "{}"},
                new Object[] {twoFleets, "{'depletion': {'median': 0.5}, 'initialDepletion': 0.8}"});
    }

    @ParameterizedTest
    @MethodSource("structures")
    void theGradientIsThatOfTheValue(ObjectNode json, String options) {
        OperatingModel model = Definitions.operatingModel(json);
        Map<String, NavigableMap<Integer, Double>> cvs = model.observation().indices().stream()
                .collect(Collectors.toMap(Index::name, index -> {
                    NavigableMap<Integer, Double> byYear = new TreeMap<>();
                    index.observed().keySet().forEach(year -> byYear.put(year, 0.1 * (year - 2000)));
                    return byYear;
                }));
        Posterior posterior = new Posterior(model, cvs, Definitions.read(FitOptions.class, Cases.json(options)));
        double[] x = new Random(1).doubles(posterior.size, -0.3, 0.3).toArray();
        x[0] = 0.6;
        double[] gradient = new double[x.length];

        assertThat(posterior.evaluate(x, gradient)).isFinite();
        assertThatHoldingTheLastSsbKeepsTheValueAndHasItsGradient(posterior, x);
        double largestF = IntStream.range(0, 8)
                .mapToDouble(posterior.stock::apicalF)
                .max()
                .orElseThrow();
        posterior = new Posterior(
                Definitions.operatingModel(json.deepCopy().put("maxF", largestF / 0.95)),
                cvs,
                Definitions.read(FitOptions.class, Cases.json(options)));
        assertThat(posterior.evaluate(x, gradient)).isFinite();
        assertThat(posterior.barrier.value()).as("the barrier takes part").isPositive();

        for (int i = 0; i < x.length; i++) {
            double[] above = x.clone();
            double[] below = x.clone();
            above[i] += 1e-5;
            below[i] -= 1e-5;
            // A central difference with this step is good to about six digits.
            double slope = (posterior.value(above) - posterior.value(below)) / 2e-5;
            assertThat(gradient[i]).as("parameter " + i).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
        }
    }

    private static void assertThatHoldingTheLastSsbKeepsTheValueAndHasItsGradient(Posterior posterior, double[] x) {
        Coordinates held = new LastSsbCoordinates(posterior);
        double[] point = held.pointAt(x);
        double[] gradient = new double[x.length];
        double value = held.evaluate(point, gradient);
        for (int i = 0; i < x.length; i++) {
            double[] above = point.clone();
            double[] below = point.clone();
            above[i] += 1e-4 / held.unit();
            below[i] -= 1e-4 / held.unit();
            double slope = (held.value(above) - held.value(below)) / 2e-4;
            assertThat(gradient[i] / held.unit()).isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
        }
        assertThat(value).isCloseTo(posterior.value(x), within(1e-6));
    }
}
