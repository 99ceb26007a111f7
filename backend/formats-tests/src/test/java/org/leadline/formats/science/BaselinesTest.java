package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.analysis.Evidence;
import org.leadline.engine.analysis.Sample;
import org.leadline.engine.analysis.Scores;
import org.leadline.engine.analysis.Stress;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Member;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.formats.definition.Definitions;

/** Robustness OMs that share the futures of their baselines. */
class BaselinesTest {
    private static final String DRIFT =
            "[{'name': 'drift', 'path': 'observation.indices[0].qDrift', 'levels': [0.02]}]";
    private static final int AVERAGE = 0;
    private static final int INDEX = 1;
    private static final Metric CATCH = BuiltInMetrics.ALL.stream()
            .filter(metric -> metric.name().equals("MeanCatch"))
            .findFirst()
            .orElseThrow();
    private static final ObjectNode NOISY = Cases.model(
            "recruitment.sigma", "0.5",
            "history.depletion", "{'uniform': [0.2, 0.5]}",
            "observation.catchCv", "0.1",
            "observation.indices[0].cv", "0.2",
            "implementation.cv", "0.1");

    /** The entries name OMs as @A, which stands for the noisy OM under the name A. */
    private static Study study(String entries) {
        ObjectNode study = Cases.studyJson(
                NOISY,
                10,
                "{'rule': {'type': 'average-catch'}}",
                "{'rule': {'type': 'index-target'}}",
                "{'rule': {'type': 'emp'}}");
        String models = Pattern.compile("@(\\w+)")
                .matcher(entries)
                .replaceAll(name -> NOISY.deepCopy().put("name", name.group(1)).toString());
        study.setAll(Cases.json("{'simulations': 12, 'operatingModels': [" + models + "]}"));
        return Definitions.study(study);
    }

    private static double[] catches(Study study, int om, int mp) {
        return Cases.series(Simulator.of(study, om).replay(3, mp), Quantity.CATCH, 2000, Cases.FIRST + 9);
    }

    private static Sample sample(Study study, int... simulations) {
        RunSummary summary = RunSummary.withoutCharts(study);
        for (int om = 0; om < simulations.length; om++) {
            summary.add(Simulator.of(study, om).simulate(1, simulations[om]));
        }
        return new Evidence(summary, null).now(List.of());
    }

