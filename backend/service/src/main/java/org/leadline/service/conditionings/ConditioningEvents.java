package org.leadline.service.conditionings;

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

/** Tells pages of new conditionings, their fits and their endings, whichever node caused them. */
@ApplicationScoped
public class ConditioningEvents {
    private final ProjectFeed<Conditioning> feed;

    ConditioningEvents(Conditionings conditionings, Access access) {
        feed = new ProjectFeed<>(
                "Conditioning events", access, conditionings::find, conditionings::list, Conditioning::projectId);
    }

    /** Calls the listener with each conditioning of the project that changes, on the terms of {@link RunEvents#subscribe}. */
    public RunEvents.Subscription subscribe(User user, long projectId, Consumer<Conditioning> listener) {
        return feed.subscribe(user, projectId, listener)::run;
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
