package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.definition.Residuals;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** The assessment's stock-recruit curve, and the level at which its forecast recruits, as an OM's recruitment. */
final class RecruitmentCurve {
    private static final int RICKER = 2;
    private static final int BEVERTON_HOLT = 3;
    private static final int NONE = 4;
    private static final int HOCKEY_STICK = 5;
    private static final int FLAT_TOP = 6;
    private static final int SURVIVAL = 7;
    private static final int SHEPHERD = 8;
    private static final int RICKER_POWER = 9;
    private static final int ALPHA_BETA = 10;
    private static final double NOTICEABLE = 0.005;
    /** The level of future recruitment is the mean of so many years of the forecast. */
    private static final int LEVEL_YEARS = 3;

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final List<String> notes;
    private final ReportTable table;
    private final double sigma;
    private final Map<Integer, ReportLine> rows = new HashMap<>();

    private RecruitmentCurve(ReportedAssessment assessment, List<String> notes) {
        this.assessment = assessment;
        this.notes = notes;
        structure = assessment.structure;
        table = assessment.report.section("SPAWN_RECRUIT").table("exp_recr");
        sigma = assessment.parameters.first("SR_sigmaR", 0);
        table.rows().stream()
                .filter(row -> row.maybe(0) >= structure.time.reportFirst)
                .forEach(row -> rows.putIfAbsent(row.whole(0), row));
    }

    static Optional<String> unsupported(ReportFile report) {
        int function = function(report);
        return function >= RICKER && function <= RICKER_POWER
                ? Optional.empty()
                : Optional.of("the " + (function == ALPHA_BETA ? "alpha-beta Beverton-Holt" : "unknown")
                        + " stock-recruit curve (function " + function + ")");
    }

    static ObjectNode of(ReportedAssessment assessment, List<String> notes) {
        return new RecruitmentCurve(assessment, notes).recruitment();
    }

    /** Whether the assessment lets R0 or steepness change over the years. */
    static boolean varies(Parameters parameters) {
        return parameters.has("SR_(LN\\(R0\\)|BH_|Ricker|Rkr|Shepherd|surv|hockey)" + Parameters.VARYING);
    }

    private ObjectNode recruitment() {
        double[] given = assessment.parameters.values("SR_.*");
        if (given.length < 3) {
            throw AssessmentDimensions.lacks("PARAMETERS", "the stock-recruit parameters");
        }
        double r0 = structure.recruits(structure.time.virginYear());
        double reported = structure.time.stepsPerYear * Portable.exp(given[0]);
        if (Math.abs(r0 / reported - 1) > NOTICEABLE) {
            notes.add("Recruits are counted at the start of the season in which they settle, so R0 is "
                    + Words.brief(r0) + " where the assessment has " + Words.brief(reported) + ".");
        }
        double shape = given[1];
        if (varies(assessment.parameters)) {
            r0 *= benchmarkLevel();
            shape = benchmarkShape().orElse(shape);
            notes.add(
                    "The stock-recruit parameters change over the years. The OM has one curve, that of the assessment's reference points, with R0 "
                            + Words.brief(r0) + "; past recruitment is as estimated.");
        }
        ObjectNode recruitment =
                curve(function(assessment.report), shape, given[2]).put("r0", Schedules.rounded(r0));
        vary(recruitment);
        followForecast(recruitment);
        return recruitment;
    }

