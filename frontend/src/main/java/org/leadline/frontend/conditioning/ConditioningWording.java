package org.leadline.frontend.conditioning;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.conditionings.Conditioning;

/** How the pages on conditioning put a state, an input or an estimate. */
final class ConditioningWording {
    private static final int DIGITS = 3;

    private ConditioningWording() {}

    /** A tag, with a bar while the work is under way. */
    static Div of(Conditioning conditioning) {
        int cells = conditioning.cells();
        int converged = conditioning.convergedCells();
        Span tag = switch (conditioning.status()) {
            case QUEUED -> PageParts.tag("Waiting for a worker", Tone.PLAIN);
            case RUNNING -> PageParts.tag("Fitted " + conditioning.fittedCells() + " of " + cells, Tone.INFO);
            case FAILED -> PageParts.tag("Failed", Tone.BAD);
            case CANCELLED -> PageParts.tag("Cancelled", Tone.CAUTION);
            case COMPLETED ->
                cells == 1
                        ? convergence(converged == 1)
                        : converged == cells
                                ? PageParts.tag("All " + cells + " converged", Tone.GOOD)
                                : PageParts.tag(cells - converged + " of " + cells + " not converged", Tone.BAD);
        };
        Div state = PageParts.div("run-progress", tag);
        if (conditioning.status().isActive()) {
            var bar = new ProgressBar(0, cells, conditioning.fittedCells());
            bar.getElement().setAttribute("aria-label", "Progress");
            state.add(bar);
        }
        return state;
    }

    static Span convergence(boolean converged) {
        return converged ? PageParts.tag("Converged", Tone.GOOD) : PageParts.tag("Not converged", Tone.BAD);
    }

    static String label(Conditioning.Item item) {
        return item.name() + " (version " + item.version() + ")";
    }

    static Anchor link(long projectId, Conditioning.Item item) {
        return new Anchor(Links.item(projectId, item.kind(), item.itemId()), label(item));
    }

    /** An estimate has no more digits than these, in its whole part either. */
    static String number(double value) {
        int decimals = DIGITS - 1 - Figures.magnitude(value);
        return decimals < 0 ? Figures.fixed(value, decimals) : Figures.significant(value, DIGITS);
    }

    static String range(FitReport.Interval interval) {
        return number(interval.lower()) + " to " + number(interval.upper());
    }
}
