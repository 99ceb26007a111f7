package org.leadline.service.imports;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.library.ModelSet;
import org.leadline.service.library.ModelSets;
import org.leadline.service.library.SetDefinition;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.RunSuggestions;

/** Brings OMs from other programs' files into a project. Reading stores nothing, and saving stores all or none. */
@ApplicationScoped
public class ModelImports {
    /** The presets that a project without MPs gets, so that an imported OM can run at once. */
    public static final List<String> STARTERS = List.of("Average_Catch", "ITarget_1", "mp_f40");

    /** Each reading may hold tens of megabytes. */
    private final Semaphore readings = new Semaphore(2, true);

    private final Library library;
    private final ModelSets sets;
    private final RunSuggestions suggestions;
    private final Access access;

    /** The versions that were filed, and their set where there are several. */
    public record Saved(
            List<LibraryVersion> models, @Nullable ModelSet set) {}

    ModelImports(Library library, ModelSets sets, RunSuggestions suggestions, Access access) {
        this.library = library;
        this.sets = sets;
        this.suggestions = suggestions;
        this.access = access;
    }

    /** Refuses a user who could not save an import. */
    public void requireAllowed(User user, long projectId) {
        access.requireWrite(user, projectId);
    }

    /** The OMs of an uploaded file, with each problem placed under the name that its user gave it. */
    public List<ImportedModel> read(
            User user, long projectId, Path file, String fileName, ImportOptions options, @Nullable Path covar) {
        access.requireWrite(user, projectId);
        readings.acquireUninterruptibly();
        try {
            return ModelFiles.read(file, fileName, options, covar);
        } catch (InvalidInputException invalid) {
            throw invalid.in(fileName);
        } finally {
            readings.release();
        }
    }

    /** Files each OM as {@link Library#file} does. Several also become a set, with equal weights. */
    @Transactional
    public Saved save(User user, long projectId, List<ImportedModel> imported, String setName) {
        access.requireWrite(user, projectId);
        if (imported.isEmpty() || imported.size() > ModelFiles.MOST_FILES) {
            throw new InvalidInputException("", "an import takes from 1 to " + ModelFiles.MOST_FILES + " OMs");
        }
        Set<String> names = new HashSet<>();
        for (ImportedModel model : imported) {
            if (!names.add(model.name())) {
                throw new InvalidInputException(
                        "name", Words.quote(model.name()) + " is used twice; names must differ");
            }
        }
        List<LibraryVersion> models = imported.stream()
                .map(model -> library.file(user, projectId, ItemKind.OPERATING_MODEL, model.model()))
                .toList();
        return new Saved(
                models,
                models.size() == 1
                        ? null
                        : sets.create(
                                user, projectId, new SetDefinition(setName, "Imported together.", choices(models))));
    }

    /** Makes the saved OMs those that the run form offers, and gives a project without MPs the {@link #STARTERS}. */
    @Transactional
    public void prepareRun(User user, long projectId, Saved saved) {
        access.requireWrite(user, projectId);
        if (library.inUse(user, projectId, ItemKind.PROCEDURE).isEmpty()) {
            for (JsonNode preset : Presets.all()) {
                if (STARTERS.contains(preset.path("name").asText())) {
                    library.create(user, projectId, ItemKind.PROCEDURE, preset);
                }
            }
        }
        RunRequest before = suggestions.forProject(user, projectId);
        List<Long> procedures = suggestions.procedures(user, projectId);
        ModelSet set = saved.set();
        suggestions.remember(
                user,
                projectId,
                set == null
                        ? before.with(List.of(), choices(saved.models()), procedures)
                        : before.with(List.of(set.versionId()), List.of(), procedures));
    }

    private static List<ModelChoice> choices(List<LibraryVersion> models) {
        return models.stream().map(model -> ModelChoice.of(model.id())).toList();
    }
}
