package org.leadline.service.tunings;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.function.Consumer;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.ProjectFeed;
import org.leadline.service.runs.RunEvents;
import org.leadline.service.support.Notifications;

/** Tells pages of new tunings, evaluations and endings, whichever node caused them. */
@ApplicationScoped
public class TuningEvents {
    private final Tunings tunings;
    private final ProjectFeed<TuningEntry> feed;

    TuningEvents(Tunings tunings, Access access) {
        this.tunings = tunings;
        this.feed = new ProjectFeed<>(
                "Tuning events",
                access,
                tunings::find,
                (user, projectId) -> tunings.list(user, projectId, TuningFilter.ALL),
                TuningEntry::projectId);
    }

    /** Calls the listener with each tuning of the project that changes, on the terms of {@link RunEvents#subscribe}. */
    public RunEvents.Subscription subscribe(User user, long projectId, Consumer<TuningEntry> listener) {
        return feed.subscribe(user, projectId, listener)::run;
    }

    /** The same for one tuning. */
    public RunEvents.Subscription subscribeToTuning(User user, long tuningId, Consumer<TuningEntry> listener) {
        return subscribe(user, tunings.get(user, tuningId).projectId(), tuning -> {
            if (tuning.id() == tuningId) {
                listener.accept(tuning);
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
        feed.hear(notice, Notifications.Channel.WORK_GROUP);
    }
}
