package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    void required(ObjectNode parent, String path, ParameterSheet sheet, String name) {
        put(parent, path, sheet.bounds(name), sheet.place(name));
    }

    /** Sets the key that ends the path, which is as much of the whole path as tells it from the others. */
    void put(ObjectNode parent, String path, Bounds value, String place) {
        parent.set(path.substring(path.lastIndexOf('.') + 1), value.json());
        note(path, place);
    }

    /** The problems of the cells, and then those of the OM, each placed in the workbook. */
    List<Problem> problemsOf(ObjectNode model, List<Problem> ofCells) {
        try {
            Definitions.operatingModel(model);
            return ofCells;
        } catch (InvalidInputException invalid) {
            Set<String> refused = ofCells.stream().map(Problem::path).collect(Collectors.toSet());
            Stream<Problem> ofModel = invalid.problems().stream()
                    .filter(problem -> ofCells.isEmpty() || !isUnread(model, problem.path()))
                    .map(problem -> new Problem(placeOf(problem.path()), problem.message()))
                    .filter(problem -> !refused.contains(problem.path()));
            return Stream.concat(ofCells.stream(), ofModel).distinct().toList();
        }
    }

    /** Whether the OM lacks a number there, which follows from a problem of the cells. */
    private static boolean isUnread(ObjectNode model, String path) {
        JsonNode value = model.at("/" + path.replace("]", "").replaceAll("[.\\[]", "/"));
        return !value.isNumber() && !value.isContainerNode();
    }

    private String placeOf(String path) {
        return places.entrySet().stream()
                .filter(place -> ("." + path).contains("." + place.getKey()))
                .max(Comparator.comparingInt(place -> place.getKey().length()))
                .map(Map.Entry::getValue)
                .orElse(path);
    }
}
