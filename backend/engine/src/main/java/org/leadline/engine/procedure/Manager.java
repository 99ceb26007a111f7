package org.leadline.engine.procedure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.assessment.StockEstimate;
import org.leadline.engine.assessment.Truth;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Range;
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
    private double abc;
    private double tac;
    private double effort;
    private double lastOpenTac;
    private double issuedAbc;
    private double issuedTac;
    private boolean answered;
    private boolean hasTac;
    private Measures settled = Measures.NONE;
    private int measuresFrom;

    /** Prepares to manage the given number of years from {@code startYear}. */
    public Manager(Procedure procedure, Setting setting, Data data, @Nullable Truth truth, int startYear, int years) {
        this.procedure = procedure;
        this.data = data;
        this.setting = setting;
        this.startYear = startYear;
        Timetable schedule = procedure.schedule();
        advisor = procedure.rule().advisor(setting);
        situation = new Situation(
                new LaggedData(data, schedule.surveyEvery()),
                procedure.tune(),
                procedure.rule().usesTruth() ? truth : null);
        firstUpdate = schedule.firstUpdate(startYear);
        updates = new boolean[years];
        fixedTacs = new double[years];
        for (int i = 0; i < years; i++) {
            updates[i] = schedule.updatesIn(startYear + i, startYear);
            fixedTacs[i] = schedule.fixedTacs().getOrDefault(startYear + i, Double.NaN);
        }
    }

    /** Starts anew from the TAC before the first year; where that is NaN, from the last catch. */
    public void start(double lastTac) {
        advisor.forget();
        answered = firstUpdate < startYear;
        effort = 1;
        settled = Regulations.settle(procedure.measures(), data, setting);
        measuresFrom = procedure.rule().triggersMeasures() ? Integer.MAX_VALUE : firstUpdate;
        takeLastTac(lastTac, startYear);
    }

    /** Takes the effort before the first year as given. */
    void takeLastEffort(double lastEffort) {
        effort = lastEffort;
    }

    /** Takes the TAC before a year as given, whatever this manager advised; where that is NaN, the last catch. */
    void takeLastTac(double lastTac, int year) {
        hasTac = !Double.isNaN(lastTac);
        tac = lastTac;
        lastOpenTac = lastTac;
        for (int earlier = Math.min(year - 1, data.lastYear());
                earlier >= data.firstYear() && !(lastOpenTac > 0);
                earlier--) {
            lastOpenTac = data.landings(earlier);
            tac = Double.isNaN(tac) ? lastOpenTac : tac;
        }
        lastOpenTac = lastOpenTac > 0 ? lastOpenTac : 0;
        abc = tac;
    }

    /** Sets the advice for the next year, adding each step to {@code steps} where that is given. */
    public void decide(int year, @Nullable List<Step> steps) {
        situation.begin(year, year - 1 - procedure.schedule().dataLag(), tac, lastOpenTac, steps);
        // On real data, an MP that states no first year is taken to have managed the stock since the history ended.
        boolean mayBeFirst = setting.model() != null
                || procedure.schedule().firstYear() != null
                || year <= data.lastHistoricalYear() + 1;
        situation.after(effort, !answered && mayBeFirst, hasTac);
        if (!Double.isNaN(fixedTacs[year - startYear])) {
            hasTac = true;
            tac = situation.step("Fixed TAC", fixedTacs[year - startYear]);
            abc = tac;
        } else if (procedure.rule().advisesEffort() && year >= firstUpdate) {
            decideEffort(updates[year - startYear]);
        } else if (updates[year - startYear]) {
            situation.step("Last TAC", tac);
            situation.step("Last year of data", situation.data().lastYear());
            decideTac(advisor.advise(situation));
        } else {
            situation.step("TAC, unchanged between updates", tac);
        }
        lastOpenTac = tac > 0 ? tac : lastOpenTac;
        measuresFrom = situation.imposesMeasures() ? Math.min(measuresFrom, year) : measuresFrom;
    }

    private void decideEffort(boolean due) {
        abc = Double.NaN;
        tac = Double.NaN;
        double answer = due ? advisor.advise(situation) : Double.NaN;
        if (due && accept(answer)) {
            effort = withinChange(situation.step("Effort from the rule", answer), effort);
            answered = true;
        }
        situation.step("Effort", effort);
    }

    private void decideTac(double answer) {
        if (situation.holds()) {
            abc = issuedAbc;
            tac = situation.step("TAC, unchanged between assessments", issuedTac);
            return;
        }
        if (!accept(answer)) {
            situation.step("TAC, kept since the rule had no answer", tac);
            return;
        }
        Management management = procedure.management();
        // A rule that raises the last TAC year after year must not outgrow the numbers that results can hold.
        abc = situation.step(
                "ABC", withinChange(situation.step("Catch from the rule", Math.min(answer, Range.LARGEST)), abc));
        tac = abc * management.abcToTac();
        if (management.cap() != null) {
            tac = Math.min(situation.step("TAC before the cap", tac), management.cap());
        }
        issuedAbc = abc;
        issuedTac = situation.step("TAC", tac);
        hasTac = true;
        answered = true;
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

    private double withinChange(double next, double previous) {
        Pair change = procedure.management().maxChange();
        if (change == null
                || !(previous > 0)
                || !(answered || procedure.management().limitFirstChange())) {
            return next;
        }
        return situation.step(
                "Within the largest change",
                Math.max(previous * (1 - change.first()), Math.min(previous * (1 + change.second()), next)));
    }

    /** NaN where effort is managed. */
    public double abc() {
        return abc;
    }

    /** NaN where effort is managed. */
    public double tac() {
        return tac;
    }

    /** The effort allowed, as a multiple of the last historical one: the rule's or the limit, whichever is less. Infinite where neither holds. */
    public double effort() {
        Double limit = measures().effortLimit();
        return Math.min(
                Double.isNaN(tac) ? effort : Double.POSITIVE_INFINITY,
                limit == null ? Double.POSITIVE_INFINITY : limit);
    }

    /** The measures in force in the year last decided. */
    public Measures measures() {
        return situation.year() >= measuresFrom ? settled : Measures.NONE;
    }

    /** The MP's measures in plain lengths and names, whether or not they are in force yet. */
    public Measures settledMeasures() {
        return settled;
    }

    /** The year from which they hold; the largest integer while the rule has not called for them. */
    public int measuresFrom() {
        return measuresFrom;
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

    @Nullable
    Fit fit() {
        return situation.fit();
    }
}
