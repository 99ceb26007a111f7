package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.study.Study;
import org.leadline.formats.text.Json;

/** Crosses factors of a base OM into a weighted set. */
public final class FactorGrid {
    private static final List<String> KEYS = List.of("name", "path", "levels", "labels", "weights", "also");

    /** The numbers in all cells together, which only draws and long tables reach. Each takes some 30 bytes in a run. */
    private static final long MOST_VALUES = 50_000_000;

    private FactorGrid() {}

    /**
     * A parameter and the values to try.
     *
     * @param path such as {@code recruitment.steepness}; {@code sexes[*].naturalMortality} sets it for every sex
     */
    public record Factor(String name, String path, List<Level> levels) {}

    /**
     * One value of a factor.
     *
     * @param also by path, other parameters that move with this level
     */
    public record Level(String label, JsonNode value, double weight, Map<String, JsonNode> also) {
        public Level(String label, JsonNode value, double weight) {
            this(label, value, weight, Map.of());
        }
    }

    /**
     * One combination of levels.
     *
     * @param model the OM, named after the base and the levels
     * @param weight the product of the levels' weights
     * @param factors each factor's name and its level's label
     */
    public record Cell(ObjectNode model, double weight, Map<String, String> factors) {
        /** Of a resolved entry of a study's {@code operatingModels}. */
        public static Cell of(JsonNode member) {
            Map<String, String> factors = new LinkedHashMap<>();
            member.path("factors")
                    .properties()
                    .forEach(level ->
                            factors.put(level.getKey(), level.getValue().asText()));
            return new Cell(
                    (ObjectNode) member.get("model"), member.path("weight").asDouble(1), factors);
        }

        ObjectNode toMember() {
            ObjectNode member = Json.object();
            member.set("model", model);
            factors.forEach(member.put("weight", weight).putObject("factors")::put);
            return member;
        }
    }

