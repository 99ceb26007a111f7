package org.leadline.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.PastAdvice;
import org.leadline.engine.result.Event;

/** What real data record of an MP's earlier advice, as its {@link Memory}, and what has to be assumed for the rest. */
public final class AdviceRecord {
    /** TACs are rounded when they are set, so two that differ by less than this share are the same. */
    public static final double SAME_TAC = 0.005;

    private final NavigableMap<Integer, Double> tacs;
    private final NavigableMap<Integer, Double> abcs;
    private final NavigableMap<Integer, Double> efforts;
    private final Procedure procedure;
    private final boolean whole;

    /** Of the advice that the MP now remembers. */
    private @Nullable Remark workedOutAgain;

    private boolean abcIsDerived;

    AdviceRecord(DataSet data, Procedure procedure, int year, @Nullable Double lastTac) {
        this.procedure = procedure;
        whole = data.pastAdvice().firstYear() != null;
        tacs = new TreeMap<>(procedure.schedule().fixedTacs());
        tacs.putAll(data.tacs());
        abcs = new TreeMap<>(data.pastAdvice().abcs());
        efforts = new TreeMap<>(data.pastAdvice().efforts());
        if (lastTac != null) {
            if (tacs.containsKey(year - 1) && !isSame(lastTac, tac(year - 1))) {
                abcs.remove(year - 1);
            }
            tacs.put(year - 1, lastTac);
        }
        double lastEffort = data.value(Datum.PREVIOUS_EFFORT, data.lastCatchYear());
        if (lastEffort > 0) {
            efforts.putIfAbsent(data.lastCatchYear(), lastEffort);
        }
    }

    /** The data that an MP saw in a simulation, with its whole record up to a year. */
    public static DataSet written(DataSet seen, double firstTac, List<Advice> advice, Timetable schedule, int year) {
        int firstYear = advice.get(0).year();
        PastAdvice past = new PastAdvice(
                firstYear,
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>(schedule.fixedTacs().subMap(firstYear, true, Math.max(firstYear, year), true)));
        NavigableMap<Integer, Double> tacs = new TreeMap<>();
        tacs.put(firstYear - 1, firstTac);
        for (Advice given : advice) {
            Memory memory = given.memory();
            if (given.year() < year && memory != null) {
                tacs.put(given.year(), memory.tac());
                if (memory.isOwnTac()) {
                    past.abcs().put(given.year(), memory.abc());
                } else if (Double.isNaN(memory.tac())) {
                    past.efforts().put(given.year(), memory.effort());
                }
            }
        }
        tacs.values().removeIf(tac -> tac.isNaN());
        return seen.withAdvice(tacs, past);
    }

    /** NaN where none is recorded. */
    double tac(int year) {
        return tacs.getOrDefault(year, Double.NaN);
    }

    /** The memory before the year from which the MP is taken through its steps. */
    Memory before(int start, Memory fresh, boolean advised) {
        Memory memory = fresh;
        if (tac(start - 1) == 0) {
            for (double earlier : tacs.headMap(start).values()) {
                memory = memory.afterFixed(earlier);
            }
        }
        Map.Entry<Integer, Double> effort = efforts.lowerEntry(start);
        memory = effort == null ? memory : memory.withEffort(effort.getValue());
        Double abc = abcs.get(start - 1);
        if (!advised) {
            return memory;
        }
        if (abc != null) {
            return recorded(memory, abc, tac(start - 1));
        }
        return memory.asAdvised(isFixed(start - 1) ? memory.tac() : abcBehind(memory.tac(), 0));
    }

