package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.leadline.engine.observation.LifeHistory;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.engine.procedure.Step;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;

class ObservationTest {
    private static final String MP = "{'rule': {'type': 'constant-f', 'f': 0.1}}";

    private static Replay withIndex(String settings) {
        return Cases.replay(Cases.model("observation.indices", "[{'name': 'I', 'cv': 0, " + settings + "}]"), 5, MP);
    }

    @Test
    void anIndexIsCatchabilityTimesAPowerOfWhatItTracks() {
        Replay replay = withIndex("'tracks': 'ssb', 'q': 3, 'hyperstability': 0.5, 'qDrift': 0.01");
        assertThat(replay.observations().index(0, 2020))
                .isCloseTo(3 * Math.sqrt(replay.truth(Quantity.SSB, 2020)), withinPercentage(1e-4));
        assertThat(replay.observations().index(0, 2028))
                .isCloseTo(3 * Math.pow(1.01, 3) * Math.sqrt(replay.truth(Quantity.SSB, 2028)), withinPercentage(1e-4));
    }

    @Test
    void aSurveyOfNumbersLaterInTheYearSeesTheSurvivors() {
        Replay replay = withIndex(
                "'tracks': {'selectivity': [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}, 'units': 'numbers', 'q': 1, 'timing': 0.5");
        double z = 0.25 + 0.1 / (1 + Math.pow(19, 2.5));
        assertThat(replay.observations().index(0, 2027))
                .isCloseTo(replay.truth(Quantity.RECRUITS, 2027) * Math.exp(-z / 2), withinPercentage(1e-4));
    }

    @Test
    void withoutACatchabilityAnIndexHasAHistoricalMeanOfOne() {
        assertThat(withIndex("'hyperstability': 0.7").seenFor(FIRST).indices().get(0).values().values().stream()
                        .mapToDouble(value -> value)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void anIndexExistsOnlyInItsYears() {
        assertThat(withIndex("'firstYear': 2020, 'lastYear': 2028, 'every': 3")
                        .observations()
                        .indices()
                        .get(0)
                        .values())
                .containsOnlyKeys(2020, 2023, 2026);
    }

    @Test
    void proceduresSeeRealObservationsAndTheSimulatedOnesGoOnAtTheirLevel() {
        Replay plain = withIndex("'q': 0.002");
        double real = plain.observations().index(0, 2020);
        Replay replay = Cases.replay(
                Cases.model(
                        "observation.indices[0].observed",
                        "{'2020': " + real + "}",
                        "observation.observedCatch",
                        "{'2024': 12, '2025': 34}"),
                5,
                MP);
        assertThat(replay.seenFor(FIRST).indices().get(0).values()).isEqualTo(Map.of(2020, real));
        assertThat(replay.seenFor(FIRST).catches().values()).isEqualTo(Map.of(2024, 12.0, 2025, 34.0));
        assertThat(replay.observations().index(0, 2029))
                .isCloseTo(plain.observations().index(0, 2029), withinPercentage(1e-6));
    }

    /** 2,300 values put each tolerance at about four standard errors. */
    @Test
    void errorsHaveTheirBiasAndCv() {
        Simulator simulator = Simulator.of(
                Cases.study(
                        Cases.model(
                                "observation.catchCv",
                                "0.2",
                                "observation.catchBias",
                                "0.8",
                                "observation.indices[0].cv",
                                "0.3",
                                "observation.indices[0].q",
                                "1",
                                "implementation",
                                "{'bias': 1.2, 'cv': 0.1}"),
                        115,
                        MP),
                0);
        List<DescriptiveStatistics> errors =
                Stream.generate(DescriptiveStatistics::new).limit(3).toList();
        for (int simulation = 1; simulation <= 20; simulation++) {
            Replay replay = simulator.replay(simulation, 0);
            for (int year = FIRST; year < FIRST + 115; year++) {
                errors.get(0).addValue(replay.truth(Quantity.CATCH, year) / replay.truth(Quantity.TAC, year) / 1.2);
                errors.get(1).addValue(replay.observations().landings(year) / replay.truth(Quantity.CATCH, year) / 0.8);
                errors.get(2).addValue(replay.observations().index(0, year) / replay.truth(Quantity.BIOMASS, year));
            }
        }
        for (int i = 0; i < 3; i++) {
            double cv = 0.1 * (i + 1);
            assertThat(errors.get(i).getMean()).isCloseTo(1, within(cv / 12));
            assertThat(errors.get(i).getStandardDeviation()).isCloseTo(cv, within(cv / 12));
        }
    }

    @Test
    void samplesFollowTheLandings() {
        ObjectNode model = Cases.model(
                "observation.catchAtAge",
                "{'samples': 200000}",
                "observation.catchAtLength",
                "{'samples': 200000, 'binWidth': 1, 'bins': 150}");
        Population truth = Cases.history(model, 1, 1);
        Observer observer = new Observer(truth);
        observer.startSimulation();
        double[] landed = IntStream.range(0, 13)
                .mapToDouble(a -> {
                    double z = truth.stock().totalMortality(29, 0, a);
                    return truth.stock().numbers(29, a) * (z - 0.25) / z * (1 - Math.exp(-z));
                })
                .toArray();
        double total = Arrays.stream(landed).sum();
        assertThat(observer.catchAtAge(2025))
                .containsExactly(
                        Arrays.stream(landed).map(n -> 200_000 * n / total).toArray(), within(800.0));
        double meanLength = IntStream.range(0, 13)
                .mapToDouble(a -> landed[a] / total * truth.biology().in(29).length(a))
                .sum();
        assertThat(IntStream.range(0, 150)
                        .mapToDouble(bin -> (bin + 0.5) * observer.catchAtLength(2025)[bin] / 200_000)
                        .sum())
                .isCloseTo(meanLength, within(0.15));
    }

    @Test
    void aSampleWorthFewFishIsScaledUpToItsSize() {
        double[] sample = Cases.replay(
                        Cases.model("observation.catchAtAge", "{'samples': 100, 'effectiveSamples': 4}"), 1, MP)
                .observations()
                .catchAtAge(2025);
        assertThat(Arrays.stream(sample).sum()).isEqualTo(100);
        assertThat(Arrays.stream(sample).map(count -> count % 25).toArray()).containsOnly(0);
    }

    @Test
    void lifeHistoryIsSeenWithItsBias() {
        LifeHistory seen = Cases.replay(
                        Cases.model(
                                "observation.lifeHistoryBias", "{'naturalMortality': 2, 'linf': 1.1, 'steepness': 2}"),
                        1,
                        MP)
                .observations()
                .lifeHistory();
        assertThat(seen.naturalMortality()).containsOnly(0.5);
        assertThat(seen.linf()).isCloseTo(110, within(1e-9));
        assertThat(seen.weight().get(3)).isCloseTo(1e-5 * Math.pow(110 * (1 - Math.exp(-0.25 * 3.5)), 3), within(1e-9));
        assertThat(seen.steepness()).isEqualTo(1);
    }

    @Test
    void aLagHidesTheLatestYears() {
        Replay replay = Cases.replay(
                Cases.model(), 3, "{'rule': {'type': 'index-target', 'smoothYears': 1}, 'schedule': {'dataLag': 2}}");
        assertThat(replay.seenFor(2028).lastYear()).isEqualTo(2025);
        assertThat(replay.advice().get(2).steps())
                .contains(new Step("Recent index", replay.observations().index(0, 2025)));
    }
}
