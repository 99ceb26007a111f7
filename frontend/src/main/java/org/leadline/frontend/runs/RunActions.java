package org.leadline.frontend.runs;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.List;
import org.leadline.engine.study.Study;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.User;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunSubmissions;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.TextChecks;

/** The buttons that cancel, extend, repeat and delete a run, each shown when it applies. */
public final class RunActions extends Div {
    private final Runs runs;
    private final RunSubmissions submissions;
    private final User user;
    private final Button cancel = PageParts.button("Cancel", this::cancel);
    private final Button extend = PageParts.button("Extend", this::extend);
    private final Button repeat = PageParts.button("Repeat", this::repeat);
    private final Button delete = PageParts.button("Delete", this::delete);
    private Run run;

    public RunActions(Runs runs, RunSubmissions submissions, User user, Run run) {
        this.runs = runs;
        this.submissions = submissions;
        this.user = user;
        this.run = run;
        addClassName("actions");
        for (Button button : List.of(cancel, extend, repeat, delete)) {
            button.setAriaLabel(button.getText() + " run " + run.number());
            add(PageParts.forEditors(button));
        }
        show(run);
    }

    public void show(Run latest) {
        run = latest;
        cancel.setVisible(run.status().isActive());
        extend.setVisible(run.status().isActive() || run.status() == WorkStatus.COMPLETED);
        repeat.setVisible(!run.status().isActive());
        delete.setVisible(!run.status().isActive());
    }

    /** Makes the buttons fit a row of a list. */
    void shrink() {
        setClassName("row-actions");
        List.of(cancel, extend, repeat, delete)
                .forEach(button -> button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL));
    }

    private void cancel() {
        Prompt.open(
                "Cancel run " + run.number() + "?",
                "The results so far stay on its page. A cancelled run has no result files and cannot be extended, only repeated.",
                "Cancel the run",
                () -> show(runs.cancel(user, run.id())));
    }

    private void extend() {
        var total = new IntegerField("Simulations for each OM, in all");
        total.setValue(Math.min(Study.MOST_SIMULATIONS, 4 * run.simulations()));
        Prompt.open(
                "Extend run " + run.number(),
                "Its " + Figures.count(run.simulations(), "simulation")
                        + " stay as they are. Four times as many halve the Monte Carlo error.",
                "Extend",
                () -> show(submissions.extend(user, run.id(), TextChecks.required("simulations", total.getValue()))),
                total);
    }

    private void delete() {
        Prompt.open(
                "Delete run " + run.number() + "?",
                "It goes to the trash, under Team, from where it can be restored. Links that share it stop working meanwhile.",
                "Delete the run",
                () -> {
                    runs.setDeleted(user, run.id(), true);
                    UI.getCurrent().navigate(Links.runs(run.projectId()));
                });
    }

    private void repeat() {
        Run again = submissions.repeat(user, run.id());
        UI.getCurrent().navigate(Links.run(again.projectId(), again.id()));
    }
}
