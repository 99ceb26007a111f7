package org.leadline.service.examples;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Examples;
import org.leadline.service.accounts.FirstAccountCreated;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.ModelSet;
import org.leadline.service.library.ModelSets;
import org.leadline.service.projects.Project;
import org.leadline.service.projects.Projects;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.RunSuggestions;
import org.leadline.service.support.RefusedException;

/** Loads the example studies as projects. */
@ApplicationScoped
@Transactional
public class ExampleProjects {

    private final Projects projects;
    private final Library library;
    private final ModelSets sets;
    private final RunSuggestions suggestions;

    /** An example that can be loaded. */
    public record Example(String key, String name, String description) {}

    ExampleProjects(Projects projects, Library library, ModelSets sets, RunSuggestions suggestions) {
        this.projects = projects;
        this.library = library;
        this.sets = sets;
        this.suggestions = suggestions;
    }

    public List<Example> list() {
        return Examples.IDS.stream()
                .map(key -> {
                    JsonNode study = Examples.study(key);
                    return new Example(
                            key,
                            study.path("name").asText(key),
                            study.path("description").asText());
                })
                .toList();
    }

    /** Creates a project with the example's OMs, their set and its MPs, and suggests the example's run. */
    public Project load(User user, String key) {
        if (!Examples.IDS.contains(key)) {
            throw RefusedException.notFound(
                    "There is no such example. The examples are " + String.join(", ", Examples.IDS) + ".");
        }
        JsonNode json = Examples.study(key);
        Study study = Definitions.study(json);
        Project project = projects.create(user, study.name(), study.description());
        ModelSet set = sets.createFromMembers(user, project.id(), "Reference set", "", json.path("operatingModels"));
        List<Long> procedures = json.path("procedures")
                .valueStream()
                .map(procedure -> library.create(user, project.id(), ItemKind.PROCEDURE, procedure)
                        .id())
                .toList();
        suggestions.remember(
                user,
                project.id(),
                RunRequest.settingsOf(study, json).with(List.of(set.versionId()), List.of(), procedures));
        return project;
    }

    void welcome(@Observes FirstAccountCreated event) {
        load(event.user(), Examples.IDS.get(0));
    }
}
