package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Population;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;

/**
 * Gives an imported OM draws of the assessment's estimates, jointly lognormal with the report's standard errors.
 *
 * <p>Natural mortality and growth are not drawn, so unfished SSB can change only through R0. R0 therefore takes the
 * error of unfished SSB, which keeps that of depletion, and each cohort keeps its drawn ratio to unfished recruitment.
 * The estimates are the medians of SSB and R0. They are the means of those ratios, since the assessment puts a cohort
 * that it has hardly seen at the mean of its curve.
 */
final class EstimationDraws {
    static final int COUNT = 500;

    private static final MathContext DIGITS = new MathContext(4);
    private static final double LARGEST_FACTOR = 1000;
    private static final double LEAST_STEEPNESS = 0.2;

    /** How many draws are tried for whether they can yield the catches. */
    private static final int TRIED = 40;

    /** A weakening of the correlations beyond this is more than their rounding explains. */
    private static final double ROUNDING = 0.002;

    private final StandardErrors errors;
    private final JointErrors joint;
    private final int firstYear;
    private final int lastYear;
    private final int firstCohort;

    /** Draws repeat their years and their four digits, so they share them, in half the memory. */
    private final Map<Integer, String> keys = new HashMap<>();

    private final Map<Double, JsonNode> numbers = new HashMap<>();

    private EstimationDraws(ObjectNode model, StandardErrors errors, JointErrors joint) {
        this.errors = errors;
        this.joint = joint;
        firstYear = model.at("/years/first").asInt();
        lastYear = model.at("/years/lastHistorical").asInt();
        firstCohort = firstYear
                - (model.at("/ages/last").asInt() - model.at("/ages/first").asInt());
    }

    /** Adds the draws to a complete OM, and the notes that say what they hold. Without standard errors it is left to {@link BorrowedDraws}. */
    static void addTo(ObjectNode model, ReportedAssessment assessment, @Nullable Reader covar, List<String> notes)
            throws IOException {
        if (!StandardErrors.areIn(assessment)) {
            notes.add(0, BorrowedDraws.NEEDED);
            return;
        }
        StandardErrors errors = new StandardErrors(assessment);
        List<ReportedEstimate> uncertain = errors.uncertain();
        AssumedCorrelations assumed = new AssumedCorrelations(errors);
        JointErrors joint = JointErrors.of(
                uncertain, covar == null ? assumed.matrix(uncertain) : CovarFile.correlations(covar, uncertain));
        EstimationDraws draws = new EstimationDraws(model, errors, joint);
        draws.write(model);
        notes.add(draws.noteOfWhatIsDrawn(model.at("/recruitment/steepness").isObject()));
        notes.add(covar == null ? assumed.note() : draws.noteOfCovar());
        noteShortfalls(model, notes);
        int lacking = draws.lastYear - draws.firstYear + 1 - errors.ssb.size();
        if (lacking > 0) {
            notes.add(
                    "The report has no standard error of SSB for " + lacking
                            + " of its years. They take the error of the last year before them that has one, or else of the first.");
        }
    }

    /** The standard errors know nothing of the catches, which set a floor under the stock. */
    private static void noteShortfalls(ObjectNode model, List<String> notes) {
        Population population = new Population(Definitions.operatingModel(model), 1, 1);
        int falling = 0;
        for (int simulation = 1; simulation <= TRIED; simulation++) {
            population.simulateHistory(simulation);
            if (IntStream.range(0, population.shape().historicalYears())
                    .anyMatch(y -> population.stock().shortfall(y) > 0)) {
                falling++;
            }
        }
        if (falling > TRIED / 10) {
            notes.add(
                    "In " + falling + " of the first " + TRIED
                            + " draws the stock is too small in some year to yield that year's catch within the largest F, so the standard errors describe this assessment's uncertainty poorly. Runs count those simulations.");
        }
    }

    private void write(ObjectNode model) {
        // Each assessment has its own numbers, whatever its file is called, so that a grid's sampling errors cancel.
        KeyedRandom random = new KeyedRandom(Double.doubleToLongBits(errors.unfishedSsb.value()), "import");
        List<ToDoubleFunction<ReportedEstimate>> draws = IntStream.rangeClosed(1, COUNT)
                .mapToObj(number -> joint.draw(random, number))
                .toList();
        ArrayNode written = model.putArray("draws");
        for (ToDoubleFunction<ReportedEstimate> draw : draws) {
            ObjectNode one = written.addObject();
            one.set("ssbFactors", factors(firstYear, year -> logSsb(draw, year)));
            one.set("cohortFactors", factors(firstCohort, year -> logCohort(draw, year)));
        }
        ObjectNode recruitment = (ObjectNode) model.path("recruitment");
        if (recruitment.path("r0").isNumber() && errors.unfishedSsb.standardError() > 0) {
            double r0 = recruitment.path("r0").asDouble();
            recruitment.set("r0", values(draws, draw -> r0 * factor(log(draw, errors.unfishedSsb))));
        }
        ReportedEstimate steepness = errors.steepness;
        double h = recruitment.path("steepness").asDouble();
        if (steepness != null && recruitment.path("type").asText().equals("beverton-holt") && h < 1) {
            DoubleUnaryOperator fromNormal = steepness(h, steepness.standardError());
            recruitment.set(
                    "steepness", values(draws, draw -> fromNormal.applyAsDouble(draw.applyAsDouble(steepness))));
        }
    }

