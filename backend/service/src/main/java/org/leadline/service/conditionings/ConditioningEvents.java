package org.leadline.service.conditionings;

import jakarta.inject.Singleton;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.ProjectFeed;
import org.leadline.service.support.Notifications;

/** Tells pages of new conditionings, their fits and their endings, whichever node caused them. */
@Singleton
public class ConditioningEvents extends ProjectFeed<Conditioning> {
    ConditioningEvents(Conditionings conditionings, Access access) {
        super(
                "Conditioning events",
                Notifications.Channel.WORK,
                access,
                conditionings::find,
                conditionings::list,
                Conditioning::projectId);
    }
}
