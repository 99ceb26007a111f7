package org.leadline.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.observation.DataSet;

/** Reads and writes a fishery's data. */
public final class DataFiles {
    private DataFiles() {}

    /** Reads the text of a table in any of its layouts. */
    public static DataSet read(String text) {
        return examine(text.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE).require();
    }

    /** Reads text in any encoding, an xlsx workbook or an R file. What is wrong with the file is in the answer, not thrown. */
    public static DataReading examine(byte[] file, ReadOptions options) {
        return examine(List.of(new DataSource("", file, options))).whole();
    }

    /** Reads files in the same way, and joins them by year. */
    public static JoinedReading examine(List<DataSource> sources) {
        return JoinedReading.of(sources);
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
        csv.append(",Catch,Catch CV");
        data.indices()
                .forEach(index -> csv.append(',')
                        .append(Csv.text(heading(index, data)))
                        .append(',')
                        .append(Csv.text(index.name() + " CV")));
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

    /** An index is marked where its name alone would give it another role or place. */
    private static String heading(DataSet.Series index, DataSet data) {
        Set<String> stems = data.indexNames().stream().map(HeadingKind::stem).collect(Collectors.toSet());
        HeadingKind read = HeadingKind.of(index.name(), stems);
        boolean sure = read == HeadingKind.INDEX
                && (index.isGuess()
                        || !new FurtherWords(data.indexNames(), name -> HeadingKind.of(name, stems))
                                .doubtsIndex(index.name()));
        return sure || (index.isGuess() && read.mayBeIndex()) ? index.name() : index.name() + YearTable.INDEX_MARK;
    }
}
