package org.leadline.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.ReadLog;
import org.leadline.engine.result.Event;

/**
 * Advice on real data, by the steps of the closed loop. The MP is taken through every year since its first, and after
 * each its {@link Memory} is set right by what the data record of that year.
 */
final class RealAdvice {
    /** The furthest that advice may lie beyond the data. */
    private static final int FURTHEST = 50;

    /** The furthest back that an MP is taken through its years, which is the longest projection. */
    private static final int LONGEST = 200;

    private final DataSet data;
    private final String source;
    private final Setting setting;
    private final Procedure procedure;
    private final int year;
    private final int lastSeen;
    private final @Nullable Integer firstYear;
    private final AdviceRecord record;
    private final @Nullable Double lastTac;

    RealAdvice(DataSet data, String source, Procedure given, int year, @Nullable Double lastTac) {
        this.data = data;
        this.source = source;
        this.year = year;
        this.lastTac = lastTac;
        setting = Setting.of(data, source);
        procedure = given.withFixedTacs(data.pastAdvice().fixedTacs());
        lastSeen = given.schedule().lastDataYear(year);
        Integer recorded = data.pastAdvice().firstYear();
        firstYear = recorded != null ? recorded : given.schedule().firstYear();
        record = new AdviceRecord(data, procedure, year, lastTac);
    }

    Advice give() {
        ReadLog log = new ReadLog(data);
        Manager manager = takenToTheYear(log.watched());
        Memory before = manager.memory();
        log.startLastStep();
        Advice advice = Advice.decide(manager, year);
        if (advice.events().contains(Event.LACKS_DATA)) {
            refuseLaterEstimates();
        }
        List<Remark> remarks = new ArrayList<>(procedure.warnings());
        remarks.addAll(record.assumptions(before, advice));
        if (firstYear == null) {
            remarks.addAll(withoutFirstYear(advice, before.advised()));
        }
        remarks.addAll(onTheHistory(advice));
        remarks.addAll(log.guesses(this::isNamedByTheMp));
        if (advice.events().contains(Event.UPDATE)) {
            remarks.addAll(UnitChecks.of(data, procedure, before, lastSeen));
            remarks.addAll(manager.passedOver());
            remarks.addAll(log.passedOver(lastSeen));
            if (data.lastCatchYear() < lastSeen) {
                remarks.add(new Remark(
                        "catches-end-early",
                        "The advice for " + year + " may use data through " + lastSeen + ", but the catches end in "
                                + data.lastCatchYear(),
                        advice.fit() != null || procedure.rule() instanceof DataLimited));
            }
        }
        return advice.with(remarks);
    }

    /** Whether the MP would miss the index if it had another name. */
    private boolean isNamedByTheMp(DataSet.Series index) {
        List<DataSet.Series> renamed = data.indices().stream()
                .map(one -> one.name().equals(index.name())
                        ? new DataSet.Series("", one.values(), one.cvs(), one.basis())
                        : one)
                .toList();
        Problems problems = new Problems();
        procedure.checkAgainst(Setting.of(data.withSeries(data.catches(), renamed), source), problems);
        return problems.count() > 0;
    }

    private Manager takenToTheYear(Data shown) {
        int start = checkedStart();
        boolean advised = firstYear == null
                ? isManagedSinceTheHistory()
                : procedure.schedule().firstUpdate(firstYear) < start;
        Manager manager = manager(shown, start, advised);
        for (int earlier = start; earlier < year; earlier++) {
            Memory before = manager.memory();
            Advice again = Advice.decide(manager, earlier);
            manager.remember(record.after(again, before, earlier >= manager.firstUpdate()));
        }
        return manager;
    }

    /** Where the advice depends on when the history ends, and that year may well be another than in the MP's tests. */
    private List<Remark> onTheHistory(Advice advice) {
        int end = data.lastHistoricalYear();
        boolean overlaps = firstYear != null && firstYear <= end;
        int other = overlaps ? Objects.requireNonNull(firstYear) - 1 : end - 1;
        if (!(overlaps || (end == data.lastCatchYear() && data.pastAdvice().firstYear() == null))
                || other < data.firstYear()) {
            return List.of();
        }
        DataSet shorter = data.withLastHistoricalYear(other);
        RealAdvice again = new RealAdvice(shorter, source, procedure, year, lastTac);
        Manager manager = firstYear == null
                ? again.manager(shorter, year, isManagedSinceTheHistory())
                : again.takenToTheYear(shorter);
        return difference(advice, Advice.decide(manager, year)).stream()
                .map(answer -> new Remark(
                        "history-assumed",
                        "The advice depends on the last historical year, which is taken as " + end
                                + (overlaps
                                        ? ", though the MP has managed since " + firstYear + ". With " + other + ", "
                                                + answer
                                        : "")
                                + ". Give the year that the MP was tested with, in the data or as --last-historical-year",
                        overlaps))
                .toList();
    }

