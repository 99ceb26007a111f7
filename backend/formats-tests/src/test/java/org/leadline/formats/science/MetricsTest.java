package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.Reference;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.result.Table;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Charts;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.result.ResultFiles;

/** Metrics of made-up trajectories, whose values can be counted by eye. */
class MetricsTest {
    private static final Study STUDY = Definitions.study(Cases.with(
            Cases.studyJson(
                    Cases.model(),
                    7,
                    "{'rule': {'type': 'no-fishing'}, 'schedule': {'firstYear': 2027, 'interval': 2}}"),
            "metrics",
            "[{'name': 'Own', 'quantity': 'ssb', 'condition': {'is': 'at-least', 'value': 90}, 'from': 2, 'to': 3}]"));

    private static RunSummary summary() {
        double[][] ssb = {{1, 30, 90, 110, 120, 130, 140}, {1, 150, 150, 150, 150, 45, 150}};
        double[][] f = {{9, 2, 0.5, 0.5, 1.5, 0.5, 0.5}, {9, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5}};
        double[][] tac = {{1, 10, 10, 15, 15, 12, 12}, {1, 20, 20, 0, 0, 8, 8}};
        ResultBlock block = ResultBlock.blank(0, 1, 2, 1996, 30, 7, 1);
        Table<Column> table = block.projections().get(0);
        for (int sim = 0; sim < 2; sim++) {
            for (int y = 0; y < 7; y++) {
                table.set(Column.SSB, sim, y, ssb[sim][y]);
                table.set(Column.F, sim, y, f[sim][y]);
                table.set(Column.TAC, sim, y, tac[sim][y]);
                table.set(Column.CATCH, sim, y, tac[sim][y]);
                table.set(Column.EVENTS, sim, y, y % 2 == 1 ? Event.UPDATE.bit() : 0);
                Map<Reference, Integer> references =
                        Map.of(Reference.SSB_MSY, 100, Reference.F_MSY, 1, Reference.SSB0, 300, Reference.MSY, 10);
                for (Map.Entry<Reference, Integer> reference : references.entrySet()) {
                    block.references().set(reference.getKey(), sim, 30 + y, reference.getValue());
                }
            }
        }
        RunSummary summary = RunSummary.withCharts(STUDY);
        summary.add(block);
        summary.add(block);
        return summary;
    }

    @ParameterizedTest
    @CsvSource({
        "PGK, 8, 12",
        "PGK_short, 8, 12",
        "POF, 2, 12",
        "PNOF, 10, 12",
        "P10, 12, 12",
        "P50, 10, 12",
        "P100, 9, 12",
        "LRP, 1, 2",
        "MinDepletion, 37.5, 300",
        "YearsToRebuild, 2, 2",
        "PClosed, 2, 12",
        "TAC1, 15, 1",
        "AvTAC_short, 20, 2",
        "MeanCatch, 130, 12",
        "Catch_MSY, 130, 120",
        "VarC, 1.35, 2",
        "MaxVarC, 1, 1",
        "Own, 1, 1"
    })
    void countsFromTheFirstYearInWhichTheProcedureSetsTheTac(String name, double numerator, double denominator) {
        RunSummary summary = summary();
        int metric = summary.metrics().stream().map(Metric::name).toList().indexOf(name);
        assertThat(summary.estimate(RunSummary.ALL, 0, metric).value())
                .isCloseTo(numerator / denominator, within(1e-6));
    }

    @Test
    void aWindowBeyondTheProjectionIsLeftOutAndOneCutShortIsWarnedOf() {
        String metrics = new String(ResultFiles.METRICS.content(summary()), StandardCharsets.UTF_8);
        assertThat(metrics).contains("all,MP 1,LRP,0.5,0.5\n").doesNotContain("PGK_med");
        assertThat(summary().warnings()).anyMatch(warning -> warning.message().contains("cuts short PGK_short"));
    }

    @Test
    void aFixedTacOutsideTheProjectionIsWarnedOf() {
        Study study = Cases.study(
                Cases.model(),
                10,
                "{'rule': {'type': 'fmsy'}, 'schedule': {'fixedTacs': {'2025': 1}}}",
                "{'rule': {'type': 'fmsy'}, 'schedule': {'fixedTacs': {'2035': 1}}}");
        assertThat(RunSummary.withoutCharts(study).warnings())
                .filteredOn(warning -> warning.kind().equals("fixed-tac-unused"))
                .extracting(Warning::mp)
                .containsExactly(0);
    }

    @Test
    void chartsShowQuantilesOfTheSimulations() {
        assertThat(summary().charts(RunSummary.ALL).band(Quantity.SSB, 0, 2027))
                .isEqualTo(new Charts.Band(2027, 30, 30, 90, 150, 150));
    }

    @Test
    void theWholeWeighsReferenceModelsAndLeavesOutRobustnessOnes() {
        ObjectNode json = Cases.studyJson(Cases.model(), 1, "{'rule': {'type': 'fmsy'}}");
        ArrayNode members = json.putArray("operatingModels");
        for (int i = 1; i <= 3; i++) {
            members.addObject()
                    .put("weight", i)
                    .put("role", i == 3 ? "robustness" : "reference")
                    .set("model", Cases.model("name", "'" + i + "'", "recruitment.r0", i + "000"));
        }
        Study study = Definitions.study(json);
        RunSummary summary = RunSummary.withoutCharts(study);
        IntStream.range(0, 3).forEach(om -> summary.add(Simulator.of(study, om).simulate(1, 2 + om)));
        int metric = summary.metrics().stream().map(Metric::name).toList().indexOf("MeanCatch");
        assertThat(summary.estimate(RunSummary.ALL, 0, metric).value())
                .isCloseTo(summary.estimate(0, 0, metric).value() * (1 + 2 * 2) / 3, withinPercentage(1e-4));
    }
}
