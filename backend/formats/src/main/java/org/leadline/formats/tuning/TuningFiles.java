package org.leadline.formats.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.tuning.Tuning;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;

/**
 * Makes a tuning self-contained, and writes out its shorthand: {@code procedure}, {@code target}, and {@code parameter}
 * with {@code range} and {@code steps} each stand for a list of one. With no parameter, it is the one that the rule declares.
 */
public final class TuningFiles {
    private static final List<String> SHORTHAND =
            List.of("study", "procedure", "parameter", "range", "steps", "target", "$schema");

    private TuningFiles() {}

    /** Resolves a tuning file. Its study is inline or a path relative to it. Problems are not yet placed in that file. */
    public static ObjectNode resolve(Path file) {
        return resolve(Json.read(file), study -> StudyFiles.resolveBeside(file, study));
    }

    /** Resolves a tuning that may name no files, as one sent to a server. */
    public static ObjectNode resolve(JsonNode tuning) {
        return resolve(tuning, StudyFiles::resolve);
    }

    private static ObjectNode resolve(JsonNode given, Function<JsonNode, ObjectNode> studies) {
        if (!given.hasNonNull("study")) {
            throw new InvalidInputException("study", "is required: a study, or the path of its file");
        }
        ObjectNode tuning = given.deepCopy();
        Problems problems = new Problems();
        List<String> keys = Stream.concat(SHORTHAND.stream(), Spec.of(Tuning.class).keys().stream())
                .toList();
        tuning.fieldNames().forEachRemaining(key -> problems.at(key).requireKnown("key", key, keys));
        try {
            tuning.set("study", studies.apply(tuning.get("study")));
        } catch (InvalidInputException invalid) {
            problems.at("study").addAll(invalid);
        }
        if (Stream.of("parameter", "range", "steps").anyMatch(tuning::has)) {
            ObjectNode parameter = Json.object();
            parameter.set(
                    "path",
                    tuning.has("parameter") ? tuning.get("parameter") : JsonNodeFactory.instance.textNode("tune"));
            Stream.of("range", "steps").filter(tuning::has).forEach(key -> parameter.set(key, tuning.remove(key)));
            tuning.set("parameter", parameter);
        }
        for (String key : List.of("procedure", "parameter", "target")) {
            if (tuning.has(key) && tuning.has(key + "s")) {
                problems.at(key).add("give " + key + " or " + key + "s, but not both");
            } else if (tuning.has(key)) {
                tuning.putArray(key + "s").add(tuning.remove(key));
            }
        }
        problems.throwIfAny();
        JsonNode procedures = tuning.get("study").path("procedures");
        if (!tuning.has("procedures") && procedures.size() == 1) {
            tuning.putArray("procedures").add(procedures.path(0).path("name"));
        }
        if (!tuning.has("parameters")) {
            takeDeclaredParameter(tuning, procedures);
        }
        return tuning;
    }

    /** Where the MPs to tune all declare the same parameter, takes it over the range that they share. */
    private static void takeDeclaredParameter(ObjectNode tuning, JsonNode procedures) {
        List<TuningRange> declared = new ArrayList<>();
        for (int mp = 0; mp < procedures.size(); mp++) {
            JsonNode procedure = procedures.get(mp);
            if (tuning.path("procedures").valueStream().anyMatch(procedure.path("name")::equals)) {
                try {
                    declared.add(Tunables.declared(procedure));
                } catch (InvalidInputException invalid) {
                    Problems problems = new Problems();
                    problems.at("study").at("procedures").at(mp).addAll(invalid);
                    problems.throwIfAny();
                }
            }
        }
        TuningRange.sharedBy(declared)
                .ifPresent(shared -> tuning.putArray("parameters")
                        .addObject()
                        .put("path", shared.path())
                        .putArray("range")
                        .add(shared.range().first())
                        .add(shared.range().second()));
    }
}
