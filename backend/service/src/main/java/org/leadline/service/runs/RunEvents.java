package org.leadline.service.runs;

import jakarta.inject.Singleton;
import org.leadline.service.projects.Access;
import org.leadline.service.support.Notifications;

/** Tells pages of new runs, progress and endings, whichever node caused them. */
@Singleton
public class RunEvents extends ProjectFeed<Run> {

    RunEvents(Runs runs, Access access) {
        super("Run events", Notifications.Channel.WORK, access, runs::find, runs::list, Run::projectId);
    }
}
