package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leadline.engine.definition.Axis;

/** The ages, years, names and units that a definition states, as far as they can be read. An MP states none. */
record Dimensions(JsonNode root) {
    private static final int LONGEST = 400;
    private static final Pattern OWN_UNIT = Pattern.compile("biomass|numbers|length");

    /** Consecutive ages, years or seasons. */
    record Extent(int first, int last) {
        int count() {
            return last - first + 1;
        }
    }

    Optional<Extent> extent(Axis axis) {
        return switch (axis) {
            case AGE -> {
                JsonNode ages = root.path("ages");
                yield between(ages.hasNonNull("first") ? ages.get("first") : IntNode.valueOf(0), ages.path("last"));
            }
            case HISTORICAL_YEAR -> between(root.at("/years/first"), root.at("/years/lastHistorical"));
            case SEASON -> root.has("sexes") ? Optional.of(new Extent(1, seasons())) : Optional.empty();
            default -> Optional.empty();
        };
    }

    int seasons() {
        return Math.max(1, root.at("/seasons/lengths").size());
    }

    private static Optional<Extent> between(JsonNode first, JsonNode last) {
        boolean whole = Stream.of(first, last)
                .allMatch(end -> end.canConvertToExactIntegral() && end.canConvertToInt() && end.intValue() >= 0);
        return Optional.of(new Extent(first.intValue(), last.intValue()))
                .filter(extent -> whole && extent.count() >= 1 && extent.count() <= LONGEST);
    }

    /** The sexes, fleets, areas or indices. */
    List<JsonNode> members(Axis axis) {
        JsonNode list = switch (axis) {
            case SEX -> root.path("sexes");
            case FLEET -> root.path("fleets");
            case AREA -> root.path("areas");
            case INDEX -> root.at("/observation/indices");
            default -> MissingNode.getInstance();
        };
        return list.isArray() ? list.valueStream().toList() : List.of();
    }

    List<String> names(Axis axis) {
        return members(axis).stream()
                .map(member -> member.path("name").asText(""))
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
    }

    /** A declared unit in the OM's own terms. */
    String unit(String declared) {
        JsonNode units = root.path("units");
        if (OWN_UNIT.matcher(declared).matches()) {
            return units.path(declared).asText("OM's unit of " + declared);
        }
        if (declared.equals("biomass per number") && units.hasNonNull("biomass") && units.hasNonNull("numbers")) {
            return units.get("biomass").asText() + " / " + units.get("numbers").asText();
        }
        return declared;
    }
}
