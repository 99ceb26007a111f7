package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leadline.engine.analysis.Driver;
import org.leadline.engine.analysis.Evidence;
import org.leadline.engine.analysis.Ranking;
import org.leadline.engine.analysis.Sample;
import org.leadline.engine.analysis.Scorecard;
import org.leadline.engine.analysis.Standard;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.metric.BlockScores;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.ScoreBlock;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Examples;
import org.leadline.formats.definition.JsonPath;
import org.leadline.formats.text.Json;

/** Results weighed in ways that their study did not foresee. */
class AnalysisTest {
    private static final Metric PGK = builtIn("PGK");
    private static final Metric LRP = builtIn("LRP");

    @Test
    void aLaterMetricEqualsTheSameMetricOfAStudyEvenForBlocksThatAreNotKept() {
        ObjectNode json = study(1, 4).put("simulations", 12).put("projectionYears", 10);
        Study study = Definitions.study(json);
        json.putArray("metrics")
                .add(Json.parse("{\"name\": \"Mine\", \"quantity\": \"catch\", \"from\": 3, \"to\": 7}"));
        Study foreseen = Definitions.study(json);
        RunSummary expected = RunSummary.withoutCharts(foreseen);
        RunSummary summary = RunSummary.withCharts(study, 4 * RunSummary.bytesPerSimulation(study));
        List<Integer> read = new ArrayList<>();
        var evidence = new Evidence(summary, (om, first) -> {
            read.add(first);
            return Simulator.of(study, om).simulate(first, 4);
        });
        Metric mine = foreseen.metrics().get(0);

        for (int first : new int[] {9, 1, 5}) {
            ResultBlock block = Simulator.of(study, 0).simulate(first, 4);
            summary.add(block);
            expected.add(block);
            assertThat(evidence.now(List.of(mine))
                            .scores(mine, 2, Weights.of(study))
                            .estimate())
                    .isEqualTo(expected.estimate(
                            RunSummary.ALL, 2, expected.metrics().indexOf(mine)));
        }
        assertThat(read).as("each block that is not kept is read once").containsExactly(9, 5);
    }

    @Test
    void theDriverOfFirstYearStatusIsTheDrawnDepletionAndNotAnIdleParameter() {
        ObjectNode json = study(1, 1).put("projectionYears", 2);
        JsonPath.set(
                json, "operatingModels[0].model.observation.indices[0].cv", Json.parse("{\"uniform\": [0.1, 0.3]}"));
        Study study = Definitions.study(json);
        RunSummary summary = RunSummary.withCharts(study);
        summary.add(Simulator.of(study, 0).simulate(51, 150));
        Metric status = new Metric(
                "D", null, Quantity.DEPLETION, null, 1, 1, PGK.overYears(), PGK.overSimulations(), PGK.better());
        Sample sample = new Evidence(summary, null).now(List.of(status));

        List<Driver> drivers = Driver.of(sample, sample.scores(status, 0, Weights.of(study)));

        assertThat(drivers).extracting(Driver::name).containsExactly("History, Depletion", "Observation, Indices, CV");
        assertThat(drivers.get(0).share().value()).isGreaterThan(0.8);
        assertThat(drivers.get(0).groups())
                .extracting(group -> group.mean().value())
                .isSorted()
                .hasSize(5);
        assertThat(drivers.get(1).share().value()).isLessThan(0.05);
    }

    @Test
    void aFactorExplainsTheVarianceThatItWasGiven() {
        var random = new SplittableRandom(3);
        Study study = Definitions.study(study(9, 1));
        // Levels of -1, 0 and 1 have a variance of 2/3, and the noise has one of 1.
        Sample sample = sample(study, 400, (om, mp, metric) -> Math.floorDiv(om, 3) + random.nextGaussian());

        List<Driver> drivers = Driver.of(sample, sample.scores(PGK, 0, Weights.of(study)));

        assertThat(drivers.get(0).name()).isEqualTo("M");
        assertThat(drivers.get(0).share().value())
                .isCloseTo(0.4, within(3 * drivers.get(0).share().standardError()));
        assertThat(drivers.get(0).share().standardError()).isBetween(0.005, 0.02);
        assertThat(drivers.subList(1, 3)).allMatch(driver -> driver.share().value() < 0.005);
    }

