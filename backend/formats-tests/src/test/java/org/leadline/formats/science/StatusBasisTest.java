package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.MeaninglessMsy;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.result.ResultFiles;

/** What a run says of its reference points and of its OMs. */
class StatusBasisTest {
    private static final String MP = "{'rule': {'type': 'no-fishing'}}";

    private static RunSummary run(ObjectNode... models) {
        ObjectNode json = Cases.studyJson(models[0], 30, MP).put("simulations", 3);
        Stream.of(models).skip(1).forEach(json.withArrayProperty("operatingModels")::add);
        Study study = Definitions.study(json);
        RunSummary summary = RunSummary.withoutCharts(study);
        IntStream.range(0, models.length)
                .forEach(om -> summary.add(Simulator.of(study, om).simulate(1, 3)));
        return summary;
    }

    private static String text(ResultFiles file, RunSummary summary) {
        return new String(file.content(summary), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      {'type': 'msy'}               | SSB above SSBMSY with F below FMSY
      {'type': 'spr'}               | SSB above SSB at SPR40% with F below F at SPR40%
      {'type': 'f0.1'}              | SSB above SSB at F0.1 with F below F0.1
      {'type': 'given', 'ssb': 500} | SSB above reference SSB with F below reference F
      """)
    void metricsNameTheTarget(String target, String words) {
        RunSummary summary = run(Cases.model("referencePoints.target", target));
        assertThat(summary.basis(0).description(BuiltInMetrics.ALL.get(0))).isEqualTo("Probability of " + words);
        assertThat(summary.warnings()).isEmpty();
    }

    @Test
    void omsThatDifferAreSaidTo() {
        RunSummary summary =
                run(Cases.model(), Cases.model("name", "'Proxy'", "referencePoints.target", "{'type': 'spr'}"));
        assertThat(summary.basis(RunSummary.ALL).label(Quantity.SSB_SSBMSY)).isEqualTo("SSB / target SSB");
        assertThat(summary.warnings()).extracting(Warning::kind).containsExactly("different-reference-points");
        assertThat(text(ResultFiles.REFERENCE_POINTS, summary))
                .startsWith("om,sim,ssb0,msy,f_msy,ssb_msy,basis\n")
                .endsWith(
                        ",\"a proxy, 40% of the unfished spawners per recruit, from each year's biology and fleets\"\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      recruitment.steepness | 0.99                                           | FLAT_CURVE
      recruitment.steepness | 0.97                                           |
      recruitment           | {'type': 'ricker', 'r0': 1000, 'steepness': 2} |
      fleets[0].selectivity | {'age50': 9, 'age50To95': 1}                   | NO_PEAK
      """)
    void anMsyWithoutMeaningIsFound(String path, String value, MeaninglessMsy cause) {
        RunSummary summary = run(Cases.model(path, value, "history.depletion", "0.9"));
        assertThat(summary.basis(0).withoutMsy().get(0)).isEqualTo(cause);
        assertThat(StatusBasis.byTrial(summary.study()).withoutMsy().get(0)).isEqualTo(cause);
    }

    @Test
    void aRunOffersTheProxyAndIsQuietOnceItIsChosen() {
        ObjectNode flat = Cases.model("recruitment.steepness", "1");
        RunSummary summary = run(flat);
        assertThat(text(ResultFiles.WARNINGS, summary))
                .contains("Plain,,msy-meaningless", "SPR40%", "referencePoints.target");
        assertThat(summary.basis(0).caveat(Quantity.GREEN)).contains("flatters");
        assertThat(summary.basis(0).caveat(Quantity.DEPLETION)).isEmpty();
        assertThat(run(Cases.with(flat, "referencePoints.target", "{'type': 'spr'}"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void caveatsAndReusedDrawsAreWarnings() {
        ObjectNode model = Cases.model(
                "caveats",
                "['SSB is 5% off.']",
                "draws",
                "[{'multipliers': {'2020': 2}}, {'multipliers': {'2020': 0.5}}]");
        assertThat(run(model).warnings())
                .extracting(Warning::message)
                .containsExactly(
                        "SSB is 5% off",
                        "The OM has draws for only 2 of the 3 simulations, so the draws are reused, with new futures");
    }
}
