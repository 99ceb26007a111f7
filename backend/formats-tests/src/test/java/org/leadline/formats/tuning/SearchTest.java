package org.leadline.formats.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.ScoreBlock;
import org.leadline.engine.tuning.Answer;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Evaluation;
import org.leadline.engine.tuning.Pareto;
import org.leadline.engine.tuning.Progress;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.result.ScoreCodec;
import org.leadline.formats.science.Cases;

/** The search on made-up responses, whose answers are known. */
class SearchTest {
    private static final ObjectNode STUDY = Cases.studyJson(
            Cases.model(),
            30,
            "{'name': 'E', 'rule': {'type': 'emp', 'indexFactor': 1, 'currentToTarget': 1}}",
            "{'name': 'I', 'rule': {'type': 'itarget'}}");
    private static final String PGK = "'procedure': 'E', 'range': [0.2, 3], 'target': {'metric': 'PGK', 'value': 0.6}";

    private static Tuner tuner(String keys) {
        return Tuner.of(Cases.json("{" + keys + "}").set("study", STUDY));
    }

    private static Evaluation evaluation(Candidate candidate, Function<List<Double>, Map<String, Double>> response) {
        Map<String, Estimate> metrics = new TreeMap<>();
        response.apply(candidate.values()).forEach((name, value) -> metrics.put(name, new Estimate(value, 0.01)));
        return new Evaluation(candidate, metrics, 0, null);
    }

