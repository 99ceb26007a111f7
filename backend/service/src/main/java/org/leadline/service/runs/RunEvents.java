package org.leadline.service.runs;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.function.Consumer;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Access;
import org.leadline.service.support.Notifications;

/** Tells pages of new runs, progress and endings, whichever node caused them. */
@ApplicationScoped
public class RunEvents {
    private final Runs runs;
    private final ProjectFeed<Run> feed;

    /** Ends a subscription. Close it when the view is detached. */
    public interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    RunEvents(Runs runs, Access access) {
        this.runs = runs;
        this.feed = new ProjectFeed<>("Run events", access, runs::find, runs::list, Run::projectId);
    }

    /**
     * Calls the listener with each run of the project that changes, at most five times a second for each; the last
     * state always arrives. All listeners share one thread, so slow work belongs on another. Subscribe first and read
     * the present state afterwards, and nothing is missed.
     */
    public Subscription subscribe(User user, long projectId, Consumer<Run> listener) {
        return feed.subscribe(user, projectId, listener)::run;
    }

    /** The same for one run. */
    public Subscription subscribeToRun(User user, long runId, Consumer<Run> listener) {
        return subscribe(user, runs.get(user, runId).projectId(), run -> {
            if (run.id() == runId) {
                listener.accept(run);
            }
        });
    }

    void start(@Observes StartupEvent event) {
        feed.start();
    }

    void stop(@Observes ShutdownEvent event) {
        feed.stop();
    }

    void onChange(@Observes Notifications.Notice notice) {
        feed.hear(notice, Notifications.Channel.WORK);
    }
}
