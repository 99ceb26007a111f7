package org.leadline.engine.procedure;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.assessment.Truth;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.numerics.LoessCache;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Data;
import org.leadline.engine.result.Event;

/**
 * The steps of {@link Emp}. With mu_j and C the mean of index j and of the catch over the calibration years, and s_j
 * the latest value of the loess fit to its logarithm:
 *
 * <pre>
 * level = weighted mean(s_j) / (mean(mu_j) / currentToTarget)
 * trial = tune × indexFactor × mean(s_j C / mu_j) × hockeyStick(level)
 * ratio = trial / last TAC in rate mode, tune × level in target mode
 * </pre>
 *
 * With {@code relativeIndices}, s_j and mu_j are first divided by mu_j.
 */
final class EmpAdvisor implements Advisor {
    private static final double DEFAULT_CEILING = 100;

    private final Emp emp;
    private final int[] kept;
    private final int[] positions;
    private final double indexFactor;
    private final double currentToTarget;
    private final LoessCache smoother;
    private final LogIndex[] logs;

    EmpAdvisor(Emp emp, Setting setting) {
        this.emp = emp;
        kept = IntStream.range(0, emp.indexCount()).filter(emp::keeps).toArray();
        int[] named = setting.indicesOf(emp.indices());
        positions = Arrays.stream(kept).map(i -> named[i]).toArray();
        indexFactor = emp.indexFactor() != null
                ? emp.indexFactor()
                : 0.75 * averages(setting).fMsyOverF();
        currentToTarget = emp.currentToTarget() != null ? emp.currentToTarget() : automaticLevel(averages(setting));
        logs = Stream.generate(LogIndex::new).limit(kept.length).toArray(LogIndex[]::new);
        smoother = new LoessCache(count -> 3.6 / (count * emp.enpMultiplier()));
    }

    private static Truth.Averages averages(Setting setting) {
        return Objects.requireNonNull(setting.averages()).get();
    }

    static double automaticLevel(Truth.Averages averages) {
        return averages.depletion() / (1.25 * averages.biomassMsyOverUnfished());
    }

    @Override
    public double advise(Situation situation) {
        Data data = situation.data();
        int end = data.calibrationEnd();
        int start = end - emp.calibrationYears() + 1;
        double calibrationCatch = situation.step("Calibration catch", data.meanLandings(start, end));
        double sumOfMeans = 0;
        int means = 0;
        double weightedLatest = 0;
        double weights = 0;
        double sumOfRatios = 0;
        int ratios = 0;
        for (int j = 0; j < kept.length; j++) {
            double mean = situation.meanIndex(positions[j], start, end);
            double latest = smoothedLatest(situation, j);
            if (situation.keepsSteps()) {
                if (Double.isNaN(latest)) {
                    situation.passOver(positions[j]);
                }
                situation.step("Calibration mean of " + data.indexNames().get(positions[j]), mean);
                situation.step("Smoothed latest value of " + data.indexNames().get(positions[j]), latest);
            }
            double unit = emp.relativeIndices() ? mean : 1;
            if (!Double.isNaN(mean)) {
                sumOfMeans += mean / unit;
                means++;
            }
            if (!Double.isNaN(latest / unit)) {
                weightedLatest += emp.weight(kept[j]) * (latest / unit);
                weights += emp.weight(kept[j]);
            }
            if (!Double.isNaN(latest / mean)) {
                sumOfRatios += latest / mean;
                ratios++;
            }
        }
        if (weights == 0) {
            return situation.fail(emp.relativeIndices() && means == 0 ? Event.NO_CALIBRATION : Event.NO_RECENT_INDEX);
        }
        double target = situation.step(
                "Target index", sumOfMeans / means / situation.step("Current over target index", currentToTarget));
        double level =
                situation.step("Index over target", situation.step("Current index", weightedLatest / weights) / target);
        return answer(situation, level, calibrationCatch * sumOfRatios / ratios);
    }

    private double answer(Situation situation, double level, double catchAtCalibrationRate) {
        double lastTac = situation.lastTac();
        double ratio = situation.tune() * level;
        if (Double.isNaN(level)) {
            return situation.fail(Event.NO_CALIBRATION);
        }
        if (emp.mode() == Emp.Mode.RATE || lastTac == 0) {
            double factor = situation.step("Index factor", indexFactor);
            double tune = situation.tune() == 1 ? 1 : situation.step("Tuning parameter", situation.tune());
            double trial = situation.step("Trial catch", tune * factor * catchAtCalibrationRate);
            trial = situation.step("Trial catch after the control rule", trial * emp.hockeyStick(level));
            if (Double.isNaN(trial)) {
                return situation.fail(Event.NO_CALIBRATION);
            }
            if (lastTac == 0) {
                return withinRange(trial, situation.data());
            }
            ratio = trial / lastTac;
        }
        situation.step("Ratio to the last TAC", ratio);
        return withinRange(lastTac * situation.step("Ratio within the limits", emp.limit(ratio)), situation.data());
    }

    @Override
    public void forget() {
        for (LogIndex series : logs) {
            series.length = 0;
            series.hasZero = false;
        }
    }

    /** The logarithms of an index, as far as it has been read. Values once seen never change. */
    private static final class LogIndex {
        double[] values = new double[0];
        int length;
        boolean hasZero;
    }

    private double smoothedLatest(Situation situation, int j) {
        Data data = situation.data();
        LogIndex series = logs[j];
        int frequency = emp.frequency(kept[j]);
        int length = data.lastYear() - data.firstYear() + 1;
        if (length > series.values.length) {
            series.values = Arrays.copyOf(series.values, 2 * length);
        }
        for (; series.length < length; series.length++) {
            int year = data.firstYear() + series.length;
            int sinceHistory = year - data.lastHistoricalYear();
            boolean seen = sinceHistory <= 0 || frequency == 1 || sinceHistory % frequency == 0;
            double value = seen ? data.index(positions[j], year) : Double.NaN;
            series.hasZero |= value == 0;
            series.values[series.length] = value > 0 ? Portable.log(value) : Double.NaN;
        }
        if (series.hasZero) {
            situation.note(Event.ZERO_INDEX);
        }
        if (length < 1 || Double.isNaN(series.values[length - 1])) {
            return Double.NaN;
        }
        return Portable.exp(smoother.latest(series.values, length, DoubleUnaryOperator.identity()));
    }

    private double withinRange(double tac, Data data) {
        Pair range = emp.tacRange();
        if (range != null) {
            return Math.max(range.first(), Math.min(range.second(), tac));
        }
        double ceiling = 0;
        for (int year = data.lastYear(); year >= data.firstYear() && ceiling < tac; year--) {
            double allowed = DEFAULT_CEILING * data.landings(year);
            ceiling = allowed > ceiling ? allowed : ceiling;
        }
        return Math.min(tac, ceiling);
    }
}
