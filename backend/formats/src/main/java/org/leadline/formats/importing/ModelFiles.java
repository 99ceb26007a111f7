package org.leadline.formats.importing;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;
import org.leadline.formats.r.RFile;
import org.leadline.formats.synthesis.BorrowedDraws;

/**
 * Makes OMs from Stock Synthesis reports, folders and zips of them, openMSE OM workbooks and files of R, telling them apart by
 * their content.
 */
public final class ModelFiles {
    /** The largest report, covar file or zip in bytes; a report or a covar file also after unpacking. */
    public static final int LARGEST = 200 << 20;

    /** The most OMs in one import. */
    public static final int MOST_FILES = 100;

    private static final int LONGEST_NAME = 80;
    /** Enough to tell a file by, even in the large blocks of bzip2. */
    private static final int OPENING = 1 << 20;

    private static final List<Importer<ModelFile>> IMPORTERS =
            List.of(new WorkbookImporter(), new RFileImporter(), new ReportImporter());

    private ModelFiles() {}

    /** The one OM of a file, without options. */
    public static ImportedModel read(Path file) {
        List<ImportedModel> models = read(file, nameOf(file), ImportOptions.DEFAULT, null);
        if (models.size() > 1) {
            throw new InvalidInputException("", "holds " + models.size() + " assessments; name one of them");
        }
        return models.get(0);
    }

    /** A report may be compressed with gzip. It names its OM after the file; a workbook has a name of its own. */
    public static ImportedModel read(InputStream content, String fileName) throws IOException {
        byte[] opening = content.readNBytes(OPENING);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(opening), content);
        // Only a file of R is read more than once.
        byte[] stored =
                RFile.recognises(() -> new ByteArrayInputStream(opening)) ? whole.readNBytes(LARGEST + 1) : opening;
        Unpacked.requireWithinLimit(stored.length);
        try {
            Unpacked unpacked = Unpacked.of(whole, UnaryOperator.identity());
            return read(
                    new ModelFile(unpacked, () -> new ByteArrayInputStream(stored), null),
                    stem(fileName),
                    ImportOptions.DEFAULT);
        } catch (ZipException | EOFException e) {
            throw Unpacked.unreadable(e);
        }
    }

    /**
     * The OM of a report or a workbook, or one for each report in a folder or a zip.
     *
     * @param fileName what its user calls it
     * @param covar a single report's covar.sso, in place of one that lies beside it in a folder or a zip
     */
    public static List<ImportedModel> read(Path file, String fileName, ImportOptions options, @Nullable Path covar) {
        Unpacked.Opener given = covar == null ? null : () -> Unpacked.of(covar);
        try {
            if (Files.isDirectory(file)) {
                return read(FoundAssessment.among(FolderListing.of(file), stem(fileName)), options, given);
            }
            try (ZipListing zip = ZipListing.of(file, fileName)) {
                if (zip != null) {
                    return read(FoundAssessment.among(zip.members(), stem(fileName)), options, given);
                }
            }
            try (Unpacked content = Unpacked.of(file)) {
                return List.of(
                        read(new ModelFile(content, () -> Files.newInputStream(file), given), stem(fileName), options));
            }
        } catch (IOException e) {
            throw Unpacked.unreadable(e);
        }
    }

    /** The kinds of the objects in a file of R that can become an OM, by the names that pick them. Any other file has none. */
    public static Map<String, String> objectsIn(Path file) {
        Map<String, String> kinds = new LinkedHashMap<>();
        RFile.Opener stored = () -> Files.newInputStream(file);
        try {
            if (RFile.recognises(stored)) {
                RFile.read(stored).candidates(RFileImporter::kindOf).forEach(one -> kinds.put(one.name(), one.kind()));
            }
        } catch (InvalidInputException unreadable) {
            return Map.of();
        }
        return kinds;
    }

    /** What to call a file on this computer: a report that has the name Stock Synthesis gave it is called after its folder. */
    public static String nameOf(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        Path folder = whole.getParent();
        String name = Objects.toString(whole.getFileName(), "");
        return stem(name).equalsIgnoreCase("Report") && folder != null && folder.getFileName() != null
                ? folder.getFileName() + ".sso"
                : name;
    }

    /** The OMs of a whole import, under distinct names and with {@link BorrowedDraws}. A refusal has the problems of all the files. */
    public static <F> List<ImportedModel> readAll(List<F> files, Function<F, List<ImportedModel>> reader) {
        return BorrowedDraws.among(readEach(files, reader));
    }

    private static <F> List<ImportedModel> readEach(List<F> files, Function<F, List<ImportedModel>> reader) {
        List<ImportedModel> models = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (F file : files) {
            try {
                models.addAll(reader.apply(file));
            } catch (InvalidInputException invalid) {
                problems.addAll(invalid.problems());
            }
            if (models.size() > MOST_FILES) {
                throw new InvalidInputException("", "at most " + MOST_FILES + " OMs can be imported at once");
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

    static String stem(String fileName) {
        String stem = fileName.replaceFirst("(?s)^.*[/\\\\]", "")
                .replaceFirst("(?i)(\\.(sso|txt|xlsx|zip|rds|rda|rdat|rdata|hist))?(\\.gz)?$", "")
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
        if (stem.isEmpty() || stem.equalsIgnoreCase("all")) {
            return "Imported OM";
        }
        return stem.substring(
                0, stem.offsetByCodePoints(0, Math.min(LONGEST_NAME, stem.codePointCount(0, stem.length()))));
    }

    private static List<ImportedModel> read(
            List<FoundAssessment> found, ImportOptions options, Unpacked.@Nullable Opener covar) {
        if (covar != null && found.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "holds " + found.size()
                            + " reports, and a covar file belongs to one; put each covar.sso beside its report");
        }
        return readEach(found, one -> List.of(read(one, options, covar)));
    }

    private static ImportedModel read(FoundAssessment found, ImportOptions options, Unpacked.@Nullable Opener given) {
        ListedFile beside = found.covar();
        Unpacked.Opener covar = given == null && beside != null && options.uncertainty() ? beside.opener() : given;
        try (Unpacked content = found.report().opener().open()) {
            ImportedModel model = new ReportImporter()
                    .read(new ModelFile(content, InputStream::nullInputStream, covar), found.name(), options);
            model = withNoteOfIdleChoices(model, options);
            return found.reportsBelow() == 0
                    ? model
                    : model.withNote("The folders under this assessment's own hold further reports ("
                            + found.reportsBelow() + "), which are not imported. Give those folders to import them.");
        } catch (IOException e) {
            throw Unpacked.unreadable(e).in(found.report().path());
        } catch (InvalidInputException invalid) {
            throw invalid.in(found.report().path());
        }
    }

    private static ImportedModel read(ModelFile file, String name, ImportOptions options) throws IOException {
        return withNoteOfIdleChoices(
                Objects.requireNonNull(Importer.of(file, IMPORTERS)).read(file, name, options), options);
    }

    private static ImportedModel withNoteOfIdleChoices(ImportedModel model, ImportOptions options) {
        return options.recruitment() == null || model.recruitment() != null
                ? model
                : model.withNote("This source sets its own recruitment, so the one that was chosen has no effect.");
    }
}
