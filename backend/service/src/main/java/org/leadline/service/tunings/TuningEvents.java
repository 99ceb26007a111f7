package org.leadline.service.tunings;

import jakarta.inject.Singleton;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.ProjectFeed;
import org.leadline.service.support.Notifications;

/** Tells pages of new tunings, evaluations and endings, whichever node caused them. */
@Singleton
public class TuningEvents extends ProjectFeed<TuningEntry> {
    TuningEvents(Tunings tunings, Access access) {
        super(
                "Tuning events",
                Notifications.Channel.WORK_GROUP,
                access,
                tunings::find,
                (user, projectId) -> tunings.list(user, projectId, TuningFilter.ALL),
                TuningEntry::projectId);
    }
}
