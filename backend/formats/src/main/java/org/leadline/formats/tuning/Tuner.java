package org.leadline.formats.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.Words;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.MeaninglessMsy;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.engine.summary.Warning;
import org.leadline.engine.tuning.Answer;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Dimension;
import org.leadline.engine.tuning.Evaluation;
import org.leadline.engine.tuning.Progress;
import org.leadline.engine.tuning.Search;
import org.leadline.engine.tuning.Tuning;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.schema.Allowed;
import org.leadline.formats.schema.Binder;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;

/** A checked tuning with its study: runs the {@link Search}, and turns candidates into MPs and studies. Thread-safe. */
public final class Tuner {
    /** Added to the study's seed for confirmations. */
    private static final long FRESH_SEED = 1_000_003;

    private final ObjectNode studyJson;
    private final Study study;
    private final Tuning tuning;
    private final Map<String, ObjectNode> procedures = new HashMap<>();
    private final Map<String, List<Tunables.Tunable>> tunables = new HashMap<>();
    private final Map<Candidate, Optional<Evaluation>> refusals = new ConcurrentHashMap<>();

    private volatile @Nullable StatusBasis basis;

    private Tuner(ObjectNode json) {
        studyJson = (ObjectNode) json.remove("study");
        tuning = Definitions.read(Tuning.class, json);
        Problems problems = new Problems();
        Study read = Binder.bind(Study.class, studyJson, problems.at("study"));
        problems.throwIfAny();
        study = Objects.requireNonNull(read);
        tuning.checkAgainst(study, problems);
        problems.throwIfAny();
        studyJson
                .get("procedures")
                .forEach(procedure -> procedures.put(procedure.get("name").textValue(), (ObjectNode) procedure));
        for (int i = 0; i < tuning.procedures().size() && problems.count() == 0; i++) {
            findParameters(tuning.procedures().get(i), problems);
        }
        problems.throwIfAny();
    }

    /** Reads a tuning that names no files, or refuses it with an {@link InvalidInputException}. */
    public static Tuner of(JsonNode json) {
        return new Tuner(TuningFiles.resolve(json));
    }

    private void findParameters(String name, Problems problems) {
        List<Tunables.Tunable> found = new ArrayList<>();
        tunables.put(name, found);
        for (int i = 0; i < tuning.parameters().size(); i++) {
            Problems here = problems.at("parameters").at(i);
            Pair range = tuning.parameters().get(i).range();
            Tunables.Tunable tunable =
                    Tunables.find(definition(name), tuning.parameters().get(i).path(), here.at("path"));
            if (tunable == null) {
                return;
            }
            if (found.contains(tunable)) {
                here.at("path").add("is given twice");
            }
            found.add(tunable);
            for (double end : new double[] {range.first(), range.second()}) {
                if (!tunable.range().contains(end) || (tunable.whole() && end != Math.rint(end))) {
                    here.at("range")
                            .add(tunable.path() + " must be "
                                    + Allowed.by(new Spec.Numeric(
                                            tunable.whole() ? Integer.class : Double.class, tunable.range()))
                                    + ", but the range has " + Words.number(end));
                } else if (tuning.parameters().size() == 1) {
                    refusal(new Candidate(name, List.of(end), false))
                            .ifPresent(invalid ->
                                    here.at("range").add("at " + Words.number(end) + ", " + invalid.problem()));
                }
            }
        }
    }

    public Tuning tuning() {
        return tuning;
    }

    public Study study() {
        return study;
    }

    /** The tuning's parameters, as they are in one of its MPs. */
    public List<Tunables.Tunable> parameters(String procedure) {
        return List.copyOf(Objects.requireNonNull(tunables.get(procedure)));
    }

    /** What status is judged against in the OMs that take part. */
    public StatusBasis basis() {
        StatusBasis known = basis;
        if (known == null) {
            known = StatusBasis.byTrial(study);
            basis = known;
        }
        return known;
    }

    /** Warns of the OMs, of parameters that compound, and of the MPs' other settings. Each message starts with what it concerns. */
    public List<Remark> warnings() {
        return Stream.concat(ofModels().stream(), ofProcedures().stream()).toList();
    }