    /**
     * The memory after an earlier year.
     *
     * @param again the advice for that year, worked out from today's data
     * @param managed whether the year is that of the MP's first update, or later
     */
    Memory after(Advice again, Memory before, boolean managed) {
        int year = again.year();
        Memory own = Objects.requireNonNull(again.memory());
        Memory earlier = before.withMeasuresFrom(own.measuresFrom());
        double tac = tac(year);
        if (!managed || isFixed(year)) {
            workedOutAgain = null;
            abcIsDerived = false;
            return Double.isNaN(tac) || tac == own.tac() ? own : earlier.afterFixed(tac);
        }
        boolean due = again.events().contains(Event.UPDATE);
        if (procedure.rule().advisesEffort()) {
            Double effort = efforts.get(year);
            workedOutAgain = effort != null ? null : due ? unrecorded("effort", again, own.effort()) : workedOutAgain;
            return effort == null ? own : own.afterEffort(effort, effort != before.effort() || (due && !whole));
        }
        Double abc = abcs.get(year);
        if (abc == null && Double.isNaN(tac)) {
            workedOutAgain = due ? unrecorded("TAC", again, own.tac()) : workedOutAgain;
            return own;
        }
        workedOutAgain = null;
        if (abc != null) {
            abcIsDerived = false;
            return recorded(earlier, abc, tac);
        }
        if (!isSame(tac, own.tac())) {
            return earlier.afterAdvice(abcBehind(tac, own.abc()), tac);
        }
        if (own.isOwnTac()) {
            abcIsDerived &= !again.updated();
            return earlier.afterAdvice(own.tac() > 0 ? own.abc() * (tac / own.tac()) : own.abc(), tac);
        }
        if (whole) {
            return own;
        }
        // The rule has no answer now, but it may have had one then, from estimates that the data no longer hold.
        return due && again.events().contains(Event.LACKS_DATA)
                ? earlier.afterAdvice(abcBehind(tac, own.abc()), tac)
                : own.afterFixed(tac);
    }

    private Memory recorded(Memory before, double abc, double tac) {
        return before.afterAdvice(
                abc, Double.isNaN(tac) ? procedure.management().tacFor(abc) : tac);
    }

    /** The ABC that gave a TAC. The cap hides it, and then the MP's own is taken where that is large enough. */
    private double abcBehind(double tac, double ownAbc) {
        Management management = procedure.management();
        boolean capped = management.cap() != null && isSame(tac, management.cap());
        abcIsDerived = capped || management.abcToTac() != 1;
        double abc = management.abcToTac() > 0 ? tac / management.abcToTac() : ownAbc;
        return capped && ownAbc > abc ? ownAbc : abc;
    }

    private static Remark unrecorded(String what, Advice again, double value) {
        return Remark.warning(
                "last-advice-assumed",
                "The data record no " + what + " for " + again.year() + ", so it is taken as " + Words.brief(value)
                        + (again.updated()
                                ? ", which the MP gives for that year on these data"
                                : ", that of the year before, since the MP has no answer for that year on these data")
                        + ". Add the " + what + " that was set to the data, under the heading "
                        + Words.quote(what.equals("TAC") ? what : "Advised effort"));
    }

    /** What was assumed for the memory that an advice started from, as far as the advice uses it. */
    List<Remark> assumptions(Memory before, Advice advice) {
        List<Remark> remarks = new ArrayList<>();
        boolean limited = procedure.management().maxChange() != null;
        if (isFixed(advice.year())
                || (advice.updated() && !limited && !procedure.rule().readsLastAdvice())) {
            return remarks;
        }
        if (workedOutAgain != null) {
            remarks.add(workedOutAgain);
        } else if (Double.isNaN(advice.tac())) {
            if (efforts.lowerKey(advice.year()) == null && !whole) {
                remarks.add(
                        Remark.note(
                                "last-advice-assumed",
                                "The data record no earlier effort, so the last is taken to be that of the last historical year"));
            }
        } else if (!before.hasTac()) {
            remarks.add(Remark.note(
                    "last-advice-assumed",
                    "The data record no TAC for " + (advice.year() - 1)
                            + ", so the last catch that the MP may see stands in for it: "
                            + Words.brief(before.tac())));
        }
        if (abcIsDerived && limited && advice.updated() && !Double.isNaN(advice.tac())) {
            remarks.add(Remark.warning(
                    "last-abc-assumed",
                    "The limit on change counts from the last ABC, which the data do not record. From the last TAC it is taken as "
                            + Words.brief(before.abc()) + ". Add a column ABC to the data"));
        }
        return remarks;
    }

    private boolean isFixed(int year) {
        return procedure.schedule().fixedTacs().containsKey(year);
    }

    private static boolean isSame(double tac, double other) {
        return Math.abs(tac - other) <= SAME_TAC * other;
    }
}
