package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import java.util.function.Supplier;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.population.Population;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Study;
import org.leadline.formats.schema.Binder;

/** Reads definitions from JSON. What is invalid is refused with an {@link InvalidInputException} that lists each problem. */
public final class Definitions {
    private Definitions() {}

    /** Reads an OM, and simulates one history to see that its stock can exist. */
    public static OperatingModel operatingModel(JsonNode json) {
        OperatingModel model = read(OperatingModel.class, json);
        new Population(model, 0, 1).simulateHistory(1);
        return model;
    }

    public static Procedure procedure(JsonNode json) {
        return read(Procedure.class, json);
    }

    public static Assessment assessment(JsonNode json) {
        return read(Assessment.class, json);
    }

    /** Reads a study that names no files, and checks that its MPs can work with its OMs. */
    public static Study study(JsonNode json) {
        return read(Study.class, StudyFiles.resolve(json));
    }

    /** What the reader gives. Its problems are placed in the named file, key or other source. */
    public static <T> T from(String source, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException invalid) {
            throw invalid.in(source);
        }
    }

    /** Reads any declared type, such as a metric. */
    public static <T> T read(Class<T> type, JsonNode json) {
        Problems problems = new Problems();
        T definition = Binder.bind(type, type == Procedure.class ? Presets.expand(json) : json, problems);
        problems.throwIfAny();
        return Objects.requireNonNull(definition);
    }
}
