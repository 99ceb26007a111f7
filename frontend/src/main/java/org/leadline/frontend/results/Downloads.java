package org.leadline.frontend.results;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Map;
import org.leadline.engine.study.Study;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.results.Results;
import org.leadline.service.runs.Run;

/** Links to a run's files. */
final class Downloads extends Div {
    private static final String STUDY = "study.json";
    private static final Map<String, String> CONTENTS = Map.of(
            "metrics.csv",
            "every metric for each OM and MP, with more digits",
            "reference-points.csv",
            "SSB0 and the target levels of each simulation, and what they are based on",
            "warnings.csv",
            "every warning for each OM and MP",
            "convergence.csv",
            "assessments tried and converged, for each OM, MP and year",
            "trajectories.csv",
            "every year of every simulation; can be large",
            "fleet-catches.csv",
            "each fleet's landings and dead discards in every year of every simulation; can be large",
            STUDY,
            "the OMs, MPs and settings, to run again anywhere",
            Results.ARCHIVE,
            "all of these");

    Downloads(Run run, Study study) {
        addClassName("facts");
        boolean completed = run.status() == WorkStatus.COMPLETED;
        for (String name : Results.fileNames(run, study)) {
            if (completed || name.equals(STUDY)) {
                var link = new Anchor(Results.downloadPath(run.id(), name), name);
                link.setRouterIgnore(true);
                link.getElement().setAttribute("download", true);
                add(link, PageParts.hint(CONTENTS.getOrDefault(name, "")));
            }
        }
        if (!completed) {
            add(new Span("Results"), PageParts.hint("only a completed run has result files"));
        }
    }
}
