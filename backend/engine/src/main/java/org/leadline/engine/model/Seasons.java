package org.leadline.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;

/** The parts of a year. Fish grow, settle, are caught and move in each; advice and results are yearly. */
public record Seasons(
        @Param(
                label = "Lengths",
                help = "Each season's share of the year. Left out, the year is one season.",
                unit = "years",
                range = "(0, 1]",
                fallback = "[1]",
                axes = Axis.SEASON,
                minItems = 1,
                maxItems = 12)
        List<Double> lengths,

        @Param(
                label = "Spawning time",
                help = "SSB counts the fish still alive then: 0 is the start of the year, 0.5 its middle.",
                unit = "years",
                range = "[0, 1)",
                fallback = "0")
        double spawningTime,

        @Param(
                label = "Settlement",
                help =
                        "By season, the share of the year's recruits that enters at its start. Left out, all enter in the first.",
                range = "[0, 1]")
        @Nullable
        Schedule recruits)
        implements Checked {
    public static final Seasons NONE = new Seasons(List.of(1.0), 0, null);
    /** A time this close to the start of a season belongs to it, as 0.333 does to the second of three. */
    private static final double ROUNDING = 1e-3;

    public int count() {
        return lengths.size();
    }

    /** In years. The lengths are scaled to add up to 1. */
    public double length(int season) {
        return lengths.get(season) / before(count());
    }

    /** In years from the start of the year. */
    public double start(int season) {
        return before(season) / before(count());
    }

    /** The season in which a time of the year lies. */
    public int at(double time) {
        int season = count() - 1;
        while (season > 0 && time < start(season) - ROUNDING) {
            season--;
        }
        return season;
    }

    /** How much of its season has passed at a time of the year. */
    public double shareOfSeason(double time) {
        int season = at(time);
        return Math.max(0, time - start(season)) / length(season);
    }

    /** Whether the year is one step, with spawning at its start. */
    public boolean isPlainYear() {
        return count() == 1 && spawningTime == 0;
    }

    private double before(int season) {
        double total = 0;
        for (int s = 0; s < season; s++) {
            total += lengths.get(s);
        }
        return total;
    }

    @Override
    public void check(Problems problems) {
        if (Math.abs(before(count()) - 1) > 0.005) {
            problems.at("lengths").add("must add up to 1, but add up to " + Words.number(before(count())));
        }
    }
}
