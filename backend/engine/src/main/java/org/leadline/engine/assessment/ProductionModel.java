package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Objective;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * The surplus production model's negative log-likelihood in log FMSY and log MSY.
 *
 * <p>It runs on b = B/K, which starts at 1 and grows by r b (1 - b) in the Schaefer form, with r = 2 FMSY, and by
 * -r b ln b in the Fox form, with r = FMSY. A year is four Euler steps. F starts at ln(1 + C/B) and is rescaled three
 * times by observed over predicted catch. Derivatives by log r and log K are carried along with every value.
 */
final class ProductionModel implements Objective {
    private static final int SEASONS = 4;
    private static final int RESCALINGS = 3;
    private static final double LARGEST_F = 3;
    /** Weighs the squared logarithm of how far the F that a catch would need exceeds the largest. */
    private static final double EXCESS_PENALTY = 50;

    /** MSY is sought up to this multiple of the mean catch. */
    private static final double LOG_LARGEST_SCALE = StrictMath.log(1e5);

    /** B/K at the start of each year, to one past the data. */
    final double[] depletion;

    /** The derivatives of its logarithm by log r. */
    final double[] logDepletionByR;

    final double[] logDepletionByK;
    final double[] f;
    final double[] predictedCatch;
    /** The Gauss-Newton curvature at the last point: by log FMSY twice, by both parameters, and by log MSY twice. */
    final double[] curvature = new double[3];

    /** The sum of B/K over the years, at the last point. It rises with MSY. */
    double level;
    /** Its derivative by log MSY. */
    double levelSlope;

    /** Whether some catch needed more than the largest F at the last point. */
    boolean overfished;

    private final FittedData data;
    private final Assessment.Production settings;
    private final boolean fox;
    private final double[] quarterFByR;
    private final double[] quarterFByK;
    private final double[] pull;
    private double ownPrecision;
    // The negative log-likelihood so far, and its derivatives by log r and log K.
    private double total;
    private double totalByR;
    private double totalByK;

    ProductionModel(FittedData data, Assessment.Production settings, boolean fox) {
        this.data = data;
        this.settings = settings;
        this.fox = fox;
        depletion = new double[data.years + 1];
        f = new double[data.years];
        predictedCatch = new double[data.years];
        logDepletionByR = new double[data.years + 1];
        logDepletionByK = new double[data.years + 1];
        quarterFByR = new double[data.years];
        quarterFByK = new double[data.years];
        pull = new double[data.years];
    }

    double r(double[] x) {
        return (fox ? 1 : 2) * Portable.exp(x[0]);
    }

    double k(double[] x) {
        return (fox ? Math.E : 2) * Portable.exp(x[1] - x[0]);
    }

    /** The stock that follows from the parameters and from each year's B/K and F. */
    FittedStock stock(double[] x, double[] levels, double[] fishing) {
        double k = k(x);
        double fMsy = Portable.exp(x[0]);
        double msy = Portable.exp(x[1]);
        double[] biomass = Vectors.times(levels, k);
        return new FittedStock(
                new StockEstimate.Benchmarks(k, msy / fMsy, msy / fMsy, fMsy, msy),
                new TreeMap<>(Map.of("r", r(x), "k", k)),
                biomass,
                biomass,
                fishing,
                new double[0]);
    }

