package org.leadline.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.observation.DataSet;

/** Reads tables that tests write on one line, with a bar between rows. */
final class Tables {

    private Tables() {}

    static DataSet read(String table) {
        return join(List.of(), "data.csv", table).require();
    }

    static DataReading join(List<String> columns, String... namesAndTables) {
        return join(ReadOptions.parse(null, null, columns), namesAndTables);
    }

    static DataReading join(ReadOptions options, String... namesAndTables) {
        List<DataSource> files = IntStream.range(0, namesAndTables.length / 2)
                .mapToObj(i -> new DataSource(
                        namesAndTables[2 * i],
                        namesAndTables[2 * i + 1].replace('|', '\n').getBytes(StandardCharsets.UTF_8),
                        options))
                .toList();
        return DataFiles.examine(DataSource.sharing(files, List.of(), List.of(), options))
                .whole();
    }
}
