package org.leadline.service.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.service.accounts.User;
import org.leadline.service.library.Library;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.Projects;
import org.leadline.service.queue.WorkState;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.queue.WorkStore;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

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
    private final WorkStore work;
    private final Projects projects;
    private final Access access;
    private final QueueLimits limits;

    RunSubmissions(
            RunRepository repository,
            RunInputs inputs,
            Runs runs,
            RunSuggestions suggestions,
            StudyAssembler assembler,
            WorkStore work,
            Projects projects,
            Access access,
            QueueLimits limits) {
        this.limits = limits;
        this.repository = repository;
        this.inputs = inputs;
        this.runs = runs;
        this.suggestions = suggestions;
        this.assembler = assembler;
        this.work = work;
        this.projects = projects;
        this.access = access;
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
        return enqueue(user, projectId, study, assembly.pins(), null, null);
    }

    /**
     * Runs a self-contained study, filing its OMs and MPs in the project as {@link Library#file} does.
     *
     * @param projectId null for the user's own project with the study's name, created if need be
     * @param requestKey if given, sending the same study and key again yields the same run, not another
     */
    public Run submitStudy(User user, @Nullable Long projectId, JsonNode sent, @Nullable String requestKey) {
        JsonNode json = StudyFiles.resolve(sent);
        // A grid multiplies what was sent.
        JsonText.requireRoom(
                "operatingModels",
                json.path("operatingModels")
                        .valueStream()
                        .mapToDouble(member -> member.toString().length())
                        .sum());
        CheckedStudy study = CheckedStudy.of(json);
        String key = TextChecks.requestKey(requestKey, study.input().hash());
        long project = projects.givenOrNamed(user, projectId, study.study().name());
        access.requireWrite(user, project);
        // Filing locks the project's library, so a repeated request waits here for the first to commit.
        PinnedVersions pins = PinnedVersions.of(assembler.file(user, project, json, study.study()));
        return work.requestedAs(user.id(), key)
                .map(earlier -> runs.get(user, earlier))
                .orElseGet(() -> enqueue(user, project, study, pins, null, key));
    }

    /** Starts a new run of the same versions, settings and seed, on the present engine. */
    public Run repeat(User user, long runId) {
        Run original = runs.get(user, runId);
        access.requireWrite(user, original.projectId());
        CheckedStudy study = CheckedStudy.of(work.input(original.studyHash()));
        PinnedVersions pins = PinnedVersions.of(runs.inputs(user, runId));
        return enqueue(user, original.projectId(), study, pins, runId, null);
    }

    /**
     * Adds simulations to a run that is completed or under way. The earlier ones stay as they are.
     *
     * @param simulations the new total for each OM
     */
    public Run extend(User user, long runId, int simulations) {
        RunEntity run = runs.lockedForWriting(user, runId);
        WorkState state = work.state(runId);
        if (run.deleted) {
            throw RefusedException.conflict("This run is deleted. Restore it first.");
        }
        if (state.status() == WorkStatus.FAILED || state.status() == WorkStatus.CANCELLED) {
            throw RefusedException.conflict(
                    "A run that failed or was cancelled cannot be extended. Repeat it instead.");
        }
        if (!state.engineVersion().equals(Engine.VERSION)) {
            throw RefusedException.conflict("This run used engine version " + state.engineVersion()
                    + ", and the server now has " + Engine.VERSION + ". Repeat it instead.");
        }
        int before = state.size().simulations();
        if (simulations <= before) {
            throw new InvalidInputException("simulations", "must be more than the " + before + " that the run has");
        }
        ObjectNode json = work.input(state.inputHash());
        CheckedStudy larger = CheckedStudy.of(json.put("simulations", simulations));
        work.extend(runId, new RunWork(larger, before + 1));
        limits.enforce(state.authorId());
        runs.record(user, run, "extended", " to " + simulations + " simulations");

        return runs.get(user, runId);
    }

    private Run enqueue(
            User user,
            long projectId,
            CheckedStudy study,
            PinnedVersions pins,
            @Nullable Long repeatOf,
            @Nullable String requestKey) {
        var run = new RunEntity(
                work.submit(new RunWork(study, 1), projectId, user.id(), requestKey),
                projectId,
                study.study(),
                repeatOf);
        repository.persistAndFlush(run);
        repository.getEntityManager().refresh(run);
        limits.enforce(user.id());
        runs.record(user, run, "started", "");
        inputs.pin(RunInputs.Owner.RUN, run.id, pins);
        return runs.get(user, run.id);
    }
}
