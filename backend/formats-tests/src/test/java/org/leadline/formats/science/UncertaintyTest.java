package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.Uncertainty.Interval;
import org.leadline.engine.assessment.Uncertainty.Yearly;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.Reference;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.result.FitJson;
import org.leadline.formats.table.DataFiles;

/** The standard errors of fitted methods, and the warning that the data do not determine the size of the stock. */
class UncertaintyTest {
    private static final Pattern FITS = Pattern.compile(
            "\"(sp|sp-fox|sca|dd-ss|sss|comp-sra|delay-difference|lbspr|catch-msy|catch-curve|mean-length|dbsra|spsra)\"");
    private static final List<DataSet> NOISE =
            IntStream.range(0, 200).mapToObj(UncertaintyTest::noise).toList();
    private static final String LENGTHS = "{'samples': 1000, 'binWidth': 3, 'bins': 45}";

    static List<String> fittedPresets() {
        return Presets.list().stream()
                .filter(preset ->
                        FITS.matcher(preset.json().get("rule").toString()).find())
                .map(Presets.Preset::name)
                .toList();
    }

    static List<String> fittedPresetsThatSetATac() {
        return fittedPresets().stream()
                .filter(name -> !preset(name).rule().advisesEffort())
                .toList();
    }

    /** Without the limits on change that would hide a wild answer. */
    static Procedure preset(String name) {
        ObjectNode json = Cases.json("{}");
        json.set("rule", Presets.named(name).orElseThrow().json().get("rule"));
        return Definitions.procedure(json);
    }

    /** Catches of four patterns, and an index, age samples, length samples and a depletion that have nothing to do with them. */
    static DataSet noise(int seed) {
        Random random = new Random(seed * 7919L);
        int years = new int[] {10, 15, 20, 30, 40}[seed % 5];
        double cv = new double[] {0.05, 0.2, 0.5}[seed % 3];
        IntToDoubleFunction pattern = List.<IntToDoubleFunction>of(
                        y -> 1,
                        y -> (y + 1.0) / years,
                        y -> 1.05 - (double) y / years,
                        y -> 0.1 + Math.sin(Math.PI * y / years))
                .get(seed % 4);
        StringBuilder csv = new StringBuilder("Name,noise\n")
                .append(row("Year", years, y -> FIRST - years + y).replace(".0", ""))
                .append(row(
                        "Catch", years, y -> 1000 * pattern.applyAsDouble(y) * Math.exp(0.2 * random.nextGaussian())))
                .append(row("Abundance index", years, y -> Math.exp(cv * random.nextGaussian())))
                .append(row("CV Abundance index", years, y -> seed % 7 == 0 ? 0.1 : cv))
                .append(row("Current stock depletion", 1, y -> 0.05 + random.nextDouble()))
                .append(row("CAL_bins", 23, i -> 5 * i))
                .append("""
                        Maximum age,12
                        M,0.25
                        Steepness,0.75
                        sigmaR,0.4
                        Von Bertalanffy Linf parameter,100
                        Von Bertalanffy K parameter,0.2
                        Von Bertalanffy t0 parameter,-0.5
                        Length-weight parameter a,1e-05
                        Length-weight parameter b,3
                        Length at 50% maturity,55
                        Length at 95% maturity,63
                        Length at first capture,30
                        Length at full selection,45
                        FMSY/M,0.8
                        BMSY/B0,0.35
                        """);
        // Half of the age samples scatter around those of an unfished stock, which is the harder case.
        double decline = random.nextBoolean() ? 0.25 : 0;
        int classes = 14 + random.nextInt(9);
        for (int year = FIRST - Math.min(years, 12); year < FIRST; year++) {
            csv.append(row("CAA " + year, 13, a -> Math.floor(100 * random.nextDouble() * Math.exp(-decline * a))));
            csv.append(row("CAL " + year, 22, i -> i < classes ? random.nextInt(50) : 0));
        }
        return DataFiles.read(csv.toString());
    }

    private static String row(String name, int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .mapToObj(i -> Double.toString(value.applyAsDouble(i)))
                .collect(Collectors.joining(",", name + ",", "\n"));
    }