    @Test
    void standardsDominanceAndRanksRespectEachMetricsDirection() {
        double[][] pgkAndLrp = {{0.9, 0.3}, {0.6, 0.15}, {0.5, 0.15}, {0.4, 0.05}};
        ObjectNode json = study(1, 4);
        JsonPath.set(json, "procedures[3].rule", Cases.json("{'type': 'no-fishing'}"));
        Study study = Definitions.study(json);
        Sample sample = sample(study, 20, (om, mp, metric) -> pgkAndLrp[mp][metric.equals(LRP) ? 1 : 0]);

        var card = new Scorecard(
                sample,
                Weights.of(study),
                List.of(0, 1, 2, 3),
                List.of(PGK, LRP),
                Map.of(new Standard("LRP", true, 0.15), LRP));

        assertThat(IntStream.range(0, 4).filter(card::passes)).containsExactly(1, 2, 3);
        assertThat(IntStream.range(0, 4).filter(card::isOnFront)).containsExactly(1, 3);
        assertThat(card.dominators(2)).containsExactly(1);
        assertThat(card.standing(3, 1)).isEqualTo(1);
        assertThat(card.standing(0, 1)).isZero();
        assertThat(Ranking.of(card, List.of(10.0, 1.0))).extracting(Ranking::mp).containsExactly(1, 2, 3, 0);
        assertThat(Ranking.of(card, List.of(1.0, 3.0)).get(0))
                .satisfies(best -> assertThat(best.mp()).isEqualTo(3))
                .satisfies(best -> assertThat(best.score().value()).isCloseTo(0.75, within(1e-12)));
        assertThat(Ranking.of(card, List.of(0.0, 0.0))).isEmpty();
    }

    @Test
    void aYardstickDominatesNothingAndMovesNoScore() {
        // The fourth MP fishes at a share of the true FMSY, and is the best in both metrics.
        double[][] pgkAndLrp = {{0.9, 0.3}, {0.6, 0.1}, {0.5, 0.2}, {1, 0}};
        Study study = Definitions.study(study(1, 4));
        Sample sample = sample(study, 20, (om, mp, metric) -> pgkAndLrp[mp][metric.equals(LRP) ? 1 : 0]);
        Function<List<Integer>, Scorecard> cardOf =
                mps -> new Scorecard(sample, Weights.of(study), mps, List.of(PGK, LRP), Map.of());
        Scorecard card = cardOf.apply(List.of(0, 1, 2, 3));
        List<Double> priorities = List.of(2.0, 1.0);

        assertThat(IntStream.range(0, 4).filter(card::isOnFront)).containsExactly(0, 1);
        assertThat(card.dominators(2)).containsExactly(1);
        assertThat(card.standing(3, 0)).isNaN();
        assertThat(card.shareOfRange(3, 0)).isEqualTo(1);
        assertThat(Ranking.of(card, priorities))
                .hasSize(3)
                .isEqualTo(Ranking.of(cardOf.apply(List.of(0, 1, 2)), priorities));
        assertThat(Ranking.of(cardOf.apply(List.of(3)), priorities)).isEmpty();
        assertThat(cardOf.apply(List.of(3)).isOnFront(0)).isFalse();
    }

