package org.leadline.frontend.runs;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.icon.VaadinIcon;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.service.accounts.User;
import org.leadline.service.library.Library;
import org.leadline.service.library.ModelSet;
import org.leadline.service.library.ModelSets;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.RunSubmissions;

/** Submits runs for pages, and words a refusal by the names that the user knows. */
@ApplicationScoped
public class RunStarter {
    private final RunSubmissions submissions;
    private final Library library;
    private final ModelSets sets;

    RunStarter(RunSubmissions submissions, Library library, ModelSets sets) {
        this.submissions = submissions;
        this.library = library;
        this.sets = sets;
    }

    /** A button that starts the run and opens its results, or lists why it cannot. */
    public Button button(User user, long projectId, Supplier<RunRequest> request, ProblemList problems) {
        return PageParts.forEditors(startButton(
                "Run",
                () -> problems.attempt(
                        "The run was not started:",
                        () -> UI.getCurrent()
                                .navigate(Links.run(
                                        projectId,
                                        submit(user, projectId, request.get()).id())))));
    }

    /** A button that starts work, and takes no second click until the first has been dealt with. */
    public static Button startButton(String text, Runnable start) {
        var button = new Button(text, VaadinIcon.PLAY.create());
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        button.setDisableOnClick(true);
        button.addClickListener(click -> {
            try {
                start.run();
            } finally {
                button.setEnabled(true);
            }
        });
        return button;
    }

    /** The names of the request's OMs, in the order of its study. */
    public List<String> modelNames(User user, RunRequest request) {
        return Stream.concat(
                        request.setVersionIds().stream()
                                .flatMap(id -> sets.version(user, id).members().stream())
                                .map(ModelSet.Entry::name),
                        request.operatingModels().stream()
                                .map(choice -> library.summary(user, choice.versionId())
                                        .name()))
                .toList();
    }

    private Run submit(User user, long projectId, RunRequest request) {
        try {
            return submissions.submit(user, projectId, request);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(named(user, request, e.problems()));
        }
    }

    /** Problems of the request's study, with names in place of positions. */
    public List<Problem> named(User user, RunRequest request, List<Problem> problems) {
        var places = new StudyPlaces(
                modelNames(user, request),
                request.procedureVersionIds().stream()
                        .map(id -> library.version(user, id).name())
                        .toList(),
                request.metrics().stream()
                        .map(metric -> metric.path("name").asText())
                        .toList());
        return problems.stream().map(places::named).toList();
    }
}