    static Advice advice(DataSet data, Procedure procedure) {
        return Advice.on(data, "the data", procedure, null, null);
    }

    private static AssessmentReport assess(String assessment, DataSet data) {
        return AssessmentReport.of(Definitions.assessment(Cases.json(assessment)), data, "the data", 0);
    }

    private static String assessed(String model) {
        return "{'rule': {'type': 'assessed', 'assessment': {'model': '" + model + "'}, 'hcr': {'type': 'msy'}}}";
    }

    private static double step(Advice advice, String label) {
        return advice.steps().stream()
                .filter(step -> step.label().equals(label))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static boolean covers(Interval interval, double truth) {
        return interval.lower() <= truth && truth <= interval.upper();
    }

    @ParameterizedTest
    @MethodSource("fittedPresetsThatSetATac")
    void noiseNeverGivesFiveTimesTheLargestCatchWithoutAWarning(String name) {
        Procedure procedure = preset(name);
        for (DataSet data : NOISE) {
            Advice advice = advice(data, procedure);
            assertThat(advice.events()).doesNotContain(Event.MISSING_DATA);
            if (advice.tac() > 5 * Collections.max(data.catches().values().values())) {
                assertThat(advice.events())
                        .as("data set %d", NOISE.indexOf(data))
                        .contains(Event.UNDETERMINED);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'model': 'dd-ss'}",
                "{'model': 'sp', 'rPrior': {'median': 0.4, 'sd': 0.05}, 'msyPrior': {'median': 1500, 'sd': 0.05}}"
            })
    void fitsToNoiseAreFlaggedEvenWhereAPriorMakesThemLookSure(String assessment) {
        List<AssessmentReport> converged = NOISE.stream()
                .map(data -> assess(assessment, data))
                .filter(report -> report.fit().converged())
                .toList();
        assertThat(converged).hasSizeGreaterThan(50);
        assertThat(converged.stream()
                        .filter(report -> report.warnings().contains(Event.UNDETERMINED.message()))
                        .count())
                .isGreaterThan(converged.size() * 9L / 10);
    }

    /** A Schaefer stock in fine steps, with r = 0.4 and K = 10,000, that is fished down and recovers. */
    @ParameterizedTest
    @CsvSource({"15, 0.05, 1", "40, 0.2, 1", "30, 0.2, 2"})
    void productionIntervalsCoverTheTruthAtAboutTheirRate(int years, double cv, int indices) {
        double[] biomass = new double[years + 1];
        double[] catches = new double[years];
        double[] f = IntStream.range(0, years)
                .mapToDouble(y -> y < 0.6 * years ? 0.3 : 0.08)
                .toArray();
        biomass[0] = 10_000;
        for (int y = 0; y < years; y++) {
            double now = biomass[y];
            for (int quarter = 0; quarter < 4; quarter++) {
                catches[y] += f[y] * now / 4;
                now += now * (0.4 * (1 - now / 10_000) - f[y]) / 4;
            }
            biomass[y + 1] = now;
        }
        Random random = new Random(years);
        int[] covered = new int[5];
        for (int i = 0; i < 400; i++) {
            StringBuilder csv = new StringBuilder("Year,Catch,A,B\n");
            for (int y = 0; y < years; y++) {
                csv.append(
                        FIRST - years + y + "," + catches[y] + "," + biomass[y] * Math.exp(cv * random.nextGaussian())
                                + "," + biomass[y] * Math.exp(cv * random.nextGaussian()) + "\n");
            }
            var errors = assess(
                            "{'model': 'sp', 'indices': " + (indices == 1 ? "['A']" : "['A', 'B']") + "}",
                            DataFiles.read(csv.toString()))
                    .fit()
                    .uncertainty();
            assertThat(errors.undetermined()).isFalse();
            covered[0] += covers(errors.of(Yearly.BIOMASS).get(FIRST), biomass[years]) ? 1 : 0;
            covered[1] += covers(errors.of(Yearly.F).get(FIRST - 1), f[years - 1]) ? 1 : 0;
            covered[2] += covers(errors.of(Yearly.DEPLETION).get(FIRST), biomass[years] / 10_000) ? 1 : 0;
            covered[3] += covers(errors.values().get("msy"), 1000) ? 1 : 0;
            covered[4] += covers(errors.values().get("fMsy"), 0.2) ? 1 : 0;
        }
        // Three binomial standard errors around 380.
        assertThat(Arrays.stream(covered)).allSatisfy(count -> assertThat(count).isBetween(367, 393));
    }

    static ObjectNode fishedDown(String... changes) {
        return Cases.with(
                Cases.model(
                        "recruitment.sigma", "0.4",
                        "history.depletion", "0.25",
                        "observation.catchCv", "0.05",
                        "observation.indices[0].cv", "0.1",
                        "observation.catchAtAge.samples", "50",
                        "observation.catchAtLength", LENGTHS),
                changes);
    }

    @Test
    void catchAtAgeIntervalsCoverTheTruthAtAboutTheirRate() {
        Simulator simulator = Simulator.of(Cases.study(fishedDown(), 1, assessed("sca")), 0);
        int[] covered = new int[3];
        for (int simulation = 1; simulation <= 100; simulation++) {
            Replay replay = simulator.replay(simulation, 0);
            var errors = replay.advice().get(0).fit().uncertainty();
            assertThat(errors.undetermined()).isFalse();
            covered[0] += covers(errors.of(Yearly.SSB).get(FIRST), replay.truth(Quantity.SSB, FIRST)) ? 1 : 0;
            covered[1] += covers(errors.of(Yearly.F).get(FIRST - 1), replay.truth(Quantity.F, FIRST - 1)) ? 1 : 0;
            covered[2] += covers(
                            errors.values().get("msy"),
                            replay.block().references().get(Reference.MSY, 0, 29))
                    ? 1
                    : 0;
        }
        // Three binomial standard errors below 95.
        assertThat(Arrays.stream(covered)).allSatisfy(count -> assertThat(count).isBetween(88, 99));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SP_MSY",
                "SP_Fox_1",
                "DDSS_MSY",
                "SCA_MSY",
                "SSS_MSY",
                "DD",
                "CompSRA",
                "Fratio_CC",
                "Fratio_ML",
                "LBSPR",
                "DBSRA",
                "SPSRA_ML"
            })
    void aStockThatWasPlainlyFishedDownIsNotFlagged(String name) {
        ObjectNode model = fishedDown(
                "recruitment.sigma", "0.05",
                "history.effort", "{'1996': 0.3, '2005': 0.3, '2006': 1, '2025': 1}",
                "observation.indices[0].cv", "0.05",
                "observation.catchAtAge.samples", "2000",
                "observation.catchAtLength.samples", "20000");
        Advice advice = advice(Cases.replay(model, 1, assessed("sca")).seenFor(FIRST), preset(name));
        assertThat(advice.events()).noneMatch(event -> event.kind() != Event.Kind.NOTE);
    }

