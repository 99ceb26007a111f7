package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Growth;
import org.leadline.engine.result.Event;

/** The data as a {@link Method} reads them. Whatever is missing ends the method as {@link Unanswered}, so no value is NaN. */
public final class Fishery {
    private static final long DRAWS = KeyedRandom.key("a method's draws");

    private final Standing standing;
    private final Data data;
    private final int index;
    private final Map<Integer, Double> byYear;
    private double ownDepletion = Double.NaN;

    /**
     * Prepares one piece of advice.
     *
     * @param index the position of the index to read
     * @param byYear what the method has worked out for single years; the caller keeps it for one simulation
     */
    public Fishery(Standing standing, int index, Map<Integer, Double> byYear) {
        this.standing = standing;
        this.index = index;
        this.byYear = byYear;
        data = standing.data();
    }

    Data data() {
        return data;
    }

    Standing standing() {
        return standing;
    }

    double step(String label, double value) {
        return standing.step(label, value);
    }

    Unanswered fail(Event cause) {
        return new Unanswered(cause);
    }

    void failIf(boolean condition, Event cause) {
        if (condition) {
            throw fail(cause);
        }
    }

    /** Leaves the last advice as it is. */
    Unanswered keep() {
        return new Unanswered(null);
    }

    /** The value, which must be a number. */
    double known(double value) {
        failIf(!Double.isFinite(value), Event.LACKS_DATA);
        return value;
    }

    double value(Datum datum) {
        return known(data.value(datum, data.lastYear()));
    }

    /** The same, noted as a step. */
    double stated(Datum datum) {
        return step("Given: " + datum.label(), value(datum));
    }

    Growth growth() {
        return Growth.of(data);
    }

    double lastTac() {
        return step("Last TAC above zero", standing.lastOpenTac());
    }

    double lastEffort() {
        return step("Last effort", standing.lastEffort());
    }

    /** The method's own depletion, else the observed one within 0.01 and 0.99. */
    public double depletion() {
        return Double.isNaN(ownDepletion)
                ? estimateDepletion(Math.max(0.01, Math.min(0.99, value(Datum.DEPLETION))))
                : ownDepletion;
    }

    double estimateDepletion(double depletion) {
        ownDepletion = depletion;
        return step("Depletion", depletion);
    }

    /** What the method has worked out for a year, which is done only once. */
    double once(int year, DoubleSupplier work) {
        return byYear.computeIfAbsent(year, key -> work.getAsDouble());
    }

    /** Random numbers that depend only on the last year of data, so that the loop and real advice draw the same. */
    KeyedRandom random() {
        return new KeyedRandom(0, "").at(DRAWS, data.lastYear());
    }

    YearlySeries catches() {
        return new YearlySeries(this, data::landings, Event.LACKS_DATA);
    }

    YearlySeries index() {
        return new YearlySeries(this, year -> standing.index(index, year), Event.NO_RECENT_INDEX);
    }

    YearlySeries series(Datum datum) {
        return new YearlySeries(this, year -> data.value(datum, year), Event.LACKS_DATA);
    }

    /** The latest catch that is known. */
    public double lastCatch() {
        return step("Last catch", data.landings(catches().lastYear()));
    }

    /** Every catch from the first to the latest, which must be unbroken and not all zero. */
    double[] catchHistory() {
        YearlySeries catches = catches();
        double[] values = Vectors.over(catches.firstYear(), catches.lastYear(), data::landings);
        failIf(!(Arrays.stream(values).sum() > 0) || values.length < 2, Event.LACKS_DATA);
        return values;
    }

    /** The sum of the samples of the last so many years. */
    double[] pooled(IntFunction<double @Nullable []> samples, int years) {
        double[] pooled = {};
        for (int year = Math.max(data.firstYear(), data.lastYear() - years + 1); year <= data.lastYear(); year++) {
            double[] sample = samples.apply(year);
            for (int i = sample == null ? -1 : sample.length - 1; sample != null && i >= 0; i--) {
                pooled = i < pooled.length ? pooled : Arrays.copyOf(pooled, i + 1);
                pooled[i] += sample[i];
            }
        }
        failIf(!(Arrays.stream(pooled).sum() > 0), Event.LACKS_DATA);
        return pooled;
    }
}