    @Test
    void omsThatShareTheirFuturesAreNoFurtherEvidence() {
        Study study = Definitions.study(study(13, 1));
        Map<Integer, SplittableRandom> randoms = new HashMap<>();
        Sample sample = sample(
                study,
                50,
                (om, mp, metric) -> randoms.computeIfAbsent(om, absent -> new SplittableRandom(5))
                        .nextGaussian());
        double alone = sample.scores(PGK, 0, Weights.only(study, 9)).estimate().standardError();

        assertThat(sample.scores(PGK, 0, Weights.of(study, om -> om >= 9 ? 1 : 0))
                        .estimate()
                        .standardError())
                .as("four robustness OMs of one baseline")
                .isCloseTo(alone, within(1e-12));
        assertThat(sample.scores(PGK, 0, Weights.of(study, om -> om < 4 ? 1 : 0))
                        .estimate()
                        .standardError())
                .as("four reference OMs")
                .isCloseTo(alone / 2, within(1e-12));
    }

    @Test
    void theErrorOfAScoreIsItsSpreadOverRepeatedRuns() {
        var random = new SplittableRandom(8);
        Study study = Definitions.study(study(1, 3));
        List<Estimate> scores = Stream.generate(
                        () -> sample(study, 50, (om, mp, metric) -> mp + 0.5 * random.nextGaussian()))
                .limit(200)
                .map(sample -> new Scorecard(sample, Weights.of(study), List.of(0, 1, 2), List.of(PGK), Map.of()))
                .map(card -> Ranking.of(card, List.of(1.0)).get(1).score())
                .toList();

        double spread = Math.sqrt(scores.stream()
                .mapToDouble(score -> Math.pow(score.value() - 0.5, 2))
                .average()
                .orElseThrow());
        assertThat(scores.stream()
                        .mapToDouble(Estimate::standardError)
                        .average()
                        .orElseThrow())
                .isCloseTo(spread, withinPercentage(15));
    }

    @Test
    void unreportedCatchIsTakenButNotSeen() {
        ObjectNode json = study(1, 1).put("projectionYears", 6);
        JsonPath.set(json, "operatingModels[0].model.implementation", Json.parse("{\"unreported\": 0.25}"));
        JsonPath.set(json, "operatingModels[0].model.observation.catchCv", Json.parse("0"));

        Replay replay = Simulator.of(Definitions.study(json), 0).replay(1, 0);

        int y = 2027 - replay.block().firstYear();
        double tac = Quantity.TAC.in(replay.block(), 0, 0, y);
        assertThat((double) Quantity.CATCH.in(replay.block(), 0, 0, y)).isCloseTo(1.25 * tac, withinPercentage(1e-4));
        assertThat(replay.observations().landings(2027)).isCloseTo(tac, withinPercentage(1e-4));
        assertThat(replay.observations().landings(2025))
                .isCloseTo(Quantity.CATCH.in(replay.block(), 0, 0, y - 2), withinPercentage(1e-4));
    }

    private interface Score {
        double of(int om, int mp, Metric metric);
    }

    private static Sample sample(Study study, int simulations, Score score) {
        RunSummary summary = RunSummary.withoutCharts(study);
        for (int om = 0; om < study.operatingModels().size(); om++) {
            double[][][] values =
                    new double[study.procedures().size()][summary.metrics().size()][simulations];
            for (int mp = 0; mp < values.length; mp++) {
                for (Metric metric : List.of(PGK, LRP)) {
                    for (int sim = 0; sim < simulations; sim++) {
                        values[mp][summary.metrics().indexOf(metric)][sim] = score.of(om, mp, metric);
                    }
                }
            }
            summary.add(new ScoreBlock(om, 1, new BlockScores(values), List.of()));
        }
        return new Evidence(summary, null).now(List.of());
    }

    /** The first OMs and MPs of the swordfish example. */
    private static ObjectNode study(int models, int procedures) {
        ObjectNode study = Examples.study("swordfish");
        Map.of("operatingModels", models, "procedures", procedures).forEach((key, count) -> {
            List<JsonNode> kept = study.get(key).valueStream().limit(count).toList();
            study.putArray(key).addAll(kept);
        });
        return study;
    }

    private static Metric builtIn(String name) {
        return BuiltInMetrics.ALL.stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
