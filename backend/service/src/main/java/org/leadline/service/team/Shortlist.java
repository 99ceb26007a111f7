package org.leadline.service.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.audit.Topic;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.projects.Access;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;

/** A project's candidate MPs. Each stays at the version that was put forward, whatever is saved later. */
@ApplicationScoped
@Transactional
public class Shortlist {
    private final Access access;
    private final Library library;
    private final AuditTrail trail;
    private final Sql sql;

    /**
     * An MP on the shortlist.
     *
     * @param version the number of the version that was put forward
     * @param note why it is a candidate
     */
    public record Candidate(
            long itemId,
            long versionId,
            String name,
            int version,
            int latestVersion,
            boolean archived,
            String note,
            String author,
            Instant createdAt) {}

    Shortlist(Access access, Library library, AuditTrail trail, Sql sql) {
        this.access = access;
        this.library = library;
        this.trail = trail;
        this.sql = sql;
    }

    /** In the order of the library. */
    public List<Candidate> list(User user, long projectId) {
        access.requireRead(user, projectId);
        String query = """
                select i.id, v.id, v.name, v.number, i.latest_version, i.archived, s.note, a.username, s.created_at
                from shortlist s join library_item i on i.id = s.item_id join library_version v on v.id = s.version_id
                    join account a on a.id = s.author_id
                where i.project_id = ? order by i.id""";
        return sql.list(query, Rows.as(Candidate.class), projectId);
    }

    /** Puts a version of an MP forward, in place of any other version of it. */
    public List<Candidate> put(User user, long projectId, @Nullable Long versionId, @Nullable String note) {
        access.requireWrite(user, projectId);
        LibraryVersion version = library.referenced(user, projectId, ItemKind.PROCEDURE, versionId, "versionId");
        String why = TextChecks.text("note", note);
        sql.update("""
                insert into shortlist (item_id, version_id, note, author_id) values (?, ?, ?, ?)
                on conflict (item_id) do update set version_id = excluded.version_id, note = excluded.note,
                    author_id = excluded.author_id, created_at = now()""", version.itemId(), version.id(), why, user.id());
        trail.record(
                user.id(),
                projectId,
                Topic.ITEM,
                version.itemId(),
                "shortlisted version " + version.number() + " of " + AuditTrail.quote(version.name())
                        + (why.isEmpty() ? "" : ": " + why));
        return list(user, projectId);
    }

    /** The MP stays in the library, and its note in the activity. */
    public void remove(User user, long projectId, long itemId) {
        access.requireWrite(user, projectId);
        Candidate candidate = list(user, projectId).stream()
                .filter(one -> one.itemId() == itemId)
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("Item " + itemId + " is not on the shortlist."));
        sql.update("delete from shortlist where item_id = ?", itemId);
        trail.record(
                user.id(),
                projectId,
                Topic.ITEM,
                itemId,
                "took " + AuditTrail.quote(candidate.name()) + " off the shortlist");
    }
}
