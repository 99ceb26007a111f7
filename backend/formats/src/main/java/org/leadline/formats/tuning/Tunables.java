package org.leadline.formats.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Words;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.JsonPath;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.schema.Spec;

/** Finds the numeric parameters of an MP, from its declarations. */
public final class Tunables {
    private final List<Tunable> found = new ArrayList<>();

    /**
     * A number in an MP that a tuning can vary.
     *
     * @param path such as {@code rule.hcrCatch[1]}
     * @param current NaN where the MP leaves it out and it has no default
     * @param defaults by path, the defaults that must be written out before a part of them can be set
     */
    public record Tunable(
            String path,
            String label,
            String help,
            Range range,
            boolean whole,
            double current,
            Map<String, JsonNode> defaults) {
        /** Sets it in an MP. */
        public void set(ObjectNode procedure, double value) {
            defaults.forEach((part, fallback) -> {
                if (!procedure.at("/" + part.replace('.', '/')).isContainerNode()) {
                    JsonPath.set(procedure, part, fallback);
                }
            });
            JsonPath.set(
                    procedure,
                    path,
                    whole
                            ? JsonNodeFactory.instance.numberNode(Math.round(value))
                            : JsonNodeFactory.instance.numberNode(value));
        }
    }

    private record Where(String path, String label, String help, Map<String, JsonNode> defaults) {
        Where entry(String step, String name) {
            return new Where(path + step, label + ": " + name, help, defaults);
        }
    }

    private Tunables() {}

    /** The parameters of a valid MP, {@code tune} first. */
    public static List<Tunable> of(JsonNode procedure) {
        Tunables tunables = new Tunables();
        tunables.walk(Spec.of(Procedure.class), Presets.expand(procedure), new Where("", "", "", Map.of()));
        return tunables.found.stream()
                .sorted(Comparator.comparing(tunable -> !tunable.path().equals("tune")))
                .toList();
    }

    /** The parameter and range that a valid MP's rule declares for tuning. Of a pair that is given apart, it is the first. */
    public static TuningRange declared(JsonNode procedure) {
        TuningRange declared = Definitions.procedure(procedure).rule().tuningRange();
        return of(procedure).stream().anyMatch(tunable -> tunable.path().equals(declared.path()))
                ? declared
                : new TuningRange(declared.path() + "[0]", declared.range());
    }

    /** The parameter with a path, or with that as the end of its path if only one has; else null, with the problem added. */
    static @Nullable Tunable find(JsonNode procedure, String path, Problems problems) {
        List<Tunable> all = of(procedure);
        List<Tunable> exact =
                all.stream().filter(tunable -> tunable.path().equals(path)).toList();
        List<Tunable> matches = exact.isEmpty()
                ? all.stream()
                        .filter(tunable -> tunable.path().endsWith("." + path))
                        .toList()
                : exact;
        if (matches.size() != 1) {
            problems.add("the MP " + Words.quote(procedure.path("name").asText()) + " has "
                    + (matches.isEmpty() ? "no" : "more than one") + " numeric parameter " + Words.quote(path) + "; "
                    + Words.choices(
                            path,
                            (matches.isEmpty() ? all : matches)
                                    .stream().map(Tunable::path).toList()));
            return null;
        }
        return matches.get(0);
    }

    private void walk(Spec spec, JsonNode node, Where where) {
        if (spec instanceof Spec.Numeric numeric) {
            found.add(new Tunable(
                    where.path(),
                    where.label(),
                    where.help(),
                    numeric.range(),
                    numeric.whole(),
                    node.isNumber() ? node.doubleValue() : Double.NaN,
                    where.defaults()));
        } else if (spec instanceof Spec.Two two) {
            if (two.single() && !node.isArray()) {
                walk(two.item(), node, where);
            }
            for (int i = 0; i < node.size(); i++) {
                walk(
                        two.item(),
                        node.get(i),
                        where.entry("[" + i + "]", two.labels().get(i).toLowerCase(Locale.ROOT)));
            }
        } else if (spec instanceof Spec.Items items) {
            for (int i = 0; i < node.size(); i++) {
                walk(items.item(), node.get(i), where.entry("[" + i + "]", Integer.toString(i + 1)));
            }
        } else if (spec instanceof Spec.Entries entries) {
            node.properties()
                    .forEach(entry ->
                            walk(entries.value(), entry.getValue(), where.entry("." + entry.getKey(), entry.getKey())));
        } else if (spec instanceof Spec.Union union) {
            union.formOf(node).ifPresent(form -> walk(form.spec(), node, where));
        } else if (spec instanceof Spec.Group group && node.isObject()) {
            group.fields().forEach(field -> field(field, node, where));
        }
    }

    private void field(Spec.Field field, JsonNode parent, Where where) {
        String path = where.path().isEmpty() ? field.key() : where.path() + "." + field.key();
        JsonNode fallback = parent.hasNonNull(field.key()) ? null : field.fallback();
        Map<String, JsonNode> defaults = new LinkedHashMap<>(where.defaults());
        if (fallback != null && fallback.isContainerNode() && !fallback.isEmpty()) {
            defaults.put(path, fallback);
        }
        boolean nested = where.path().contains(".");
        walk(
                field.spec(),
                fallback != null ? fallback : parent.path(field.key()),
                new Where(
                        path,
                        (nested ? where.label() + ": " : "") + field.param().label(),
                        field.param().help(),
                        defaults));
    }
}
