package org.leadline.formats.atage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Cholesky;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;
import org.leadline.formats.text.Json;

/**
 * Draws of a SAM fit's history. A saved fit keeps the covariance of its last two years' states, and only standard errors
 * of the earlier ones. So the numbers that the projection starts from are drawn jointly, and the earlier SSBs lead up to them.
 */
final class SamDraws {
    private static final int COUNT = 500;

    /** Of SSB's error from one year to the next, which the fit does not keep. */
    private static final double CORRELATION = 0.9;

    private static final double LARGEST_LOG = 6.9;
    private static final long ERRORS = KeyedRandom.key("estimation errors");

    private final StockAtAge stock;
    private final YearsAndAges span;
    private final int last;
    private final double[] ssbSd;
    private final RArray numbersSd;

    /** Of the last historical year's log numbers; null where the fit does not keep their covariance. */
    private final @Nullable Cholesky factor;

    SamDraws(SamFit sam, StockAtAge stock) {
        this.stock = stock;
        span = sam.span;
        last = span.years() - 1;
        ssbSd = sam.reported("logssb", "sd");
        RValue errors = sam.fit.get("plsd", "logN");
        numbersSd = errors.array(span.ages(), sam.fittedYears);
        if (DoubleStream.concat(Arrays.stream(ssbSd), Arrays.stream(errors.numbers()))
                        .anyMatch(sd -> !(sd >= 0 && Double.isFinite(sd)))
                || !(ssbSd[last] > 0)) {
            throw sam.fit
                    .get("sdrep")
                    .refusal(
                            "lacks standard errors, as after a Hessian that failed; import the fit without uncertainty");
        }
        factor = factor(sam);
    }

    private @Nullable Cholesky factor(SamFit sam) {
        int ages = span.ages();
        for (String year : List.of("Y", "Ym1")) {
            RValue estimates = sam.fit.find("sdrep", "est" + year);
            RValue covariance = sam.fit.find("sdrep", "cov" + year);
            if (estimates != null
                    && covariance != null
                    && estimates.length() >= ages
                    && IntStream.range(0, ages)
                            .allMatch(a -> Math.abs(estimates.numbers()[a] - sam.logN.at(a, last)) < 1e-6)) {
                RArray matrix = covariance.array(estimates.length(), estimates.length());
                return Cholesky.of(Vectors.of(ages * ages, i -> matrix.at(i / ages, i % ages)), ages, 1e-10);
            }
        }
        return null;
    }

    List<AssessmentResults.Drawn> all(ImportRemarks remarks) {
        remarks.notes()
                .add(
                        0,
                        "Each simulation starts from one of " + COUNT + " draws of the numbers at age in "
                                + span.lastYear()
                                + (factor == null
                                        ? ", each with its own standard error and scaled to that of SSB, since the fit keeps no usable covariance for that year"
                                        : ", from the fit's covariance")
                                + ". SSB then has a CV of "
                                + Words.brief(Math.sqrt(Portable.exp(ssbSd[last] * ssbSd[last]) - 1))
                                + ". Earlier SSBs and recruits have the fit's standard errors, with an assumed correlation of "
                                + CORRELATION
                                + " between one year's SSB and the next. F changes to keep the catches; selectivity and biology are not drawn.");
        KeyedRandom random = new KeyedRandom(Double.doubleToLongBits(stock.ssb(last)), "import");
        return IntStream.rangeClosed(1, COUNT)
                .mapToObj(number -> {
                    random.startSimulation(number);
                    return draw(random.at(ERRORS, 0));
                })
                .toList();
    }

    private AssessmentResults.Drawn draw(KeyedRandom random) {
        double[] normal = Vectors.of(span.ages(), a -> random.nextNormal());
        Cholesky joint = factor;
        double[] numbers = Vectors.of(
                span.ages(),
                a -> factorOf(
                        joint == null
                                ? numbersSd.at(a, last) * normal[a]
                                : span.sumOverAges(b -> joint.at(a, b) * normal[b])));
        double[] ssb = new double[span.years()];
        StockAtAge.Sex sex = stock.sexes().get(0);
        double error = joint == null
                ? random.nextNormal()
                : Portable.log(Vectors.sumOfProducts(
                                        numbers,
                                        sex.numbers().in(last),
                                        sex.spawning().in(last))
                                / stock.ssb(last))
                        / ssbSd[last];
        for (int y = last; y >= 0; y--) {
            ssb[y] = factorOf(ssbSd[y] * error);
            error = random.nextAutocorrelated(error, 1, CORRELATION);
        }
        int firstCohort = Math.min(0, last - span.ages() + 1);
        double[] cohorts = Vectors.over(
                firstCohort,
                last,
                y -> last - y < span.ages() ? numbers[last - y] : factorOf(numbersSd.at(0, y) * random.nextNormal()));
        ObjectNode draw = Json.object();
        ObjectNode ofCohorts = draw.putObject("cohortFactors");
        IntStream.range(0, cohorts.length)
                .forEach(i -> ofCohorts.put(Integer.toString(span.firstYear() + firstCohort + i), cohorts[i]));
        ObjectNode ofSsb = draw.putObject("ssbFactors");
        IntStream.rangeClosed(0, joint == null ? last : last - 1)
                .forEach(y -> ofSsb.put(Integer.toString(span.firstYear() + y), ssb[y]));
        return new AssessmentResults.Drawn(
                draw, y -> ssb[y] * stock.ssb(y), y -> cohorts[y - firstCohort] * stock.recruits(y), Double.NaN);
    }

    private static double factorOf(double logarithm) {
        return Schedules.rounded(Portable.exp(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, logarithm))));
    }
}
