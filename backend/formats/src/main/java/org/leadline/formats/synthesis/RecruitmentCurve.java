package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.text.Json;

/** The assessment's stock-recruit curve as an OM's recruitment. */
final class RecruitmentCurve {
    private static final int RICKER = 2;
    private static final int BEVERTON_HOLT = 3;
    private static final int NONE = 4;
    private static final int FLAT_TOP = 6;
    private static final Map<Integer, String> OTHERS = Map.of(
            5, "hockey-stick", 7, "survival-based", 8, "Shepherd", 9, "Ricker-power", 10, "alpha-beta Beverton-Holt");

    private final ReportedAssessment assessment;
    private final List<String> notes;
    private final ReportTable years;

    private RecruitmentCurve(ReportedAssessment assessment, List<String> notes) {
        this.assessment = assessment;
        this.notes = notes;
        years = assessment.report.section("SPAWN_RECRUIT").table("exp_recr");
    }

    static Optional<String> unsupported(ReportFile report) {
        int function = function(report);
        return List.of(RICKER, BEVERTON_HOLT, NONE, FLAT_TOP).contains(function)
                ? Optional.empty()
                : Optional.of("the " + OTHERS.getOrDefault(function, "unknown") + " stock-recruit curve (function "
                        + function + ")");
    }

    static ObjectNode of(ReportedAssessment assessment, List<String> notes) {
        return new RecruitmentCurve(assessment, notes).recruitment();
    }

    /** Whether the assessment lets R0 or steepness change over the years. */
    static boolean varies(Parameters parameters) {
        return parameters.has("SR_(LN\\(R0\\)|BH_|Ricker)" + Parameters.VARYING);
    }

    private ObjectNode recruitment() {
        AssessmentDimensions structure = assessment.structure;
        int function = function(assessment.report);
        double[] given = assessment.parameters.values("SR_.*");
        if (given.length < 3) {
            throw AssessmentDimensions.lacks("PARAMETERS", "the stock-recruit parameters");
        }
        double r0 = IntStream.range(0, structure.sexes)
                .mapToDouble(sex -> assessment.life.numbers(sex, structure.virginYear())[structure.firstAge])
                .sum();
        if (Math.abs(r0 / Portable.exp(given[0]) - 1) > 0.005) {
            notes.add("Recruits are counted at the start of the year, before they settle, so R0 is " + Words.brief(r0)
                    + " where the assessment has " + Words.brief(Portable.exp(given[0])) + ".");
        }
        double shape = given[1];
        if (varies(assessment.parameters)) {
            r0 *= benchmarkLevel();
            shape = benchmarkShape().orElse(shape);
            notes.add(
                    "The stock-recruit parameters change over the years. The OM has one curve, that of the assessment's reference points, with R0 "
                            + Words.brief(r0) + "; past recruitment is as estimated.");
        }
        if (function == NONE) {
            notes.add(
                    "The assessment has no stock-recruit curve, so steepness is 1: recruitment does not fall with SSB, which flatters every MP.");
        } else if (function == FLAT_TOP) {
            notes.add("The Beverton-Holt curve goes on rising above unfished SSB, where the assessment's is flat.");
        }
        noteRegime();
        // The report's Ricker curve is s exp(beta (1 - s)), and the OM's is s (5h)^(1.25 (1 - s)).
        double steepness = function == RICKER ? Portable.exp(0.8 * shape) / 5 : function == NONE ? 1 : shape;
        return Json.object()
                .put("type", function == RICKER ? "ricker" : "beverton-holt")
                .put("r0", ScheduleWriter.rounded(r0))
                .put("steepness", ScheduleWriter.rounded(steepness))
                .put("sigma", assessment.parameters.first("SR_sigmaR", 0))
                .put("autocorrelation", ScheduleWriter.rounded(autocorrelation()));
    }

    private double benchmarkLevel() {
        double r0 = assessment.derived("R0_for_SRR_bench");
        double level = (r0 > 0 ? r0 : assessment.derived("Recr_unfished")) / assessment.derived("Recr_Virgin");
        if (!(level > 0 && Double.isFinite(level))) {
            throw new InvalidInputException(
                    "",
                    "an OM cannot represent stock-recruit parameters that change over the years, unless the report has reference points to take one curve from; turn on the benchmarks in forecast.ss");
        }
        return level;
    }

    private Optional<Double> benchmarkShape() {
        return assessment.report.section("SPAWN_RECR_CURVE").lines().stream()
                .filter(line -> line.word(1).startsWith("using_benchmark_SR_parameters"))
                .map(line -> line.value(3))
                .findFirst();
    }

    private void noteRegime() {
        int shifted = years.find("with_regime", "with_env");
        for (ReportLine row : years.rows()) {
            double level = row.maybe(shifted) / row.maybe(years.column("exp_recr"));
            if (row.maybe(0) == assessment.structure.lastYear && Math.abs(level - 1) > 0.005) {
                notes.add("In the last year a regime or an environmental link multiplies expected recruitment by "
                        + Words.brief(level)
                        + ". The projection returns to the curve; give the OM regimes to keep that level.");
            }
        }
    }

    private double autocorrelation() {
        double given = assessment.parameters.first("SR_autocorr", 0);
        if (given != 0) {
            return given;
        }
        NavigableMap<Integer, Double> deviations = new TreeMap<>();
        for (ReportLine row : years.rows()) {
            double deviation = row.maybe(years.column("dev"));
            if (row.word(years.column("era")).equals("Main")
                    && row.maybe(0) <= assessment.structure.lastYear
                    && Double.isFinite(deviation)) {
                deviations.put(row.whole(0), deviation);
            }
        }
        double found = new Residuals(deviations).autocorrelation();
        if (found > 0) {
            notes.add("Future recruitment has the autocorrelation of the estimated deviations, " + Words.brief(found)
                    + ", where the assessment assumes none.");
        }
        return found;
    }

    private static int function(ReportFile report) {
        for (ReportLine line : report.section("SPAWN_RECRUIT").lines()) {
            List<String> words = line.words(6);
            if (words.contains("Function:")) {
                return line.whole(words.indexOf("Function:") + 1);
            }
            if (words.contains("SR_Function")) {
                return line.whole(0);
            }
        }
        throw AssessmentDimensions.lacks("SPAWN_RECRUIT", "the stock-recruit function");
    }
}
