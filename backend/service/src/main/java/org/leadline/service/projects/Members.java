package org.leadline.service.projects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;

/** Who belongs to a project, and in which role. A project always keeps an owner. */
@ApplicationScoped
@Transactional
public class Members {
    private final Access access;
    private final Accounts accounts;
    private final AuditTrail trail;
    private final Sql sql;

    /** An account in a project. */
    public record Member(String username, MemberRole role, boolean disabled) {}

    Members(Access access, Accounts accounts, AuditTrail trail, Sql sql) {
        this.access = access;
        this.accounts = accounts;
        this.trail = trail;
        this.sql = sql;
    }

    /** By name. Administrators have access without being listed. */
    public List<Member> list(User user, long projectId) {
        access.requireRead(user, projectId);
        return sql.list(
                "select username, role, disabled from project_member join account on id = account_id where project_id = ? order by username",
                Rows.as(Member.class),
                projectId);
    }

    /** Adds an account to the project, or changes its role. Only owners may. */
    public Member put(User user, long projectId, String username, @Nullable MemberRole role) {
        lock(projectId);
        access.require(user, projectId, MemberRole.OWNER);
        User member = named(username);
        MemberRole given = TextChecks.required("role", role);
        Optional<MemberRole> before = roleOf(projectId, member);
        if (!before.equals(Optional.of(given))) {
            store(projectId, member, given);
            requireAnOwner(projectId);
            trail.record(
                    user.id(),
                    projectId,
                    (before.isEmpty() ? "added " + member.username() + " as " : "made " + member.username() + " ")
                            + given.withArticle());
        }
        return list(user, projectId).stream()
                .filter(one -> one.username().equals(member.username()))
                .findFirst()
                .orElseThrow();
    }

    /** Owners remove anyone, and anyone may leave. What the member made stays. */
    public void remove(User user, long projectId, String username) {
        lock(projectId);
        boolean leaving = user.username().equalsIgnoreCase(username.strip());
        access.require(user, projectId, leaving ? MemberRole.VIEWER : MemberRole.OWNER);
        User member = named(username);
        if (sql.update("delete from project_member where project_id = ? and account_id = ?", projectId, member.id())
                == 0) {
            throw RefusedException.notFound(member.username() + " is not a member of this project.");
        }
        requireAnOwner(projectId);
        trail.record(
                user.id(),
                projectId,
                leaving ? "left the project" : "removed " + member.username() + " from the project");
    }

    /** For an invitation, which never lowers a role. Returns whether it gave the user anything. */
    boolean raise(long projectId, User user, MemberRole role) {
        lock(projectId);
        if (roleOf(projectId, user).filter(held -> held.includes(role)).isPresent()) {
            return false;
        }
        store(projectId, user, role);
        return true;
    }

    private User named(String username) {
        return accounts.find(username)
                .orElseThrow(() -> RefusedException.notFound(
                        "There is no account " + Words.quote(username) + ". Send an invitation instead."));
    }

    private Optional<MemberRole> roleOf(long projectId, User member) {
        return sql.first(
                "select role from project_member where project_id = ? and account_id = ?",
                row -> MemberRole.valueOf(row.getString(1)),
                projectId,
                member.id());
    }

    private void store(long projectId, User member, MemberRole role) {
        sql.update(
                "insert into project_member (project_id, account_id, role) values (?, ?, ?)"
                        + " on conflict (project_id, account_id) do update set role = excluded.role",
                projectId,
                member.id(),
                role.name());
    }

    private void requireAnOwner(long projectId) {
        if (!sql.any("select from project_member where project_id = ? and role = 'OWNER'", projectId)) {
            throw RefusedException.conflict("A project needs an owner. Make someone else one first.");
        }
    }

    private void lock(long projectId) {
        sql.lock("members of " + projectId);
    }
}
