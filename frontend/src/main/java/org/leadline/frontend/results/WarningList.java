package org.leadline.frontend.results;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Warning;
import org.leadline.frontend.replay.ReplayPosition;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.runs.Run;

/** A run's warnings: each message once, with a line for every MP that it concerns. */
final class WarningList extends Div {
    private static final int MOST_UNFOLDED = 10;

    private final Run run;
    private final Study study;
    private final List<ShownProcedure> contenders;
    private @Nullable List<WarningGroup> shown;

    WarningList(Run run, Study study, List<ShownProcedure> contenders) {
        this.run = run;
        this.study = study;
        this.contenders = contenders;
        addClassName("stack");
    }

    void show(List<WarningGroup> groups) {
        if (groups.equals(shown)) {
            return;
        }
        shown = groups;
        removeAll();
        if (groups.isEmpty()) {
            add(PageParts.hint("None for the chosen OMs and MPs."));
        }
        for (WarningGroup group : groups) {
            Div notice = PageParts.notice(group.message() + ".", group.isFailure() ? Tone.BAD : Tone.CAUTION);
            Div[] lines = group.cases().stream()
                    .filter(one -> one.first().om() >= 0)
                    .map(this::line)
                    .toArray(Div[]::new);
            if (lines.length > MOST_UNFOLDED) {
                notice.add(new Details(Figures.count(lines.length, "MP"), lines));
            } else {
                notice.add(lines);
            }
            add(notice);
        }
    }

    private Div line(WarningGroup.Case one) {
        Warning first = one.first();
        Div line = PageParts.styled(new Div(), "row", "case");
        if (first.mp() >= 0) {
            ShownProcedure mp = contenders.get(first.mp());
            line.add(mp.colour().label(mp.numberedName()));
        }
        String models = one.models() == 1 ? study.model(first.om()).name() : Figures.count(one.models(), "OM");
        line.add(PageParts.hint((one.simulations() == 0
                        ? "in "
                        : Figures.count(one.years(), "year") + " in " + Figures.count(one.simulations(), "simulation")
                                + ", in ")
                + models));
        if (first.firstSimulation() > 0) {
            // A case in the history opens at the first advice, which has all of the history before it.
            int year =
                    Math.max(first.firstYear(), study.model(first.om()).years().lastHistorical() + 1);
            var spot = new ReplayPosition(first.om(), Math.max(0, first.mp()), first.firstSimulation(), year);
            line.add(new Anchor(spot.href(run), "Replay the first case (" + first.firstYear() + ")"));
        }
        return line;
    }
}