    private static double[] scores(Sample sample, int om) {
        return sample.scores(CATCH, INDEX, Weights.only(sample.study(), om)).entries().stream()
                .mapToDouble(Scores.Entry::value)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aCopyThatNamesItsBaselineHasItsResultsAndOneThatDoesNotKeepsItsOwn(int mp) {
        Study study = study("""
                {'model': @C, 'role': 'robustness', 'baseline': 'B'}, {'model': @B, 'role': 'robustness', 'baseline': 'A'},
                @A, {'model': @D, 'role': 'robustness'}""");

        assertThat(catches(study, 0, mp)).isEqualTo(catches(study, 1, mp)).isEqualTo(catches(study("@A"), 0, mp));
        assertThat(catches(study, 3, mp)).isEqualTo(catches(study("@D"), 0, mp)).isNotEqualTo(catches(study, 2, mp));
    }

    @Test
    void aChangeIsTheMeanOfThePairedDifferencesInTheSimulationsThatBothHave() {
        Study study = study("@A, @B, {'stress': " + DRIFT + ", 'baseline': 'B'}");
        Sample sample = sample(study, 12, 12, 9);
        Stress drift = Stress.in(study, Weights.of(study)).get(0);
        var differences = new SummaryStatistics();
        IntStream.range(0, 9).forEach(i -> differences.addValue(scores(sample, 2)[i] - scores(sample, 1)[i]));
        Stress.Change change = drift.change(sample, CATCH, INDEX);

        assertThat(drift.change(sample, CATCH, AVERAGE)).isEqualTo(new Stress.Change(new Estimate(0, 0), false));
        assertThat(change.clear()).isTrue();
        assertThat(change.estimate().value()).isCloseTo(differences.getMean(), withinPercentage(1e-6));
        assertThat(change.estimate().standardError())
                .isCloseTo(differences.getStandardDeviation() / 3, withinPercentage(1e-6));
    }

    @Test
    void aStressGivesEachReferenceOmARobustnessOmAndIsPooledByTheirWeights() {
        Study study =
                study("{'model': @A, 'weight': 3}, {'stress': " + DRIFT + "}, @B, {'model': @C, 'role': 'robustness'}");
        Sample sample = sample(study, 12, 12, 12, 12, 12);
        List<Stress> tests = Stress.in(study, Weights.of(study));
        IntToDoubleFunction change =
                test -> tests.get(test).change(sample, CATCH, INDEX).estimate().value();

        assertThat(study.operatingModels()).extracting(Member::baseline).containsExactly(null, "A", "B", null, null);
        assertThat(tests)
                .extracting(Stress::name)
                .containsExactly("drift 0.02, over 2 OMs", "A (drift 0.02)", "B (drift 0.02)", "C");
        assertThat(tests).extracting(Stress::paired).containsExactly(true, true, true, false);
        assertThat(change.applyAsDouble(0))
                .isCloseTo(0.75 * change.applyAsDouble(1) + 0.25 * change.applyAsDouble(2), withinPercentage(1e-6));
        assertThat(tests.get(0).change(sample, CATCH, AVERAGE).estimate()).isEqualTo(new Estimate(0, 0));
    }

    @Test
    void runsWithOtherBaselinesAreNotPaired() {
        Sample paired = sample(study("@A, {'model': @B, 'role': 'robustness', 'baseline': 'A'}"), 2, 2);

        assertThat(paired.sharesFuturesWith(sample(paired.study(), 2, 2))).isTrue();
        assertThat(paired.sharesFuturesWith(sample(study("@A, {'model': @B, 'role': 'robustness'}"), 2, 2)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @Base, {'model': @B, 'role': 'robustness', 'baseline': 'Bse'} | [1].baseline: unknown OM "Bse"; did you mean "Base"?
            @A, {'model': @B, 'role': 'robustness', 'baseline': 'B'} | [1].baseline: "B" cannot be its own baseline
            @A, {'model': @B, 'baseline': 'A'} | [1].baseline: "B" is a reference OM
            @A, {'model': @B, 'role': 'robustness', 'baseline': 3} | [1].baseline:
            @A, {'model': @B, 'role': 'robustness', 'baseline': 'C'}, {'model': @C, 'role': 'robustness', 'baseline': 'B'} | cycle: "B" → "C" → "B"
            {'model': @A, 'role': 'robustness'}, {'model': @B, 'role': 'robustness', 'baseline': 'A'} | give "A" the role of reference
            {'base': @A, 'factors': [{'name': 'F', 'path': 'maxF', 'levels': [1, 2]}]}, {'model': @B, 'role': 'robustness', 'baseline': 'A'} | [1].baseline: unknown OM "A"
            @A, {'stress': []} | [1].stress: needs at least one factor
            @A, {'stress': [{'name': 'q', 'path': 'fleets[1].name', 'levels': ['x']}]} | [1].stress[0].path: fleets has no entry [1] (in "A")
            @A, {'stress': [{'name': 'F', 'path': 'maxF', 'levels': [1]}], 'baseline': 'Z'} | [1].baseline: unknown OM "Z"
            {'model': @A, 'role': 'robustness'}, {'stress': [{'name': 'F', 'path': 'maxF', 'levels': [1]}]} | reference OMs, and there is none
            """)
    void aBaselineThatMakesNoSenseIsRefusedWhereItWasWritten(String entries, String problem) {
        assertThatThrownBy(() -> study(entries))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(problem);
    }
}