    private double logSsb(ToDoubleFunction<ReportedEstimate> draw, int year) {
        return log(draw, StandardErrors.nearest(errors.ssb, year));
    }

    /** A cohort without an estimate, such as one from before the first year, follows the SSB of its time. */
    private double logCohort(ToDoubleFunction<ReportedEstimate> draw, int year) {
        List<ReportedEstimate> steps = errors.recruits.get(year);
        if (steps == null) {
            return logSsb(draw, year);
        }
        ReportedEstimate r0 = errors.unfishedRecruits;
        double estimated = 0;
        double drawn = 0;
        for (ReportedEstimate step : steps) {
            double variance = step.logSd() * step.logSd()
                    + r0.logSd() * r0.logSd()
                    - 2 * joint.correlation(step, r0) * step.logSd() * r0.logSd();
            estimated += step.value();
            drawn += step.value() * Portable.exp(log(draw, step) - log(draw, r0) - variance / 2);
        }
        return log(draw, errors.unfishedSsb) + Portable.log(drawn / estimated);
    }

    private static double log(ToDoubleFunction<ReportedEstimate> draw, ReportedEstimate estimate) {
        return estimate.logSd() * draw.applyAsDouble(estimate);
    }

    /** From a standard normal value to a beta distribution between 0.2 and 1, no wider than one with a single peak. */
    private static DoubleUnaryOperator steepness(double estimate, double standardError) {
        double range = 1 - LEAST_STEEPNESS;
        double mean = (estimate - LEAST_STEEPNESS) / range;
        double sd = standardError / range;
        double size = Math.max(mean * (1 - mean) / (sd * sd) - 1, 1 / Math.max(mean, 1 - mean));
        BetaDistribution beta = new BetaDistribution(null, mean * size, (1 - mean) * size);
        return normal -> LEAST_STEEPNESS
                + range * Math.max(0.01, beta.inverseCumulativeProbability(Erf.erfc(-normal / Math.sqrt(2)) / 2));
    }

    private ObjectNode factors(int from, IntToDoubleFunction logarithm) {
        ObjectNode byYear = Json.object();
        for (int year = from; year <= lastYear; year++) {
            byYear.set(keys.computeIfAbsent(year, String::valueOf), rounded(factor(logarithm.applyAsDouble(year))));
        }
        return byYear;
    }

    private static double factor(double logarithm) {
        return Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, Portable.exp(logarithm)));
    }

    private <T> ObjectNode values(List<T> draws, ToDoubleFunction<T> value) {
        ObjectNode list = Json.object();
        ArrayNode values = list.putArray("values");
        draws.forEach(draw -> values.add(rounded(value.applyAsDouble(draw))));
        return list;
    }

    private JsonNode rounded(double value) {
        return numbers.computeIfAbsent(new BigDecimal(value, DIGITS).doubleValue(), DoubleNode::valueOf);
    }

    private String noteOfWhatIsDrawn(boolean withSteepness) {
        ReportedEstimate last = StandardErrors.nearest(errors.ssb, lastYear);
        return "Each simulation starts from one of " + COUNT + " draws of unfished SSB, of each year's SSB and recruits"
                + (withSteepness ? ", and of steepness" : "")
                + ", with the assessment's standard errors: SSB in " + lastYear + " has a CV of "
                + Words.brief(last.cv())
                + ", and its median is the estimate. F changes to keep the catches. Natural mortality, growth, selectivity"
                + (withSteepness ? " and movement" : ", movement and the shape of the stock-recruit curve")
                + " are not drawn, so reference points are less uncertain than in an assessment that estimates those.";
    }

    private String noteOfCovar() {
        return "The draws have the correlations of the assessment's covar.sso"
                + (joint.weakening() > ROUNDING
                        ? ", weakened by " + Math.round(100 * joint.weakening())
                                + "%, since they contradict each other as written."
                        : ".");
    }
}
