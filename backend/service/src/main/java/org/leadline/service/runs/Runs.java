package org.leadline.service.runs;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.audit.Topic;
import org.leadline.service.projects.Access;
import org.leadline.service.queue.WorkState;
import org.leadline.service.queue.WorkStore;
import org.leadline.service.support.Notifications;
import org.leadline.service.support.RefusedException;

/** Reads and cancels runs. {@link RunSubmissions} starts, repeats and extends them. */
@ApplicationScoped
@Transactional
public class Runs {
    private final RunRepository runs;
    private final RunInputs inputs;
    private final WorkStore work;
    private final Access access;
    private final Accounts accounts;
    private final AuditTrail trail;
    private final Notifications changes;

    Runs(
            RunRepository runs,
            RunInputs inputs,
            WorkStore work,
            Access access,
            Accounts accounts,
            AuditTrail trail,
            Notifications changes) {
        this.changes = changes;
        this.trail = trail;
        this.runs = runs;
        this.inputs = inputs;
        this.work = work;
        this.access = access;
        this.accounts = accounts;
    }

    /** The project's runs, newest first. */
    public List<Run> list(User user, long projectId) {
        return list(user, projectId, false);
    }

    /** The same, of the runs in use or of the deleted ones. */
    public List<Run> list(User user, long projectId, boolean deleted) {
        access.requireRead(user, projectId);
        List<RunEntity> found = runs.list("projectId = ?1 and deleted = ?2 order by id desc", projectId, deleted);
        Map<Long, WorkState> states =
                work.states(found.stream().map(run -> run.id).toList());
        return found.stream()
                .map(run -> toRun(run, Objects.requireNonNull(states.get(run.id))))
                .toList();
    }

    public Run get(User user, long runId) {
        return toRun(readable(user, runId));
    }

    /** The self-contained study, which {@code leadline run} takes as it is. */
    public JsonNode studyJson(User user, Run run) {
        readable(user, run.id());
        return work.input(run.studyHash());
    }

    /** The study as it was when the run was read, even if it has since been extended. */
    public Study study(User user, Run run) {
        return Definitions.study(studyJson(user, run));
    }

    /** The versions of sets, OMs and MPs that the run pins. */
    public List<RunInput> inputs(User user, long runId) {
        return inputs.of(RunInputs.Owner.RUN, readable(user, runId).id);
    }

    /** Stops a run and keeps the results so far. A run that has already ended stays as it is. */
    public Run cancel(User user, long runId) {
        RunEntity run = lockedForWriting(user, runId);
        if (work.state(runId).status().isActive()) {
            work.cancel(runId);
            record(user, run, "cancelled", "");
        }
        return toRun(run);
    }

    /** Moves a run that has ended to the trash, or back. Its results stay, and members can still open it. */
    public Run setDeleted(User user, long runId, boolean deleted) {
        RunEntity run = lockedForWriting(user, runId);
        if (work.state(runId).status().isActive() && deleted) {
            throw RefusedException.conflict("Run " + run.number + " is under way. Wait for its end, or cancel it.");
        }
        if (run.deleted != deleted) {
            run.markDeleted(deleted);
            changes.announce(Notifications.Channel.WORK, runId);
            record(user, run, deleted ? "deleted" : "restored", "");
        }
        return toRun(run);
    }

    /** For {@link RunEvents}, which checks each subscriber's access. */
    Optional<Run> find(long runId) {
        return runs.findByIdOptional(runId).map(this::toRun);
    }

    RunEntity lockedForWriting(User user, long runId) {
        RunEntity run = readable(user, runId);
        access.requireWrite(user, run.projectId);
        work.lock(runId);
        runs.getEntityManager().refresh(run);
        return run;
    }

    /** Enters in the audit trail what was done to a run, with the words before and after its name. */
    void record(User user, RunEntity run, String deed, String detail) {
        trail.record(
                user.id(), run.projectId, Topic.RUN, run.id, deed + " the run " + AuditTrail.quote(run.name) + detail);
    }

    private RunEntity readable(User user, long runId) {
        return runs.findByIdOptional(runId)
                .filter(run -> access.mayReadRun(user, run.projectId, runId))
                .orElseThrow(() -> RefusedException.notFound("run", runId));
    }

    private Run toRun(RunEntity run) {
        return toRun(run, work.state(run.id));
    }

    private Run toRun(RunEntity run, WorkState state) {
        return run.toRun(state, accounts.usernameOf(state.authorId()));
    }
}
