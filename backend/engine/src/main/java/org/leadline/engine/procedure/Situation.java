package org.leadline.engine.procedure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.Outcome;
import org.leadline.engine.assessment.StockEstimate;
import org.leadline.engine.assessment.Truth;
import org.leadline.engine.limited.Standing;
import org.leadline.engine.numerics.LoessCache;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.result.Event;

/** What a rule is given when it is asked for advice, and where it leaves its steps and remarks. */
public final class Situation implements Standing {
    private static final int MOST_SPANS = 16;

    private final Data data;
    private final double tune;
    private final List<String> passedOver = new ArrayList<>();
    private final Map<Double, LoessCache> smoothers = new HashMap<>();
    private final @Nullable Truth truth;
    private @Nullable List<Step> steps;
    private int year;
    private Memory memory;
    private int events;
    private boolean holds;

    private boolean imposes;
    private @Nullable StockEstimate diagnosed;
    private @Nullable Fit fit;

    Situation(Data data, double tune, @Nullable Truth truth, Memory memory) {
        this.memory = memory;
        this.data = data;
        this.tune = tune;
        this.truth = truth;
    }

    void begin(int adviceYear, Memory before, @Nullable List<Step> keptSteps) {
        year = adviceYear;
        memory = before;
        steps = keptSteps;
        events = 0;
        passedOver.clear();
        holds = false;
        imposes = false;
        diagnosed = null;
        fit = null;
    }

    boolean imposesMeasures() {
        return imposes;
    }

    int events() {
        return events;
    }

    boolean holds() {
        return holds;
    }

    @Nullable
    StockEstimate diagnosed() {
        return diagnosed;
    }

    @Nullable
    Fit fit() {
        return fit;
    }

    /** Notes an assessment, keeping as much of it as the diagnostics and a replay call for. */
    void assessed(Outcome outcome, Assessed.Diagnostics level) {
        events |= outcome.events() | (level == Assessed.Diagnostics.NONE ? 0 : Event.ASSESSED.bit());
        diagnosed = level == Assessed.Diagnostics.FULL ? outcome.estimate() : null;
        fit = steps != null && outcome.fit() != null ? outcome.fit().get() : null;
    }

    @Override
    public Data data() {
        return data;
    }

    public Truth truth() {
        return Objects.requireNonNull(truth, "Only a rule that says it uses the truth is given it");
    }

    /** The year that the advice is for. */
    public int year() {
        return year;
    }

    public double tune() {
        return tune;
    }

    public double lastTac() {
        return memory.tac();
    }

    @Override
    public double lastEffort() {
        return memory.effort();
    }

    @Override
    public boolean isFirstAdvice() {
        return !memory.advised();
    }

    @Override
    public boolean hasTac() {
        return memory.hasTac();
    }

    @Override
    public void imposeMeasures() {
        imposes = true;
    }

    /** The last TAC above zero, or else the last such catch: where a closed fishery reopens from. */
    @Override
    public double lastOpenTac() {
        return memory.openTac();
    }

    @Override
    public double index(int index, int dataYear) {
        double value = data.index(index, dataYear);
        if (value == 0) {
            note(Event.ZERO_INDEX);
            return Double.NaN;
        }
        return value;
    }

    /** The mean of an index's values from one year to another; NaN where it has none. */
    public double meanIndex(int index, int from, int to) {
        double total = 0;
        int count = 0;
        for (int dataYear = Math.max(from, data.firstYear()); dataYear <= to; dataYear++) {
            double value = index(index, dataYear);
            if (!Double.isNaN(value)) {
                total += value;
                count++;
            }
        }
        return total / count;
    }

    /** The loess fit to a series from a year on, in the last year of data; NaN where that year has no value. */
    public double smoothed(IntToDoubleFunction series, int from, double span) {
        double[] values = Vectors.over(from, data.lastYear(), series);
        if (values.length == 0 || Double.isNaN(values[values.length - 1])) {
            return Double.NaN;
        }
        if (smoothers.size() > MOST_SPANS) {
            smoothers.clear();
        }
        return smoothers
                .computeIfAbsent(span, key -> new LoessCache(count -> span))
                .latest(values, values.length, value -> value);
    }

    /** Notes that a rule left an index out altogether, since it has no value in the last year of data. */
    void passOver(int index) {
        passedOver.add(data.indexNames().get(index));
    }

    List<String> passedOver() {
        return passedOver;
    }

    /** Whether steps are kept. A label that takes work to build should be built only then. */
    public boolean keepsSteps() {
        return steps != null;
    }

    @Override
    public double step(String label, double value) {
        if (steps != null) {
            steps.add(new Step(label, value));
        }
        return value;
    }

    @Override
    public void note(Event event) {
        events |= event.bit();
    }

    /** The answer of a rule that has none, for the given cause. */
    public double fail(Event cause) {
        note(cause);
        return Double.NaN;
    }

    /** The answer of a rule that leaves its last advice standing. That is neither an update nor a failure. */
    public double hold() {
        holds = true;
        return Double.NaN;
    }
}
