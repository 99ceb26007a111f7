package org.leadline.frontend.runs;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.runs.RunSuggestions;

/** The form that starts a run. It opens with the project's last settings. */
@Route(value = "projects/:project/runs/new", layout = MainLayout.class)
@PermitAll
public final class NewRunView extends TitledPage {
    private final CurrentUser currentUser;
    private final RunSuggestions suggestions;
    private final RunForms forms;
    private final RunStarter starter;

    @Inject
    public NewRunView(CurrentUser currentUser, RunSuggestions suggestions, RunForms forms, RunStarter starter) {
        this.currentUser = currentUser;
        this.suggestions = suggestions;
        this.forms = forms;
        this.starter = starter;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        RunForm form = forms.of(user, projectId, suggestions.forProject(user, projectId));
        start("New run");
        var problems = new ProblemList();
        add(
                PageParts.header(
                        "New run",
                        "Choose what to test and on what, then press Run. Every procedure meets the same simulated futures."),
                form.subjects(
                        "Reference OMs are weighted into one whole. Robustness OMs are reported beside it.",
                        "The MPs to compare, each at its latest version."));
        add(form.settings());
        add(PageParts.div(
                "run-bar",
                problems,
                PageParts.div(
                        "actions",
                        starter.button(user, projectId, () -> form.request(List.of()), problems),
                        PageParts.hint("The study is checked before it is queued. You can add simulations later."))));
    }
}
