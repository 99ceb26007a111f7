package org.leadline.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.Measures;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/**
 * An MP's advice for one year, with the steps that led to it.
 *
 * @param tac NaN where effort is managed, as is {@code abc}
 * @param effort the effort allowed, as a multiple of the last historical one; NaN where it is free
 * @param measures those in force
 * @param fit that of an assessment in this year, converged or not
 */
public record Advice(
        int year,
        double abc,
        double tac,
        double effort,
        Measures measures,
        List<Step> steps,
        List<Event> events,
        @Nullable Fit fit) {
    /** The furthest that advice may lie beyond the data. */
    private static final int FURTHEST = 50;

    /**
     * Applies an MP to real data. A rule with memory is replayed from the MP's first year.
     *
     * @param source the data, as messages name them
     * @param year the advice year; where null, the year after the last catch
     * @param lastTac where null, the data's TAC for the year before, else their last catch
     */
    public static Advice on(
            DataSet data, String source, Procedure procedure, @Nullable Integer year, @Nullable Double lastTac) {
        Setting setting = Setting.of(data, source);
        Timetable schedule = procedure.schedule();
        Problems problems = new Problems();
        procedure.checkAgainst(setting, problems);
        int adviceYear = year == null ? data.catches().values().lastKey() + 1 : year;
        boolean replays = procedure.rule().hasMemory() || procedure.rule().advisesEffort();
        int start = replays && schedule.firstYear() != null ? Math.min(adviceYear, schedule.firstYear()) : adviceYear;
        int earliest = data.catches().values().firstKey() + 1 + schedule.dataLag();
        if (adviceYear < earliest || adviceYear > data.lastYear() + FURTHEST) {
            problems.add("the advice year must be from " + earliest + " to " + (data.lastYear() + FURTHEST) + " for "
                    + source + ", but is " + adviceYear);
        } else if (start < earliest) {
            problems.at("schedule").at("firstYear").add("must be " + earliest + " or later for " + source);
        }
        problems.throwIfAny();
        IntToDoubleFunction tacBefore = next -> next == adviceYear && lastTac != null
                ? lastTac
                : data.tacs().getOrDefault(next - 1, schedule.fixedTacs().getOrDefault(next - 1, Double.NaN));
        Manager manager = new Manager(procedure, setting, data, null, start, adviceYear - start + 1);
        manager.start(tacBefore.applyAsDouble(start));
        double lastEffort = data.value(Datum.PREVIOUS_EFFORT, data.lastYear());
        if (start == adviceYear && lastEffort > 0) {
            manager.takeLastEffort(lastEffort);
        }
        for (int earlier = start; earlier < adviceYear; earlier++) {
            manager.decide(earlier, null);
            manager.takeLastTac(tacBefore.applyAsDouble(earlier + 1), earlier + 1);
        }
        return decide(manager, adviceYear);
    }

    /** Has a manager decide a year, keeping the steps. */
    public static Advice decide(Manager manager, int year) {
        List<Step> steps = new ArrayList<>();
        manager.decide(year, steps);
        double effort = Double.isFinite(manager.effort()) ? manager.effort() : Double.NaN;
        return new Advice(
                year,
                manager.abc(),
                manager.tac(),
                effort,
                manager.measures(),
                List.copyOf(steps),
                Event.allIn(manager.events()),
                manager.fit());
    }
}
