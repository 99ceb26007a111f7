package org.leadline.service.projects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.leadline.service.accounts.Logins;
import org.leadline.service.accounts.User;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Sql;

/**
 * The one place that decides who may do what in a project, for pages, the API, downloads and push. Every answer comes
 * from the database, so a change of role or the end of a login applies at once, to open pages too. Administrators count
 * as owners of every project.
 */
@ApplicationScoped
@Transactional
public class Access {
    /** The condition under which a row of {@code guest_link} still works. */
    public static final String GUEST_LINK_WORKS = """
            guest_link.revoked_at is null and (guest_link.expires_at is null or guest_link.expires_at > now())
            and exists (select from run join project on project.id = run.project_id
                        where run.id = guest_link.run_id and not run.deleted and not project.deleted)""";

    private static final String ROLES =
            "select project.id, case when actor.administrator then 'OWNER' else member.role end"
                    + " from project cross join " + Logins.ACTOR
                    + "left join project_member member on member.project_id = project.id and member.account_id = actor.id"
                    + " where (actor.administrator or member.role is not null) and project.deleted = ?";

    private final Logins logins;
    private final Sql sql;

    Access(Logins logins, Sql sql) {
        this.logins = logins;
        this.sql = sql;
    }

    /** Empty for someone who may not see the project, and for a project that is deleted or does not exist. */
    public Optional<MemberRole> roleOf(User user, long projectId) {
        return sql.first(
                ROLES + " and project.id = ?",
                row -> MemberRole.valueOf(row.getString(2)),
                user.id(),
                user.login(),
                false,
                projectId);
    }

    /** Someone whose login has ended is told so, in place of being told that what they had open does not exist. */
    public boolean mayRead(User user, long projectId) {
        boolean member = roleOf(user, projectId).isPresent();
        if (!member && user.login() != null) {
            logins.requireActive(user);
        }
        return member;
    }

    public boolean mayWrite(User user, long projectId) {
        return has(user, projectId, MemberRole.EDITOR);
    }

    public boolean has(User user, long projectId, MemberRole needed) {
        return roleOf(user, projectId).filter(role -> role.includes(needed)).isPresent();
    }

    /** Members may read all of a project's runs, and a guest the one that the link names. */
    public boolean mayReadRun(User user, long projectId, long runId) {
        return user.guestLink() == null
                ? mayRead(user, projectId)
                : sql.any(
                        "select from guest_link where id = ? and run_id = ? and " + GUEST_LINK_WORKS,
                        user.guestLink(),
                        runId);
    }

    /** Refuses as if the project did not exist, unless the user may see it. */
    public void requireRead(User user, long projectId) {
        require(user, projectId, MemberRole.VIEWER);
    }

    public void requireWrite(User user, long projectId) {
        require(user, projectId, MemberRole.EDITOR);
    }

    /** Returns the user's role, which includes the needed one. */
    public MemberRole require(User user, long projectId, MemberRole needed) {
        MemberRole role = roleOf(user, projectId).orElseThrow(() -> {
            logins.requireActive(user);
            return RefusedException.notFound("project", projectId);
        });
        if (!role.includes(needed)) {
            throw RefusedException.forbidden("You are " + role.withArticle() + " in this project, and this takes "
                    + needed.withArticle() + ". An owner can change your role.");
        }
        return role;
    }

    /** The user's role in each project, newest first: of those in use, or of the deleted ones. */
    Map<Long, MemberRole> roles(User user, boolean deleted) {
        Map<Long, MemberRole> roles = new LinkedHashMap<>();
        sql.list(
                        ROLES + " order by project.id desc",
                        row -> Map.entry(row.getLong(1), MemberRole.valueOf(row.getString(2))),
                        user.id(),
                        user.login(),
                        deleted)
                .forEach(entry -> roles.put(entry.getKey(), entry.getValue()));
        return roles;
    }
}