    @Test
    void aCatchCurvesErrorMatchesTheScatterOfItsEstimates() {
        ObjectNode model = Cases.model(
                "ages.last", "15",
                "observation.catchAtAge.samples", "2000",
                "history",
                        "{'type': 'fishing-mortality', 'f': {'all': ["
                                + String.join(",", Collections.nCopies(30, "0.1")) + "]}}",
                "recruitment.steepness", "1",
                "fleets[0].selectivity", "{'age50': 2.5, 'age50To95': 0.1}");
        Simulator simulator =
                Simulator.of(Cases.study(model, 1, "{'rule': {'type': 'preset', 'name': 'Fratio_CC'}}"), 0);
        long covered = IntStream.rangeClosed(1, 200)
                .mapToObj(simulation -> simulator.replay(simulation, 0).advice().get(0))
                .filter(advice -> Math.abs(step(advice, "Total mortality") - 0.35)
                        < 1.96 * step(advice, "Standard error of total mortality"))
                .count();
        assertThat(covered).isBetween(172L, 199L);
    }

    @Test
    void anAssumedDepletionGivesNoIntervalsAndNearOneNoSize() {
        JsonNode usual = FitJson.of(assess("{'model': 'sss'}", NOISE.get(3)));
        assertThat(usual.has("intervals")).isFalse();
        assertThat(usual.get("undetermined").asBoolean()).isFalse();
        JsonNode nearlyUnfished = FitJson.of(assess("{'model': 'sss', 'depletion': 0.95}", NOISE.get(3)));
        assertThat(nearlyUnfished.get("undetermined").asBoolean()).isTrue();
        assertThat(nearlyUnfished.at("/warnings/0").asText()).isEqualTo(Event.UNDETERMINED.message());
    }

