package org.leadline.frontend.results;

import jakarta.enterprise.context.ApplicationScoped;
import org.leadline.engine.study.Study;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.results.tabs.ViewResults;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Links;
import org.leadline.service.accounts.User;
import org.leadline.service.results.Results;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;

/** Reads from the services what a view of a run needs. */
@ApplicationScoped
public class ResultReader {
    private final Runs runs;
    private final Results results;
    private final ProcedureColours colours;

    ResultReader(Runs runs, Results results, ProcedureColours colours) {
        this.runs = runs;
        this.results = results;
        this.colours = colours;
    }

    public ShownRun subject(User user, Run run) {
        Study study = results.study(user, run.id());
        return new ShownRun(
                run,
                study,
                runs.inputs(user, run.id()),
                ShownProcedure.allOf(study, colours.ofRun(user, run)),
                runs.list(user, run.projectId()).stream()
                        .filter(other -> other.id() != run.id())
                        .toList(),
                Links.run(run.projectId(), run.id()));
    }

    /** It takes a second or two when a large run is first read, so keep it off the UI's lock. */
    public DashboardContent snapshot(User user, View view) {
        Run run = runs.get(user, view.subject().run().id());
        return DashboardContent.of(run, results.evidence(user, run), view, id -> {
            Run other = runs.get(user, id);
            return new ViewResults.OtherRun(other, runs.inputs(user, id), results.evidence(user, other));
        });
    }
}
