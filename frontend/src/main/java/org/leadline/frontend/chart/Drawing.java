package org.leadline.frontend.chart;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** What a {@link Chart} draws. It can be built on any thread. */
public abstract sealed class Drawing permits Plot, RowPlot, SpiderPlot {
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    /** The label says what the chart shows, for those who cannot see it. */
    Drawing(String type, String label) {
        json.put("type", type).put("label", label).put("legend", false);
    }

    /** As the scripts in {@code leadline/charts} read it. */
    public final ObjectNode json() {
        return json;
    }

    /** Sets a title above the chart, which tells it from others beside it. */
    public final void entitle(String title) {
        json.put("title", title);
    }

    final void put(String key, PlotAxis axis) {
        json.putObject(key)
                .put("title", axis.title())
                .put("unit", axis.unit())
                .put("whole", axis.whole())
                .put("min", finite(axis.min()))
                .put("max", finite(axis.max()));
    }

    final void rule(String axis, double at, String text) {
        if (Double.isFinite(at)) {
            json.withArrayProperty("rules")
                    .addObject()
                    .put("axis", axis)
                    .put("at", at)
                    .put("label", text);
        }
    }

    static void fill(ArrayNode array, double... values) {
        for (double value : values) {
            array.add(finite(value));
        }
    }

    /** Single precision is plenty for a screen, and halves what is sent. */
    static @Nullable Float finite(double value) {
        float single = (float) value;
        return Float.isFinite(single) ? single : null;
    }
}
