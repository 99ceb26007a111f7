package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.procedure.Step;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Catalogue;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;

/** The presets in the closed loop, where the truth is known. */
class CatalogueTest {
    private static final String LENGTHS = "{'samples': 100000, 'binWidth': 3, 'bins': 45}";

    private static Replay replay(ObjectNode model, int years, String preset) {
        return Cases.replay(model, years, "{'rule': {'type': 'preset', 'name': '" + preset + "'}}");
    }

    private static double firstStep(Replay replay, String label) {
        return replay.advice().get(0).steps().stream()
                .filter(step -> step.label().equals(label))
                .mapToDouble(Step::value)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"emp/albacore.json, 131", "swordfish/swordfish.json, 128", "sablefish/sablefish.json, 128"})
    @Tag("slow")
    void everyPresetThatAnExampleCanFeedCompletesItsLoop(String file, int count) {
        ObjectNode model = (ObjectNode) Json.read(Path.of(System.getProperty("leadline.root"), "examples", file));
        List<Catalogue.Entry> feasible =
                Catalogue.against(List.of(Simulator.settingOf(Definitions.operatingModel(model)))).stream()
                        .filter(Catalogue.Entry::canRun)
                        .toList();
        ObjectNode study = Cases.studyJson(model, 12);
        feasible.forEach(entry -> study.withArray("procedures").add(Catalogue.every(4, entry)));
        Simulator simulator = Simulator.of(Definitions.study(study), 0);

        assertThat(feasible.size()).isEqualTo(count);
        for (int mp = 0; mp < feasible.size(); mp++) {
            Replay replay = simulator.replay(1, mp);
            assertThat(replay.advice()).as(feasible.get(mp).name()).hasSize(12).allSatisfy(advice -> {
                assertThat(advice.events()).doesNotContain(Event.LACKS_DATA, Event.MISSING_DATA);
                assertThat(replay.truth(Quantity.SSB, advice.year())).isFinite().isPositive();
                assertThat(replay.truth(Quantity.CATCH, advice.year()))
                        .isFinite()
                        .isNotNegative();
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1", "0.3"})
    void lengthsShowTheSpawningPotentialRatioAndItMovesTheEffort(double f) {
        // With constant recruitment and a constant F, depletion is the spawning potential ratio.
        Replay replay = replay(steadyAt(f), 1, "LBSPR");
        double spr = replay.truth(Quantity.DEPLETION, 2025);

        assertThat(firstStep(replay, "Spawning potential ratio")).isCloseTo(spr, within(0.07));
        assertThat(replay.advice().get(0).effort() > 1).isEqualTo(spr > 0.4);
        assertThat(replay(steadyAt(f), 1, "LBSPR_MLL")
                        .advice()
                        .get(0)
                        .measures()
                        .limitsSize())
                .isEqualTo(spr < 0.4);
    }

    private static ObjectNode steadyAt(double f) {
        String byYear = String.join(", ", Collections.nCopies(30, Double.toString(f)));
        return Cases.model(
                "recruitment.steepness", "1",
                "ages.last", "30",
                "fleets[0].selectivity", "{'length50': 52, 'length50To95': 10}",
                "sexes[0].maturity", "{'length50': 58, 'length50To95': 10}",
                "observation.catchAtLength", LENGTHS,
                "history", "{'type': 'fishing-mortality', 'f': {'all': [" + byYear + "]}}");
    }

    @Test
    void ageSamplesShowTheDepletion() {
        Replay replay =
                replay(Cases.model("observation.catchAtAge.samples", "100000", "ages.last", "30"), 1, "CompSRA");
        assertThat(firstStep(replay, "Depletion")).isCloseTo(replay.truth(Quantity.DEPLETION, FIRST), within(0.08));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DD", "DDe", "DDSS_MSY", "SSS_MSY"})
    void aModelOfAWellObservedStockKeepsItNearMsy(String preset) {
        Replay replay = replay(Cases.model("observation.indices[0].cv", "0.02", "ages.last", "30"), 15, preset);
        assertThat(replay.truth(Quantity.SSB_SSBMSY, FIRST + 14)).isBetween(0.6, 1.6);
    }

    @Test
    void theEffortOfAReserveMovesOrIsLost() {
        ObjectNode model = Cases.model(
                "areas", "[{'name': 'bay', 'unfishedShare': 0.3, 'stay': 0.8}, {'name': 'sea', 'unfishedShare': 0.7}]");
        double before = replay(model, 1, "curE").truth(Quantity.F, FIRST);

        assertThat(replay(model, 1, "MRreal").truth(Quantity.F, FIRST)).isCloseTo(before, withinPercentage(3));
        assertThat(replay(model, 1, "MRnoreal").truth(Quantity.F, FIRST)).isCloseTo(0.7 * before, withinPercentage(3));
    }

    @Test
    void anEstimateIsTheTruthTimesItsBiasAndErrors() {
        ObjectNode model = Cases.model("observation.estimates.depletion", "{'bias': 1.5, 'biasCv': 0.2, 'cv': 0.1}");
        Simulator simulator = Simulator.of(Cases.study(model, 1, "{'rule': {'type': 'preset', 'name': 'MCD'}}"), 0);
        var ratio = new SummaryStatistics();
        var logChange = new SummaryStatistics();
        for (int simulation = 1; simulation <= 100; simulation++) {
            Replay replay = simulator.replay(simulation, 0);
            IntToDoubleFunction seen =
                    year -> replay.observations().value(Datum.DEPLETION, year) / replay.truth(Quantity.DEPLETION, year);
            ratio.addValue(seen.applyAsDouble(2025));
            logChange.addValue(Math.log(seen.applyAsDouble(2025) / seen.applyAsDouble(2024)));
        }
        assertThat(ratio.getMean()).isCloseTo(1.5, within(0.1));
        assertThat(ratio.getStandardDeviation() / ratio.getMean()).isCloseTo(Math.hypot(0.2, 0.1), within(0.05));
        assertThat(logChange.getStandardDeviation()).isCloseTo(0.1 * Math.sqrt(2), within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SPMSY", "Fratio", "LBSPR", "Itarget1"})
    void aPresetAdvisesTheSameWhateverWasReadBeforeIt(String preset) {
        ObjectNode model = Cases.model("observation.catchAtLength", LENGTHS, "recruitment.sigma", "0.4");
        String rule = "{'rule': {'type': 'preset', 'name': '%s'}}";
        Study study = Cases.study(model, 6, rule.formatted("DepF"), rule.formatted("Ltarget1"), rule.formatted(preset));
        ResultBlock block = Simulator.of(study, 0).simulate(1, 2);

        assertThat(Simulator.of(Cases.study(model, 6, rule.formatted(preset)), 0)
                        .replay(2, 0)
                        .truth(Quantity.CATCH, FIRST + 5))
                .isEqualTo(block.get(Column.CATCH, 2, 1, 35));
    }
}
