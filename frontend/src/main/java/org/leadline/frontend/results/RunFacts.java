package org.leadline.frontend.results;

import com.vaadin.flow.component.html.Div;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.runs.Run;

/** What ends a run's overview: its warnings, what it was made from, and its files. */
final class RunFacts extends Div {
    private final ShownRun subject;
    private final WarningList warnings;
    private final Div about = PageParts.div("pair");
    private @Nullable Run described;

    RunFacts(ShownRun subject) {
        this.subject = subject;
        warnings = new WarningList(subject.run(), subject.study(), subject.contenders());
        addClassName("stack");
        setVisible(false);
        add(PageParts.card("Warnings", "", warnings), about);
    }

    void show(DashboardContent snapshot) {
        warnings.show(snapshot.warnings());
        Run run = snapshot.run();
        if (described == null || run.status() != described.status() || run.simulations() != described.simulations()) {
            described = run;
            about.removeAll();
            about.add(
                    PageParts.card(
                            "What was run",
                            "A run keeps these versions, whatever is edited later.",
                            new ProvenanceCard(run, subject.study(), subject.inputs())),
                    PageParts.card(
                            "Downloads",
                            "Tidy CSV files, ready for R or a spreadsheet.",
                            new Downloads(run, subject.study())));
        }
    }
}
