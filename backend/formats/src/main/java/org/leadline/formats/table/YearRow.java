package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Range;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.PastAdvice;

/**
 * One year of a data set's yearly series, as a row that can be corrected or added.
 *
 * @param values one for each of the {@link #headings}; NaN where there is none
 */
public record YearRow(int year, List<Double> values) {

    /** The catch and each index with their CVs, the TAC, and whatever else the data have by year. */
    public static List<String> headings(DataSet data) {
        return new Columns(data).headings;
    }

    public static YearRow of(DataSet data, int year) {
        return new YearRow(
                year,
                new Columns(data)
                        .series.stream()
                                .map(series -> series.getOrDefault(year, Double.NaN))
                                .toList());
    }

    /** The data with this row in the place of that year's. Their years grow to hold it, and their history ends where it did. */
    public DataSet putInto(DataSet data) {
        Columns columns = new Columns(data);
        Problems problems = new Problems();
        if (year < data.firstYear() - 1 || year > data.lastYear() + 1) {
            problems.at("Year").add("must be from " + (data.firstYear() - 1) + " to " + (data.lastYear() + 1));
        }
        for (int i = 0; i < values.size(); i++) {
            double value = values.get(i);
            if (Double.isNaN(value)) {
                columns.series.get(i).remove(year);
            } else if (Range.of("[0, )").contains(value)) {
                columns.series.get(i).put(year, value);
            } else {
                problems.at(columns.headings.get(i)).add("must be a number from 0 to 1e15");
            }
        }
        if (columns.catches.values().isEmpty()) {
            problems.at("Catch").add("the data need a catch in at least one year");
        }
        problems.throwIfAny();
        if (values.stream().allMatch(value -> value.isNaN()) && (year < data.firstYear() || year > data.lastYear())) {
            return data;
        }
        PastAdvice past = data.pastAdvice();
        columns.further.values().removeIf(Map::isEmpty);
        return new DataSet(
                Math.min(year, data.firstYear()),
                Math.max(year, data.lastYear()),
                data.lastHistoricalYear(),
                columns.catches,
                columns.tacs,
                columns.indices,
                data.ageSamples(),
                data.lengthSamples(),
                data.lifeHistory(),
                new Knowledge(data.knowledge().values(), columns.further, data.lengthEdges()),
                new PastAdvice(past.firstYear(), columns.abcs, columns.efforts, past.fixedTacs()));
    }

    /** Copies of the series, which may be changed. */
    private static final class Columns {

        final List<String> headings = new ArrayList<>();
        final List<NavigableMap<Integer, Double>> series = new ArrayList<>();
        final Map<Datum, NavigableMap<Integer, Double>> further = new EnumMap<>(Datum.class);
        final DataSet.Series catches;
        final List<DataSet.Series> indices;
        final NavigableMap<Integer, Double> tacs;
        final NavigableMap<Integer, Double> abcs;
        final NavigableMap<Integer, Double> efforts;

        Columns(DataSet data) {
            catches = copy(data.catches());
            indices = data.indices().stream().map(this::copy).toList();
            tacs = copy("TAC", data.tacs());
            abcs = copyIfAny("ABC", data.pastAdvice().abcs());
            efforts = copyIfAny("Advised effort", data.pastAdvice().efforts());
            new TreeMap<>(data.knowledge().series())
                    .forEach((datum, values) ->
                            further.put(datum, copy(DatumRow.of(datum).name(), values)));
        }

        private DataSet.Series copy(DataSet.Series one) {
            return one.with(copy(one.name(), one.values()), copy("CV of " + one.name(), one.cvs()));
        }

        private NavigableMap<Integer, Double> copyIfAny(String heading, NavigableMap<Integer, Double> values) {
            return values.isEmpty() ? values : copy(heading, values);
        }

        private NavigableMap<Integer, Double> copy(String heading, NavigableMap<Integer, Double> values) {
            NavigableMap<Integer, Double> copy = new TreeMap<>(values);
            headings.add(heading);
            series.add(copy);
            return copy;
        }
    }
}
