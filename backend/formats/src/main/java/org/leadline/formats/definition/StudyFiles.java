package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Baselines;
import org.leadline.engine.study.Member;
import org.leadline.engine.study.Study;
import org.leadline.formats.text.Json;

/**
 * Makes a study self-contained: every path is replaced by its file's content, every grid and stress by its members, and every
 * entry of {@code operatingModels} takes the form {@code {"model": {...}, "weight": ..., "role": ..., "factors": ...}}.
 * Each OM and MP is checked on the way, so that a problem is placed where the user wrote it.
 */
public final class StudyFiles {
    private static final List<String> GRID_KEYS = List.of("base", "factors", "role", "baseline");
    private static final List<String> STRESS_KEYS = List.of("stress", "baseline");

    private final Function<String, JsonNode> files;
    private final Problems problems = new Problems();

    private StudyFiles(Function<String, JsonNode> files) {
        this.files = files;
    }

    /** Resolves a study file, whose paths are relative to it. Problems are not yet placed in that file. */
    public static ObjectNode resolve(Path study) {
        return resolve(Json.read(study), name -> Json.read(beside(study, name)));
    }

    /** Resolves a study that stands in another file, inline or as a path relative to that file. */
    public static ObjectNode resolveBeside(Path file, JsonNode study) {
        if (!study.isTextual()) {
            return resolve(study, name -> Json.read(beside(file, name)));
        }
        try {
            return resolve(beside(file, study.textValue()));
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.in(study.textValue()).problems().stream()
                    .map(problem -> new Problem("", problem.toString()))
                    .toList());
        }
    }

    /** A path that a file names, which is relative to that file. */
    public static Path beside(Path file, String name) {
        try {
            return file.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InvalidInputException("", "is not a valid path");
        }
    }

    /** Resolves a study that may name no files, as one sent to a server. */
    public static ObjectNode resolve(JsonNode study) {
        return resolve(study, name -> {
            throw new InvalidInputException("", "a file cannot be named here; give the definition itself");
        });
    }

    static ObjectNode resolve(JsonNode study, Function<String, JsonNode> files) {
        if (!study.isObject()) {
            throw new InvalidInputException("", "a study must be an object with operatingModels and procedures");
        }
        return new StudyFiles(files).selfContained(study.deepCopy());
    }

    private ObjectNode selfContained(ObjectNode study) {
        if (study.get("operatingModels") instanceof ArrayNode entries) {
            study.putArray("operatingModels").addAll(members(entries, problems.at("operatingModels")));
        }
        if (study.get("procedures") instanceof ArrayNode entries) {
            requireFew(entries.size(), Study.MOST_PROCEDURES, "procedures");
            for (int i = 0; i < entries.size(); i++) {
                entries.set(
                        i,
                        load(
                                Procedure.class,
                                entries.get(i),
                                "MP " + (i + 1),
                                problems.at("procedures").at(i)));
            }
        }
        problems.throwIfAny();
        return study;
    }

    private static void requireFew(int count, int most, String key) {
        if (count > most) {
            throw new InvalidInputException(key, "may have at most " + most + " entries");
        }
    }

    /** A stress keeps its place among the entries, and applies to OMs before and after it. */
    private List<ObjectNode> members(ArrayNode entries, Problems here) {
        List<List<ObjectNode>> byEntry = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            byEntry.add(entries.get(i).has("stress") ? List.of() : membersOf(entries.get(i), here.at(i)));
            requireFew(byEntry.stream().mapToInt(List::size).sum(), Study.MOST_MODELS, "operatingModels");
        }
        List<ObjectNode> listed = byEntry.stream().flatMap(List::stream).toList();
        for (int i = 0; i < entries.size() && problems.count() == 0; i++) {
            if (entries.get(i).has("stress")) {
                byEntry.set(i, stressed(entries.get(i), listed, here.at(i)));
                requireFew(byEntry.stream().mapToInt(List::size).sum(), Study.MOST_MODELS, "operatingModels");
            }
        }
        if (problems.count() == 0) {
            Baselines.check(IntStream.range(0, entries.size())
                    .boxed()
                    .flatMap(i -> byEntry.get(i).stream()
                            .map(member -> new Baselines.Link(
                                    nameOf(member),
                                    isRobustness(member),
                                    member.path("baseline").textValue(),
                                    here.at(i).at("baseline"))))
                    .toList());
        }
        return byEntry.stream().flatMap(List::stream).toList();
    }

    /** Of a resolved member. */
    public static String nameOf(JsonNode member) {
        return member.at("/model/name").asText();
    }

    /** Of a resolved member. */
    public static boolean isRobustness(JsonNode member) {
        return member.path("role").asText().equalsIgnoreCase(Member.Role.ROBUSTNESS.key());
    }

    /** Robustness OMs for the OM that the entry names as its baseline, or else for each reference OM. */
    private List<ObjectNode> stressed(JsonNode entry, List<ObjectNode> listed, Problems here) {
        entry.fieldNames().forEachRemaining(key -> here.at(key).requireKnown("key", key, STRESS_KEYS));
        List<FactorGrid.Factor> stress = FactorGrid.read(entry.get("stress"), here.at("stress"));
        String only = entry.hasNonNull("baseline") ? entry.get("baseline").asText() : null;
        List<ObjectNode> baselines = listed.stream()
                .filter(member ->
                        only == null ? !isRobustness(member) : nameOf(member).equals(only))
                .toList();
        if (only != null) {
            here.at("baseline")
                    .requireKnown(
                            "OM", only, listed.stream().map(StudyFiles::nameOf).toList());
        } else if (baselines.isEmpty()) {
            here.at("stress").add("applies to the study's reference OMs, and there is none");
        }
        List<ObjectNode> members = new ArrayList<>();
        for (int i = 0; i < baselines.size() && problems.count() == 0 && members.size() <= Study.MOST_MODELS; i++) {
            try {
                for (FactorGrid.Cell cell : FactorGrid.stress(FactorGrid.Cell.of(baselines.get(i)), stress)) {
                    members.add(cell.toMember()
                            .put("role", Member.Role.ROBUSTNESS.key())
                            .put("baseline", nameOf(baselines.get(i))));
                }
            } catch (InvalidInputException invalid) {
                invalid.problems()
                        .forEach(problem -> here.at(problem.path().replaceFirst("^factors", "stress"))
                                .add(problem.message()));
            }
        }
        return members;
    }

    private List<ObjectNode> membersOf(JsonNode entry, Problems here) {
        if (entry.has("base")) {
            return grid(entry, here);
        }
        ObjectNode member = entry.has("model") ? (ObjectNode) entry : Json.object();
        member.set(
                "model",
                entry.has("model")
                        ? load(OperatingModel.class, entry.get("model"), null, here.at("model"))
                        : load(OperatingModel.class, entry, null, here));
        return List.of(member);
    }

    private List<ObjectNode> grid(JsonNode entry, Problems here) {
        int before = problems.count();
        entry.fieldNames().forEachRemaining(key -> here.at(key).requireKnown("key", key, GRID_KEYS));
        JsonNode base = load(OperatingModel.class, entry.get("base"), null, here.at("base"));
        List<FactorGrid.Factor> factors = FactorGrid.read(entry.path("factors"), here.at("factors"));
        if (problems.count() > before) {
            return List.of();
        }
        try {
            List<ObjectNode> members = FactorGrid.cross(base, factors).stream()
                    .map(FactorGrid.Cell::toMember)
                    .toList();
            Stream.of("role", "baseline")
                    .filter(entry::has)
                    .forEach(key -> members.forEach(member -> member.set(key, entry.get(key))));
            return members;
        } catch (InvalidInputException invalid) {
            here.addAll(invalid);
            return List.of();
        }
    }

    /** An inline definition, or the content of the file that the entry names; checked, and given a name if it has none. */
    private JsonNode load(Class<? extends Record> type, JsonNode entry, @Nullable String inlineName, Problems here) {
        String file = entry.textValue();
        try {
            JsonNode content = file == null ? entry : files.apply(file);
            content = type == Procedure.class ? Presets.expand(content) : content;
            Definitions.read(
                    type,
                    named(
                            content,
                            file == null
                                    ? inlineName
                                    : file.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?i)\\.json$", "")));
            return content;
        } catch (InvalidInputException invalid) {
            if (file == null) {
                here.addAll(invalid);
            } else {
                invalid.in(file).problems().forEach(problem -> here.add(problem.toString()));
            }
            return entry;
        }
    }

    private static JsonNode named(JsonNode definition, @Nullable String name) {
        if (name != null && definition instanceof ObjectNode object && !object.hasNonNull("name")) {
            object.put("name", name);
        }
        return definition;
    }
}
