package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An OM made from another program's file, with what its user must know before relying on it.
 *
 * @param source the kind of file, such as "Stock Synthesis 3.30.15"
 * @param warnings where the OM disagrees with its source, each with the cause
 * @param approximations what the OM holds in another form than its source
 * @param unused the source's parameters that have a value and no effect on the OM
 * @param recruitment null where the source leaves no choice of it
 */
public record ImportedModel(
        ObjectNode model,
        String source,
        List<String> warnings,
        List<String> approximations,
        List<Unused> unused,
        List<Figure> figures,
        List<Comparison> comparisons,
        @Nullable RecruitmentFits recruitment) {
    public ImportedModel(
            ObjectNode model,
            String source,
            List<String> warnings,
            List<String> approximations,
            List<Unused> unused,
            List<Figure> figures,
            List<Comparison> comparisons) {
        this(model, source, warnings, approximations, unused, figures, comparisons, null);
    }

    public record Unused(String parameter, String reason) {}

    /** One quantity, such as MSY, in the assessment and in the OM. */
    public record Figure(String quantity, double assessment, double model) {

        /** The OM's value over the assessment's, less 1. */
        public double difference() {
            return model / assessment - 1;
        }
    }

    /** One quantity over the years, in the assessment and in the OM. */
    public record Comparison(String quantity, List<Series> series) {}

    public record Series(Origin origin, NavigableMap<Integer, Double> byYear) {}

    public enum Origin {
        /** What was observed. */
        OBSERVED,
        ASSESSMENT,
        MODEL,
        /** The OM given only the first year's numbers, the recruits and F, which tests its dynamics. */
        RUN_FORWARD
    }

    public String name() {
        return model.path("name").asText();
    }

    public ImportedModel named(String name) {
        ObjectNode renamed = model.objectNode().<ObjectNode>setAll(model).put("name", name);
        return new ImportedModel(renamed, source, warnings, approximations, unused, figures, comparisons, recruitment);
    }

    public ImportedModel with(RecruitmentFits fits) {
        return new ImportedModel(model, source, warnings, approximations, unused, figures, comparisons, fits);
    }

    /** With a note about the import itself, which the OM does not keep. */
    public ImportedModel withNote(String note) {
        List<String> notes =
                Stream.concat(Stream.of(note), approximations.stream()).toList();
        return new ImportedModel(model, source, warnings, notes, unused, figures, comparisons, recruitment);
    }
}
