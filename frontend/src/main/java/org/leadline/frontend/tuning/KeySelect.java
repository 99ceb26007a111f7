package org.leadline.frontend.tuning;

import com.vaadin.flow.component.select.Select;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.summary.StatusBasis;

/** Chooses a key, such as a parameter's path or a metric's name, by its label. */
final class KeySelect extends Select<String> {

    private Map<String, String> labels = Map.of();

    KeySelect(String label) {
        setLabel(label);
        addClassName("choice");
        setItemLabelGenerator(key -> labels.getOrDefault(key, key));
    }

    /** Keeps what is chosen if it is still offered, and otherwise leaves the field empty. */
    void offer(Map<String, String> offered) {
        if (!offered.equals(labels)) {
            String chosen = getValue();
            labels = offered;
            setItems(List.copyOf(offered.keySet()));
            if (chosen != null && offered.containsKey(chosen)) {
                setValue(chosen);
            }
        }
    }

    /** The key; empty text, with a problem added, where none is chosen. */
    String read(String place, List<Problem> found) {
        if (isEmpty()) {
            found.add(new Problem(place, "choose a " + getLabel().toLowerCase(Locale.ROOT)));
        }
        return getOptionalValue().orElse("");
    }

    /** Where the OMs are not yet known. */
    static Map<String, String> ofMetrics(List<Metric> metrics) {
        return ofMetrics(metrics, StatusBasis.MSY);
    }

    static Map<String, String> ofMetrics(List<Metric> metrics, StatusBasis basis) {
        Map<String, String> labels = new LinkedHashMap<>();
        metrics.forEach(
                metric -> labels.put(metric.name(), metric.name() + ": " + TuningWording.meaning(metric, basis)));
        return labels;
    }
}
