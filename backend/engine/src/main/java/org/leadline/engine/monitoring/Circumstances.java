package org.leadline.engine.monitoring;

import java.util.List;
import java.util.NavigableMap;
import org.leadline.engine.definition.Keyed;

/**
 * Real observations beside what a study predicted for an MP, and what is exceptional among them.
 *
 * @param firstYear the first year that was predicted
 * @param through the last year in which data are due
 * @param simulations for each of the {@code models} OMs behind the predictions
 * @param notes what could not be checked, and what was assumed
 */
public record Circumstances(
        String procedure,
        int firstYear,
        int through,
        int models,
        int simulations,
        Protocol protocol,
        List<Comparison> indices,
        Comparison catches,
        Comparison tacs,
        List<Flag> flags,
        List<String> notes) {

    /** The median of the predictions for a year, and the ends of the protocol's interval. */
    public record Band(int year, double low, double median, double high) {}

    /**
     * A real series and its predictions, which are on the real one's scale.
     *
     * @param name in the run
     * @param dataName in the data; empty where they have no such series
     * @param scale the median of the factors by which the simulated values were multiplied
     */
    public record Comparison(
            String name, String dataName, double scale, NavigableMap<Integer, Double> observed, List<Band> predicted) {}

    /** An exceptional circumstance. */
    public record Flag(Kind kind, String series, int year, String message) {}

    public enum Kind implements Keyed {
        INDEX_BELOW,
        INDEX_ABOVE,
        MISSING_UPDATE,
        CATCH_ABOVE_TAC
    }
}
