package org.leadline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.table.DataSource;
import org.leadline.formats.table.JoinedReading;
import org.leadline.formats.table.ReadOptions;
import org.leadline.formats.text.TextFiles;
import picocli.CommandLine.Option;

/** The options that correct how data files are read, for every command that takes them. */
final class DataOptions {

    static final String FILE = "Tables as CSV or xlsx, Lowestoft files or R files. Several are joined by year.";

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "Repeat it to join sheets. Default: the sheet with years and catches.")
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--object",
            paramLabel = "NAME",
            description = "The object of an R file that holds several. Repeat it to join objects.")
    private List<String> objects = new ArrayList<>();

    @Option(names = "--stock", paramLabel = "NAME", description = "The stock to read from a table of several.")
    private @Nullable String stock;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark. Default: the one that the numbers show.")
    private @Nullable String decimal;

    @Option(
            names = "--column",
            paramLabel = "COLUMN=ROLE",
            description = "Gives a column, by heading or number, a role such as year, catch, add-to-catch, tac, index,"
                    + " cv:COLUMN, se:COLUMN or ignore. FILE:COLUMN is a column of one file, and * all of its series.")
    private List<String> columns = new ArrayList<>();

    /** The files, as messages name them. */
    static String label(List<Path> files) {
        return String.join(" with ", files.stream().map(Path::toString).toList());
    }

    JoinedReading examine(List<Path> files) {
        ReadOptions options = ReadOptions.parse(null, decimal, columns).withStock(stock);
        DataSource.requireCount(files.size());
        List<DataSource> given = files.stream()
                .map(file ->
                        new DataSource(file.toString(), InputFiles.from(file, () -> TextFiles.bytes(file)), options))
                .toList();
        return DataFiles.examine(DataSource.sharing(given, sheets, objects, options));
    }

    /** The problems of several files name their files themselves. */
    static DataSet require(JoinedReading reading) {
        return reading.sources().size() == 1
                ? Definitions.from(reading.sources().get(0).name(), reading.whole()::require)
                : reading.whole().require();
    }

    /** Says what was passed over, and which indices there are where several, since a rule that names none reads the first. */
    DataSet read(List<Path> files, PrintWriter err) {
        JoinedReading reading = examine(files);
        DataSet data = require(reading);
        reading.whole().notes().forEach(note -> err.println("Note: " + note));
        if (data.indices().size() > 1) {
            err.println("Indices read, the first being the default: " + String.join(", ", data.indexNames()));
        }
        return data;
    }
}