    private List<Remark> ofModels() {
        Map<Remark, List<String>> models = new LinkedHashMap<>();
        for (int om = 0; om < study.operatingModels().size(); om++) {
            String name = study.model(om).name();
            Stream.concat(
                            Stream.ofNullable(basis().withoutMsy().get(om))
                                    .map(cause -> Remark.warning(MeaninglessMsy.KIND, cause.message())),
                            (study.weightInWhole(om) > 0 ? Warning.caveatsOf(study.model(om)) : List.<String>of())
                                    .stream().map(caveat -> Remark.warning(Warning.CAVEAT, caveat)))
                    .forEach(warning -> models.computeIfAbsent(warning, absent -> new ArrayList<>())
                            .add(name));
        }
        List<Remark> warnings = new ArrayList<>();
        models.forEach((warning, names) -> warnings.add(Remark.warning(
                warning.kind(),
                names.get(0) + (names.size() == 1 ? "" : " and " + (names.size() - 1) + " more") + ": "
                        + warning.message())));
        return warnings;
    }

    private List<Remark> ofProcedures() {
        return study.procedures().stream()
                .filter(procedure -> tuning.procedures().contains(procedure.name()))
                .flatMap(procedure -> {
                    List<String> varied = parameters(procedure.name()).stream()
                            .map(Tunables.Tunable::path)
                            .toList();
                    return procedure.warnings(varied).stream()
                            .map(warning ->
                                    Remark.warning(warning.kind(), procedure.name() + ": " + warning.message()));
                })
                .toList();
    }

    /** Takes the search as far as the known evaluations allow. A candidate that is no valid MP is never wanted. */
    public Progress advance(Function<Candidate, Optional<Evaluation>> known) {
        return Search.advance(
                tuning,
                study.allMetrics(),
                this::dimensions,
                candidate -> known.apply(candidate).or(() -> refusal(candidate)));
    }

    private List<Dimension> dimensions(String procedure) {
        List<Tunables.Tunable> own = parameters(procedure);
        return IntStream.range(0, own.size())
                .mapToObj(i -> new Dimension(
                        own.get(i).path(),
                        tuning.parameters().get(i).range(),
                        own.get(i).whole(),
                        own.get(i).current()))
                .toList();
    }

    private Optional<Evaluation> refusal(Candidate candidate) {
        return refusals.computeIfAbsent(candidate, key -> {
            try {
                Procedure procedure = Definitions.procedure(procedure(candidate));
                Problems problems = new Problems();
                study.checkProcedure(procedure, problems);
                problems.throwIfAny();
                return Optional.empty();
            } catch (InvalidInputException invalid) {
                return Optional.of(
                        Evaluation.invalid(candidate, invalid.problems().get(0).toString()));
            }
        });
    }

    /** The MP with a candidate's values. */
    public ObjectNode procedure(Candidate candidate) {
        ObjectNode procedure = definition(candidate.procedure()).deepCopy();
        List<Tunables.Tunable> own = parameters(candidate.procedure());
        for (int i = 0; i < own.size(); i++) {
            own.get(i).set(procedure, candidate.values().get(i));
        }
        return procedure;
    }

    /** The MP of an answer that has a best evaluation, under the answer's name. */
    public ObjectNode tunedProcedure(Answer answer) {
        return procedure(Objects.requireNonNull(answer.best()).candidate()).put("name", answer.name());
    }

    /** The seed on which a candidate is evaluated. */
    public long seed(Candidate candidate) {
        return candidate.confirmation()
                ? study.seed() + (study.seed() > Range.LARGEST / 2 ? -FRESH_SEED : FRESH_SEED)
                : study.seed();
    }

    /**
     * The study that evaluates a candidate. It holds only what bears on the weighted metrics, so that two evaluations
     * with the same study are the same.
     */
    public ObjectNode evaluationStudy(Candidate candidate) {
        ObjectNode evaluation = Json.object()
                .put("simulations", study.simulations())
                .put("seed", seed(candidate))
                .put("projectionYears", study.projectionYears());
        Stream.of("fixedTacs", "metrics")
                .filter(key -> !studyJson.path(key).isEmpty())
                .forEach(key -> evaluation.set(key, studyJson.get(key).deepCopy()));
        ArrayNode members = evaluation.putArray("operatingModels");
        for (int om = 0; om < study.operatingModels().size(); om++) {
            if (study.weightInWhole(om) > 0) {
                ObjectNode model =
                        studyJson.get("operatingModels").get(om).get("model").deepCopy();
                members.addObject().put("weight", study.weightInWhole(om)).set("model", model.without("description"));
            }
        }
        evaluation
                .putArray("procedures")
                .add(procedure(candidate).put("name", "Candidate").without("description"));
        return evaluation;
    }

    private ObjectNode definition(String procedure) {
        return Objects.requireNonNull(procedures.get(procedure));
    }
}
