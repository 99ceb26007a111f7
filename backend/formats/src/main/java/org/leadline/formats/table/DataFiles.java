package org.leadline.formats.table;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.leadline.engine.observation.DataSet;

/** Reads and writes a fishery's data. */
public final class DataFiles {
    private DataFiles() {}

    /** Reads a wide table, a long table or the openMSE Data layout. */
    public static DataSet read(String text) {
        return new DataReader(ReadOptions.NONE).read(Grid.of(text));
    }

    /** Reads text in any encoding, or an xlsx workbook. What is wrong with the file is in the answer, not thrown. */
    public static DataReading examine(byte[] file, ReadOptions options) {
        return new DataReader(options).examine(file);
    }

    /** Everything, age samples and life history included, in the openMSE Data layout. */
    public static String openMseLayout(DataSet data) {
        return OpenMseWriter.write(data);
    }

    /** The catches, indices and past advice, as a table that {@link #read} takes. */
    public static String yearTable(DataSet data) {
        List<DataSet.Series> series = Stream.concat(Stream.of(data.catches()), data.indices().stream())
                .toList();
        StringBuilder csv = new StringBuilder("Year");
        series.forEach(
                one -> csv.append(',').append(Csv.text(one.name())).append(',').append(Csv.text(one.name() + " CV")));
        List<Map.Entry<String, NavigableMap<Integer, Double>>> advice = Stream.of(
                        Map.entry("TAC", data.tacs()),
                        Map.entry("ABC", data.pastAdvice().abcs()),
                        Map.entry("Advised effort", data.pastAdvice().efforts()))
                .filter(column -> !column.getValue().isEmpty())
                .toList();
        advice.forEach(column -> csv.append(',').append(column.getKey()));
        for (int year = data.firstYear(); year <= Math.max(data.lastYear(), data.nextAdviceYear() - 1); year++) {
            csv.append('\n').append(year);
            for (DataSet.Series one : series) {
                csv.append(',').append(Csv.exact(one.values().getOrDefault(year, Double.NaN)));
                csv.append(',').append(Csv.exact(one.cvs().getOrDefault(year, Double.NaN)));
            }
            for (Map.Entry<String, NavigableMap<Integer, Double>> column : advice) {
                csv.append(',').append(Csv.exact(column.getValue().getOrDefault(year, Double.NaN)));
            }
        }
        return csv.append('\n').toString();
    }
}
