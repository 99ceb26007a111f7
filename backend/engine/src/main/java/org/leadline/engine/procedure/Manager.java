package org.leadline.engine.procedure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.assessment.StockEstimate;
import org.leadline.engine.assessment.Truth;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Measures;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.LaggedData;
import org.leadline.engine.result.Event;

/** Applies an MP year after year: the schedule, the rule, the limit on change, the buffer and the cap. */
public final class Manager {
    private final Procedure procedure;
    private final Data data;
    private final Setting setting;
    private final Advisor advisor;
    private final Situation situation;
    private final int startYear;
    private final int firstUpdate;
    private final boolean[] updates;
    private final double[] fixedTacs;
    private final LaggedData seen;
    private Measures settled = Measures.NONE;
    private Memory memory;
    private double shareOfFixed = 1;

    /** Prepares to manage the given number of years from {@code startYear}. */
    public Manager(Procedure procedure, Setting setting, Data data, @Nullable Truth truth, int startYear, int years) {
        this.procedure = procedure;
        this.data = data;
        this.setting = setting;
        this.startYear = startYear;
        Timetable schedule = procedure.schedule();
        advisor = procedure.rule().advisor(setting);
        seen = new LaggedData(data, schedule.surveyEvery());
        firstUpdate = schedule.firstUpdate(startYear);
        memory = Memory.first(Double.NaN, seen, firstUpdate);
        situation = new Situation(seen, procedure.tune(), procedure.rule().usesTruth() ? truth : null, memory);
        updates = new boolean[years];
        fixedTacs = new double[years];
        for (int i = 0; i < years; i++) {
            updates[i] = schedule.updatesIn(startYear + i, startYear);
            fixedTacs[i] = schedule.fixedTacs().getOrDefault(startYear + i, Double.NaN);
        }
    }

    /** Starts anew from the TAC before the first year; where that is NaN, from the last catch that the lag shows. */
    public void start(double lastTac) {
        advisor.forget();
        settled = Regulations.settle(procedure.measures(), data, setting);
        seen.showThrough(procedure.schedule().lastDataYear(startYear));
        memory = Memory.first(lastTac, seen, procedure.rule().triggersMeasures() ? Integer.MAX_VALUE : firstUpdate);
    }

    /**
     * Starts a rule whose TAC is that of some fleets alone.
     *
     * @param share their part of the stock's last TAC and of fixed TACs; NaN where they have none
     */
    public void start(double lastTac, double share) {
        shareOfFixed = share;
        start(share * lastTac);
    }

    /** What the MP remembers after the year last decided. */
    public Memory memory() {
        return memory;
    }

    /** Goes on from another memory, such as the one that real data record. */
    void remember(Memory given) {
        memory = given;
    }

    /** Sets the advice for the next year, adding each step to {@code steps} where that is given. */
    public void decide(int year, @Nullable List<Step> steps) {
        seen.showThrough(procedure.schedule().lastDataYear(year));
        situation.begin(year, memory, steps);
        memory = next(memory, year);
        if (situation.imposesMeasures()) {
            memory = memory.withMeasuresFrom(year);
        }
    }

    private Memory next(Memory before, int year) {
        if (!Double.isNaN(fixedTacs[year - startYear])) {
            return Double.isNaN(shareOfFixed)
                    ? before
                    : before.afterFixed(situation.step("Fixed TAC", shareOfFixed * fixedTacs[year - startYear]));
        }
        if (procedure.rule().advisesEffort() && year >= firstUpdate) {
            return nextEffort(before, updates[year - startYear]);
        }
        if (updates[year - startYear]) {
            return nextTac(before);
        }
        situation.step("TAC, unchanged between updates", before.tac());
        return before;
    }

    private Memory nextEffort(Memory before, boolean due) {
        double answer = due ? advisor.advise(situation) : Double.NaN;
        boolean answered = due && accept(answer);
        double effort = answered
                ? withinChange(situation.step("Effort from the rule", answer), before.effort(), before)
                : before.effort();
        return before.afterEffort(situation.step("Effort", effort), answered);
    }

    private Memory nextTac(Memory before) {
        situation.step("Last TAC", before.tac());
        if (procedure.management().maxChange() != null && before.abc() != before.tac()) {
            situation.step("Last ABC", before.abc());
        }
        situation.step("Last year of data", seen.lastYear());
        double answer = advisor.advise(situation);
        if (situation.holds()) {
            Memory held = before.afterHolding();
            situation.step("TAC, unchanged between assessments", held.tac());
            return held;
        }
        if (!accept(answer)) {
            situation.step("TAC, kept since the rule had no answer", before.tac());
            return before;
        }
        Management management = procedure.management();
        // A rule that raises the last TAC year after year must not outgrow the numbers that results can hold.
        double ruled = situation.step("Catch from the rule", Math.min(answer, Range.LARGEST));
        double abc = situation.step("ABC", withinChange(ruled, before.abc(), before));
        if (management.cap() != null) {
            situation.step("TAC before the cap", abc * management.abcToTac());
        }
        return before.afterAdvice(abc, situation.step("TAC", management.tacFor(abc)));
    }

    /** Notes the update, and its failure where the answer is unusable. */
    private boolean accept(double answer) {
        situation.note(Event.UPDATE);
        boolean usable = answer >= 0 && answer < Double.POSITIVE_INFINITY;
        if (!usable && !Event.Kind.FAILURE.isIn(situation.events())) {
            situation.note(Event.NO_ANSWER);
        }
        return usable;
    }

    private double withinChange(double next, double previous, Memory before) {
        Pair change = procedure.management().maxChange();
        if (change == null
                || !(previous > 0)
                || !(before.advised() || procedure.management().limitFirstChange())) {
            return next;
        }
        return situation.step(
                "Within the largest change",
                Math.max(previous * (1 - change.first()), Math.min(previous * (1 + change.second()), next)));
    }

    /** NaN where effort is managed. */
    public double abc() {
        return memory.abc();
    }

    /** NaN where effort is managed. */
    public double tac() {
        return memory.tac();
    }

    /** The effort allowed, as a multiple of the last historical one: the rule's or the limit, whichever is less. Infinite where neither holds. */
    public double effort() {
        Double limit = measures().effortLimit();
        return Math.min(
                Double.isNaN(tac()) ? memory.effort() : Double.POSITIVE_INFINITY,
                limit == null ? Double.POSITIVE_INFINITY : limit);
    }

    /** The measures in force in the year last decided. */
    public Measures measures() {
        return situation.year() >= measuresFrom() ? settled : Measures.NONE;
    }

    /** The MP's measures in plain lengths and names, whether or not they are in force yet. */
    public Measures settledMeasures() {
        return settled;
    }

    /** The year from which they hold; the largest integer while the rule has not called for them. */
    public int measuresFrom() {
        return memory.measuresFrom();
    }

    /** The year from which the MP advises. */
    public int firstUpdate() {
        return firstUpdate;
    }

    public Procedure procedure() {
        return procedure;
    }

    /** The {@link Event} bits of the last decision. */
    public int events() {
        return situation.events();
    }

    /** The estimate behind the last decision, where full diagnostics were asked for. */
    public @Nullable StockEstimate diagnosed() {
        return situation.diagnosed();
    }

    /** Names the indices that the last decision left out. */
    List<Remark> passedOver() {
        return situation.passedOver().stream()
                .map(name -> Remark.warning(
                        "data-passed-over",
                        "The method passed over all of the index " + Words.quote(name)
                                + ", since it is given no value of it for " + seen.lastYear()))
                .toList();
    }

    @Nullable
    Fit fit() {
        return situation.fit();
    }
}
