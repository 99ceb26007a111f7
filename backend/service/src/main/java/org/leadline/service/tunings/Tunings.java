package org.leadline.service.tunings;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.tuning.Tuner;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.audit.Topic;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.RunInput;
import org.leadline.service.runs.RunInputs;
import org.leadline.service.support.Notifications;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

/** Reads, annotates and cancels tunings. {@link TuningSubmissions} starts them, and {@link TunedProcedures} saves their MPs. */
@ApplicationScoped
@Transactional
public class Tunings {
    private final TuningRepository repository;
    private final Tuners tuners;
    private final Evaluations evaluations;
    private final SearchSteps steps;
    private final RunInputs inputs;
    private final Notifications changes;
    private final Access access;
    private final Accounts accounts;
    private final AuditTrail trail;

    Tunings(
            TuningRepository repository,
            Tuners tuners,
            Evaluations evaluations,
            SearchSteps steps,
            RunInputs inputs,
            Notifications changes,
            Access access,
            Accounts accounts,
            AuditTrail trail) {
        this.trail = trail;
        this.repository = repository;
        this.tuners = tuners;
        this.evaluations = evaluations;
        this.steps = steps;
        this.inputs = inputs;
        this.changes = changes;
        this.access = access;
        this.accounts = accounts;
    }

    /** A link to a file, relative to the application's root, that a signed-in browser can follow. */
    public static String downloadPath(long tuningId, String fileName) {
        return "api/v1/tunings/" + tuningId + "/files/" + fileName;
    }

    /** The project's tunings, newest first. */
    public List<TuningEntry> list(User user, long projectId, TuningFilter filter) {
        return list(user, projectId, false).stream().filter(filter::matches).toList();
    }

    /** The same, of the tunings in use or of the deleted ones. */
    public List<TuningEntry> list(User user, long projectId, boolean deleted) {
        access.requireRead(user, projectId);
        return repository.list("projectId = ?1 and deleted = ?2 order by id desc", projectId, deleted).stream()
                .map(this::toEntry)
                .toList();
    }

    public TuningEntry get(User user, long tuningId) {
        return toEntry(readable(user, tuningId));
    }

    /** The finished evaluations, confirmations included, in the order in which they were asked for. */
    public List<TuningEvaluation> evaluations(User user, long tuningId) {
        TuningEntity tuning = readable(user, tuningId);
        List<String> paths = tuning.parameterPaths();
        String author = accounts.usernameOf(tuning.authorId);
        return evaluations.of(tuningId).stream()
                .filter(stored -> stored.workId() == null)
                .map(stored -> stored.toRecord(tuningId, paths, author))
                .toList();
    }

    /** The versions of sets, OMs and MPs that the tuning pins. */
    public List<RunInput> inputs(User user, long tuningId) {
        return inputs.of(RunInputs.Owner.TUNING, readable(user, tuningId).id);
    }

    /** The self-contained tuning, which {@code leadline tune} takes as it is. */
    public JsonNode definition(User user, long tuningId) {
        return tuners.json(readable(user, tuningId));
    }

    /** The checked tuning, with its study. It is cached. */
    public Tuner tuner(User user, long tuningId) {
        return tuners.of(readable(user, tuningId));
    }

    /** The files that {@code leadline tune} writes. There are none unless the search came to its end. */
    public List<String> fileNames(User user, long tuningId) {
        return repository.fileNames(readable(user, tuningId).id);
    }

    public byte[] file(User user, long tuningId, String name) {
        List<String> names = fileNames(user, tuningId);
        if (names.isEmpty()) {
            throw RefusedException.conflict("The search of tuning " + readable(user, tuningId).number
                    + " has not come to its end, so it has no files.");
        }
        if (!names.contains(name)) {
            throw RefusedException.notFound("The tuning's files are " + String.join(", ", names) + ".");
        }
        return repository.file(tuningId, name);
    }

    /** Replaces the tuning's note. */
    public TuningEntry annotate(User user, long tuningId, @Nullable String note) {
        TuningEntity tuning = repository.locked(writable(user, tuningId).id);
        tuning.annotate(TextChecks.text("note", note));
        changes.announce(Notifications.Channel.WORK_GROUP, tuningId);
        record(user, tuning, "set the note of", " to " + AuditTrail.quote(tuning.note));
        return toEntry(tuning);
    }

    /** Stops a tuning and keeps its finished evaluations. One that has already ended stays as it is. */
    public TuningEntry cancel(User user, long tuningId) {
        TuningEntity tuning = writable(user, tuningId);
        if (tuning.status.isActive()) {
            record(user, tuning, "cancelled", "");
        }
        steps.cancel(tuningId);
        return get(user, tuningId);
    }

    /** Moves a tuning that has ended to the trash, or back. The MPs and runs that came of it are not affected. */
    public TuningEntry setDeleted(User user, long tuningId, boolean deleted) {
        TuningEntity tuning = repository.locked(writable(user, tuningId).id);
        if (tuning.status.isActive() && deleted) {
            throw RefusedException.conflict(
                    "Tuning " + tuning.number + " is under way. Wait for its end, or cancel it.");
        }
        if (tuning.deleted != deleted) {
            tuning.markDeleted(deleted);
            changes.announce(Notifications.Channel.WORK_GROUP, tuningId);
            record(user, tuning, deleted ? "deleted" : "restored", "");
        }
        return toEntry(tuning);
    }

    /** For {@link TuningEvents}, which checks each subscriber's access. */
    Optional<TuningEntry> find(long tuningId) {
        return repository.findByIdOptional(tuningId).map(this::toEntry);
    }

    TuningEntity readable(User user, long tuningId) {
        return repository
                .findByIdOptional(tuningId)
                .filter(tuning -> access.mayRead(user, tuning.projectId))
                .orElseThrow(() -> RefusedException.notFound("tuning", tuningId));
    }

    TuningEntity writable(User user, long tuningId) {
        TuningEntity tuning = readable(user, tuningId);
        access.requireWrite(user, tuning.projectId);
        return tuning;
    }

    /** Enters in the audit trail what was done to a tuning, with the words before and after its name. */
    void record(User user, TuningEntity tuning, String deed, String detail) {
        trail.record(
                user.id(),
                tuning.projectId,
                Topic.TUNING,
                tuning.id,
                deed + " the tuning " + AuditTrail.quote(tuning.name) + detail);
    }

    private TuningEntry toEntry(TuningEntity tuning) {
        return tuning.toEntry(
                accounts.usernameOf(tuning.authorId), evaluations.work(tuning.id), repository.isStale(tuning.id));
    }
}
