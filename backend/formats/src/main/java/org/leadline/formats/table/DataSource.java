package org.leadline.formats.table;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.r.RFile;
import org.leadline.formats.text.TextFiles;

/** One of the files of a data set, with the corrections that are meant for it. A workbook or an R file may be several, by sheet or object. */
public final class DataSource {

    public static final int MOST = 20;

    private final String name;
    private final byte[] bytes;
    private final ReadOptions options;

    /** The name may be empty or a path. The bytes are not copied. */
    public DataSource(String name, byte[] bytes, ReadOptions options) {
        this.name = name;
        this.bytes = bytes;
        this.options = options;
    }

    /**
     * Shares out the options of a command or a request. A sheet, an object or a column that starts with {@code FILE:} is
     * meant for that file alone, and a column may also start with the name of its sheet or object.
     */
    public static List<DataSource> sharing(
            List<DataSource> files, List<String> sheets, List<String> objects, ReadOptions options) {
        requireCount(files.size());
        List<DataSource> sources = new ArrayList<>();
        for (DataSource file : files) {
            List<String> meant = files.size() == 1
                    ? Stream.concat(sheets.stream(), objects.stream()).toList()
                    : Workbook.isWorkbook(file.bytes) ? sheets : file.isOfR() ? objects : List.of();
            List<String> parts = meant.stream()
                    .flatMap(part -> file.own(part).or(() -> unowned(part, files)).stream())
                    .distinct()
                    .toList();
            if (parts.isEmpty()) {
                sources.add(file.with(ReadOptions.NONE));
            }
            parts.forEach(part -> sources.add(file.with(new ReadOptions(part, null, Map.of()))));
        }
        if (sources.stream().allMatch(source -> source.options.sheet() == null)
                && !(sheets.isEmpty() && objects.isEmpty())) {
            throw new InvalidInputException(sheets.isEmpty() ? "object" : "sheet", "none of the files has any");
        }
        return sources.stream()
                .map(source -> source.with(new ReadOptions(
                        source.options.sheet(),
                        options.decimalComma(),
                        source.columns(options, sources),
                        options.stock())))
                .toList();
    }

    public static void requireCount(int count) {
        if (count < 1 || count > MOST) {
            throw new InvalidInputException(
                    "", "a data set is made of 1 to " + MOST + " files, sheets and objects, but there are " + count);
        }
    }

    public String name() {
        return name;
    }

    public ReadOptions options() {
        return options;
    }

    public DataSource with(ReadOptions other) {
        return new DataSource(name, bytes, other);
    }

    /** The file, and the sheet or object where one was asked for. */
    public String label() {
        return options.sheet() == null ? name : name + ", " + options.sheet();
    }

    byte[] bytes() {
        return bytes;
    }

    String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** What starts a correction that is meant for it alone. */
    String prefix() {
        return Objects.requireNonNullElse(options.sheet(), fileName()) + ":";
    }

    boolean isOfR() {
        return bytes.length <= TextFiles.LARGEST && RFile.recognises(() -> new ByteArrayInputStream(bytes));
    }

    private Map<String, Meaning> columns(ReadOptions shared, List<DataSource> all) {
        Map<String, Meaning> columns = new LinkedHashMap<>();
        shared.columns().forEach((column, meaning) -> {
            own(column).ifPresent(key -> columns.put(key, meaning));
            unowned(column, all).ifPresent(key -> {
                if (all.size() > 1 && key.matches("\\*|(row )?\\d+")) {
                    throw new InvalidInputException(
                            "column",
                            "with several files, " + Words.quote(key) + " needs its file before it, as in "
                                    + Words.quote(prefix() + key + "=" + meaning.key()));
                }
                columns.put(all.size() > 1 ? ReadOptions.ANY_FILE + key.replaceFirst("^series ", "") : key, meaning);
            });
        });
        return columns;
    }

    private Optional<String> own(String key) {
        return Stream.of(name + ":", fileName() + ":", prefix())
                .filter(prefix -> prefix.length() > 1 && key.regionMatches(true, 0, prefix, 0, prefix.length()))
                .findFirst()
                .map(prefix -> key.substring(prefix.length()).strip());
    }

    private static Optional<String> unowned(String key, List<DataSource> all) {
        return all.stream().anyMatch(source -> source.own(key).isPresent()) ? Optional.empty() : Optional.of(key);
    }
}
