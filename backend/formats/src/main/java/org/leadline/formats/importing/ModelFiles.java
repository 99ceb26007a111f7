package org.leadline.formats.importing;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.synthesis.StockSynthesis;
import org.leadline.formats.text.TextFiles;

/** Makes OMs from Stock Synthesis reports and openMSE OM workbooks, telling them apart by their content. */
public final class ModelFiles {
    /** The largest report in bytes, after unpacking. */
    public static final int LARGEST = 200 << 20;

    /** The most files in one import. */
    public static final int MOST_FILES = 100;

    private static final int LONGEST_NAME = 80;

    private ModelFiles() {}

    /** A report that has the name Stock Synthesis gave it is named after its folder. */
    public static ImportedModel read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException("", "is a folder; name the Report.sso or the workbook in it");
        }
        Path folder = file.toAbsolutePath().normalize().getParent();
        String name = String.valueOf(file.getFileName());
        boolean plain = stem(name).equalsIgnoreCase("Report") && folder != null && folder.getFileName() != null;
        try (InputStream content = Files.newInputStream(file)) {
            if (Files.size(file) > LARGEST) {
                throw tooLarge();
            }
            return read(content, plain && folder != null ? folder.getFileName() + ".sso" : name);
        } catch (IOException e) {
            throw TextFiles.unreadable(e);
        }
    }

    /** A report may be compressed with gzip. It names its OM after the file; a workbook has a name of its own. */
    public static ImportedModel read(InputStream content, String fileName) throws IOException {
        try {
            BufferedInputStream in = new BufferedInputStream(new LimitedStream(content, LARGEST, ModelFiles::tooLarge));
            if (startsWith(in, 0x1f, 0x8b)) {
                in = new BufferedInputStream(
                        new LimitedStream(new GZIPInputStream(in, 1 << 16), LARGEST, ModelFiles::tooLarge));
            }
            if (startsWith(in, 'P', 'K') || startsWith(in, 0xd0, 0xcf)) {
                return ModelWorkbook.read(in, stem(fileName));
            }
            return StockSynthesis.read(new InputStreamReader(in, charsetOf(in)), stem(fileName));
        } catch (ZipException | EOFException e) {
            throw new InvalidInputException("", "is a compressed file that is cut short or damaged");
        }
    }

    /** An OM from each file, under distinct names. A refusal has the problems of all the files. */
    public static <F> List<ImportedModel> readAll(List<F> files, Function<F, ImportedModel> reader) {
        List<ImportedModel> models = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (F file : files) {
            try {
                models.add(reader.apply(file));
            } catch (InvalidInputException invalid) {
                problems.addAll(invalid.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return withDistinctNames(models);
    }

    /** The same OMs, where each name that an earlier one has gets a number. */
    public static List<ImportedModel> withDistinctNames(List<ImportedModel> models) {
        Set<String> taken = new HashSet<>();
        List<ImportedModel> distinct = new ArrayList<>();
        for (ImportedModel model : models) {
            String name = model.name();
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = model.name() + " " + number;
            }
            distinct.add(name.equals(model.name()) ? model : model.named(name));
        }
        return distinct;
    }

    private static String stem(String fileName) {
        String stem = fileName.replaceFirst("(?s)^.*[/\\\\]", "")
                .replaceFirst("(?i)(\\.(sso|txt|xlsx))?(\\.gz)?$", "")
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
        if (stem.isEmpty() || stem.equalsIgnoreCase("all")) {
            return "Imported OM";
        }
        return stem.substring(
                0, stem.offsetByCodePoints(0, Math.min(LONGEST_NAME, stem.codePointCount(0, stem.length()))));
    }

    /** Only the names of fleets can lie outside ASCII, so an 8-bit code page cannot change a number. */
    private static Charset charsetOf(BufferedInputStream in) throws IOException {
        if (startsWith(in, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(in, 0xff, 0xfe) || startsWith(in, '#', 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(in, 0xfe, 0xff) || startsWith(in, 0, '#')
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(BufferedInputStream in, int... prefix) throws IOException {
        in.mark(prefix.length);
        boolean starts = true;
        for (int expected : prefix) {
            starts &= in.read() == expected;
        }
        in.reset();
        return starts;
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException("", "is larger than the limit of " + (LARGEST >> 20) + " MB");
    }
}
