package org.leadline.service.projects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.Logins;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Secrets;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;
import org.leadline.worker.messaging.ContentHash;

/** Links that let one person join a project, with their account or a new one. Only a hash of the secret is stored. */
@ApplicationScoped
@Transactional
public class Invitations {
    public static final int USUAL_DAYS = 14;

    /** An invitation is worth no more than its author: it stops working when they could no longer make it. */
    private static final String OPEN = """
            select i.id, i.project_id, p.name, i.name, i.role, a.username, i.created_at, i.expires_at
            from invitation i join project p on p.id = i.project_id join account a on a.id = i.author_id
            where i.revoked_at is null and i.accepted_by is null and i.expires_at > now()
                and not p.deleted and not a.disabled
                and (a.administrator or exists (select from project_member m
                    where m.project_id = p.id and m.account_id = a.id and m.role = 'OWNER'))
            """;

    private final Access access;
    private final Members members;
    private final Accounts accounts;
    private final Logins logins;
    private final AuditTrail trail;
    private final Sql sql;

    /**
     * An invitation that still works.
     *
     * @param name whom it is meant for
     */
    public record Invitation(
            long id,
            long projectId,
            String project,
            String name,
            MemberRole role,
            String author,
            Instant createdAt,
            Instant expiresAt) {}

    /**
     * A new invitation.
     *
     * @param path the link, relative to the server's address; it cannot be had again
     */
    public record IssuedInvitation(Invitation invitation, String path) {}

    Invitations(Access access, Members members, Accounts accounts, Logins logins, AuditTrail trail, Sql sql) {
        this.access = access;
        this.members = members;
        this.accounts = accounts;
        this.logins = logins;
        this.trail = trail;
        this.sql = sql;
    }

    public IssuedInvitation create(User user, long projectId, String name, @Nullable MemberRole role, int days) {
        access.require(user, projectId, MemberRole.OWNER);
        String secret = Secrets.generate();
        sql.update(
                "insert into invitation (project_id, name, role, token_hash, author_id, expires_at) values (?, ?, ?, ?, ?, now() + make_interval(days => ?))",
                projectId,
                TextChecks.name("name", name),
                TextChecks.required("role", role).name(),
                ContentHash.of(secret),
                user.id(),
                TextChecks.days("days", days));
        Invitation invitation = find(secret).orElseThrow();
        trail.record(
                user.id(),
                projectId,
                "invited " + AuditTrail.quote(invitation.name()) + " as "
                        + invitation.role().withArticle());
        return new IssuedInvitation(invitation, "invitation/" + secret);
    }

    /** Newest first. Only owners may list them. */
    public List<Invitation> list(User user, long projectId) {
        access.require(user, projectId, MemberRole.OWNER);
        return sql.list(OPEN + "and p.id = ? order by i.id desc", Rows.as(Invitation.class), projectId);
    }

    public void revoke(User user, long invitationId) {
        Invitation invitation = sql.first(
                        OPEN + "and i.id = ? for update of i", Rows.as(Invitation.class), invitationId)
                .filter(found -> access.mayRead(user, found.projectId()))
                .orElseThrow(() -> RefusedException.notFound("open invitation", invitationId));
        access.require(user, invitation.projectId(), MemberRole.OWNER);
        sql.update("update invitation set revoked_at = now() where id = ?", invitationId);
        trail.record(
                user.id(), invitation.projectId(), "revoked the invitation of " + AuditTrail.quote(invitation.name()));
    }

    /** What the link offers, for whoever has it. */
    public Optional<Invitation> find(String secret) {
        return sql.first(OPEN + "and i.token_hash = ?", Rows.as(Invitation.class), ContentHash.of(secret));
    }

    /** Joins the project. Someone who already has the role leaves the link unused, for the person it was meant for. */
    public Invitation accept(User user, String secret) {
        logins.requireActive(user);
        Invitation invitation = locked(secret);
        join(user, invitation);
        return invitation;
    }

    /** Creates an account and joins the project with it. If either is refused, the link stays unused. */
    public Invitation acceptAsNew(String secret, String username, String password) {
        Invitation invitation = locked(secret);
        join(accounts.addInvited(username, password, invitation.author()), invitation);
        return invitation;
    }

    private void join(User user, Invitation invitation) {
        if (!user.username().equals(invitation.author())
                && members.raise(invitation.projectId(), user, invitation.role())) {
            sql.update("update invitation set accepted_by = ? where id = ?", user.id(), invitation.id());
            trail.record(
                    user.id(),
                    invitation.projectId(),
                    "joined as " + invitation.role().withArticle() + ", with the invitation of "
                            + AuditTrail.quote(invitation.name()));
        }
    }

    private Invitation locked(String secret) {
        return sql.first(
                        OPEN + "and i.token_hash = ? for update of i",
                        Rows.as(Invitation.class),
                        ContentHash.of(secret))
                .orElseThrow(() -> RefusedException.notFound(
                        "This invitation has been used, has expired or was revoked. Ask for a new one."));
    }
}
