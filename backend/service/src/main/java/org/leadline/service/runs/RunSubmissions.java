package org.leadline.service.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.Topic;
import org.leadline.service.audit.Trail;
import org.leadline.service.library.Library;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.Projects;
import org.leadline.service.queue.JobPlan;
import org.leadline.service.queue.JobQueue;
import org.leadline.service.support.Inputs;
import org.leadline.service.support.RefusedException;

/**
 * Starts runs. A run and its jobs are written in one transaction; an invalid study throws
 * {@code InvalidInputException}, with paths into the self-contained study, and leaves nothing behind.
 */
@ApplicationScoped
@Transactional
public class RunSubmissions {
    private final RunRepository repository;
    private final RunInputs inputs;
    private final Runs runs;
    private final RunSuggestions suggestions;
    private final StudyAssembler assembler;
    private final JobQueue queue;
    private final Projects projects;
    private final Access access;
    private final QueueLimits limits;
    private final Trail trail;

    RunSubmissions(
            RunRepository repository,
            RunInputs inputs,
            Runs runs,
            RunSuggestions suggestions,
            StudyAssembler assembler,
            JobQueue queue,
            Projects projects,
            Access access,
            QueueLimits limits,
            Trail trail) {
        this.trail = trail;
        this.limits = limits;
        this.repository = repository;
        this.inputs = inputs;
        this.runs = runs;
        this.suggestions = suggestions;
        this.assembler = assembler;
        this.queue = queue;
        this.projects = projects;
        this.access = access;
    }

    /** The study that {@link #submit} would run, checked in the same way. Nothing is stored. */
    public Study preview(User user, long projectId, RunRequest request) {
        access.requireRead(user, projectId);
        return CheckedStudy.of(assembler.assemble(user, projectId, request).study())
                .study();
    }

    /** Runs versions from the project's library, and makes the request the project's suggestion. */
    public Run submit(User user, long projectId, RunRequest request) {
        access.requireWrite(user, projectId);
        Run run = submit(user, projectId, assembler.assemble(user, projectId, request));
        suggestions.remember(user, projectId, request);
        return run;
    }

    /** Runs a study that the caller has put together from the project's library. */
    public Run submit(User user, long projectId, StudyAssembler.Assembly assembly) {
        access.requireWrite(user, projectId);
        CheckedStudy study = CheckedStudy.of(assembly.study());
        return runs.get(user, enqueue(new RunEntity(projectId, study, user.id(), null, null), study, assembly.pins()));
    }

    /**
     * Runs a self-contained study, filing its OMs and MPs in the project as {@link Library#file} does.
     *
     * @param projectId null for the user's own project with the study's name, created if need be
     * @param requestKey if given, sending the same study and key again yields the same run, not another
     */
    public Run submitStudy(User user, @Nullable Long projectId, JsonNode sent, @Nullable String requestKey) {
        JsonNode json = StudyFiles.resolve(sent);
        CheckedStudy study = CheckedStudy.of(json);
        String key = requestKey == null ? null : Inputs.name("Idempotency-Key", requestKey) + " " + study.hash();
        long project = projectId != null
                ? projectId
                : projects.named(user, study.study().name()).id();
        access.requireWrite(user, project);
        // Filing locks the project's library, so a repeated request waits here for the first to commit.
        Pins pins = Pins.of(assembler.file(user, project, json, study.study()));
        Optional<RunEntity> earlier = Optional.ofNullable(key)
                .flatMap(known -> repository
                        .find("authorId = ?1 and requestKey = ?2", user.id(), known)
                        .firstResultOptional());
        if (earlier.isPresent()) {
            return runs.get(user, earlier.get().id);
        }
        return runs.get(user, enqueue(new RunEntity(project, study, user.id(), null, key), study, pins));
    }

    /** Starts a new run of the same versions, settings and seed, on the present engine. */
    public Run repeat(User user, long runId) {
        Run original = runs.get(user, runId);
        access.requireWrite(user, original.projectId());
        CheckedStudy study = CheckedStudy.of(inputs.study(original.studyHash()));
        Pins pins = Pins.of(runs.inputs(user, runId));
        return runs.get(user, enqueue(new RunEntity(original.projectId(), study, user.id(), runId, null), study, pins));
    }

    /**
     * Adds simulations to a run that is completed or under way. The earlier ones stay as they are.
     *
     * @param simulations the new total for each OM
     */
    public Run extend(User user, long runId, int simulations) {
        RunEntity run = runs.lockedForWriting(user, runId);
        if (run.deleted) {
            throw RefusedException.conflict("This run is deleted. Restore it first.");
        }
        if (run.status == RunStatus.FAILED || run.status == RunStatus.CANCELLED) {
            throw RefusedException.conflict(
                    "A run that failed or was cancelled cannot be extended. Repeat it instead.");
        }
        if (!run.engineVersion.equals(Engine.VERSION)) {
            throw RefusedException.conflict("This run used engine version " + run.engineVersion
                    + ", and the server now has " + Engine.VERSION + ". Repeat it instead.");
        }
        int before = run.simulations;
        if (simulations <= before) {
            throw new InvalidInputException("simulations", "must be more than the " + before + " that the run has");
        }
        ObjectNode json = inputs.study(run.studyHash);
        CheckedStudy larger = CheckedStudy.of(json.put("simulations", simulations));
        inputs.storeStudy(larger);
        run.extendTo(larger);
        repository.flush();
        limits.enforce(run.authorId);
        trail.record(
                user.id(),
                run.projectId,
                Topic.RUN,
                runId,
                "extended the run " + Trail.quote(run.name) + " to " + simulations + " simulations");
        queue.add(runId, larger.hash(), JobPlan.of(larger.study(), before + 1));
        return runs.get(user, runId);
    }

    private long enqueue(RunEntity run, CheckedStudy study, Pins pins) {
        inputs.storeStudy(study);
        repository.persistAndFlush(run);
        limits.enforce(run.authorId);
        trail.record(run.authorId, run.projectId, Topic.RUN, run.id, "started the run " + Trail.quote(run.name));
        inputs.pin(RunInputs.Owner.RUN, run.id, pins);
        queue.add(run.id, study.hash(), JobPlan.of(study.study(), 1));
        return run.id;
    }
}
