package org.leadline.service.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.projects.Projects;
import org.leadline.service.support.JsonText;

/** What a project's run form offers first. */
@ApplicationScoped
@Transactional
public class RunSuggestions {
    private static final int SIMULATIONS = 100;
    private static final int PROJECTION_YEARS = 30;

    private final Projects projects;
    private final Library library;

    RunSuggestions(Projects projects, Library library) {
        this.projects = projects;
        this.library = library;
    }

    /**
     * The settings of the project's last run from its library, or those of its example, with each item at its latest
     * version and without archived ones. Failing that: the first set or OM, and every MP.
     */
    public RunRequest forProject(User user, long projectId) {
        return projects.runSettings(user, projectId)
                .map(json -> refreshed(user, JsonText.parse(json, RunRequest.class)))
                .orElseGet(() -> fromLibrary(user, projectId));
    }

    /** Makes these the settings that the project offers. */
    public void remember(User user, long projectId, RunRequest request) {
        projects.keepRunSettings(user, projectId, JsonText.of(JsonText.tree(request)));
    }

    /** The suggested MPs, or all that are in use where none is suggested. */
    public List<Long> procedures(User user, long projectId) {
        List<Long> suggested = forProject(user, projectId).procedureVersionIds();
        return suggested.isEmpty() ? inUse(user, projectId, ItemKind.PROCEDURE).toList() : suggested;
    }

    private RunRequest refreshed(User user, RunRequest kept) {
        return kept.with(
                kept.setVersionIds().stream().flatMap(id -> current(user, id)).toList(),
                kept.operatingModels().stream()
                        .flatMap(choice -> current(user, choice.versionId()).map(choice::withVersion))
                        .map(choice -> choice.withBaseline(Stream.ofNullable(choice.baselineVersionId())
                                .flatMap(id -> current(user, id))
                                .findFirst()
                                .orElse(null)))
                        .toList(),
                kept.procedureVersionIds().stream()
                        .flatMap(id -> current(user, id))
                        .distinct()
                        .toList());
    }

    private Stream<Long> current(User user, long versionId) {
        LibraryItem item = library.get(user, library.summary(user, versionId).itemId());
        return item.archived() ? Stream.empty() : Stream.of(item.versionId());
    }

    private RunRequest fromLibrary(User user, long projectId) {
        List<Long> sets = inUse(user, projectId, ItemKind.MODEL_SET).limit(1).toList();
        return new RunRequest(
                projects.get(user, projectId).name(),
                SIMULATIONS,
                1,
                PROJECTION_YEARS,
                Map.of(),
                List.of(),
                sets,
                inUse(user, projectId, ItemKind.OPERATING_MODEL)
                        .limit(sets.isEmpty() ? 1 : 0)
                        .map(ModelChoice::of)
                        .toList(),
                inUse(user, projectId, ItemKind.PROCEDURE).toList());
    }

    private Stream<Long> inUse(User user, long projectId, ItemKind kind) {
        return library.inUse(user, projectId, kind).stream().map(LibraryItem::versionId);
    }
}