    /** Answers one wanted candidate at a time, chosen at random, as workers might. */
    private static Progress run(Tuner tuner, long seed, Function<Candidate, Evaluation> evaluate) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<Candidate, Evaluation> known = new HashMap<>();
        while (true) {
            Progress progress = tuner.advance(candidate -> Optional.ofNullable(known.get(candidate)));
            if (progress.isDone()) {
                return progress;
            }
            assertThat(progress.status()).isEqualTo(Answer.Status.RUNNING);
            Candidate next =
                    progress.wanted().get(random.nextInt(progress.wanted().size()));
            assertThat(known.put(next, evaluate.apply(next))).isNull();
        }
    }

    private static Progress run(String keys, Function<List<Double>, Map<String, Double>> response) {
        return run(tuner(keys), 1, candidate -> evaluation(candidate, response));
    }

    private static Answer pgk(String keys, DoubleUnaryOperator response) {
        return run(keys, values -> Map.of("PGK", response.applyAsDouble(values.get(0))))
                .answers()
                .get(0);
    }

    private static double valueOf(Answer answer) {
        return answer.best().candidate().values().get(0);
    }

    @Test
    void reachesTheTargetOfAnySmoothFallingCurveInTwelveEvaluations() {
        SplittableRandom random = new SplittableRandom(2);
        Tuner tuner = tuner(PGK);
        for (int i = 0; i < 200; i++) {
            double middle = random.nextDouble(0.4, 2.5);
            double steepness = random.nextDouble(2, 20);
            Progress progress = run(
                    tuner,
                    i,
                    candidate -> evaluation(
                            candidate,
                            values -> Map.of("PGK", 0.1 + 0.85 / (1 + Math.pow(values.get(0) / middle, steepness)))));
            assertThat(progress.answers().get(0).status()).isEqualTo(Answer.Status.REACHED);
            assertThat(progress.answers().get(0).best().value("PGK")).isCloseTo(0.6, within(0.005));
            assertThat(progress.evaluations()).hasSizeLessThanOrEqualTo(12);
        }
    }

    @Test
    void findsATargetThatOnlyAPeakBetweenTheFirstPointsReaches() {
        assertThat(pgk(PGK, x -> 0.7 * Math.exp(-Math.pow((x - 1.8) / 0.25, 2))).status())
                .isEqualTo(Answer.Status.REACHED);
    }

    @Test
    void aJumpOverTheTargetIsUnreachableAndLocated() {
        Answer answer = pgk(PGK, x -> x < 1.3 ? 0.65 : 0.4);
        assertThat(answer.status()).isEqualTo(Answer.Status.UNREACHABLE);
        assertThat(answer.message()).contains("jumps from 0.65 to 0.4 just above 1.299");
        assertThat(answer.confirmation()).isNull();
    }

    @Test
    void aFlatOrDistantMetricIsUnreachableWithWhatToTry() {
        assertThat(pgk(PGK, x -> 0.3).message()).contains("does not respond to tune");
        Answer distant = pgk(PGK, x -> 0.5 - 0.1 * x);
        assertThat(distant.status()).isEqualTo(Answer.Status.UNREACHABLE);
        assertThat(distant.message()).contains("the nearest is 0.48 at tune = 0.2", "goes below 0.2");
    }

    @Test
    void anExhaustedBudgetKeepsItsBestAndALargerOneGoesOnFromTheSameEvaluations() {
        Function<List<Double>, Map<String, Double>> response =
                values -> Map.of("PGK", Math.exp(-Math.pow(values.get(0), 6)));
        Progress brief = run(PGK + ", 'budget': 4", response);
        assertThat(brief.status()).isEqualTo(Answer.Status.EXHAUSTED);
        assertThat(brief.evaluations())
                .hasSize(4)
                .contains(brief.answers().get(0).best());
        assertThat(TuningReport.files(tuner(PGK), brief))
                .containsKey("nearest-procedure.json")
                .doesNotContainKey("procedure.json");
        assertThat(run(PGK, response).evaluations())
                .startsWith(brief.evaluations().toArray(Evaluation[]::new));
    }

    @Test
    void targetsShareEvaluationsAndTheOrderOfResultsChangesNothing() {
        Tuner tuner = tuner(
                "'procedures': ['E', 'I'], 'range': [0.6, 3], 'targets': [{'metric': 'PGK', 'value': 0.51}, {'metric': 'PGK', 'value': 0.6}, {'metric': 'PGK', 'value': 0.7}]");
        Function<Candidate, Evaluation> evaluate =
                candidate -> evaluation(candidate, values -> Map.of("PGK", 1 / (1 + Math.pow(values.get(0) / 1.5, 4))));
        Progress progress = run(tuner, 1, evaluate);
        assertThat(progress.answers())
                .extracting(Answer::name)
                .containsExactly("E_a", "E_b", "E_c", "I_a", "I_b", "I_c");
        assertThat(progress.answers())
                .allMatch(answer -> answer.confirmed()
                        && Math.abs(answer.best().value("PGK") - answer.target().value()) <= 0.005);
        assertThat(progress.evaluations()).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(2 * 9);
        assertThat(run(tuner, 2, evaluate)).isEqualTo(progress);
    }

    @Test
    void freshSimulationsThatDisagreeAreReported() {
        Answer answer = run(
                        tuner(PGK),
                        1,
                        candidate -> evaluation(
                                candidate,
                                values -> Map.of("PGK", candidate.confirmation() ? 0.5 : 1 - values.get(0) / 3)))
                .answers()
                .get(0);
        assertThat(answer.confirmed()).isFalse();
        assertThat(answer.message()).contains("do not bear this out");
    }

    @Test
    void aWholeParameterTakesWholeValues() {
        Progress progress = run(
                "'procedure': 'E', 'parameter': 'interval', 'range': [1, 12], 'target': {'metric': 'PGK', 'value': 0.6}",
                values -> Map.of("PGK", 0.95 - 0.05 * values.get(0)));
        assertThat(valueOf(progress.answers().get(0))).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({"0.15, LRP, 0.75", "0.5, PGK_long, 1"})
    void constraintsEndInsideTheOneThatBinds(double risk, String binding, double edge) {
        Answer answer = run(
                        "'procedure': 'E', 'range': [0.2, 3], 'constraints': [{'metric': 'PGK_short', 'atLeast': 0.6}, {'metric': 'PGK_long', 'atLeast': 0.6}, {'metric': 'LRP', 'atMost': "
                                + risk + "}]",
                        values -> Map.of(
                                "PGK_short",
                                1 - 0.3 * values.get(0),
                                "PGK_long",
                                1 - 0.4 * values.get(0),
                                "LRP",
                                0.2 * values.get(0),
                                "MeanCatch",
                                values.get(0)))
                .answers()
                .get(0);
        assertThat(answer.status()).isEqualTo(Answer.Status.REACHED);
        assertThat(answer.binding().metric()).isEqualTo(binding);
        assertThat(valueOf(answer)).isBetween(edge - 0.025, edge);
    }

    @Test
    void constraintsThatNeverHoldAreUnreachableAndThoseThatAlwaysDoSaySo() {
        String keys = "'procedure': 'E', 'range': [0.2, 3], 'constraints': [{'metric': 'LRP', 'atMost': 0.15}]";
        assertThat(run(keys, values -> Map.of("LRP", 0.2 + 0.1 * values.get(0), "MeanCatch", 1.0))
                        .status())
                .isEqualTo(Answer.Status.UNREACHABLE);
        assertThat(run(keys, values -> Map.of("LRP", 0.0, "MeanCatch", values.get(0)))
                        .answers()
                        .get(0)
                        .message())
                .contains("No constraint binds", "tune = 3");
    }

    @Test
    void optimisingFindsTheBestCornerThatTheConstraintAllows() {
        Tuner tuner = tuner(
                "'procedure': 'E', 'optimise': 'MeanCatch', 'budget': 600, 'constraints': [{'metric': 'LRP', 'atMost': 0.2}],"
                        + "'parameters': [{'path': 'tune', 'range': [0, 3]}, {'path': 'rule.hcrCatch[1]', 'range': [0, 3]}]");
        Progress progress = run(
                tuner,
                1,
                candidate -> evaluation(
                        candidate,
                        v -> Map.of("MeanCatch", 100 * v.get(0) * v.get(1), "LRP", (v.get(0) + 2 * v.get(1)) / 10)));
        Answer answer = progress.answers().get(0);
        assertThat(answer.status()).isEqualTo(Answer.Status.OPTIMISED);
        assertThat(answer.best().value("MeanCatch")).isBetween(49.0, 50.0);
        assertThat(answer.binding().metric()).isEqualTo("LRP");
        List<Metric> metrics = tuner.study().allMetrics().stream()
                .filter(metric -> Set.of("MeanCatch", "LRP").contains(metric.name()))
                .toList();
        List<Evaluation> front = Pareto.front(progress.evaluations(), metrics);
        assertThat(front)
                .contains(answer.best())
                .hasSizeLessThan(progress.evaluations().size());
        assertThat(front.stream()
                        .map(evaluation -> evaluation.value("MeanCatch"))
                        .toList())
                .isSorted();
    }

    @Test
    void oneParameterCanBeOptimisedInTheMetricsOwnDirection() {
        Answer answer = run(
                        "'procedure': 'E', 'optimise': 'AAVY', 'range': [0.2, 3]",
                        values -> Map.of("AAVY", 0.1 + Math.pow(values.get(0) - 1.7, 2)))
                .answers()
                .get(0);
        assertThat(valueOf(answer)).isCloseTo(1.7, within(0.05));
    }

    @Test
    void aScopeCoversItsGridAndSkipsWhatIsNoValidProcedure() {
        Progress progress = run(
                "'procedure': 'E', 'parameters': [{'path': 'hcrBiomass[0]', 'range': [0, 1], 'steps': 3}, {'path': 'hcrBiomass[1]', 'range': [0.5, 1], 'steps': 2}]",
                values -> Map.of("PGK", 0.5));
        assertThat(progress.evaluations())
                .extracting(evaluation -> evaluation.problem() == null)
                .containsExactly(true, true, true, true, false, true);
        assertThat(progress.answers().get(0).message()).isEqualTo("Evaluated 5 settings. 1 more make no valid MP.");
    }

    @Test
    void everyNumberOfEveryPresetCanBeSet() {
        for (ObjectNode preset : Presets.all()) {
            for (Tunables.Tunable tunable : Tunables.of(preset).stream()
                    .filter(one -> !Double.isNaN(one.current()))
                    .toList()) {
                ObjectNode changed = preset.deepCopy();
                tunable.set(changed, tunable.current());
                assertThat(Definitions.procedure(changed)).as(tunable.path()).isEqualTo(Definitions.procedure(preset));
                tunable.set(changed, 7);
                assertThat(Tunables.of(changed))
                        .anyMatch(other -> other.path().equals(tunable.path()) && other.current() == 7);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'procedure': 'X', 'range': [1, 2]                                               | procedures[0]: unknown MP "X"
            'range': [1, 2]                                                                 | procedures: is required
            'procedure': 'E', 'parameter': 'tunne', 'range': [1, 2]                         | did you mean "tune"?
            'procedure': 'E', 'range': [2, 1]                                               | the first number must be below the second
            'procedure': 'E', 'range': [-1, 2]                                              | tune must be a number from 0 to 1000, but the range has -1
            'procedure': 'I', 'range': [0.2, 2]                                             | at 0.2, tune: tune × targetMultiplier must be above 0.8
            'procedure': 'E', 'range': [1, 2], 'target': {'metric': 'PKG', 'value': 0.6}    | targets[0].metric: unknown metric "PKG"
            'procedure': 'E', 'range': [1, 2], 'target': {'metric': 'PGK', 'value': 60}     | PGK is a probability
            'procedure': 'E', 'range': [1, 2], 'taget': {}                                  | did you mean "target"?
            """)
    void anInvalidTuningIsRefusedNamingThePlace(String keys, String expected) {
        assertThatThrownBy(() -> tuner(keys))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void storedScoresGiveTheSameEvaluationAsTrajectories() {
        Study study = Cases.study(
                Cases.model("recruitment.sigma", "0.5"), 12, "{'rule': {'type': 'emp', 'indexFrequency': [2]}}");
        RunSummary whole = RunSummary.withoutCharts(study);
        RunSummary scored = RunSummary.withoutCharts(study);
        whole.add(Simulator.of(study, 0).simulate(1, 5));
        byte[] bytes =
                ScoreCodec.encode(ScoreBlock.of(study, Simulator.of(study, 0).simulateForMetrics(1, 5)));
        scored.add(ScoreCodec.decode(bytes));
        Candidate candidate = new Candidate("MP 1", List.of(), false);
        assertThat(Evaluation.of(candidate, scored)).isEqualTo(Evaluation.of(candidate, whole));
        assertThat(Evaluation.of(candidate, scored).failedSimulations()).isEqualTo(5);
        assertThatThrownBy(() -> ScoreCodec.decode(Arrays.copyOf(bytes, bytes.length - 2)))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
