package org.leadline.engine.population;

import java.util.Arrays;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Vectors;

/** The stock as it would be without fishing, from the unfished equilibrium on, with the simulation's recruitment deviations. */
final class UnfishedStock {
    private final Shape shape;
    private final Biology biology;
    private final Recruiter recruiter;
    private final Stock fished;
    private final Mortality mortality;
    private final double[] numbers;
    private final double[] ssb;

    UnfishedStock(
            OperatingModel model,
            Shape shape,
            Biology biology,
            Geography geography,
            Recruiter recruiter,
            Stock fished) {
        this.shape = shape;
        this.biology = biology;
        this.recruiter = recruiter;
        this.fished = fished;
        mortality = new Mortality(shape, model.seasons(), geography);
        numbers = new double[geography.count() * shape.cells()];
        ssb = new double[shape.years()];
    }

    /** By year. Natural mortality is the same in all areas, so the recruits may as well settle in the first. */
    double[] ssb(double[] unfishedPerRecruit) {
        Arrays.setAll(numbers, i -> unfishedPerRecruit[i] * recruiter.r0());
        for (int y = 0; y < ssb.length; y++) {
            YearBiology year = biology.unregulatedIn(y);
            ssb[y] = ssbOf(year);
            double parents = ssb[Math.max(0, y - shape.firstAge())];
            double recruits = y < shape.historicalYears()
                    ? recruiter.expected(parents) * deviation(y)
                    : recruiter.recruits(y, parents);
            for (int i = 0; i < numbers.length; i += shape.ages()) {
                numbers[i] = i < shape.cells() ? recruits * biology.recruitShare(year, i / shape.ages()) : 0;
            }
            ssb[y] = ssbOf(year);
            mortality.apply(year, numbers);
            mortality.survive(year, numbers);
        }
        return ssb;
    }

    private double deviation(int y) {
        double expected = recruiter.expected(fished.parentSsb(y));
        return expected > 0 ? fished.recruits(y) / expected : 1;
    }

    private double ssbOf(YearBiology year) {
        double total = 0;
        for (int start = 0; start < numbers.length; start += shape.cells()) {
            total += Vectors.dot(numbers, start, year.ssbPerFish, 0, shape.cells());
        }
        return total;
    }
}
