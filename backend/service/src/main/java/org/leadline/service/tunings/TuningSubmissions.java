package org.leadline.service.tunings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.accounts.User;
import org.leadline.service.library.Library;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.Projects;
import org.leadline.service.queue.WorkStore;
import org.leadline.service.runs.CheckedStudy;
import org.leadline.service.runs.PinnedVersions;
import org.leadline.service.runs.QueueLimits;
import org.leadline.service.runs.RunInputs;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.StudyAssembler;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;
import org.leadline.worker.messaging.ContentHash;

/**
 * Starts tunings. An invalid one throws {@code InvalidInputException}, with paths into the self-contained tuning, and
 * leaves nothing behind.
 */
@ApplicationScoped
@Transactional
public class TuningSubmissions {
    private final TuningRepository repository;
    private final Tunings tunings;
    private final Tuners tuners;
    private final SearchSteps steps;
    private final RunInputs inputs;
    private final WorkStore work;
    private final StudyAssembler assembler;
    private final Library library;
    private final Projects projects;
    private final Access access;
    private final QueueLimits limits;

    TuningSubmissions(
            TuningRepository repository,
            Tunings tunings,
            Tuners tuners,
            SearchSteps steps,
            RunInputs inputs,
            WorkStore work,
            StudyAssembler assembler,
            Library library,
            Projects projects,
            Access access,
            QueueLimits limits) {
        this.limits = limits;
        this.repository = repository;
        this.tunings = tunings;
        this.tuners = tuners;
        this.steps = steps;
        this.inputs = inputs;
        this.work = work;
        this.assembler = assembler;
        this.library = library;
        this.projects = projects;
        this.access = access;
    }

    /** Tunes versions from the project's library. */
    public TuningEntry submit(User user, long projectId, TuningRequest request) {
        access.requireWrite(user, projectId);
        StudyAssembler.Assembly assembly = assembler.assemble(user, projectId, request.study());
        CheckedTuning checked = checked(request, assembly);
        return start(user, new TuningEntity(projectId, checked, request.study(), user.id()), checked, assembly.pins());
    }

    /**
     * Starts a self-contained tuning, filing its OMs and MPs in the project as {@link Library#file} does.
     *
     * @param projectId null for the user's own project with the study's name, created if need be
     * @param requestKey if given, sending the same tuning and key again yields the same tuning, not another
     */
    public TuningEntry submitFile(User user, @Nullable Long projectId, JsonNode sent, @Nullable String requestKey) {
        CheckedTuning checked = CheckedTuning.of(sent);
        CheckedStudy study = checked.study();
        String key =
                TextChecks.requestKey(requestKey, ContentHash.of(study.input().hash() + checked.search()));
        long project = projects.givenOrNamed(user, projectId, study.study().name());
        access.requireWrite(user, project);

        // Filing locks the project's library, so a repeated request waits here for the first to commit.
        RunRequest filed =
                assembler.file(user, project, JsonText.parse(study.input().text()), study.study());
        Optional<TuningEntity> earlier = Optional.ofNullable(key)
                .flatMap(known -> repository
                        .find("authorId = ?1 and requestKey = ?2", user.id(), known)
                        .firstResultOptional());
        if (earlier.isPresent()) {
            return tunings.get(user, earlier.get().id);
        }
        var tuning = new TuningEntity(project, checked, filed, user.id());
        tuning.requestKey = key;
        return start(user, tuning, checked, PinnedVersions.of(filed));
    }

    /** Starts a new tuning on the same versions and seed as one that has ended. It reuses the evaluations that it shares with it. */
    public TuningEntry continueWith(User user, long tuningId, Continuation changes) {
        TuningEntity original = tunings.writable(user, tuningId);
        if (original.status.isActive()) {
            throw RefusedException.conflict(
                    "Tuning " + original.number + " is still running. Wait for its end, or cancel it.");
        }
        ObjectNode json = tuners.json(original);
        if (changes.budget() != null) {
            json.put("budget", changes.budget());
        }
        if (changes.ranges() != null) {
            replaceRanges(json.path("parameters"), changes.ranges());
        }
        CheckedTuning checked = CheckedTuning.of(json);
        var tuning = new TuningEntity(original.projectId, checked, original.selectionRequest(), user.id());
        boolean cutShort = original.status == TuningStatus.FAILED || original.status == TuningStatus.CANCELLED;
        if (!cutShort && changes.ranges() == null && tuning.budget <= original.budget) {
            throw new InvalidInputException(
                    "budget",
                    "must be more than the " + original.budget + " that the tuning had, unless you give other ranges");
        }
        tuning.continuationOf = tuningId;
        return start(user, tuning, checked, PinnedVersions.of(tunings.inputs(user, tuningId)));
    }

    /**
     * Starts the same search, with the same MPs and seed, on the latest version of each set and OM. That includes an OM
     * whose set still names an earlier version.
     */
    public TuningEntry repeat(User user, long tuningId) {
        TuningEntity original = tunings.writable(user, tuningId);
        RunRequest earlier = original.selectionRequest();
        RunRequest selection = earlier.with(
                earlier.setVersionIds().stream().map(id -> latest(user, id)).toList(),
                latest(user, earlier.operatingModels()),
                earlier.procedureVersionIds());
        List<ModelChoice> models = latest(user, assembler.choices(user, original.projectId, selection));
        ObjectNode json = tuners.json(original);
        json.withObjectProperty("study").set("operatingModels", assembler.members(user, original.projectId, models));
        CheckedTuning checked = CheckedTuning.of(json);
        var tuning = new TuningEntity(original.projectId, checked, selection, user.id());
        tuning.repeatOf = tuningId;
        return start(user, tuning, checked, PinnedVersions.of(selection, models));
    }

    private TuningEntry start(User user, TuningEntity tuning, CheckedTuning checked, PinnedVersions pins) {
        work.storeInput(checked.study().input());
        repository.persistAndFlush(tuning);
        repository.getEntityManager().refresh(tuning);
        limits.enforce(user.id());
        tunings.record(user, tuning, "started", "");
        inputs.pin(RunInputs.Owner.TUNING, tuning.id, pins);
        tuners.keep(tuning.id, checked.tuner());
        steps.take(tuning.id);
        return tunings.get(user, tuning.id);
    }

    private List<ModelChoice> latest(User user, List<ModelChoice> choices) {
        return choices.stream()
                .map(choice -> choice.withVersion(latest(user, choice.versionId())))
                .toList();
    }

    private long latest(User user, long versionId) {
        return library.get(user, library.summary(user, versionId).itemId()).versionId();
    }

    private static CheckedTuning checked(TuningRequest request, StudyAssembler.Assembly assembly) {
        ObjectNode json = request.search().deepCopy();
        if (!json.has("name")) {
            json.put("name", request.study().name());
        }
        if (!json.has("procedure") && !json.has("procedures")) {
            ArrayNode names = json.putArray("procedures");
            assembly.study().path("procedures").forEach(procedure -> names.add(procedure.path("name")));
        }
        return CheckedTuning.of(json.set("study", assembly.study()));
    }

    private static void replaceRanges(JsonNode parameters, List<List<Double>> ranges) {
        if (ranges.size() != parameters.size()) {
            throw new InvalidInputException(
                    "ranges",
                    "must have one for each parameter: " + String.join(", ", parameters.findValuesAsText("path")));
        }
        for (int i = 0; i < ranges.size(); i++) {
            ((ObjectNode) parameters.get(i))
                    .set("range", JsonText.tree(TextChecks.required("ranges[" + i + "]", ranges.get(i))));
        }
    }
}
