package org.leadline.frontend.runs;

import com.vaadin.flow.component.Component;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;
import org.leadline.frontend.shell.Background;
import org.leadline.service.accounts.User;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunEvents;
import org.leadline.service.runs.RunSubmissions;
import org.leadline.service.runs.Runs;

/** Makes lists of a project's runs that keep themselves up to date. */
@ApplicationScoped
public class RunTables {
    private final Runs runs;
    private final RunSubmissions submissions;
    private final RunEvents events;
    private final Background background;

    RunTables(Runs runs, RunSubmissions submissions, RunEvents events, Background background) {
        this.runs = runs;
        this.submissions = submissions;
        this.events = events;
        this.background = background;
    }

    public Component latest(User user, long projectId, int most) {
        var table = new RunTable(run -> new RunActions(runs, submissions, user, run));
        Supplier<List<Run>> read =
                () -> runs.list(user, projectId).stream().limit(most).toList();
        table.show(read.get());
        background.feed(table, read, table::show).follow(events, user, projectId, run -> true);
        return table;
    }
}
