package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.definition.Definitions;

/** Copies a workbook's cells into an OM, and remembers where each value came from. */
final class CellOrigins {
    /** By the end of a path in the OM: the cell that its value came from. */
    private final Map<String, String> places = new LinkedHashMap<>();

    void note(String path, String place) {
        places.put(path, place);
    }

    void optional(ObjectNode parent, String path, ParameterSheet sheet, String name) {
        if (sheet.has(name)) {
            required(parent, path, sheet, name);
        }
    }

    /** Sets the key that ends the path, which is as much of the whole path as tells it from the others. */
    void required(ObjectNode parent, String path, ParameterSheet sheet, String name) {
        double[] bounds = sheet.bounds(name);
        parent.set(path.substring(path.lastIndexOf('.') + 1), ParameterSheet.uniform(bounds[0], bounds[1]));
        places.put(path, sheet.place(name));
    }

    /** Places each of the OM's problems in the workbook. */
    void requireValid(ObjectNode model) {
        try {
            Definitions.operatingModel(model);
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.problems().stream()
                    .map(problem -> new Problem(placeOf(problem.path()), problem.message()))
                    .distinct()
                    .toList());
        }
    }

    private String placeOf(String path) {
        return places.entrySet().stream()
                .filter(place -> ("." + path).contains("." + place.getKey()))
                .max(Comparator.comparingInt(place -> place.getKey().length()))
                .map(Map.Entry::getValue)
                .orElse(path);
    }
}
