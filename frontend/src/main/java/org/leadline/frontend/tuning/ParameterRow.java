package org.leadline.frontend.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.html.Div;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.formats.text.Json;
import org.leadline.formats.tuning.Tunables.Tunable;
import org.leadline.frontend.form.TypedText;
import org.leadline.frontend.shell.PageParts;

/** A parameter to vary, and its range. */
final class ParameterRow extends RowList.Row {

    private final KeySelect path = new KeySelect("Parameter");
    private final NumberBox lowest = new NumberBox("Lowest", true);
    private final NumberBox highest = new NumberBox("Highest", true);
    private final NumberBox steps = new NumberBox("Steps", true).allowing(Range.of("[2, 100]"), true);
    private final Div warnings = PageParts.styled(new Div(), "stack", "below");
    private ParameterOffer offered = ParameterOffer.of(List.of());

    /** Whether the user has chosen the parameter or its range, which then stay as other MPs are chosen. */
    private boolean chosen;

    /** Starts on the parameter that the rules declare, or on the first that is not taken. */
    ParameterRow(ParameterOffer parameters, List<String> taken) {
        steps.setNumber(9);
        add(path, lowest, highest, steps, warnings);
        chosen = !taken.isEmpty();
        path.addValueChangeListener(change -> {
            chosen |= change.isFromClient();
            describe(change.isFromClient());
        });
        Stream.of(lowest, highest)
                .forEach(end -> end.addValueChangeListener(change -> chosen |= change.isFromClient()));
        offer(parameters);
        parameters.first(taken).ifPresent(path::setValue);
        describe(true);
    }

    /** With no MP chosen there is nothing to offer, and the row stays as it is for the next. */
    void offer(ParameterOffer parameters) {
        if (!parameters.shared().isEmpty()) {
            offered = parameters;
            Map<String, String> labels = new LinkedHashMap<>();
            parameters
                    .shared()
                    .forEach((key, found) -> labels.put(key, found.get(0).label() + " (" + key + ")"));
            path.offer(labels);
            if (!chosen) {
                parameters.first(List.of()).ifPresent(path::setValue);
            }
            describe(!chosen);
        }
    }

    String path() {
        return path.getOptionalValue().orElse("");
    }

    void showSteps(boolean shown) {
        steps.setVisible(shown);
    }

    private void describe(boolean suggest) {
        warnings.removeAll();
        offered.warnings(path()).forEach(warning -> warnings.add(PageParts.notice(warning, PageParts.Tone.CAUTION)));
        warnings.setVisible(warnings.getComponentCount() > 0);
        List<Tunable> found = offered.shared().get(path());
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
            Pair range = offered.range(first);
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
            found.add(new Problem(place + ", Highest", "must be above the lowest, " + TypedText.text(low)));
        }
        json.putArray("range").add(low).add(high);
        return steps.isVisible() ? json.set("steps", steps.read(place, found)) : json;
    }
}
