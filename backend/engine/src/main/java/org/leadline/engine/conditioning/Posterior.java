package org.leadline.engine.conditioning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Observation;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.SelectivityShift;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * The negative log posterior of a fit. Its parameters are log R0, relative to the R0 whose unfished SSB equals the sum
 * of the catches; then the shifts of the selectivity from its starting curve; then a log recruitment deviation for
 * each year but the first.
 */
final class Posterior implements Coordinates {
    /** An unfished SSB above e^this times the sum of all catches is penalised: fishing would leave no mark on it. */
    static final double LARGEST_SIZE = 5;

    /** The standard deviations of the normal priors on the shifts of the selectivity. */
    private static final double[] SELECTIVITY_SD = {1, 1, 2};

    private static final double STEP = 1e-4;

    final DifferentiableHistory stock;
    final List<IndexLikelihood> indices;
    final AgeLikelihood ages;
    final LargestFPenalty barrier;
    final int selectivityParameters;
    final int firstDeviation;
    final int size;

    /** By year, those of the last evaluation. */
    final double[] logMultipliers;

    private final FixedSchedules given;
    private final FitOptions options;
    private final @Nullable Schedule startingCurve;
    private final double unitR0;
    private final double sigma;
    private final ResidualModel deviationPrior;
    private final double[] deviations;
    private final double[] deviationPull;
    private final double[] biasCorrection;

    private double[] initialPerR0;

    Posterior(OperatingModel model, Map<String, NavigableMap<Integer, Double>> indexCvs, FitOptions options) {
        this.options = options;
        given = new FixedSchedules(model);
        stock = new DifferentiableHistory(given);
        barrier = new LargestFPenalty(stock);
        indices = model.observation().indices().stream()
                .filter(index -> indexCvs.containsKey(index.name()))
                .map(index -> new IndexLikelihood(
                        model,
                        index,
                        Objects.requireNonNull(indexCvs.get(index.name())),
                        options.catchabilityOf(index.name()),
                        stock))
                .toList();
        Observation.AgeSamples samples = model.observation().catchAtAge();
        ages = new AgeLikelihood(samples == null ? Map.of() : samples.observed(), options.ageSampleSize(), stock);
        startingCurve = startingCurve();
        selectivityParameters = startingCurve == null ? 0 : SelectivityShift.parametersOf(startingCurve);
        Recruitment.Curve recruitment = (Recruitment.Curve) model.recruitment();
        sigma = recruitment.sigma().lowest();
        int count = sigma > 0 ? given.shape.years() - 1 : 0;
        firstDeviation = 1 + selectivityParameters;
        size = firstDeviation + count;
        deviationPrior = new ResidualModel(
                IntStream.range(0, count).toArray(),
                Vectors.of(count, i -> sigma),
                recruitment.autocorrelation().lowest());
        deviations = new double[count];
        deviationPull = new double[count];
        biasCorrection = new double[count];
        logMultipliers = new double[given.shape.years()];
        unitR0 = Arrays.stream(given.catches).flatMapToDouble(Arrays::stream).sum() / given.unfishedSsbPerRecruit;
        select(new double[size]);
        initialPerR0 = given.equilibrium(options.initialDepletion());
    }

    /** A curve that is nearly full at the commonest age of the samples; null where selectivity is not estimated. */
    private @Nullable Schedule startingCurve() {
        if (ages.isEmpty() || given.shape.fleets() > 1 || options.selectivity() == FitOptions.Selectivity.GIVEN) {
            return null;
        }
        double full = Math.max(1, given.shape.firstAge() + ages.commonestAge());
        return options.selectivity() == FitOptions.Selectivity.DOME
                ? new Schedule.DomeInAge(
                        new Uncertain.Fixed(0.3 * full), new Uncertain.Fixed(1.2 * full), new Uncertain.Fixed(0.5))
                : new Schedule.LogisticInAge(new Uncertain.Fixed(0.8 * full), new Uncertain.Fixed(0.4 * full));
    }

    @Nullable
    Schedule selectivity(double[] x) {
        return startingCurve == null ? null : SelectivityShift.apply(startingCurve, x, 1);
    }

    private void select(double[] x) {
        Schedule curve = selectivity(x);
        if (curve != null) {
            given.setFirstSelectivity(given.read(curve, 0));
        }
    }

    double r0(double[] x) {
        return unitR0 * Portable.exp(x[0]);
    }

    /** Finds the fished equilibrium of the first year again, with the selectivity of the last evaluation. */
    void settleInitialNumbers() {
        initialPerR0 = given.equilibrium(options.initialDepletion());
    }

