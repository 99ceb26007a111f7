package org.leadline.service.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.audit.Topic;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.Tunings;

/** Threads of comments on library items, runs and tunings. Every member may comment, viewers too. */
@ApplicationScoped
@Transactional
public class Comments {
    private static final String ALL = """
            select c.id, c.project_id, c.topic, c.subject_id, c.reply_to, case when c.deleted then '' else c.text end,
                c.deleted, a.username, c.created_at
            from comment c join account a on a.id = c.author_id
            """;

    private final Access access;
    private final Library library;
    private final Runs runs;
    private final Tunings tunings;
    private final AuditTrail trail;
    private final Sql sql;

    /**
     * A comment. It cannot be edited, so a reply always answers what was said.
     *
     * @param replyTo the comment that opened the thread; null for that comment itself
     * @param text empty while it is deleted
     */
    public record Comment(
            long id,
            long projectId,
            Topic topic,
            long subjectId,
            @Nullable Long replyTo,
            String text,
            boolean deleted,
            String author,
            Instant createdAt) {}

    private record Subject(long projectId, String description) {}

    Comments(Access access, Library library, Runs runs, Tunings tunings, AuditTrail trail, Sql sql) {
        this.access = access;
        this.library = library;
        this.runs = runs;
        this.tunings = tunings;
        this.trail = trail;
        this.sql = sql;
    }

    /** Oldest first. */
    public List<Comment> list(User user, Topic topic, long subjectId) {
        subject(user, topic, subjectId);
        return sql.list(
                ALL + "where c.topic = ? and c.subject_id = ? order by c.id",
                Rows.as(Comment.class),
                topic.name(),
                subjectId);
    }

    /** Opens a thread, or with {@code replyTo} adds to the thread that has that comment. */
    public Comment add(User user, Topic topic, long subjectId, @Nullable String text, @Nullable Long replyTo) {
        Subject subject = subject(user, topic, subjectId);
        String words = TextChecks.text("text", text);
        if (words.isEmpty()) {
            throw new InvalidInputException("text", "must not be empty");
        }
        Long thread = replyTo == null
                ? null
                : find(replyTo)
                        .filter(earlier -> earlier.topic() == topic && earlier.subjectId() == subjectId)
                        .map(earlier -> Objects.requireNonNullElse(earlier.replyTo(), earlier.id()))
                        .orElseThrow(() ->
                                new InvalidInputException("replyTo", "must be a comment on " + subject.description()));
        long id = sql.one(
                "insert into comment (project_id, topic, subject_id, reply_to, text, author_id) values (?, ?, ?, ?, ?, ?) returning id",
                row -> row.getLong(1),
                subject.projectId(),
                topic.name(),
                subjectId,
                thread,
                words,
                user.id());
        trail.record(user.id(), subject.projectId(), topic, subjectId, "commented on " + subject.description());
        return find(id).orElseThrow();
    }

    /** Hides a comment's text, or shows it again. Its author and the project's owners may. Replies stay. */
    public Comment setDeleted(User user, long commentId, boolean deleted) {
        Comment comment = find(commentId)
                .filter(found -> access.mayRead(user, found.projectId()))
                .orElseThrow(() -> RefusedException.notFound("comment", commentId));
        access.require(
                user,
                comment.projectId(),
                comment.author().equals(user.username()) ? MemberRole.VIEWER : MemberRole.OWNER);
        if (comment.deleted() != deleted) {
            sql.update("update comment set deleted = ? where id = ?", deleted, commentId);
            trail.record(
                    user.id(),
                    comment.projectId(),
                    comment.topic(),
                    comment.subjectId(),
                    (deleted ? "deleted" : "restored") + " a comment by " + comment.author() + " on "
                            + subject(user, comment.topic(), comment.subjectId())
                                    .description());
        }
        return find(commentId).orElseThrow();
    }

    private Subject subject(User user, Topic topic, long id) {
        Subject subject = switch (topic) {
            case ITEM -> {
                LibraryItem item = library.get(user, id);
                yield new Subject(item.projectId(), "the " + item.kind().label() + " " + AuditTrail.quote(item.name()));
            }
            case RUN -> {
                Run run = runs.get(user, id);
                yield new Subject(run.projectId(), "the run " + AuditTrail.quote(run.name()));
            }
            case TUNING -> {
                TuningEntry tuning = tunings.get(user, id);
                yield new Subject(tuning.projectId(), "the tuning " + AuditTrail.quote(tuning.name()));
            }
            case PROJECT -> new Subject(id, "the project");
        };
        // A guest can read a run, but not what the team says about it.
        access.requireRead(user, subject.projectId());
        return subject;
    }

    private Optional<Comment> find(long id) {
        return sql.first(ALL + "where c.id = ?", Rows.as(Comment.class), id);
    }
}
