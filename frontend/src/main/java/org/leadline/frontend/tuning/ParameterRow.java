package org.leadline.frontend.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;
import org.leadline.formats.tuning.Tunables;
import org.leadline.formats.tuning.Tunables.Tunable;
import org.leadline.frontend.form.Typed;

/** A parameter to vary, and its range. */
final class ParameterRow extends Rows.Row {

    static final String TUNE = "tune";

    private static final Pair TUNE_RANGE = new Pair(0.2, 3);

    private final Choice path = new Choice("Parameter");
    private final NumberBox lowest = new NumberBox("Lowest", true);
    private final NumberBox highest = new NumberBox("Highest", true);
    private final NumberBox steps = new NumberBox("Steps", true).allowing(Range.of("[2, 100]"), true);
    private Map<String, List<Tunable>> offered = Map.of();

    /** Starts on the first of the parameters that is not taken. */
    ParameterRow(Map<String, List<Tunable>> parameters, List<String> taken) {
        steps.setNumber(9);
        add(path, lowest, highest, steps);
        path.addValueChangeListener(change -> describe(change.isFromClient()));
        offer(parameters);
        parameters.keySet().stream()
                .filter(key -> !taken.contains(key))
                .findFirst()
                .ifPresent(path::setValue);
        describe(true);
    }

    /** By path, the parameters that all the MPs have, as they are in each. */
    static Map<String, List<Tunable>> shared(List<JsonNode> procedures) {
        Map<String, List<Tunable>> byPath = procedures.stream()
                .flatMap(procedure -> Tunables.of(procedure).stream().map(tunable -> narrowed(tunable, procedure)))
                .collect(Collectors.groupingBy(Tunable::path, LinkedHashMap::new, Collectors.toList()));
        byPath.values().removeIf(found -> found.size() < procedures.size());
        return byPath;
    }

    /** Some rules accept no small {@code tune}. For those, its range starts at the first hundredth that they do accept. */
    private static Tunable narrowed(Tunable tunable, JsonNode procedure) {
        if (!tunable.path().equals(TUNE) || accepts(procedure, TUNE_RANGE.first())) {
            return tunable;
        }
        double least = IntStream.rangeClosed(1, 300)
                .mapToDouble(hundredths -> hundredths / 100.0)
                .filter(tune -> accepts(procedure, tune))
                .findFirst()
                .orElse(0.01);
        return new Tunable(
                TUNE,
                tunable.label(),
                tunable.help(),
                Range.of("[" + least + ", " + tunable.range().max() + "]"),
                false,
                tunable.current(),
                tunable.defaults());
    }

    private static boolean accepts(JsonNode procedure, double tune) {
        try {
            Definitions.procedure(procedure.<ObjectNode>deepCopy().put(TUNE, tune));
            return true;
        } catch (InvalidInputException refused) {
            return false;
        }
    }

    /** From half to twice the present value, as far as that is allowed. An end that cannot be guessed is NaN. */
    static Pair suggestedRange(Tunable tunable) {
        if (tunable.path().equals(TUNE)) {
            return new Pair(Math.max(TUNE_RANGE.first(), tunable.range().min()), TUNE_RANGE.second());
        }
        Range range = tunable.range();
        double now = tunable.current();
        if (now == 0 || Double.isNaN(now)) {
            return new Pair(
                    range.minIncluded() && range.min() > -Range.LARGEST ? range.min() : Double.NaN,
                    range.maxIncluded() && range.max() < Range.LARGEST ? range.max() : Double.NaN);
        }
        double low = Math.min(now / 2, now * 2);
        double high = Math.max(now / 2, now * 2);
        low = range.contains(low) ? low : range.minIncluded() ? range.min() : (range.min() + now) / 2;
        high = range.contains(high) ? high : range.maxIncluded() ? range.max() : (range.max() + now) / 2;
        return tunable.whole() ? new Pair(Math.ceil(low), Math.floor(high)) : new Pair(low, high);
    }

    /** With no MP chosen there is nothing to offer, and the row stays as it is for the next. */
    void offer(Map<String, List<Tunable>> parameters) {
        if (!parameters.isEmpty()) {
            offered = parameters;
            Map<String, String> labels = new LinkedHashMap<>();
            parameters.forEach((key, found) -> labels.put(key, found.get(0).label() + " (" + key + ")"));
            path.offer(labels);
            describe(false);
        }
    }

    String path() {
        return path.getOptionalValue().orElse("");
    }

    void showSteps(boolean shown) {
        steps.setVisible(shown);
    }

    private void describe(boolean suggest) {
        List<Tunable> found = offered.get(path());
        if (found == null) {
            path.setHelperText("Those that all the chosen MPs have.");
            return;
        }
        Tunable first = Collections.max(
                found, Comparator.comparingDouble(tunable -> tunable.range().min()));
        String now = found.stream()
                .map(Tunable::current)
                .distinct()
                .map(value -> value.isNaN() ? "not set" : Words.number(value))
                .collect(Collectors.joining(", "));
        path.setHelperText(first.help() + " Now " + now + ".");
        if (suggest) {
            Pair range = suggestedRange(first);
            lowest.setNumber(range.first());
            highest.setNumber(range.second());
        }
        // Where MPs differ in what they allow, the check of the whole tuning names the one at fault.
        lowest.allowing(first.range(), first.whole());
        highest.allowing(first.range(), first.whole());
    }

    @Override
    ObjectNode read(String place, List<Problem> found) {
        ObjectNode json = Json.object().put("path", path.read(place, found));
        JsonNode low = lowest.read(place, found);
        JsonNode high = highest.read(place, found);
        if (low.isNumber() && high.isNumber() && low.doubleValue() >= high.doubleValue()) {
            found.add(new Problem(place + ", Highest", "must be above the lowest, " + Typed.text(low)));
        }
        json.putArray("range").add(low).add(high);
        return steps.isVisible() ? json.set("steps", steps.read(place, found)) : json;
    }
}
