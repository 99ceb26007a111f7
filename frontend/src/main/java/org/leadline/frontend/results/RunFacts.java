package org.leadline.frontend.results;

import com.vaadin.flow.component.html.Div;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.results.view.Subject;
import org.leadline.frontend.shell.Parts;
import org.leadline.service.runs.Run;

/** What ends a run's overview: its warnings, what it was made from, and its files. */
final class RunFacts extends Div {
    private final Subject subject;
    private final WarningList warnings;
    private final Div about = Parts.div("pair");
    private @Nullable Run described;

    RunFacts(Subject subject) {
        this.subject = subject;
        warnings = new WarningList(subject.run(), subject.study(), subject.contenders());
        addClassName("stack");
        setVisible(false);
        add(Parts.card("Warnings", "", warnings), about);
    }

    void show(Snapshot snapshot) {
        warnings.show(snapshot.warnings());
        Run run = snapshot.run();
        if (described == null || run.status() != described.status() || run.simulations() != described.simulations()) {
            described = run;
            about.removeAll();
            about.add(
                    Parts.card(
                            "What was run",
                            "A run keeps these versions, whatever is edited later.",
                            new Provenance(run, subject.study(), subject.inputs())),
                    Parts.card("Downloads", "Tidy CSV files, ready for R or a spreadsheet.", new Downloads(run)));
        }
    }
}
