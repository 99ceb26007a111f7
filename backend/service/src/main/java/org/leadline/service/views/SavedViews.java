package org.leadline.service.views;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.audit.Topic;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;

/** Keeps named views and presets of a run's results. */
@ApplicationScoped
@Transactional
public class SavedViews {
    private static final int MOST_PER_RUN = 200;

    private final SavedViewRepository views;
    private final Runs runs;
    private final Access access;
    private final Accounts accounts;
    private final Sql sql;
    private final AuditTrail trail;

    SavedViews(SavedViewRepository views, Runs runs, Access access, Accounts accounts, Sql sql, AuditTrail trail) {
        this.trail = trail;
        this.views = views;
        this.runs = runs;
        this.access = access;
        this.accounts = accounts;
        this.sql = sql;
    }

    /** By name. */
    public List<SavedView> list(User user, long runId) {
        access.requireRead(user, runs.get(user, runId).projectId());
        return views.list("address.runId = ?1 order by lower(name)", runId).stream()
                .map(view ->
                        new SavedView(view.id, view.kind, view.name, view.address, accounts.usernameOf(view.authorId)))
                .toList();
    }

    public void save(User user, SavedView.Kind kind, String name, ViewAddress address) {
        long project = address.checkedProject(user, runs);
        access.requireWrite(user, project);
        String title = TextChecks.name("name", name);
        sql.lock("views of " + address.runId());
        List<SavedView> existing = list(user, address.runId());
        if (existing.stream()
                .anyMatch(view -> view.kind() == kind && view.name().equals(title))) {
            throw RefusedException.conflict("The name " + Words.quote(title) + " is taken. Choose another.");
        }
        if (existing.size() >= MOST_PER_RUN) {
            throw RefusedException.conflict("A run can have " + MOST_PER_RUN + " views and presets. Remove one first.");
        }
        views.persist(new SavedViewEntity(kind, title, address, user.id()));
        trail.record(
                user.id(),
                project,
                Topic.RUN,
                address.runId(),
                "saved " + AuditTrail.quote(title) + " among the views of run "
                        + runs.get(user, address.runId()).number());
    }

    /** Removing one that is already gone does nothing. */
    public void remove(User user, long runId, long viewId) {
        long project = runs.get(user, runId).projectId();
        access.requireWrite(user, project);
        views.find("id = ?1 and address.runId = ?2", viewId, runId)
                .firstResultOptional()
                .ifPresent(view -> {
                    views.delete(view);
                    trail.record(
                            user.id(),
                            project,
                            Topic.RUN,
                            runId,
                            "removed " + AuditTrail.quote(view.name) + " from the views of run "
                                    + runs.get(user, runId).number());
                });
    }
}
