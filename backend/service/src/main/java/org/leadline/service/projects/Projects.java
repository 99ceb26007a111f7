package org.leadline.service.projects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.Logins;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;

/** Creates, describes and lists projects. */
@ApplicationScoped
@Transactional
public class Projects {
    private final ProjectRepository projects;
    private final Access access;
    private final Accounts accounts;
    private final Sql sql;
    private final Logins logins;
    private final AuditTrail trail;

    Projects(ProjectRepository projects, Access access, Accounts accounts, Sql sql, Logins logins, AuditTrail trail) {
        this.trail = trail;
        this.logins = logins;
        this.projects = projects;
        this.access = access;
        this.accounts = accounts;
        this.sql = sql;
    }

    /** Creates an empty project, owned by the user. */
    public Project create(User user, String name, @Nullable String description) {
        logins.requireActive(user);
        var project = new ProjectEntity(
                TextChecks.name("name", name), TextChecks.text("description", description), user.id());
        projects.persist(project);
        sql.update(
                "insert into project_member (project_id, account_id, role) values (?, ?, 'OWNER')",
                project.id,
                user.id());
        trail.record(user.id(), project.id, "created the project " + AuditTrail.quote(project.name));
        return toProject(project, MemberRole.OWNER);
    }

    /** The user's own project of that name, created if there is none that they may still change. */
    public Project named(User user, String name) {
        sql.lock("projects of " + user.id());
        return projects
                .list("authorId = ?1 and name = ?2 order by id", user.id(), TextChecks.name("name", name))
                .stream()
                .filter(project -> access.mayWrite(user, project.id))
                .findFirst()
                .map(project -> get(user, project.id))
                .orElseGet(() -> create(user, name, ""));
    }

    /** The project that a request gives, or else the one that {@link #named} finds or creates. */
    public long givenOrNamed(User user, @Nullable Long projectId, String name) {
        return projectId != null ? projectId : named(user, name).id();
    }

    /** The projects that the user may see, newest first. */
    public List<Project> list(User user) {
        return described(access.roles(user, false));
    }

    /** The deleted projects that the user may restore, newest first. */
    public List<Project> deleted(User user) {
        return described(access.roles(user, true)).stream()
                .filter(project -> project.role() == MemberRole.OWNER)
                .toList();
    }

    public Project get(User user, long projectId) {
        MemberRole role = access.require(user, projectId, MemberRole.VIEWER);
        return toProject(projects.findById(projectId), role);
    }

    /** Replaces the name and the description. */
    public Project rename(User user, long projectId, String name, @Nullable String description) {
        access.requireWrite(user, projectId);
        ProjectEntity project = projects.findById(projectId);
        project.describe(TextChecks.name("name", name), TextChecks.text("description", description));
        trail.record(
                user.id(),
                projectId,
                "named the project " + AuditTrail.quote(project.name)
                        + (project.description.isEmpty()
                                ? ""
                                : ", and described it as " + AuditTrail.quote(project.description)));
        return get(user, projectId);
    }

    /** Hides the project from everyone, and suspends its invitations and guest links. Nothing is removed. */
    public void delete(User user, long projectId) {
        access.require(user, projectId, MemberRole.OWNER);
        String busy =
                "select from work where project_id = ? and status in ('QUEUED', 'RUNNING') union all select from tuning where project_id = ? and status = 'RUNNING'";
        if (sql.any(busy, projectId, projectId)) {
            throw RefusedException.conflict("The project has work under way. Wait for its end, or cancel it.");
        }
        sql.update("update project set deleted = true where id = ?", projectId);
        trail.record(user.id(), projectId, "deleted the project");
    }

    /** Brings a deleted project back as it was. One that is in use stays as it is. */
    public Project restore(User user, long projectId) {
        if (access.roles(user, true).get(projectId) == MemberRole.OWNER) {
            sql.update("update project set deleted = false where id = ?", projectId);
            trail.record(user.id(), projectId, "restored the project");
        }
        access.require(user, projectId, MemberRole.OWNER);
        return get(user, projectId);
    }

    /** The JSON that {@link #keepRunSettings} was last given. */
    public Optional<String> runSettings(User user, long projectId) {
        access.requireRead(user, projectId);
        return Optional.ofNullable(projects.findById(projectId).runSettings);
    }

    public void keepRunSettings(User user, long projectId, String json) {
        access.requireWrite(user, projectId);
        projects.update("runSettings = ?1 where id = ?2", json, projectId);
    }

    private List<Project> described(Map<Long, MemberRole> roles) {
        return roles.entrySet().stream()
                .map(entry -> toProject(projects.findById(entry.getKey()), entry.getValue()))
                .toList();
    }

    private Project toProject(ProjectEntity project, MemberRole role) {
        return new Project(
                project.id,
                project.name,
                project.description,
                accounts.usernameOf(project.authorId),
                project.createdAt,
                role);
    }
}
