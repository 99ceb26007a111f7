package org.leadline.frontend.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.importing.FaultyWorkbook;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.service.support.RefusedException;

/** An uploaded file. It is kept while its page is open, so that it can be read again with other options. */
final class ChosenFile {
    final String name;
    private final Path file;
    private final Object oneAtATime = new Object();
    private volatile @Nullable ChosenFile covar;
    private volatile @Nullable Reading reading;
    private volatile Map<String, String> objects = Map.of();
    private volatile @Nullable String object;
    private volatile @Nullable RecruitmentChoice recruitment;
    private volatile @Nullable FaultyWorkbook faulty;

    /** Its OMs or else its problems, under these options and with this covar file. */
    record Reading(ImportOptions options, @Nullable Path covar, List<ImportedModel> models, List<Problem> problems) {}

    @FunctionalInterface
    interface Importer {
        List<ImportedModel> read(Path file, String name, ImportOptions options, @Nullable Path covar);
    }

    /** Takes over an upload's temporary file. */
    ChosenFile(String name, Path uploaded) {
        this.name = name;
        try {
            file = Files.move(
                    uploaded, Files.createTempFile("leadline-import", null), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In bytes, with its covar file. */
    long size() {
        ChosenFile with = covar;
        return file.toFile().length() + (with == null ? 0 : with.size());
    }

    @Nullable
    ChosenFile covar() {
        return covar;
    }

    void setCovar(@Nullable ChosenFile next) {
        ChosenFile before = covar;
        covar = next;
        if (before != null) {
            before.discard();
        }
    }

    /** The kinds of its objects by name, once it has been refused as a file of R. */
    Map<String, String> objects() {
        return objects;
    }

    /** Another object has other fits, so it starts from its own default. */
    void chooseObject(String name) {
        object = name;
        recruitment = null;
    }

    void chooseRecruitment(@Nullable RecruitmentChoice choice) {
        recruitment = choice;
    }

    /** Null until it has been read with these options, its own choices and its present covar file. */
    @Nullable
    Reading readingFor(ImportOptions options) {
        Reading last = reading;
        return last != null
                        && last.options().equals(options.choosing(object, recruitment))
                        && Objects.equals(last.covar(), covarFor(options))
                ? last
                : null;
    }

    /** Reads it unless that has been done. It may take many seconds, so call it without the UI's lock. */
    void read(Importer importer, ImportOptions shared) {
        synchronized (oneAtATime) {
            ImportOptions options = shared.choosing(object, recruitment);
            if (readingFor(options) != null) {
                return;
            }
            Path with = covarFor(options);
            try {
                reading = new Reading(options, with, importer.read(file, name, options, with), List.of());
            } catch (InvalidInputException invalid) {
                faulty = FaultyWorkbook.of(file, name).orElse(null);
                if (objects.isEmpty()) {
                    objects = ModelFiles.objectsIn(file);
                }
                reading = new Reading(options, with, List.of(), invalid.problems());
            } catch (RefusedException refused) {
                reading = new Reading(
                        options, with, List.of(), List.of(new Problem(name, String.valueOf(refused.getMessage()))));
            }
        }
    }

    /** What could be read of it, where it is a workbook that was refused. */
    Optional<FaultyWorkbook> faulty() {
        return Optional.ofNullable(faulty);
    }

    void discard() {
        setCovar(null);
        if (!file.toFile().delete()) {
            file.toFile().deleteOnExit();
        }
    }

    private @Nullable Path covarFor(ImportOptions options) {
        ChosenFile with = covar;
        return with == null || !options.uncertainty() ? null : with.file;
    }
}
