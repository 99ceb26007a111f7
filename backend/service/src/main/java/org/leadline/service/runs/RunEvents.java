package org.leadline.service.runs;

import jakarta.inject.Singleton;
import java.util.function.Consumer;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Access;
import org.leadline.service.support.Notifications;

/** Tells pages of new runs, progress and endings, whichever node caused them. */
@Singleton
public class RunEvents extends ProjectFeed<Run> {
    private final Runs runs;

    RunEvents(Runs runs, Access access) {
        super("Run events", Notifications.Channel.WORK, access, runs::find, runs::list, Run::projectId);
        this.runs = runs;
    }

    public Subscription subscribeToRun(User user, long runId, Consumer<Run> listener) {
        return subscribe(user, runs.get(user, runId).projectId(), run -> {
            if (run.id() == runId) {
                listener.accept(run);
            }
        });
    }
}
