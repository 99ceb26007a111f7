package org.leadline.engine.summary;

import java.util.List;
import org.leadline.engine.model.OperatingModel;

/**
 * Something that a reader of the results should know.
 *
 * @param om the OM's position in the study, or -1 where it concerns none in particular
 * @param mp the MP's position, or -1 likewise
 * @param kind a short fixed name
 * @param simulations how many simulations it happened in; 0 for a warning about the study's design
 * @param years how many simulation-years it happened in
 * @param firstSimulation with {@code firstYear}, the first case, which can be replayed; 0 where there is none
 */
public record Warning(
        int om, int mp, String kind, String message, int simulations, long years, int firstSimulation, int firstYear) {
    /** The kind that repeats one of an OM's caveats. */
    public static final String CAVEAT = "caveat";

    /** An OM's caveats as messages, which end without a full stop. */
    public static List<String> caveatsOf(OperatingModel model) {
        return model.caveats().stream()
                .map(String::strip)
                .map(text -> text.endsWith(".") ? text.substring(0, text.length() - 1) : text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    static Warning ofDesign(int om, int mp, String kind, String message) {
        return new Warning(om, mp, kind, message, 0, 0, 0, 0);
    }

    Warning plus(Warning other) {
        Warning first = firstSimulation <= other.firstSimulation ? this : other;
        return new Warning(
                om,
                mp,
                kind,
                message,
                simulations + other.simulations,
                years + other.years,
                first.firstSimulation,
                first.firstYear);
    }
}