    private ObjectNode curve(int function, double shape, double third) {
        ObjectNode curve = Json.object();
        if (function == NONE || (shape >= 0.99 && (function == BEVERTON_HOLT || function == FLAT_TOP))) {
            notes.add(
                    "The assessment's recruitment hardly falls with SSB, or not at all, which flatters every MP. Try a lower steepness as well.");
        } else if (function == FLAT_TOP) {
            notes.add("The Beverton-Holt curve goes on rising above unfished SSB, where the assessment's is flat.");
        }
        return switch (function) {
            // The report's Ricker curve is s exp(beta (1 - s)), and the OM's is s (5h)^(1.25 (1 - s)).
            case RICKER ->
                curve.put("type", "ricker").put("steepness", Schedules.rounded(Portable.exp(0.8 * shape) / 5));
            case HOCKEY_STICK ->
                curve.put("type", "hockey-stick").put("breakpoint", shape).put("floor", third);
            case SURVIVAL ->
                curve.put("type", "survival").put("zFraction", shape).put("beta", third);
            // The report's value runs from 0.2 to 1 as steepness runs from 0.2 to the largest that the power allows.
            case SHEPHERD ->
                curve.put("type", "shepherd")
                        .put("steepness", 0.2 + (shape - 0.2) / 0.8 * (1 / (5 * Portable.pow(0.2, third)) - 0.2))
                        .put("power", third);
            case RICKER_POWER ->
                curve.put("type", "ricker-power").put("steepness", shape).put("power", third);
            default -> curve.put("type", "beverton-holt").put("steepness", function == NONE ? 1 : shape);
        };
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

    /** A regime, a multiplier or a recent mean in the forecast becomes one level that carries on. Deviations that it knows are fixed. */
    private void followForecast(ObjectNode recruitment) {
        int last = structure.lastYear;
        int horizon = assessment.series.horizon;
        double level = (horizon > last
                        ? IntStream.rangeClosed(last + 1, Math.min(horizon, last + LEVEL_YEARS))
                        : IntStream.of(last))
                .mapToDouble(this::level)
                .filter(value -> value > 0)
                .average()
                .orElse(1);
        if (Math.abs(level - 1) > NOTICEABLE) {
            recruitment
                    .putObject("regimes")
                    .put("from", last)
                    .putArray("cycle")
                    .addObject()
                    .put("years", 1)
                    .put("level", Schedules.rounded(level));
            notes.add(
                    (horizon > last ? "In the first years of the forecast" : "In the last year") + ", recruitment is "
                            + Words.brief(level)
                            + " times that of the curve, by a regime or as a recent mean. The projection keeps that multiple, and its reference points do not have it.");
        }
        for (int year = last + 1; year <= horizon - structure.firstAge && structure.time.stepsPerYear == 1; year++) {
            double deviation = mean(year, "dev");
            if (Math.abs(deviation) > NOTICEABLE) {
                recruitment
                        .withObjectProperty("multipliers")
                        .put(
                                Integer.toString(year + structure.firstAge),
                                Schedules.rounded(Portable.exp(deviation - bias(year))));
            }
        }
        if (recruitment.has("multipliers")) {
            notes.add("The forecast estimates the recruitment deviations of "
                    + String.join(", ", (Iterable<String>) recruitment.path("multipliers")::fieldNames)
                    + ". Every simulation has them.");
        }
    }

    /** The mean recruitment of a year over that of the curve. */
    private double level(int year) {
        return mean(year, "bias_adjusted", "bias_adj", "adjusted") * Portable.exp(bias(year)) / mean(year, "exp_recr");
    }

    private double bias(int year) {
        double share = mean(year, "biasadjuster", "biasadj");
        return share > 0 ? share * sigma * sigma / 2 : 0;
    }

    /** Over a year's steps; NaN where the report has no value. */
    private double mean(int year, String... column) {
        return Arrays.stream(structure.steps(year))
                .mapToObj(rows::get)
                .mapToDouble(row -> row == null ? Double.NaN : row.maybe(table.find(column)))
                .average()
                .orElseThrow();
    }

    private void vary(ObjectNode recruitment) {
        NavigableMap<Integer, Double> byYear = new TreeMap<>();
        for (int year = structure.firstYear; year <= structure.lastYear; year++) {
            ReportLine row = rows.get(structure.steps(year)[0]);
            double deviation = mean(year, "dev");
            if (row != null && row.word(table.column("era")).equals("Main") && Double.isFinite(deviation)) {
                byYear.put(year, deviation);
            }
        }
        Residuals deviations = new Residuals(byYear);
        int steps = structure.time.stepsPerYear;
        double given = steps == 1 ? assessment.parameters.first("SR_autocorr", 0) : 0;
        double yearly = steps == 1 ? sigma : Math.max(sigma / Math.sqrt(steps), deviations.sd());
        recruitment
                .put("sigma", Schedules.rounded(yearly))
                .put("autocorrelation", Schedules.rounded(given != 0 ? given : deviations.autocorrelation()));
        if (steps > 1) {
            notes.add("Recruitment varies from year to year, with a sigma of " + Words.brief(yearly)
                    + ", where the assessment's varies from step to step with one of " + Words.brief(sigma) + ".");
        }
        if (given == 0 && deviations.autocorrelation() > 0) {
            notes.add("Future recruitment has the autocorrelation of the estimated deviations, "
                    + Words.brief(deviations.autocorrelation()) + ", where the assessment assumes none.");
        }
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
