package org.leadline.service.runs;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.Topic;
import org.leadline.service.audit.Trail;
import org.leadline.service.projects.Access;
import org.leadline.service.queue.JobQueue;
import org.leadline.service.queue.RunChanges;
import org.leadline.service.support.RefusedException;

/** Reads and cancels runs. {@link RunSubmissions} starts, repeats and extends them. */
@ApplicationScoped
@Transactional
public class Runs {
    private final RunRepository runs;
    private final RunInputs inputs;
    private final JobQueue queue;
    private final Access access;
    private final Accounts accounts;
    private final Trail trail;
    private final RunChanges changes;

    Runs(
            RunRepository runs,
            RunInputs inputs,
            JobQueue queue,
            Access access,
            Accounts accounts,
            Trail trail,
            RunChanges changes) {
        this.changes = changes;
        this.trail = trail;
        this.runs = runs;
        this.inputs = inputs;
        this.queue = queue;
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
        return runs
                .list("projectId = ?1 and tuningId is null and deleted = ?2 order by id desc", projectId, deleted)
                .stream()
                .map(this::toRun)
                .toList();
    }

    public Run get(User user, long runId) {
        return toRun(readable(user, runId));
    }

    /** The self-contained study, which {@code leadline run} takes as it is. */
    public JsonNode studyJson(User user, Run run) {
        readable(user, run.id());
        return inputs.study(run.studyHash());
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
        if (run.status.isActive()) {
            run.cancel();
            queue.drop(runId);
            trail.record(user.id(), run.projectId, Topic.RUN, runId, "cancelled the run " + Trail.quote(run.name));
        }
        return toRun(run);
    }

    /** Moves a run that has ended to the trash, or back. Its results stay, and members can still open it. */
    public Run setDeleted(User user, long runId, boolean deleted) {
        RunEntity run = lockedForWriting(user, runId);
        if (run.status.isActive() && deleted) {
            throw RefusedException.conflict("Run " + runId + " is under way. Wait for its end, or cancel it.");
        }
        if (run.deleted != deleted) {
            run.markDeleted(deleted);
            changes.announce(runId);
            trail.record(
                    user.id(),
                    run.projectId,
                    Topic.RUN,
                    runId,
                    (deleted ? "deleted" : "restored") + " the run " + Trail.quote(run.name));
        }
        return toRun(run);
    }

    /** For {@link RunEvents}, which checks each subscriber's access. */
    Optional<Run> find(long runId) {
        return runs.findByIdOptional(runId).filter(run -> run.tuningId == null).map(this::toRun);
    }

    RunEntity lockedForWriting(User user, long runId) {
        RunEntity run = readable(user, runId);
        access.requireWrite(user, run.projectId);
        runs.getEntityManager().refresh(run, LockModeType.PESSIMISTIC_WRITE);
        return run;
    }

    private RunEntity readable(User user, long runId) {
        return runs.findByIdOptional(runId)
                .filter(run -> run.tuningId == null && access.mayReadRun(user, run.projectId, runId))
                .orElseThrow(() -> RefusedException.notFound("run", runId));
    }

    private Run toRun(RunEntity run) {
        return run.toRun(accounts.usernameOf(run.authorId));
    }
}
