package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.Reference;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Convergence;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Examples;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.table.DataFiles;

class AssessedTest {
    private static String assessed(String assessment, String hcr, String more) {
        return "{'rule': {'type': 'assessed', 'assessment': " + assessment + ", 'hcr': " + hcr + more + "}}";
    }

    private static String perfect(String hcr) {
        return assessed("{'model': 'perfect'}", hcr, "");
    }

    private static double step(Advice advice, String label) {
        return advice.steps().stream()
                .filter(step -> step.label().equals(label))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** Recruitment varies, and the data are nearly free of noise. */
    private static ObjectNode wellObserved(String... changes) {
        return Cases.with(
                Cases.model(
                        "recruitment.sigma",
                        "0.3",
                        "observation.catchCv",
                        "0.005",
                        "observation.indices[0].cv",
                        "0.005",
                        "observation.catchAtAge.samples",
                        "200000"),
                changes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            beverton-holt | logistic | 0 | 'biomass'    | {'age50': 2.5, 'age50To95': 1}
            ricker        | logistic | 2 | 'vulnerable' | {'age50': 4, 'age50To95': 1.5}
            beverton-holt | dome     | 1 | 'ssb'        | {'age5': 0.5, 'ageFull': 4.3, 'atMaxAge': 0.4}
            """)
    void catchAtAgeRecoversSsbWithinTwoPercent(
            String curve, String form, String firstAge, String tracks, String selectivity) {
        ObjectNode model = wellObserved(
                "recruitment.type",
                "'" + curve + "'",
                "ages.first",
                firstAge,
                "observation.indices[0].tracks",
                tracks,
                "fleets[0].selectivity",
                selectivity);
        String sca = "{'model': 'sca', 'stockRecruit': '" + curve + "', 'selectivity': '" + form + "'";
        assertRecovers(Cases.with(model, "recruitment.sigma", "0.01"), sca + "}");
        assertRecovers(model, sca + ", 'maxSampleSize': 200000, 'unseenCohorts': 0}");
    }

    private static void assertRecovers(ObjectNode model, String sca) {
        Replay replay = Cases.replay(model, 1, assessed(sca, "{'type': 'msy'}", ""));
        Fit fit = replay.advice().get(0).fit();
        assertThat(fit.converged()).isTrue();
        for (int year = 1996; year <= FIRST; year++) {
            assertThat(fit.ssb().get(year))
                    .as("SSB in %d by %s", year, sca)
                    .isCloseTo(replay.truth(Quantity.SSB, year), withinPercentage(2));
        }
        assertThat(fit.benchmarks().fMsy())
                .isCloseTo(replay.block().references().get(Reference.F_MSY, 0, 29), withinPercentage(3));
    }

    @Test
    void atLeast95PercentOfCatchAtAgeFitsConvergeOnTheBenchmarkStock() {
        ObjectNode json = Cases.with(
                Examples.study("emp"),
                "procedures",
                "[{'rule': {'type': 'preset', 'name': 'SCA_4010'}, 'schedule': {'interval': 4}}]");
        Study study = Definitions.study(json);
        RunSummary summary = RunSummary.withoutCharts(study);
        summary.add(Simulator.of(study, 0).simulate(1, 8));
        assertThat(summary.convergence(0).stream()
                        .mapToInt(Convergence::assessments)
                        .sum())
                .isEqualTo(8 * 13);
        assertThat(summary.convergence(0).stream()
                        .mapToInt(Convergence::converged)
                        .sum())
                .isGreaterThanOrEqualTo(99);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sp", "sp-fox", "sca"})
    void theDownloadedDataFittedAfreshGiveTheFitThatTheLoopReachedFromEarlierOnes(String model) {
        String assessment = "{'model': '" + model + "'}";
        Replay replay = Cases.replay(
                wellObserved("observation.indices[0].cv", "0.1", "observation.catchAtAge.samples", "200"),
                6,
                assessed(assessment, "{'type': 'msy'}", ""));
        DataSet downloaded = DataFiles.read(DataFiles.openMseLayout(replay.seenFor(FIRST + 5)));
        AssessmentReport report =
                AssessmentReport.of(Definitions.assessment(Cases.json(assessment)), downloaded, "the download", 2);
        assertThat(report.fit().converged()).isTrue();
        assertThat(report.fit().ssb().get(FIRST + 5))
                .isCloseTo(replay.advice().get(5).fit().ssb().get(FIRST + 5), withinPercentage(0.01));
        assertThat(report.peels().get(1).ssb().lastEntry().getValue())
                .isCloseTo(replay.advice().get(3).fit().ssb().get(FIRST + 3), withinPercentage(0.01));
        double rho = IntStream.of(3, 4)
                        .mapToDouble(i -> replay.advice().get(i).fit().ssb().get(FIRST + i)
                                        / report.fit().ssb().get(FIRST + i)
                                - 1)
                        .sum()
                / 2;
        assertThat(report.mohnsRho(Fit::ssb)).isCloseTo(rho, within(1e-4));
    }

    @Test
    void aTightPriorHoldsItsParameterAndSeveralIndicesAreFitted() {
        ObjectNode model =
                wellObserved("observation.indices", "[{'name': 'A', 'cv': 0.1}, {'name': 'B', 'cv': 0.3, 'every': 3}]");
        Fit fit = Cases.replay(
                        model,
                        1,
                        assessed(
                                "{'model': 'sp', 'indices': ['B', 'A'], 'rPrior': {'median': 0.3, 'sd': 0.001}}",
                                "{'type': 'msy'}",
                                ""))
                .advice()
                .get(0)
                .fit();
        assertThat(fit.benchmarks().fMsy()).isCloseTo(0.15, withinPercentage(0.1));
        assertThat(fit.series()).extracting(Fit.Series::name).containsExactly("Catch", "B", "A");
    }

    @Test
    void aFailedAssessmentKeepsTheAdviceIsCountedAndIsTriedAgainTheNextYear() {
        Study study = Cases.study(
                wellObserved("observation.catchAtAge.firstYear", "2026", "lastTac", "321"),
                6,
                assessed("{'model': 'sca'}", "{'type': 'msy'}", ", 'between': {'type': 'constant', 'every': 3}"));
        Replay replay = Simulator.of(study, 0).replay(1, 0);
        RunSummary summary = RunSummary.withoutCharts(study);
        summary.add(replay.block());
        double[] tacs = Cases.series(replay, Quantity.TAC, FIRST, FIRST + 4);
        assertThat(tacs[0]).isEqualTo(321).isNotEqualTo(tacs[1]);
        assertThat(tacs[1]).isEqualTo(tacs[2]).isEqualTo(tacs[3]).isNotEqualTo(tacs[4]);
        assertThat(summary.convergence(0))
                .containsExactly(
                        new Convergence(0, 2026, 1, 0), new Convergence(0, 2027, 1, 1), new Convergence(0, 2030, 1, 1));
        assertThat(summary.warnings())
                .contains(new Warning(0, 0, "missing-data", Event.MISSING_DATA.message(), 1, 1, 1, FIRST));
    }

    @Test
    void anIndexThatSaysNothingOfProductionDoesNotConverge() {
        DataSet level = DataFiles.read("Year,Catch,Index\n"
                + IntStream.range(0, 20)
                        .mapToObj(y -> (2000 + y) + ",100," + (1 + 0.01 * y) + "\n")
                        .collect(Collectors.joining()));
        Advice advice = Advice.on(
                level,
                "the table",
                Definitions.procedure(Cases.json(assessed("{'model': 'sp'}", "{'type': 'msy'}", ""))),
                null,
                77.0);
        assertThat(advice.events()).contains(Event.NOT_CONVERGED);
        assertThat(advice.tac()).isEqualTo(77);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'model': 'sca'}                    | {'type': 'msy'}   | observation.catchAtAge | null | needs age samples of the catch
            {'model': 'sp'}                     | {'type': 'msy'}   | observation.indices    | []   | needs an index, and the OM "Plain" has none
            {'model': 'sp', 'indices': ['Rod']} | {'type': 'msy'}   | maxF                   | 3    | has no index "Rod"
            {'model': 'sp'}                     | {'type': 'tier3'} | maxF                   | 3    | rule.hcr: needs an assessment with ages
            {'model': 'perfect'}                | {'type': 'formula', 'units': 'f', 'formula': 'latest(index)'} | observation.indices | [] | rule.hcr.formula: this rule needs an index
            {'model': 'perfect'}                | {'type': 'formula', 'units': 'f', 'formula': '2 * fMys'}      | maxF | 3 | line 1, column 5: unknown name "fMys"
            """)
    void whatTheModelCannotFeedIsRefusedAtSubmission(
            String assessment, String hcr, String path, String value, String expected) {
        assertThatThrownBy(() -> Cases.study(Cases.model(path, value), 3, assessed(assessment, hcr, "")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void diagnosticsKeepWhatTheirLevelSays() {
        String biased = "{'model': 'shortcut', 'cv': 0, 'bias': 1.25}";
        Study study = Cases.study(
                Cases.model(),
                2,
                Stream.of("none", "minimal", "full")
                        .map(level -> assessed(biased, "{'type': 'msy'}", ", 'diagnostics': '" + level + "'"))
                        .toArray(String[]::new));
        RunSummary summary = RunSummary.withCharts(study);
        summary.add(Simulator.of(study, 0).simulate(1, 3));
        assertThat(summary.convergence(0)).extracting(Convergence::mp).containsExactly(1, 1, 2, 2);
        assertThat(summary.charts(0).band(Quantity.BIOMASS_ERROR, 1, FIRST).median())
                .isNaN();
        assertThat(summary.charts(0).band(Quantity.BIOMASS_ERROR, 2, FIRST).median())
                .isEqualTo(1.25);
        assertThat(summary.charts(0).band(Quantity.F_ERROR, 2, FIRST).median()).isCloseTo(0.8, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void perfectKnowledgeAtFmsyIsTheReferenceRule(int seed) {
        assertThat(Cases.series(
                        Cases.replay(RandomModels.noisy(seed), 10, perfect("{'type': 'msy'}")),
                        Quantity.TAC,
                        FIRST,
                        FIRST + 9))
                .containsExactly(Cases.series(
                        Cases.replay(RandomModels.noisy(seed), 10, "{'rule': {'type': 'fmsy'}}"),
                        Quantity.TAC,
                        FIRST,
                        FIRST + 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "3"})
    void withoutNoiseAProjectionBetweenPerfectAssessmentsHitsItsF(String firstAge) {
        Replay replay = Cases.replay(
                Cases.model("ages.first", firstAge),
                10,
                assessed(
                        "{'model': 'perfect'}",
                        "{'type': 'ramp', 'points': [[0, 0.3]], 'reference': 'f'}",
                        ", 'between': {'type': 'projection', 'every': 10}"));
        assertThat(Cases.series(replay, Quantity.F, FIRST, FIRST + 9)).containsOnly(new double[] {0.3}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'target': 0.3", "'target': 0.3, 'startAge': 6", "'target': 0.3, 'hyperallometry': 1.2"})
    void withConstantRecruitmentFishingAtFrefSettlesAtBref(String settings) {
        Replay replay = Cases.replay(
                Cases.model("recruitment.steepness", "1"),
                100,
                assessed(
                        "{'model': 'perfect'}",
                        "{'type': 'mean-age', 'thresholds': [0, 0.01], 'referenceAge': 0.1}",
                        ", 'referencePoints': {'type': 'spr', " + settings + "}"));
        assertThat(step(replay.advice().get(99), "SSB / Bref")).isCloseTo(1, within(1e-6));
        assertThat(Math.abs(replay.truth(Quantity.DEPLETION, FIRST + 99) - 0.3) < 1e-6)
                .as("only plain SPR is a share of SSB")
                .isEqualTo(!settings.contains(","));
    }

    @Test
    void f01IsWhereYieldPerRecruitRisesATenthAsFastAsAtFirst() {
        // With one weight and one selectivity for all, yield per recruit is F / (M + F), whose slope is M / (M + F)^2.
        Replay replay = Cases.replay(
                Cases.model("sexes[0].weight", "1", "fleets[0].selectivity", "1"),
                1,
                perfect("{'type': 'ramp', 'points': [[0, 1]], 'reference': 'f01'}"));
        assertThat(replay.truth(Quantity.F, FIRST)).isCloseTo(0.25 * (Math.sqrt(10) - 1), within(1e-6));
    }

    @Test
    void aFormulaCanStateABuiltInRule() {
        String formula = "young = min(1, meanAge / age); tune * fRef * young * clamp(ssbAtAge(0, 99) / bRef, 0, 1)";
        assertThat(Cases.series(
                        Cases.replay(
                                RandomModels.noisy(2),
                                15,
                                perfect("{'type': 'formula', 'units': 'f', 'parameters': {'age': 5}, 'formula': '"
                                        + formula + "'}")),
                        Quantity.TAC,
                        FIRST,
                        FIRST + 14))
                .containsExactly(
                        Cases.series(
                                Cases.replay(
                                        RandomModels.noisy(2), 15, perfect("{'type': 'mean-age', 'referenceAge': 5}")),
                                Quantity.TAC,
                                FIRST,
                                FIRST + 14),
                        within(1e-3));
    }

    @Test
    void aRampCanGiveACatch() {
        Replay replay = Cases.replay(
                Cases.model(), 1, perfect("{'type': 'ramp', 'points': [[0.2, 0], [0.6, 500]], 'reference': 'tac'}"));
        assertThat(replay.truth(Quantity.TAC, FIRST))
                .isCloseTo(500 * (replay.truth(Quantity.DEPLETION, FIRST) - 0.2) / 0.4, withinPercentage(1e-3));
    }

    @Test
    void anMpSeesOnlyTheSurveysThatItPaysFor() {
        Replay replay = Cases.replay(
                wellObserved(),
                8,
                "{'rule': {'type': 'assessed', 'assessment': {'model': 'sp'}, 'hcr': {'type': 'msy'}}, 'schedule': {'surveyEvery': 3}}");
        assertThat(replay.advice().get(7).fit().series().get(1).observed().tailMap(2024))
                .containsOnlyKeys(2024, 2025, 2028, 2031);
        assertThat(replay.seenFor(2033).indices().get(0).values().tailMap(2024))
                .containsOnlyKeys(2024, 2025, 2028, 2031);
    }

    @Test
    void aPresetRunsAndTakesTheUsersOwnSettingsOverItsOwn() {
        for (String name : List.of(
                "ITarget_1", "SP_1", "SP_Fox_1", "mp_5perc", "SP_4010", "SCA_75MSY", "DDSS_4010", "SSS_75MSY")) {
            ObjectNode preset = Presets.named(name).orElseThrow().json();
            Replay replay = Cases.replay(
                    wellObserved("observation.indices[0].cv", "0.05"),
                    4,
                    "{'rule': {'type': 'preset', 'name': '" + preset.get("name").textValue() + "'}}");
            assertThat(replay.advice())
                    .as(preset.get("name").textValue())
                    .allMatch(advice -> advice.tac() > 0
                            && advice.events().stream().noneMatch(event -> event.kind() == Event.Kind.FAILURE));
            assertThat(Definitions.procedure(preset).rule().curve(1).points()).hasSizeGreaterThan(100);
        }
        Procedure own = Definitions.procedure(
                Cases.json("{'rule': {'type': 'preset', 'name': 'SP_1'}, 'schedule': {'interval': 1}}"));
        assertThat(List.of(own.name(), own.schedule().interval(), own.schedule().dataLag()))
                .isEqualTo(List.of("SP_1", 1, 2));
        assertThatThrownBy(() -> Definitions.procedure(Cases.json("{'rule': {'type': 'preset', 'name': 'SP_410'}}")))
                .hasMessageContaining("rule.name: unknown preset \"SP_410\"; did you mean \"SP_4010\"?");
    }
}
