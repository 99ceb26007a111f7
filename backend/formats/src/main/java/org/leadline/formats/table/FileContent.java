package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.LifeHistory;
import org.leadline.engine.observation.PastAdvice;

/** What one file adds to a data set. Its reader fills in what the file has, and {@link DataJoin} puts the parts together. */
final class FileContent {

    /** Every year that the file lists, with or without values. */
    final NavigableSet<Integer> years = new TreeSet<>();

    DataSet.Series catches = new DataSet.Series("Catch", new TreeMap<>(), new TreeMap<>());
    /** Whether the catches are added to those of other files, and do not have to agree with them. */
    boolean addsToCatch;

    NavigableMap<Integer, Double> tacs = new TreeMap<>();
    final List<DataSet.Series> indices = new ArrayList<>();
    final List<Errors> errors = new ArrayList<>();
    /** From the first age of {@link #lifeHistory}, or else from age 0. */
    NavigableMap<Integer, List<Double>> ageSamples = new TreeMap<>();
    /** Whether those are the whole catch in numbers, which {@link #catchWeights} can turn into weight. */
    boolean agesAreCatch;
    /** The mean weight of a caught fish, from age 0. */
    NavigableMap<Integer, List<Double>> catchWeights = new TreeMap<>();

    NavigableMap<Integer, List<Double>> lengthSamples = new TreeMap<>();

    @Nullable
    LifeHistory lifeHistory;

    Knowledge knowledge = Knowledge.NONE;
    PastAdvice pastAdvice = PastAdvice.NONE;

    @Nullable
    Integer lastHistoricalYear;

    /**
     * The errors of a series that another file holds.
     *
     * @param subject the heading or the words that name that series; may be empty
     * @param absolute whether they are in the series' units, and not CVs
     */
    record Errors(String heading, String subject, boolean absolute, NavigableMap<Integer, Double> values) {

        /** For the years in which the series has a value. */
        NavigableMap<Integer, Double> cvsOf(NavigableMap<Integer, Double> series) {
            NavigableMap<Integer, Double> cvs = new TreeMap<>(values);
            cvs.keySet().removeIf(year -> !series.containsKey(year) || (absolute && series.get(year) == 0));
            cvs.replaceAll((year, error) -> absolute ? error / series.getOrDefault(year, 1.0) : error);
            return cvs;
        }
    }

    boolean isEmpty() {
        return Stream.of(catches.values(), tacs, ageSamples, catchWeights, lengthSamples)
                        .allMatch(Map::isEmpty)
                && indices.isEmpty()
                && errors.isEmpty()
                && lifeHistory == null
                && knowledge.equals(Knowledge.NONE)
                && pastAdvice.equals(PastAdvice.NONE);
    }
}
