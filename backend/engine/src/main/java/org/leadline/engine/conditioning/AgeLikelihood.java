package org.leadline.engine.conditioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/** The age samples: multinomial around the numbers that all fleets land, both sexes together. */
final class AgeLikelihood {
    /** Added to each predicted share, so that a stray fish at an age that is never caught cannot rule the fit. */
    private static final double FLOOR = 1e-5;

    /** A sample that adds up to no more than this holds shares, not counts. */
    private static final double SHARES = 1.5;

    private final DifferentiableHistory stock;
    private final int ages;
    private final List<Sample> samples = new ArrayList<>();

    private static final class Sample {
        private final int y;
        private final double size;
        private final double[] observed;
        private final double[] predicted;
        private double landed;

        Sample(int y, double size, double[] observed) {
            this.y = y;
            this.size = size;
            this.observed = observed;
            predicted = new double[observed.length];
        }
    }

    /** A year without catch or without fish in its sample is left out. */
    AgeLikelihood(Map<Integer, List<Double>> observed, double largestSize, DifferentiableHistory stock) {
        this.stock = stock;
        ages = stock.given.shape.ages();
        observed.forEach((year, counts) -> {
            int y = year - stock.given.shape.firstYear();
            double total = counts.stream().mapToDouble(count -> count).sum();
            if (total > 0
                    && largestSize > 0
                    && Arrays.stream(stock.given.catches[y]).sum() > 0) {
                double size = total <= SHARES ? largestSize : Math.min(total, largestSize);
                samples.add(new Sample(y, size, Vectors.of(ages, a -> counts.get(a) / total)));
            }
        });
    }

    boolean isEmpty() {
        return samples.isEmpty();
    }

    /** The position of the age that is commonest over all samples. */
    int commonestAge() {
        double[] pooled = Vectors.of(
                ages,
                a -> samples.stream().mapToDouble(s -> s.size * s.observed[a]).sum());
        return Vectors.mode(pooled, ages - 1);
    }

    /** The negative log likelihood of the trajectory, over that of a perfect fit. */
    double value() {
        double total = 0;
        for (Sample sample : samples) {
            Arrays.fill(sample.predicted, 0);
            sample.landed = 0;
            for (int c = 0; c < stock.numbers[sample.y].length; c++) {
                double landed = stock.numbers[sample.y][c] * stock.alive[sample.y][c] * landingRate(sample.y, c);
                sample.predicted[c % ages] += landed;
                sample.landed += landed;
            }
            for (int a = 0; a < ages; a++) {
                sample.predicted[a] /= sample.landed;
                if (sample.observed[a] > 0) {
                    double ratio = (sample.predicted[a] + FLOOR) / (sample.observed[a] + FLOOR);
                    total -= sample.size * sample.observed[a] * Portable.log(ratio);
                }
            }
        }
        return total;
    }

    void addDerivatives() {
        for (Sample sample : samples) {
            int y = sample.y;
            FixedSchedules.Year year = stock.given.years[y];
            double mean = 0;
            for (int a = 0; a < ages; a++) {
                mean += sample.observed[a] * sample.predicted[a] / (sample.predicted[a] + FLOOR);
            }
            for (int c = 0; c < year.weight.length; c++) {
                double ratio = sample.observed[c % ages] / (sample.predicted[c % ages] + FLOOR);
                double byLanded = sample.size * (mean - ratio) / sample.landed;
                double rate = landingRate(y, c);
                double byRate = byLanded * stock.numbers[y][c] * stock.alive[y][c];
                stock.byNumbers[y][c] += byLanded * rate * stock.alive[y][c];
                stock.byZ[y][c] += byLanded * rate * stock.numbers[y][c] * stock.aliveByZ(y, c);
                stock.bySelectivity[c] += byRate * stock.f[y][0] * year.retention[0][c];
                for (int k = 0; k < stock.f[y].length; k++) {
                    stock.byF[y][k] += byRate * year.selectivity[k][c] * year.retention[k][c];
                }
            }
        }
    }

    private double landingRate(int y, int cell) {
        FixedSchedules.Year year = stock.given.years[y];
        double rate = 0;
        for (int k = 0; k < stock.f[y].length; k++) {
            rate += stock.f[y][k] * year.selectivity[k][cell] * year.retention[k][cell];
        }
        return rate;
    }

    /** The samples beside the predictions of the last value, by year. */
    NavigableMap<Integer, FitReport.AgeFit> fits() {
        NavigableMap<Integer, FitReport.AgeFit> fits = new TreeMap<>();
        for (Sample sample : samples) {
            fits.put(
                    stock.given.shape.firstYear() + sample.y,
                    new FitReport.AgeFit(sample.size, Digits.shown(sample.observed), Digits.shown(sample.predicted)));
        }
        return fits;
    }
}
