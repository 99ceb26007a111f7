package org.leadline.frontend.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Metric;
import org.leadline.formats.schema.Binder;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.runs.RunForm;
import org.leadline.frontend.runs.RunForms;
import org.leadline.frontend.runs.RunStarter;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.RunSuggestions;
import org.leadline.service.support.RefusedException;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.TuningRequest;
import org.leadline.service.tunings.TuningSubmissions;

/** The form that starts a tuning. It opens with the settings of the project's last run. */
@Route(value = "projects/:project/tunings/new", layout = MainLayout.class)
@PermitAll
public final class NewTuningView extends TitledPage {

    private final CurrentUser currentUser;
    private final Library library;
    private final RunSuggestions suggestions;
    private final RunForms forms;
    private final RunStarter runs;
    private final TuningSubmissions submissions;

    @Inject
    NewTuningView(
            CurrentUser currentUser,
            Library library,
            RunSuggestions suggestions,
            RunForms forms,
            RunStarter runs,
            TuningSubmissions submissions) {
        this.currentUser = currentUser;
        this.library = library;
        this.suggestions = suggestions;
        this.forms = forms;
        this.runs = runs;
        this.submissions = submissions;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        RunRequest last = suggestions.forProject(user, projectId);
        RunForm study = forms.of(
                user,
                projectId,
                last.with(
                        last.setVersionIds(),
                        last.operatingModels(),
                        firstChoice(user, projectId, Query.of(event), last)));
        var search = new SearchForm(definitions(user, study), metrics(study));
        study.onChange(() -> {
            search.offer(definitions(user, study), metrics(study));
            suggestName(study, search);
        });
        search.onKind(() -> suggestName(study, search));
        suggestName(study, search);

        var problems = new ProblemList();
        Button begin = RunStarter.startButton(
                "Start tuning",
                () -> problems.attempt("The tuning was not started:", () -> submit(user, projectId, study, search)));

        start("New tuning");
        add(
                PageParts.header(
                        "New tuning",
                        "Bring procedures to the same objective, so that they can be compared fairly. Every evaluation meets the same simulated futures."),
                study.subjects(
                        "Reference OMs are weighted into one whole. Robustness OMs take no part in a tuning.",
                        "The MPs to tune. Each is searched on its own, from its latest version."),
                PageParts.card(
                        "Search",
                        "Metrics are taken over the weighted reference OMs. Write a probability as a fraction: 0.6 for 60%. Where an OM has a proxy or given reference points, they take the place of MSY.",
                        search));
        add(study.settings());
        add(PageParts.div(
                "run-bar",
                problems,
                PageParts.div("actions", begin, PageParts.hint("No MP changes until you save a result."))));
    }

    /** The MP that the address names, or else the last one of the last run that a real fishery could use. */
    private List<Long> firstChoice(User user, long projectId, Query query, RunRequest last) {
        Optional<Integer> asked = query.number("mp", 1, Integer.MAX_VALUE);
        if (asked.isPresent()) {
            return List.of(library.inUse(user, projectId, ItemKind.PROCEDURE).stream()
                    .filter(item -> item.id() == asked.get())
                    .findFirst()
                    .orElseThrow(() -> RefusedException.notFound("This project has no MP " + asked.get() + " in use."))
                    .versionId());
        }
        return last.procedureVersionIds().stream()
                .filter(id -> !library.usesTruth(user, id))
                .reduce((earlier, later) -> later)
                .stream()
                .toList();
    }

    private List<JsonNode> definitions(User user, RunForm study) {
        return study.procedures().stream()
                .map(item -> library.version(user, item.versionId()).definition())
                .toList();
    }

    /** The built-in metrics, and those of the user's own that are valid so far. */
    private static List<Metric> metrics(RunForm study) {
        return Stream.concat(
                        BuiltInMetrics.ALL.stream(),
                        study.metrics().stream()
                                .flatMap(json -> Stream.ofNullable(Binder.bind(Metric.class, json, new Problems()))))
                .toList();
    }

    private static void suggestName(RunForm study, SearchForm search) {
        List<LibraryItem> chosen = study.procedures();
        String subject = chosen.size() == 1 ? chosen.get(0).name() : Figures.count(chosen.size(), "MP");
        study.suggestName(subject
                + switch (search.kind()) {
                    case SCOPE -> ", scoped";
                    case TARGET -> ", tuned to targets";
                    case CONSTRAINTS -> ", tuned under constraints";
                    case OPTIMISE -> ", optimised";
                });
    }

    private void submit(User user, long projectId, RunForm study, SearchForm search) {
        List<Problem> found = new ArrayList<>();
        ObjectNode keys = search.read(found);
        RunRequest request = study.request(found);
        try {
            TuningEntry tuning = submissions.submit(user, projectId, new TuningRequest(request, keys));
            UI.getCurrent().navigate(Links.tuning(projectId, tuning.id()));
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.problems().stream()
                    .map(problem -> TuningPlaces.named(problem)
                            .orElseGet(() -> runs.named(
                                            user,
                                            request,
                                            List.of(new Problem(
                                                    problem.path().replaceFirst("^study\\.?", ""), problem.message())))
                                    .get(0)))
                    .toList());
        }
    }
}