    /** Every combination, the last factor varying fastest. Each is checked to be a valid OM. */
    public static List<Cell> cross(JsonNode base, List<Factor> factors) {
        check(factors);
        requireRoom(base, factors);
        OperatingModel original = Definitions.read(OperatingModel.class, base);
        List<Cell> cells = List.of(new Cell(base.deepCopy(), 1, Map.of()));
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(i);
            try {
                cells = cells.stream()
                        .flatMap(cell -> factor.levels().stream().map(level -> with(cell, factor, level)))
                        .toList();
            } catch (InvalidInputException invalid) {
                throw invalid.in("factors[" + i + "].path");
            }
        }
        for (Cell cell : cells) {
            String levels = cell.factors().entrySet().stream()
                    .map(level -> level.getKey() + " " + level.getValue())
                    .collect(Collectors.joining(", "));
            cell.model().put("name", original.name() + " (" + levels + ")");
            try {
                OperatingModel changed = Definitions.read(OperatingModel.class, cell.model());
                if (Json.same(base.path("draws"), cell.model().path("draws"))) {
                    requireEffect(original, changed);
                }
            } catch (InvalidInputException invalid) {
                throw new InvalidInputException(
                        "factors", "with " + levels + ", " + invalid.problems().get(0));
            }
        }
        return cells;
    }

    /**
     * Puts an OM of a set under a stress: a cell for each combination of the stress's levels, with the OM's own levels
     * and weight carried over. Each is meant to have that OM as its baseline.
     */
    public static List<Cell> stress(Cell member, List<Factor> stress) {
        try {
            return cross(member.model(), stress).stream()
                    .map(cell -> {
                        Map<String, String> levels = new LinkedHashMap<>(member.factors());
                        levels.putAll(cell.factors());
                        return new Cell(cell.model(), member.weight() * cell.weight(), levels);
                    })
                    .toList();
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.problems().stream()
                    .map(problem -> new Problem(
                            problem.path(),
                            problem.message() + " (in "
                                    + Words.quote(member.model().path("name").asText()) + ")"))
                    .toList());
        }
    }

    /** The number of cells that the factors make of one OM. */
    public static double cellCount(List<Factor> factors) {
        return factors.stream().mapToDouble(factor -> factor.levels().size()).reduce(1, (a, b) -> a * b);
    }

    private static void requireRoom(JsonNode base, List<Factor> factors) {
        long values = valuesIn(base);
        if (values * cellCount(factors) > MOST_VALUES) {
            throw new InvalidInputException(
                    "factors",
                    "would make " + Words.number(cellCount(factors)) + " OMs of " + values
                            + " values each, and a grid may hold " + MOST_VALUES / 1_000_000
                            + " million; use fewer levels, or fewer draws");
        }
    }

    private static long valuesIn(JsonNode node) {
        long count = node.isContainerNode() ? 0 : 1;
        for (JsonNode child : node) {
            count += valuesIn(child);
        }
        return count;
    }

    private static void requireEffect(OperatingModel base, OperatingModel changed) {
        List<String> replaced = DrawnValues.changedInVain(base, changed);
        if (!replaced.isEmpty()) {
            throw new InvalidInputException(
                    replaced.get(0),
                    "would have no effect, since the OM's draws take its place; vary another value, or start from an OM whose draws leave it out");
        }
    }

    private static void check(List<Factor> factors) {
        Problems problems = new Problems().at("factors");
        problems.requireDistinctNames(factors.stream().map(Factor::name).toList());
        Set<String> paths = new HashSet<>();
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(i);

            if (!paths.add(factor.path())) {
                problems.at(i).at("path").add("another factor sets the same parameter");
            }
            if (factor.levels().isEmpty()
                    || factor.levels().stream().map(Level::label).distinct().count()
                            < factor.levels().size()) {
                problems.at(i).at("levels").add("needs at least one level, and no level twice");
            }
            if (!factor.levels().stream().allMatch(level -> level.weight() >= 0 && level.weight() <= 1000)) {
                problems.at(i).at("weights").add("each must be a number from 0 to 1000");
            }
        }
        if (factors.isEmpty() || cellCount(factors) > Study.MOST_MODELS) {
            problems.add("needs at least one factor, and at most " + Study.MOST_MODELS + " combinations of levels");
        }
        problems.throwIfAny();
    }

    private static Cell with(Cell cell, Factor factor, Level level) {
        // Cells share the draws, which can be large, unless a level changes them.
        boolean setsDraws = Stream.concat(Stream.of(factor.path()), level.also().keySet().stream())
                .anyMatch(path -> path.matches("\\.?draws\\b.*"));
        ObjectNode model = Json.object();
        cell.model()
                .forEachEntry(
                        (key, value) -> model.set(key, key.equals("draws") && !setsDraws ? value : value.deepCopy()));
        JsonPath.set(model, factor.path(), level.value());
        level.also().forEach((path, value) -> JsonPath.set(model, path, value));
        Map<String, String> levels = new LinkedHashMap<>(cell.factors());
        levels.put(factor.name(), level.label());
        return new Cell(model, cell.weight() * level.weight(), levels);
    }

    /** Reads factors as a study file gives them. */
    public static List<Factor> read(JsonNode json, Problems problems) {
        List<Factor> factors = new ArrayList<>();
        for (int i = 0; json.isArray() && i < json.size(); i++) {
            JsonNode factor = json.get(i);
            Problems here = problems.at(i);
            factor.fieldNames().forEachRemaining(key -> here.at(key).requireKnown("key", key, KEYS));
            if (!factor.path("name").isTextual()
                    || !factor.path("path").isTextual()
                    || !factor.path("levels").isArray()) {
                here.add("needs a name, a path and a list of levels");
                continue;
            }
            JsonNode values = factor.get("levels");
            requireOnePerLevel(factor.path("labels"), values, here.at("labels"));
            requireOnePerLevel(factor.path("weights"), values, here.at("weights"));
            if (factor.has("also") && !factor.get("also").isObject()) {
                here.at("also").add("must be an object with a list of values for each path");
            }
            factor.path("also")
                    .properties()
                    .forEach(also -> requireOnePerLevel(
                            also.getValue(), values, here.at("also").at(also.getKey())));
            factors.add(new Factor(
                    factor.get("name").textValue(),
                    factor.get("path").textValue(),
                    IntStream.range(0, values.size())
                            .mapToObj(j -> level(factor, j))
                            .toList()));
        }
        return factors;
    }

    private static void requireOnePerLevel(JsonNode list, JsonNode levels, Problems problems) {
        if (!list.isMissingNode() && !(list.isArray() && list.size() == levels.size())) {
            problems.add("must be a list with one entry for each level");
        }
    }

    private static Level level(JsonNode factor, int position) {
        JsonNode value = factor.get("levels").get(position);
        JsonNode shown =
                factor.path("labels").has(position) ? factor.get("labels").get(position) : value;
        String label = shown.isNumber()
                ? Words.number(shown.doubleValue())
                : shown.isTextual() ? shown.textValue() : "level " + (position + 1);
        JsonNode weight = factor.path("weights").path(position);
        Map<String, JsonNode> also = new LinkedHashMap<>();
        factor.path("also")
                .properties()
                .forEach(other -> also.put(other.getKey(), other.getValue().path(position)));
        return new Level(
                label, value, weight.isMissingNode() ? 1 : weight.isNumber() ? weight.doubleValue() : Double.NaN, also);
    }
}
