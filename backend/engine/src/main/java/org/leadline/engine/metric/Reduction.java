package org.leadline.engine.metric;

/** Turns each simulation's years into one number, as a {@link Metric} says. Years without a value are left out. */
final class Reduction {
    private final Metric.OverYears kind;
    private final int years;
    private final int from;
    private final int to;
    private final boolean conditional;
    // A condition holds from the lowest value to the highest.
    private final float lowest;
    private final float highest;
    private final float[] sorted;

    /** Prepares for series of so many years, from the first in which the MP sets the TAC. */
    Reduction(Metric metric, int years) {
        this.years = years;
        kind = metric.overYears();
        from = metric.quantity().isChange() ? metric.from() : metric.from() - 1;
        to = metric.to() == null ? years : Math.min(metric.to(), years);
        Metric.Condition condition = metric.condition();
        conditional = condition != null;
        float threshold = condition == null ? 0 : (float) condition.value();
        Metric.Comparison is = condition == null ? Metric.Comparison.ABOVE : condition.is();
        lowest = switch (is) {
            case ABOVE -> Math.nextUp(threshold);
            case AT_LEAST -> threshold;
            case BELOW, AT_MOST -> Float.NEGATIVE_INFINITY;
        };
        highest = switch (is) {
            case BELOW -> Math.nextDown(threshold);
            case AT_MOST -> threshold;
            case ABOVE, AT_LEAST -> Float.POSITIVE_INFINITY;
        };
        sorted = new float[kind == Metric.OverYears.MEDIAN ? years : 0];
    }

    /** Fills in each simulation's score; NaN where none of its years has a value. */
    void apply(float[] series, double[] scores) {
        for (int sim = 0; sim < scores.length; sim++) {
            int start = sim * years + from;
            int end = sim * years + to;
            if (kind == Metric.OverYears.YEARS_UNTIL) {
                scores[sim] = yearsUntil(series, start, end);
            } else if (conditional) {
                scores[sim] = ofCondition(series, start, end);
            } else if (kind == Metric.OverYears.MEDIAN) {
                scores[sim] = median(series, start, end);
            } else {
                scores[sim] = kind == Metric.OverYears.MEAN ? mean(series, start, end) : extreme(series, start, end);
            }
        }
    }

    private double yearsUntil(float[] series, int start, int end) {
        int waited = 0;
        for (int i = start; i < end; i++) {
            if (series[i] >= lowest && series[i] <= highest) {
                return waited;
            }
            waited += Float.isNaN(series[i]) ? 0 : 1;
        }
        return waited == 0 ? Double.NaN : waited;
    }

    private double ofCondition(float[] series, int start, int end) {
        int count = 0;
        int held = 0;
        for (int i = start; i < end; i++) {
            count += Float.isNaN(series[i]) ? 0 : 1;
            held += (series[i] >= lowest ? 1 : 0) & (series[i] <= highest ? 1 : 0);
        }
        if (count == 0 || kind == Metric.OverYears.MEAN) {
            return (double) held / count;
        }
        if (kind == Metric.OverYears.MEDIAN) {
            return (1 + Integer.signum(2 * held - count)) / 2.0;
        }
        return held >= (kind == Metric.OverYears.MIN ? count : 1) ? 1 : 0;
    }

    private static double mean(float[] series, int start, int end) {
        int count = 0;
        double sum = 0;
        for (int i = start; i < end; i++) {
            if (!Float.isNaN(series[i])) {
                sum += series[i];
                count++;
            }
        }
        return sum / count;
    }

    private double extreme(float[] series, int start, int end) {
        float sign = kind == Metric.OverYears.MAX ? 1 : -1;
        float furthest = Float.NaN;
        for (int i = start; i < end; i++) {
            furthest = Float.isNaN(furthest) || sign * series[i] > sign * furthest ? series[i] : furthest;
        }
        return furthest;
    }

    /** The windows are so short that sorting by insertion is quickest. */
    private double median(float[] series, int start, int end) {
        int count = 0;
        for (int i = start; i < end; i++) {
            float value = series[i];
            if (!Float.isNaN(value)) {
                int place = count++;
                for (; place > 0 && sorted[place - 1] > value; place--) {
                    sorted[place] = sorted[place - 1];
                }
                sorted[place] = value;
            }
        }
        return count == 0 ? Double.NaN : ((double) sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }
}
