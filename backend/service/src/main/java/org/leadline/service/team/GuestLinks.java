package org.leadline.service.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.audit.Topic;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Secrets;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;
import org.leadline.worker.messaging.ContentHash;

/** Links that show one run's dashboard to whoever has them. Owners manage them; only a hash of the secret is stored. */
@ApplicationScoped
@Transactional
public class GuestLinks {
    private static final String WORKING =
            "select guest_link.id, run_id, name, username, guest_link.created_at, expires_at"
                    + " from guest_link join account on account.id = author_id where " + Access.GUEST_LINK_WORKS;

    private final Access access;
    private final Runs runs;
    private final AuditTrail trail;
    private final Sql sql;

    /**
     * A link that works.
     *
     * @param name whom it is meant for
     * @param expiresAt null if it works until it is revoked
     */
    public record GuestLink(
            long id,
            long runId,
            String name,
            String author,
            Instant createdAt,
            @Nullable Instant expiresAt) {}

    /**
     * A new link.
     *
     * @param path relative to the server's address; it cannot be had again
     */
    public record IssuedLink(GuestLink link, String path) {}

    /**
     * Someone who has followed a link.
     *
     * @param guest whom {@link Access} lets read that run and nothing else
     * @param procedureRanks the place of each of the run's MPs in the library, which decides its colour
     */
    public record Visit(User guest, long runId, List<Integer> procedureRanks) {}

    GuestLinks(Access access, Runs runs, AuditTrail trail, Sql sql) {
        this.access = access;
        this.runs = runs;
        this.trail = trail;
        this.sql = sql;
    }

    /** Without {@code days} the link works until it is revoked. */
    public IssuedLink create(User user, long runId, String name, @Nullable Integer days) {
        Run run = owned(user, runId);
        String secret = Secrets.generate();
        sql.update(
                "insert into guest_link (run_id, name, token_hash, author_id, expires_at) values (?, ?, ?, ?, now() + make_interval(days => ?::int))",
                runId,
                TextChecks.name("name", name),
                ContentHash.of(secret),
                user.id(),
                days == null ? null : TextChecks.days("days", days));
        GuestLink link =
                find(secret).orElseThrow(() -> RefusedException.conflict("This run is deleted. Restore it first."));
        trail.record(
                user.id(),
                run.projectId(),
                Topic.RUN,
                runId,
                "shared the run " + AuditTrail.quote(run.name()) + " with " + AuditTrail.quote(link.name())
                        + " by a link");
        return new IssuedLink(link, "shared/" + secret);
    }

    /** Newest first. */
    public List<GuestLink> list(User user, long runId) {
        return sql.list(
                WORKING + " and run_id = ? order by 1 desc",
                Rows.as(GuestLink.class),
                owned(user, runId).id());
    }

    public void revoke(User user, long runId, long linkId) {
        Run run = owned(user, runId);
        String name = sql.first(
                        "update guest_link set revoked_at = now() where id = ? and run_id = ? and revoked_at is null returning name",
                        row -> row.getString(1),
                        linkId,
                        runId)
                .orElseThrow(() -> RefusedException.notFound("link", linkId));
        trail.record(
                user.id(),
                run.projectId(),
                Topic.RUN,
                runId,
                "revoked the link of " + AuditTrail.quote(name) + " to the run " + AuditTrail.quote(run.name()));
    }

    public Optional<Visit> follow(String secret) {
        String ranks = """
                select (select count(*) from library_item o where o.project_id = i.project_id and o.kind = i.kind and o.id < i.id)
                from run_input p join library_version v on v.id = p.version_id join library_item i on i.id = v.item_id
                where p.run_id = ? and p.kind = 'PROCEDURE' order by p.position""";
        return find(secret)
                .map(link -> new Visit(
                        User.guest(link.id()), link.runId(), sql.list(ranks, row -> row.getInt(1), link.runId())));
    }

    private Run owned(User user, long runId) {
        Run run = runs.get(user, runId);
        access.require(user, run.projectId(), MemberRole.OWNER);
        return run;
    }

    private Optional<GuestLink> find(String secret) {
        return sql.first(WORKING + " and token_hash = ?", Rows.as(GuestLink.class), ContentHash.of(secret));
    }
}
