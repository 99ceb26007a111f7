package org.leadline.engine.procedure;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.engine.model.Years;

/** When an MP sets the TAC. A fixed TAC always binds; an update that falls in its year waits for the next free one. */
public record Timetable(
        @Param(
                label = "First year",
                help = "Left out, the first projection year without a fixed TAC.",
                range = Years.RANGE,
                openMse = "Initial_MP_Yr")
        @Nullable
        Integer firstYear,

        @Param(
                label = "Interval",
                help = "The TAC is set again after this long.",
                unit = "years",
                range = "[1, 200]",
                fallback = "1",
                openMse = "interval")
        int interval,

        @Param(
                label = "Data lag",
                help = "Advice for year Y uses data through Y - 1 - lag.",
                unit = "years",
                range = "[0, 20]",
                fallback = "0",
                openMse = "Data_Lag")
        int dataLag,

        @Param(
                label = "Survey every",
                help = "After the history, the MP sees its indices only this often.",
                unit = "years",
                range = "[1, 50]",
                fallback = "1",
                openMse = "survey_frequency")
        int surveyEvery,

        @Param(
                label = "Fixed TACs",
                help = "TACs that are already decided.",
                unit = "biomass",
                range = "[0, )",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> fixedTacs) {

    /** The last year whose data the advice for a year may use. */
    public int lastDataYear(int adviceYear) {
        return adviceYear - 1 - dataLag;
    }

    /** The year of the first update, where management starts in the given year. */
    public int firstUpdate(int start) {
        int year = firstYear == null ? start : firstYear;
        while (fixedTacs.containsKey(year)) {
            year++;
        }
        return year;
    }

    public boolean updatesIn(int year, int start) {
        if (fixedTacs.containsKey(year)) {
            return false;
        }
        int first = firstYear == null ? firstUpdate(start) : firstYear;
        int due = year - Math.floorMod(year - first, interval);
        return year >= first && fixedTacs.subMap(due, year).size() == year - due;
    }
}
