package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.leadline.engine.assessment.DelayGrowth;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.LeastSquares;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Simplex;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/**
 * A delay-difference model without recruitment variation that starts unfished, is driven by effort (catch over index)
 * and is fitted to the catches (Hilborn and Walters 1992). Its parameters are the harvest rate at MSY, which has a beta
 * prior around 1 - exp(-M/2), MSY and catchability. Fish spawn after the catch.
 */
@Variant(
        tag = "delay-difference",
        label = "Delay-difference model on effort",
        help = "Fits UMSY and MSY to the catches, with catch over index as the effort.")
public record EffortDelayDifference(
        @Param(label = "Advice", help = "The catch at UMSY, or the effort that gives UMSY.", fallback = "\"tac\"")
        Output output,

        @Param(label = "Fraction", help = "The share of that catch or effort.", range = "[0, 10]", fallback = "1")
        double fraction,

        @Param(label = "CV of the prior", help = "On the harvest rate at MSY.", range = "[0.01, 0.5]", fallback = "0.3")
        double priorCv)
        implements Method {
    private static final int FEWEST_YEARS = 5;
    /** An MSY that ends this far above its start is one that the data set no bound to. */
    private static final double LOG_FURTHEST = StrictMath.log(100);

    @Override
    public double advise(Fishery fishery) {
        int first = Math.max(fishery.catches().firstYear(), fishery.index().firstYear());
        int last = fishery.catches().lastYear();
        fishery.failIf(last - first + 1 < FEWEST_YEARS, Event.LACKS_DATA);
        var model = new Model(
                fishery, fishery.catches().filled(first, last), fishery.index().filled(first, last), priorCv);
        double[] best = Simplex.minimize(model::misfit, model.start());
        if (best == null || best[1] > model.start()[1] + LOG_FURTHEST) {
            throw fishery.fail(Event.NOT_CONVERGED);
        }
        // The beta prior has about this precision on the logit.
        var errors =
                new LeastSquares(model::residuals, best, model.priorSize * model.priorMean * (1 - model.priorMean));
        double biomassError =
                errors.error(x -> Double.isNaN(model.misfit(x)) ? Double.NaN : Portable.log(model.biomass));
        model.misfit(best);
        double rate = fishery.step("Harvest rate at MSY", 1 / (1 + Portable.exp(-best[0])));
        fishery.step("MSY", Portable.exp(best[1]));
        double biomass = fishery.step("Biomass", model.biomass);
        fishery.step("Standard error of the harvest rate", errors.error(x -> 1 / (1 + Portable.exp(-x[0]))));
        fishery.step("Standard error of log MSY", errors.error(x -> x[1]));
        Errors.ofSize(
                fishery, "biomass", biomassError, errors.likelihoodRatio(model.residualsOfVastStock()), rate * biomass);
        fishery.estimateDepletion(biomass / model.unfished);
        if (output == Output.TAC) {
            return fraction * rate * biomass;
        }
        int reference = Math.max(first, Math.min(last, fishery.data().calibrationEnd()));
        double historicalF =
                fishery.step("F in the last historical year", Portable.exp(best[2]) * model.effort[reference - first]);
        return fraction * -Portable.log(1 - rate) / historicalF;
    }

    private static final class Model {
        final double[] effort;
        final double priorMean;
        final double priorSize;
        double biomass;
        double unfished;

        private final double[] catches;
        private final double[] recruits;
        private final DelayGrowth growth;
        private final double m;
        /** Of the log catches above zero, at the last run. */
        private final double[] residuals;

        Model(Fishery fishery, double[] catches, double[] index, double priorCv) {
            this.catches = catches;
            double[] ratio = Vectors.of(catches.length, y -> catches[y] / index[y]);
            double mean = Vectors.mean(ratio);
            effort = Arrays.stream(ratio).map(value -> value / mean).toArray();
            residuals = new double
                    [(int) Arrays.stream(catches).filter(taken -> taken > 0).count()];
            growth = DelayGrowth.of(fishery.data(), true);
            recruits = new double[catches.length + growth.delay() + 1];
            m = fishery.stated(Datum.NATURAL_MORTALITY);
            priorMean = 1 - Portable.exp(-m / 2);
            priorSize = Math.max(2, (1 - priorMean) / (priorMean * priorCv * priorCv) - 1);
        }

        double[] start() {
            return new double[] {
                Portable.log(priorMean / (1 - priorMean)),
                Portable.log(3 * Arrays.stream(catches).sum() / catches.length),
                Portable.log(m)
            };
        }

        double[] residuals(double[] x) {
            if (Double.isNaN(misfit(x))) {
                Arrays.fill(residuals, Double.NaN);
            }
            return residuals.clone();
        }

        /** Its catches are in proportion to the effort. */
        double[] residualsOfVastStock() {
            double[] logs = IntStream.range(0, catches.length)
                    .filter(y -> catches[y] > 0)
                    .mapToDouble(y -> Portable.log(catches[y] / effort[y]))
                    .toArray();
            double mean = Vectors.mean(logs);
            return Arrays.stream(logs).map(log -> log - mean).toArray();
        }

        /** The negative log posterior at logit UMSY, log MSY and log q; NaN where no stock-recruit curve has that MSY. */
        double misfit(double[] x) {
            double u = 1 / (1 + Portable.exp(-x[0]));
            double natural = Portable.exp(-m);
            double s = natural * (1 - u);
            double perRecruit = growth.biomassPerRecruit(s);
            double bySurvival =
                    (growth.alpha() / ((1 - s) * (1 - s)) + growth.rho() * perRecruit) / (1 - growth.rho() * s);
            // Recruits are a S / (1 + b S). That yield peaks at u gives a, and that it is MSY there gives b.
            double a = 1 / ((1 - u) * (1 - u) * (perRecruit - u * natural * bySurvival));
            double b = u * (a * perRecruit - 1 / (1 - u)) / Portable.exp(x[1]);
            if (!(a > 0 && b > 0)) {
                return Double.NaN;
            }
            unfished = (a * growth.biomassPerRecruit(natural) - 1) / b;
            return run(a, b, Portable.exp(x[2]), natural)
                    - (priorMean * priorSize - 1) * Portable.log(u)
                    - ((1 - priorMean) * priorSize - 1) * Portable.log(1 - u);
        }

        private double run(double a, double b, double q, double natural) {
            double r0 = unfished / growth.biomassPerRecruit(natural);
            Arrays.fill(recruits, 0, growth.delay(), r0);
            double numbers = r0 / (1 - natural);
            biomass = unfished;
            double squares = 0;
            int count = 0;
            for (int y = 0; y < catches.length; y++) {
                double f = q * effort[y];
                double escaping = Portable.exp(-f);
                if (catches[y] > 0) {
                    double residual = Portable.log(catches[y] / (biomass * (f < 1e-8 ? f : 1 - escaping)));
                    squares += residual * residual;
                    residuals[count++] = residual;
                }
                double spawners = biomass * escaping;
                recruits[y + growth.delay()] = a * spawners / (1 + b * spawners);
                biomass = growth.next(biomass, numbers, natural * escaping, recruits[y + 1]);
                numbers = natural * escaping * numbers + recruits[y + 1];
            }
            return count / 2.0 * Portable.log(1e-12 + squares / count);
        }
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(DelayGrowth.READS, Datum.INDEX);
    }

    @Override
    public boolean estimatesDepletion() {
        return true;
    }

    @Override
    public double secondsPerUpdate() {
        return 8e-4;
    }
}