    /** How a year's log F at the last point follows small changes in log r and log K. */
    double logF(int y, double logR, double logK) {
        return f[y] > 0 ? (quarterFByR[y] * logR + quarterFByK[y] * logK) * SEASONS / f[y] : 0;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.fill(curvature, 0);
        overfished = false;
        level = Double.NaN;
        total = 0;
        totalByR = 0;
        totalByK = 0;
        double r = r(x);
        if (!run(r, k(x)) || !(x[1] - Portable.log(data.meanCatch) < LOG_LARGEST_SCALE)) {
            Arrays.fill(gradient, Double.NaN);
            return Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < data.indices.length; i++) {
            total += data.indices.length == 1 ? misfitWithOwnSigma() : data.indexMisfit(i, depletion, pull);
            totalByR += Vectors.dot(pull, 0, logDepletionByR, 0, data.years);
            totalByK += Vectors.dot(pull, 0, logDepletionByK, 0, data.years);
            addIndexCurvature(i);
        }
        level = 0;
        levelSlope = 0;
        for (int y = 0; y < data.years; y++) {
            level += depletion[y];
            levelSlope += depletion[y] * logDepletionByK[y];
        }
        gradient[0] = totalByR - totalByK;
        gradient[1] = totalByK;
        return total
                + prior(settings.rPrior(), Portable.log(r), gradient, 0)
                + prior(settings.msyPrior(), x[1], gradient, 1);
    }

    /** With sigma at its best value, the negative log-likelihood is n/2 ln(sum of squares / n). */
    private double misfitWithOwnSigma() {
        int count = data.residuals(0, depletion, pull);
        double squares = 1e-12 * count + Vectors.dot(pull, pull);
        ownPrecision = count / squares;
        for (int y = 0; y < pull.length; y++) {
            pull[y] *= -ownPrecision;
        }
        return count / 2.0 * Portable.log(squares / count);
    }

    private double prior(Assessment.@Nullable Prior prior, double logValue, double[] gradient, int parameter) {
        if (prior == null) {
            return 0;
        }
        double z = (logValue - Portable.log(prior.median())) / prior.sd();
        gradient[parameter] += z / prior.sd();
        curvature[2 * parameter] += 1 / (prior.sd() * prior.sd());
        return z * z / 2;
    }

    /** Since q absorbs the mean residual, only departures from the mean derivative count. */
    private void addIndexCurvature(int index) {
        double[] seen = data.logIndex[index];
        double sumByR = 0;
        double sumByK = 0;
        int count = 0;
        for (int y = 0; y < data.years; y++) {
            if (!Double.isNaN(seen[y])) {
                sumByR += logDepletionByR[y];
                sumByK += logDepletionByK[y];
                count++;
            }
        }
        double meanByK = sumByK / count;
        double meanByFMsy = sumByR / count - meanByK;
        boolean own = data.indices.length == 1;
        double[] precision = data.precision[index];
        double first = 0;
        double both = 0;
        double second = 0;
        for (int y = 0; y < data.years; y++) {
            if (!Double.isNaN(seen[y])) {
                double weight = own ? ownPrecision : precision[y];
                double byMsy = logDepletionByK[y] - meanByK;
                double byFMsy = logDepletionByR[y] - logDepletionByK[y] - meanByFMsy;
                first += weight * byFMsy * byFMsy;
                both += weight * byFMsy * byMsy;
                second += weight * byMsy * byMsy;
            }
        }
        curvature[0] += first;
        curvature[1] += both;
        curvature[2] += second;
    }

