package org.leadline.engine.population;

import java.util.List;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.numerics.Portable;

/** The forms that a {@link DrawnCurve} can have. */
final class Form {
    private Form() {}

    public static final class Logistic implements DrawnCurve {
        private static final double LOG_19 = StrictMath.log(19);
        private static final double LARGEST_LOG_ODDS = 300;

        private double middle;
        private double slope;

        void set(double at50, double from50To95) {
            middle = at50;
            slope = LOG_19 / from50To95;
        }

        @Override
        public double at(double x) {
            return 1 / (1 + Portable.exp(slope * (middle - x)));
        }

        @Override
        public double width() {
            return LOG_19 / slope;
        }

        /** The odds at evenly spaced points are a geometric series, which spares an exponential for each. */
        @Override
        public double average(double centre, double step, double[] weights) {
            if (slope * (Math.abs(middle - centre) + step * weights.length) > LARGEST_LOG_ODDS) {
                return DrawnCurve.super.average(centre, step, weights);
            }
            double ratio = Portable.exp(slope * step);
            double inverse = 1 / ratio;
            double shorter = Portable.exp(slope * (middle - centre));
            double longer = shorter;
            double sum = weights[0] / (1 + shorter);
            for (int i = 1; i < weights.length; i++) {
                shorter *= ratio;
                longer *= inverse;
                sum += weights[i] * (2 + shorter + longer) / ((1 + shorter) * (1 + longer));
            }
            return sum;
        }
    }

    /** Two halves of normal curves, joined at their peak. */
    public static final class Dome implements DrawnCurve {
        private static final double LOG_20 = StrictMath.log(20);

        private double peak;
        private double rise;
        private double risingRate;
        private double fall;
        private double fallingRate;

        Dome set(double at5, double full, double atEnd) {
            peak = full;
            rise = Math.max(full - at5, 1e-9);
            risingRate = LOG_20 / (rise * rise);
            fall = -Portable.log(atEnd);
            return this;
        }

        Dome endAt(double end) {
            fallingRate = end > peak ? fall / ((end - peak) * (end - peak)) : 0;
            return this;
        }

        @Override
        public double at(double x) {
            double distance = x - peak;
            return distance == 0 ? 1 : Portable.exp(-(distance < 0 ? risingRate : fallingRate) * distance * distance);
        }

        @Override
        public double width() {
            return rise / 2;
        }

        @Override
        public double average(double centre, double step, double[] weights) {
            int reach = weights.length - 1;
            double toPeak = (peak - centre) / step;
            // The points up to this one, counted from the centre, lie on the rising limb.
            int last = toPeak >= reach ? reach : toPeak < -reach ? -reach - 1 : (int) (toPeak + reach) - reach;
            double sum = 0;
            if (last >= -reach) {
                sum = limb(risingRate, peak - centre - last * step, step, weights, -last);
            }
            if (last < reach && fallingRate < Double.POSITIVE_INFINITY) {
                sum += limb(fallingRate, centre + (last + 1) * step - peak, step, weights, last + 1);
            }
            return sum;
        }

        /** Away from the peak, the ratios of neighbouring points are a geometric series: three exponentials serve all. */
        private static double limb(double rate, double nearest, double step, double[] weights, int first) {
            double value = Portable.exp(-rate * nearest * nearest);
            double ratio = Portable.exp(-rate * step * (2 * nearest + step));
            double change = Portable.exp(-2 * rate * step * step);
            double sum = 0;
            for (int i = first; i < weights.length; i++) {
                sum += weights[Math.abs(i)] * value;
                value *= ratio;
                ratio *= change;
            }
            return sum;
        }
    }

    public static final class Points implements DrawnCurve {
        private List<Pair> points = List.of();

        Points set(List<Pair> given) {
            points = given;
            return this;
        }

        @Override
        public double at(double x) {
            return Pair.interpolate(points, x);
        }

        @Override
        public double width() {
            return 0;
        }
    }
}