    static DataSet.Series times(DataSet.Series series, double factor) {
        NavigableMap<Integer, Double> values = new TreeMap<>(series.values());
        values.replaceAll((year, value) -> value * factor);
        return new DataSet.Series(series.name(), values, series.cvs(), series.basis());
    }

    static DataSet scaled(DataSet data, double catches, double index) {
        return new DataSet(
                data.firstYear(),
                data.lastYear(),
                data.lastHistoricalYear(),
                times(data.catches(), catches),
                new TreeMap<>(),
                List.of(times(data.indices().get(0), index)),
                data.ageSamples(),
                data.lengthSamples(),
                data.lifeHistory(),
                data.knowledge());
    }

    @ParameterizedTest
    @MethodSource("fittedPresets")
    void theUnitsOfCatchAndIndexChangeNothingButTheUnitOfTheAdvice(String name) {
        Procedure procedure = preset(name);
        Simulator simulator = Simulator.of(Cases.study(fishedDown(), 1, "{'rule': {'type': 'average-catch'}}"), 0);
        for (int simulation = 1; simulation <= 3; simulation++) {
            DataSet data = simulator.replay(simulation, 0).seenFor(FIRST);
            Advice plain = advice(scaled(data, 1, 1), procedure);
            for (double[] factors : new double[][] {{1e-6, 1}, {1e6, 1e-6}, {1, 1e6}}) {
                Advice other = advice(scaled(data, factors[0], factors[1]), procedure);
                assertThat(other.events()).isEqualTo(plain.events());
                assertThat(
                                procedure.rule().advisesEffort()
                                        ? other.effort() / plain.effort()
                                        : (1 + other.tac() / factors[0]) / (1 + plain.tac()))
                        .isCloseTo(1, within(1e-3));
            }
        }
    }

    @Test
    void catchAtAgeCountsEggsWhereTheOmHasAFecundityAndSoDoItsDownloadedData() {
        ObjectNode plain = Cases.model(
                "recruitment.sigma", "0.01",
                "sexes[0].naturalMortality", "[0.5, 0.4, 0.3, 0.3, 0.25, 0.25, 0.2, 0.2, 0.2, 0.15, 0.15, 0.15, 0.15]",
                "observation.catchCv", "0.005",
                "observation.indices[0].cv", "0.005",
                "observation.indices[0].tracks", "'ssb'",
                "observation.catchAtAge.samples", "200000");
        Replay replay = Cases.replay(
                Cases.with(plain, "sexes[0].fecundity", "{'value': 2000, 'atLength': 50, 'exponent': 5}"),
                1,
                assessed("sca"));
        DataSet downloaded = DataFiles.read(DataFiles.openMseLayout(replay.seenFor(FIRST)));
        var references = replay.block().references();
        for (Fit fit : List.of(
                replay.advice().get(0).fit(),
                assess("{'model': 'sca'}", downloaded).fit())) {
            assertThat(fit.ssb().get(FIRST)).isCloseTo(replay.truth(Quantity.SSB, FIRST), withinPercentage(2));
            assertThat(fit.benchmarks().fMsy()).isCloseTo(references.get(Reference.F_MSY, 0, 29), withinPercentage(3));
            assertThat(fit.benchmarks().ssbMsy())
                    .isCloseTo(references.get(Reference.SSB_MSY, 0, 29), withinPercentage(3));
        }
        assertThat(downloaded.value(Datum.NATURAL_MORTALITY, FIRST - 1))
                .isCloseTo(
                        Cases.replay(plain, 1, assessed("sca"))
                                .seenFor(FIRST)
                                .value(Datum.NATURAL_MORTALITY, FIRST - 1),
                        within(1e-9));
    }
}
