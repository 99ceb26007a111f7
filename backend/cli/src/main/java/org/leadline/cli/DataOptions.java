package org.leadline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.table.DataReading;
import org.leadline.formats.table.ReadOptions;
import org.leadline.formats.text.TextFiles;
import picocli.CommandLine.Option;

/** The options that correct how a data file is read, for every command that takes one. */
final class DataOptions {
    static final String FILE = "CSV or xlsx: a wide or long table of catches and indices, or the openMSE Data layout.";

    @Option(names = "--sheet", paramLabel = "NAME", description = "Default: the sheet with years and catches.")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark. Default: the one that the numbers show.")
    private @Nullable String decimal;

    @Option(
            names = "--column",
            paramLabel = "COLUMN=ROLE",
            description = "Gives a column, by heading or number, a role: year, catch, add-to-catch, tac, index,"
                    + " cv:COLUMN, age-sample, series, value or ignore.")
    private List<String> columns = new ArrayList<>();

    DataReading examine(Path file) {
        ReadOptions options = ReadOptions.parse(sheet, decimal, columns);
        return InputFiles.from(file, () -> DataFiles.examine(TextFiles.bytes(file), options));
    }

    /** Says what was passed over, and which indices there are where several, since a rule that names none reads the first. */
    DataSet read(Path file, PrintWriter err) {
        DataReading reading = examine(file);
        DataSet data = InputFiles.from(file, reading::require);
        reading.notes().forEach(note -> err.println("Note: " + note));
        if (data.indices().size() > 1) {
            err.println("Indices read, the first being the default: " + String.join(", ", data.indexNames()));
        }
        return data;
    }
}
