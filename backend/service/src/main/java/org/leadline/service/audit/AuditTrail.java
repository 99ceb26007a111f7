package org.leadline.service.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.leadline.service.support.Notifications;
import org.leadline.service.support.Sql;

/**
 * Writes the audit trail. An entry belongs to the transaction of the change that it describes, so there is never one
 * without the other. Its text is a sentence that lacks only the author's name, such as {@code cancelled the run "A"}.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class AuditTrail {
    private final Sql sql;
    private final Notifications notifications;

    AuditTrail(Sql sql, Notifications notifications) {
        this.sql = sql;
        this.notifications = notifications;
    }

    public static String quote(String name) {
        return '"' + name + '"';
    }

    public void record(long authorId, long projectId, Topic topic, long subjectId, String text) {
        sql.update(
                "insert into activity (author_id, project_id, topic, subject_id, text) values (?, ?, ?, ?, ?)",
                authorId,
                projectId,
                topic.name(),
                subjectId,
                text);
        notifications.announce(Notifications.Channel.ACTIVITY, projectId);
    }

    /** For what concerns the project as a whole. */
    public void record(long authorId, long projectId, String text) {
        record(authorId, projectId, Topic.PROJECT, projectId, text);
    }

    /** For what concerns accounts, which only administrators read. */
    public void recordForServer(long authorId, String text) {
        sql.update("insert into activity (author_id, text) values (?, ?)", authorId, text);
    }
}
