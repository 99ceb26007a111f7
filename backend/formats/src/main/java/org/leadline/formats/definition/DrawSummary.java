package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.YearRange;
import org.leadline.formats.schema.Spec;

/**
 * What an OM's draws hold, in words. It reads whatever is there, valid or not.
 *
 * @param parts in the order of {@link Draw}, those that some draw gives
 */
public record DrawSummary(int count, List<Part> parts) {
    /**
     * One thing that draws give.
     *
     * @param names the sexes, fleets or indices that it is given for
     * @param years the first and the last that it names; empty where it names none
     * @param draws how many give it
     */
    public record Part(String label, List<String> names, String years, int draws) {}

    public static DrawSummary of(JsonNode draws) {
        return new DrawSummary(
                draws.size(),
                Spec.of(Draw.class).fields().stream()
                        .map(field -> part(field, draws))
                        .filter(part -> part.draws() > 0)
                        .toList());
    }

    private static Part part(Spec.Field field, JsonNode draws) {
        Axis[] axes = field.param().axes();
        Set<String> names = new LinkedHashSet<>();
        Set<String> years = new HashSet<>();
        int count = 0;
        for (JsonNode draw : draws) {
            JsonNode given = draw.path(field.key());
            count += given.isEmpty() ? 0 : 1;
            given.fieldNames().forEachRemaining(axes[0] == Axis.YEAR ? years::add : names::add);
            if (axes.length > 1 && axes[1] == Axis.YEAR) {
                given.forEach(byYear -> byYear.fieldNames().forEachRemaining(years::add));
            }
        }
        IntSummaryStatistics span = years.stream()
                .filter(year -> year.matches("\\d{1,4}"))
                .mapToInt(Integer::parseInt)
                .summaryStatistics();
        return new Part(
                field.param().label(),
                List.copyOf(names),
                span.getCount() == 0 ? "" : new YearRange(span.getMin(), span.getMax()).inWords(),
                count);
    }

    /** Such as "1000 draws of numbers at age, fishing mortality". */
    public String inWords() {
        String labels = parts.stream()
                .map(part -> Character.isLowerCase(part.label().charAt(1))
                        ? part.label().toLowerCase(Locale.ROOT)
                        : part.label())
                .collect(Collectors.joining(", "));
        return count + (count == 1 ? " draw" : " draws") + (parts.isEmpty() ? "" : " of " + labels);
    }
}
