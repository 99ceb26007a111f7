package org.leadline.service.team;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.service.accounts.Logins;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.audit.Topic;
import org.leadline.service.library.ItemKind;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.ProjectFeed;
import org.leadline.service.support.Notifications;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** Reads what {@link AuditTrail} has written, and tells pages when there is more. */
@Singleton
public class Activity extends ProjectFeed<Long> {
    public static final int PAGE = 100;

    private static final String ENTRIES = """
            select e.id, a.username, e.text, e.topic, e.subject_id, i.kind, e.created_at
            from activity e join account a on a.id = e.author_id
                left join library_item i on e.topic = 'ITEM' and i.id = e.subject_id
            where %s and e.id < ? order by e.id desc limit ?""";

    private final Access access;
    private final Logins logins;
    private final Sql sql;

    /**
     * Something that was done.
     *
     * @param text what follows the author's name
     * @param kind where the subject is in the library
     */
    public record Entry(
            long id,
            String author,
            String text,
            @Nullable Topic topic,
            @Nullable Long subjectId,
            @Nullable ItemKind kind,
            Instant createdAt) {}

    Activity(Access access, Logins logins, Sql sql) {
        super(
                "Activity events",
                Notifications.Channel.ACTIVITY,
                access,
                Optional::of,
                (user, project) -> List.of(project),
                project -> project);
        this.access = access;
        this.logins = logins;
        this.sql = sql;
    }

    /** At most {@link #PAGE} entries, newest first: the latest, or those whose id is below {@code before}. */
    @Transactional
    public List<Entry> ofProject(User user, long projectId, @Nullable Long before) {
        access.requireRead(user, projectId);
        return sql.list(ENTRIES.formatted("e.project_id = ?"), Rows.as(Entry.class), projectId, bound(before), PAGE);
    }

    /** The same for accounts, tokens and sign-ins. Only administrators may read it. */
    @Transactional
    public List<Entry> ofServer(User user, @Nullable Long before) {
        logins.requireAdministrator(user);
        return sql.list(ENTRIES.formatted("e.project_id is null"), Rows.as(Entry.class), bound(before), PAGE);
    }

    private static long bound(@Nullable Long before) {
        return Objects.requireNonNullElse(before, Long.MAX_VALUE);
    }
}
