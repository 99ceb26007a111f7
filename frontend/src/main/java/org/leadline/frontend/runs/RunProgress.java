package org.leadline.frontend.runs;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.runs.Run;

/** A run's state, with a bar and the time left while it is under way. */
public final class RunProgress extends Div {
    private final Div line = PageParts.div("row");
    private final ProgressBar bar = new ProgressBar();

    public RunProgress() {
        addClassName("run-progress");
        bar.getElement().setAttribute("aria-label", "Progress");
        add(line, bar);
    }

    public void show(Run run) {
        line.removeAll();
        line.add(tag(run.status()), PageParts.styled(new Span(detail(run)), "hint"));
        bar.setVisible(run.status().isActive());
        bar.setValue(Math.min(1, run.progress()));
    }

    private static Span tag(WorkStatus status) {
        return switch (status) {
            case QUEUED -> PageParts.tag("Queued", Tone.PLAIN);
            case RUNNING -> PageParts.tag("Running", Tone.INFO);
            case COMPLETED -> PageParts.tag("Completed", Tone.GOOD);
            case FAILED -> PageParts.tag("Failed", Tone.BAD);
            case CANCELLED -> PageParts.tag("Cancelled", Tone.CAUTION);
        };
    }

    private static String detail(Run run) {
        String percent = 100 * run.completedSimulations() / run.totalSimulations() + "%";
        Double left = run.secondsLeft();
        return switch (run.status()) {
            case QUEUED -> "waiting for a worker";
            case RUNNING -> left == null ? percent : percent + ", about " + Figures.duration(left) + " left";
            case COMPLETED -> "";
            case FAILED, CANCELLED -> "at " + percent;
        };
    }
}