    /**
     * Corrects each deviation for lognormal bias as far as the data determine it, by half of the prior's variance less
     * the estimate's, as in Methot and Taylor (2011). Returns the largest change.
     */
    double correctBias(double[] covariance) {
        double change = 0;
        for (int i = 0; i < biasCorrection.length; i++) {
            int at = firstDeviation + i;
            double correction = Math.max(0, sigma * sigma - covariance[at * size + at]) / 2;
            change = Math.max(change, Math.abs(correction - biasCorrection[i]));
            biasCorrection[i] = correction;
        }
        return change;
    }

    @Override
    public double value(double[] x) {
        select(x);
        for (int i = 0; i < deviations.length; i++) {
            deviations[i] = x[firstDeviation + i];
            logMultipliers[i + 1] = deviations[i] - biasCorrection[i];
        }
        if (!stock.run(r0(x), initialPerR0, logMultipliers)) {
            return Double.POSITIVE_INFINITY;
        }
        double total = ages.value() + deviationPrior.weigh(deviations, deviationPull) + priors(x) + barrier.value();
        for (IndexLikelihood index : indices) {
            total += index.value();
        }
        return total;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double value = value(x);
        if (!Double.isFinite(value)) {
            Arrays.fill(gradient, Double.NaN);
            return value;
        }
        stock.clearDerivatives();
        indices.forEach(IndexLikelihood::addDerivatives);
        ages.addDerivatives();
        barrier.addDerivatives();
        int last = given.shape.years() - 1;
        FitOptions.DepletionPrior belief = options.depletion();
        double byLogDepletion = belief == null ? 0 : depletionScore(x) / Portable.logSd(belief.cv());
        stock.bySsb[last] += byLogDepletion / stock.ssb[last];
        gradient[0] = stock.reverse() - byLogDepletion + excessSize(x);
        for (int p = 1; p <= selectivityParameters; p++) {
            gradient[p] = bySelectivityShift(x, p) + x[p] / (SELECTIVITY_SD[p - 1] * SELECTIVITY_SD[p - 1]);
        }
        for (int i = 0; i < deviations.length; i++) {
            gradient[firstDeviation + i] = stock.byLogMultiplier[i + 1] + deviationPull[i];
        }
        return value;
    }

    /** The derivatives of the last log SSB, at the point of the last evaluation. */
    void findLogSsbSlopes(double[] x, double[] slopes) {
        stock.clearDerivatives();
        stock.bySsb[given.shape.years() - 1] = 1 / lastSsb();
        slopes[0] = stock.reverse();
        for (int p = 1; p < size; p++) {
            slopes[p] = p < firstDeviation ? bySelectivityShift(x, p) : stock.byLogMultiplier[p - firstDeviation + 1];
        }
    }

    /** The curve is the simulator's, so its slope by a parameter comes from a central difference. */
    private double bySelectivityShift(double[] x, int parameter) {
        double[] shifts = Arrays.copyOf(x, firstDeviation);
        double total = 0;
        for (int side = -1; startingCurve != null && side <= 1; side += 2) {
            shifts[parameter] = x[parameter] + side * STEP;
            double[] curve = given.read(SelectivityShift.apply(startingCurve, shifts, 1), 0);
            for (int c = 0; c < curve.length; c++) {
                total += side * (curve[c] - given.years[0].selectivity[0][c]) * stock.bySelectivity[c];
            }
        }
        return total / (2 * STEP);
    }

    private double priors(double[] x) {
        double squares = depletionScore(x) * depletionScore(x) + excessSize(x) * excessSize(x);
        for (int p = 1; p <= selectivityParameters; p++) {
            squares += x[p] * x[p] / (SELECTIVITY_SD[p - 1] * SELECTIVITY_SD[p - 1]);
        }
        return squares / 2;
    }

    private static double excessSize(double[] x) {
        return Math.max(0, x[0] - LARGEST_SIZE);
    }

    private double depletionScore(double[] x) {
        FitOptions.DepletionPrior belief = options.depletion();
        return belief == null
                ? 0
                : Portable.log(lastSsb() / (r0(x) * given.lastUnfishedSsbPerR0 * belief.median()))
                        / Portable.logSd(belief.cv());
    }

    double lastSsb() {
        return stock.ssb[given.shape.years() - 1];
    }

    /** The parts of the value at a point where it is finite, by name. */
    Map<String, Double> parts(double[] x) {
        value(x);
        Map<String, Double> parts = new LinkedHashMap<>();
        indices.forEach(
                index -> parts.put("Index " + Words.quote(index.estimates().name()), Digits.shown(index.value())));
        if (!ages.isEmpty()) {
            parts.put("Age samples", Digits.shown(ages.value()));
        }
        parts.put("Recruitment deviations", Digits.shown(deviationPrior.weigh(deviations, deviationPull)));
        parts.put("Priors", Digits.shown(priors(x)));
        return parts;
    }
}
