package org.leadline.service.tunings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Evaluation;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.PinnedVersions;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunInputs;
import org.leadline.service.runs.RunSubmissions;
import org.leadline.service.runs.StudyAssembler;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;

/**
 * Saves what tunings found as MP versions that link to them. An MP becomes the next version of the item with its name,
 * or a new item; saving it again changes nothing.
 */
@ApplicationScoped
@Transactional
public class TunedProcedures {
    private static final String LINKS =
            "select v.item_id, v.id, v.number, v.name, t.id, t.number, t.name, e.id, l.answer, l.status, "
                    + TuningRepository.STALE + """
            from tuned_procedure l join library_version v on v.id = l.version_id join library_item i on i.id = v.item_id
                join evaluation e on e.id = l.evaluation_id join tuning t on t.id = e.tuning_id
            """;

    /** Of the links of one version, that to the latest tuning comes first, and an answer before a picked evaluation. */
    private static final String BEST_FIRST = " order by v.id, t.id desc, l.answer nulls last, l.id desc";

    private final Tunings tunings;
    private final Tuners tuners;
    private final Evaluations evaluations;
    private final RunInputs inputs;
    private final StudyAssembler assembler;
    private final RunSubmissions runs;
    private final Library library;
    private final Access access;
    private final Sql sql;

    TunedProcedures(
            Tunings tunings,
            Tuners tuners,
            Evaluations evaluations,
            RunInputs inputs,
            StudyAssembler assembler,
            RunSubmissions runs,
            Library library,
            Access access,
            Sql sql) {
        this.tunings = tunings;
        this.tuners = tuners;
        this.evaluations = evaluations;
        this.inputs = inputs;
        this.assembler = assembler;
        this.runs = runs;
        this.library = library;
        this.access = access;
        this.sql = sql;
    }

    /**
     * Saves an answer.
     *
     * @param name null for the answer's name, to which " (nearest)" is added if it is no success
     */
    public TunedProcedure saveAnswer(User user, long tuningId, int position, @Nullable String name) {
        TuningEntity tuning = tunings.writable(user, tuningId);
        List<TuningAnswer> answers = tuning.answerList();
        if (position < 0 || position >= answers.size()) {
            throw RefusedException.notFound(
                    "The tuning's answers are numbered from 0 to " + (answers.size() - 1) + ".");
        }
        TuningAnswer answer = answers.get(position);
        if (answer.status().isActive() || answer.evaluationId() == null) {
            throw RefusedException.conflict("The tuning has no result for \"" + answer.name() + "\""
                    + (answer.status().isActive() ? " yet" : "") + ". You can save any of its evaluations.");
        }
        String usual = answer.name() + (answer.status().isSuccess() ? "" : " (nearest)");
        return save(user, tuning, answer.evaluationId(), answer, name == null ? usual : name);
    }

    /**
     * Saves the MP of any evaluation.
     *
     * @param name null for that of the MP that was tuned
     */
    public TunedProcedure saveEvaluation(User user, long tuningId, long evaluationId, @Nullable String name) {
        return save(user, tunings.writable(user, tuningId), evaluationId, null, name);
    }

    /** Starts a run on the tuning's own OM versions, seed and settings, in which a tuned MP gives what it achieved. */
    public Run run(User user, long tuningId, TunedRunRequest request) {
        TuningEntity tuning = tunings.writable(user, tuningId);
        List<Integer> answers = request.answers();
        if (answers.isEmpty() && request.procedureVersionIds().isEmpty()) {
            answers = tuning.answerList().stream()
                    .filter(answer -> answer.status().isSuccess() && answer.evaluationId() != null)
                    .map(TuningAnswer::position)
                    .toList();
            if (answers.isEmpty()) {
                throw RefusedException.conflict("No MP of this tuning has reached its aim. Name the ones to run.");
            }
        }
        List<Long> procedures = Stream.concat(
                        answers.stream()
                                .map(position -> saveAnswer(user, tuningId, position, null)
                                        .versionId()),
                        request.procedureVersionIds().stream())
                .distinct()
                .toList();
        ObjectNode study = tuners.json(tuning)
                .withObjectProperty("study")
                .put("name", request.name() == null ? tuning.name : TextChecks.name("name", request.name()))
                .set("procedures", assembler.procedures(user, tuning.projectId, procedures));
        PinnedVersions pins = PinnedVersions.of(tunings.inputs(user, tuningId));
        return runs.submit(
                user,
                tuning.projectId,
                new StudyAssembler.Assembly(study, new PinnedVersions(pins.sets(), pins.models(), procedures)));
    }

    /** What has been saved from a tuning, oldest first. */
    public List<TunedProcedure> ofTuning(User user, long tuningId) {
        return sql.list(
                LINKS + "where t.id = ? order by l.id",
                Rows.as(TunedProcedure.class),
                tunings.readable(user, tuningId).id);
    }

    /** The link of each version in the project that came from a tuning, by the version's id. */
    public Map<Long, TunedProcedure> inProject(User user, long projectId) {
        access.requireRead(user, projectId);
        Map<Long, TunedProcedure> links = new LinkedHashMap<>();
        sql.list(LINKS + "where i.project_id = ?" + BEST_FIRST, Rows.as(TunedProcedure.class), projectId)
                .forEach(link -> links.putIfAbsent(link.versionId(), link));
        return links;
    }

    private TunedProcedure save(
            User user, TuningEntity tuning, long evaluationId, @Nullable TuningAnswer answer, @Nullable String name) {
        Evaluation evaluation = evaluations
                .finished(tuning.id, evaluationId)
                .orElseThrow(() -> RefusedException.notFound(
                        "Tuning " + tuning.number + " has no evaluation " + evaluationId + "."))
                .evaluation();
        if (evaluation.problem() != null) {
            throw RefusedException.conflict("These values give no valid MP: " + evaluation.problem());
        }
        Candidate candidate = evaluation.candidate();
        ObjectNode definition = tuners.of(tuning).procedure(candidate);
        if (name != null) {
            definition.put("name", TextChecks.name("name", name));
        }
        String note = "From the tuning \"" + tuning.name + "\": "
                + TuningEvaluation.describe(tuning.parameterPaths(), candidate)
                + (answer == null
                        ? ", picked from its evaluations."
                        : ", " + answer.status().key() + ". " + answer.message());
        LibraryVersion version = library.derive(user, origin(user, tuning, candidate.procedure()), definition, note);
        Integer position = answer == null ? null : answer.position();
        sql.update(
                "insert into tuned_procedure (version_id, evaluation_id, answer, status) values (?, ?, ?, ?) on conflict do nothing",
                version.id(),
                evaluationId,
                position,
                answer == null ? null : answer.status().name());
        return sql.one(
                LINKS + "where v.id = ? and e.id = ? and l.answer is not distinct from ?::int",
                Rows.as(TunedProcedure.class),
                version.id(),
                evaluationId,
                position);
    }

    private LibraryVersion origin(User user, TuningEntity tuning, String procedure) {
        return inputs.of(RunInputs.Owner.TUNING, tuning.id).stream()
                .filter(input ->
                        input.kind() == ItemKind.PROCEDURE && input.name().equals(procedure))
                .findFirst()
                .map(input -> library.version(user, input.versionId()))
                .orElseThrow();
    }
}