    /**
     * Takes the stock through the years, and returns whether it lasts. Each step waits for the one before, so the state
     * is kept in the form that needs the fewest operations: x is b times the Schaefer form's r/4, and q is F/4. Rescaling
     * F by C / (F × mean b) leaves C / mean b.
     */
    private boolean run(double r, double k) {
        double s = r / SEASONS;
        double unit = fox ? 1 : s;
        double unitByR = fox ? 0 : 1;
        double growth = s * unitByR;
        double perUnit = 1 / unit;
        double perCatch = unit / k;
        double toCatch = k / unit;
        double x = unit;
        double xByR = unit * unitByR;
        double xByK = 0;
        for (int y = 0; y < data.years; y++) {
            double inverse = 1 / x;
            depletion[y] = x * perUnit;
            logDepletionByR[y] = xByR * inverse - unitByR;
            logDepletionByK[y] = xByK * inverse;
            double taken = data.catches[y] * perCatch;
            double q = logOfGrowth(x, taken) / SEASONS;
            double pressure = taken / (x + taken) / SEASONS;
            double qByR = -pressure * logDepletionByR[y];
            double qByK = -pressure * (1 + logDepletionByK[y]);
            for (int pass = 0; ; pass++) {
                if (q > LARGEST_F / SEASONS) {
                    if (pass == RESCALINGS) {
                        penalise(q, qByR / q, qByK / q);
                    }
                    q = LARGEST_F / SEASONS;
                    qByR = 0;
                    qByK = 0;
                }
                double kept = 1 + growth - q;
                double now = x;
                double byR = xByR;
                double byK = xByK;
                double sum = 0;
                double sumByR = 0;
                double sumByK = 0;
                for (int season = 0; season < SEASONS; season++) {
                    sum += now;
                    sumByR += byR;
                    sumByK += byK;
                    double crowding = fox ? s * Portable.log(now) : now;
                    double factor = kept - crowding;
                    double slope = factor - (fox ? s : now);
                    byR = slope * byR + now * ((fox ? -crowding : growth) - qByR);
                    byK = slope * byK - now * qByK;
                    now *= factor;
                }
                if (pass == RESCALINGS) {
                    f[y] = q * SEASONS;
                    quarterFByR[y] = qByR;
                    quarterFByK[y] = qByK;
                    predictedCatch[y] = q * sum * toCatch;
                    x = now;
                    xByR = byR;
                    xByK = byK;
                    break;
                }
                q = taken / sum;
                double perSum = 1 / sum;
                qByR = q * (unitByR - sumByR * perSum);
                qByK = -q * (1 + sumByK * perSum);
            }
            if (!(x > 0)) {
                Arrays.fill(depletion, y + 1, depletion.length, Double.NaN);
                Arrays.fill(f, y + 1, f.length, Double.NaN);
                Arrays.fill(predictedCatch, y + 1, f.length, Double.NaN);
                return false;
            }
        }
        depletion[data.years] = x / unit;
        logDepletionByR[data.years] = xByR / x - unitByR;
        logDepletionByK[data.years] = xByK / x;
        return true;
    }

    /** ln(1 + part / whole). For the usual small part, the series of 2 atanh z takes half the time, to within 1e-11. */
    private static double logOfGrowth(double whole, double part) {
        double z = part / (whole + (whole + part));
        if (z > 0.2) {
            return Portable.log(1 + part / whole);
        }
        double s = z * z;
        double s2 = s * s;
        return z
                * ((2 + s * (2.0 / 3))
                        + s2 * (2.0 / 5 + s * (2.0 / 7))
                        + (s2 * s2) * (2.0 / 9 + s * (2.0 / 11) + s2 * (2.0 / 13)));
    }

    /** Adds the penalty for a quarter's F above the largest, given the derivatives of its logarithm. */
    private void penalise(double q, double byR, double byK) {
        double excess = Portable.log(q * SEASONS / LARGEST_F);
        total += EXCESS_PENALTY * excess * excess;
        totalByR += 2 * EXCESS_PENALTY * excess * byR;
        totalByK += 2 * EXCESS_PENALTY * excess * byK;
        double byFMsy = byR - byK;
        curvature[0] += 2 * EXCESS_PENALTY * byFMsy * byFMsy;
        curvature[1] += 2 * EXCESS_PENALTY * byFMsy * byK;
        curvature[2] += 2 * EXCESS_PENALTY * byK * byK;
        overfished = true;
    }

    /** The catches of further years at a constant F, from a given depletion. */
    double[] project(double[] x, double from, double targetF, int years) {
        double[] catches = new double[years];
        double s = r(x) / SEASONS;
        double q = Math.min(targetF, LARGEST_F) / SEASONS;
        double b = from;
        for (int step = 0; step < years * SEASONS; step++) {
            catches[step / SEASONS] += q * b * k(x);
            b *= 1 - q + s * (fox ? -Portable.log(b) : 1 - b);
        }
        return catches;
    }
}
