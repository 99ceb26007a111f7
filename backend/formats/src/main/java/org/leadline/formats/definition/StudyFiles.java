package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Study;
import org.leadline.formats.text.Json;

/**
 * Makes a study self-contained: every path is replaced by its file's content, every grid by its members, and every
 * entry of {@code operatingModels} takes the form {@code {"model": {...}, "weight": ..., "role": ..., "factors": ...}}.
 * Each OM and MP is checked on the way, so that a problem is placed where the user wrote it.
 */
public final class StudyFiles {
    private static final List<String> GRID_KEYS = List.of("base", "factors", "role");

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
            ArrayNode members = study.putArray("operatingModels");
            for (int i = 0; i < entries.size(); i++) {
                members.addAll(
                        members(entries.get(i), problems.at("operatingModels").at(i)));
                requireFew(members.size(), Study.MOST_MODELS, "operatingModels");
            }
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

    private List<ObjectNode> members(JsonNode entry, Problems here) {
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
            if (entry.has("role")) {
                members.forEach(member -> member.set("role", entry.get("role")));
            }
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