    /** What another advice would be, where it differs. */
    private static Optional<String> difference(Advice advice, Advice other) {
        if (Math.abs(other.tac() - advice.tac()) > 1e-9 * advice.tac()) {
            return Optional.of("the TAC would be " + Words.brief(other.tac()));
        }
        return Math.abs(other.effort() - advice.effort()) > 1e-9
                ? Optional.of("the effort would be " + Words.brief(other.effort()))
                : Optional.empty();
    }

    /** The year from which the MP is taken through its steps. */
    private int checkedStart() {
        Problems problems = new Problems();
        procedure.checkAgainst(setting, problems);
        int earliest =
                data.catches().values().firstKey() + 1 + procedure.schedule().dataLag();
        int latest = data.lastYear() + FURTHEST;
        int start = firstYear == null ? year : Math.min(year, firstYear);
        if (year < earliest || year > latest) {
            problems.add("the advice year must be from " + earliest + " to " + latest + " for " + source + ", but is "
                    + year);
        } else if (start < earliest
                && data.pastAdvice().firstYear() == null
                && (procedure.rule().hasMemory() || procedure.rule().advisesEffort())) {
            problems.at("schedule").at("firstYear").add("must be " + earliest + " or later for " + source);
        }
        problems.throwIfAny();
        // A schedule without a first year of its own counts from the start, which must then stay where it is.
        return data.pastAdvice().firstYear() != null ? start : Math.max(start, Math.max(earliest, year - LONGEST));
    }

    private Manager manager(Data shown, int start, boolean advised) {
        Manager manager = new Manager(procedure, setting, shown, null, start, year - start + 1);
        manager.start(record.tac(start - 1));
        manager.remember(record.before(start, manager.memory(), advised));
        return manager;
    }

    /** A history that simply ends with the catches may still go on through the years that the lag hides. */
    private boolean isManagedSinceTheHistory() {
        return (data.lastHistoricalYear() == data.lastCatchYear() ? lastSeen : year - 1) > data.lastHistoricalYear();
    }

    /** Says what is assumed of an MP whose first year nobody has stated, where that decides the advice. */
    private List<Remark> withoutFirstYear(Advice advice, boolean advised) {
        List<Remark> remarks = new ArrayList<>();
        difference(advice, Advice.decide(manager(data, year, !advised), year))
                .ifPresent(answer -> remarks.add(Remark.warning(
                        "first-year-assumed",
                        "The MP states no first year, so "
                                + (advised
                                        ? "it is taken to have advised before. As its first advice, "
                                        : "this is taken as its first advice. Had it advised before, ")
                                + answer + ". Give it a firstYear in its schedule")));
        if (procedure.schedule().interval() > 1
                || procedure.rule().hasMemory()
                || procedure.rule().triggersMeasures()) {
            remarks.add(new Remark(
                    "cycle-assumed",
                    "The MP states no first year, so its cycle is taken to start in " + year
                            + ". Give it a firstYear in its schedule to hold it to an earlier one",
                    advised));
        }
        return remarks;
    }

    private void refuseLaterEstimates() {
        String later = procedure.reads().stream()
                .filter(datum -> datum.isDated()
                        && Double.isNaN(data.value(datum, lastSeen))
                        && !Double.isNaN(data.value(datum, data.lastCatchYear())))
                .map(Datum::label)
                .collect(Collectors.joining(", "));
        if (!later.isEmpty() && lastSeen < data.lastCatchYear()) {
            throw new InvalidInputException(
                    "",
                    "the advice for " + year + " may use data only through " + lastSeen + ", but " + source
                            + " gives these as of its last catch, in "
                            + data.lastCatchYear() + ": " + later + ". Give a file that ends in " + lastSeen
                            + ", with the estimates of that time, or advise for "
                            + (year + data.lastCatchYear() - lastSeen));
        }
    }
}
