package org.leadline.frontend.chart;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import org.leadline.engine.metric.Estimate;

/** A named row for each of several things, along one axis of values. Long names stay legible, as they run across. */
public final class RowPlot extends Drawing {
    private static final int ROW_HEIGHT = 30;
    private static final int AXIS_HEIGHT = 70;
    /** Shared among the rows, so that a few of them are drawn larger. */
    private static final int SPARE_HEIGHT = 40;

    private final ArrayNode rows = json().putArray("rows");
    private final DoubleSummaryStatistics span = new DoubleSummaryStatistics();

    /** The marks of one row, drawn in the order given. A mark without a value is left out. */
    public final class Row {
        private final ArrayNode marks;
        private final Label label;

        private Row(ObjectNode json, Label label) {
            this.label = label;
            marks = label.writeTo(json).putArray("marks");
        }

        /** The 5th, 25th, 50th, 75th and 95th percentiles. */
        public void box(double[] percentiles) {
            mark("box", "", label.colour(), percentiles);
            cover(percentiles);
        }

        /** By value, the width as a share of the widest. */
        public void violin(NavigableMap<Double, Double> outline) {
            mark(
                    "violin",
                    "",
                    label.colour(),
                    outline.entrySet().stream()
                            .flatMapToDouble(point -> DoubleStream.of(point.getKey(), point.getValue()))
                            .toArray());
            outline.keySet().forEach(RowPlot.this::cover);
        }

        /** A bar with a name is listed in the legend. */
        public void bar(String name, Colour colour, double from, double to) {
            mark("bar", name, colour, from, to);
            cover(from, to);
        }

        /** A dot with its 95% interval. */
        public void estimate(String name, Colour colour, Estimate estimate) {
            dot(name, colour, estimate);
        }

        /** Two of them in the row's colour: a filled one above a hollow one. */
        public void estimates(String name, Estimate estimate, String otherName, Estimate other) {
            dot(name, label.colour(), estimate).put("offset", -0.18);
            dot(otherName, label.colour(), other).put("offset", 0.18).put("hollow", true);
        }

        private ObjectNode dot(String name, Colour colour, Estimate estimate) {
            Plot.Spread interval = Plot.Spread.of(estimate);
            cover(interval.low(), interval.value(), interval.high());
            return mark(
                    "estimate",
                    name,
                    colour,
                    estimate.value(),
                    estimate.standardError(),
                    interval.low(),
                    interval.high());
        }

        private ObjectNode mark(String kind, String name, Colour colour, double... values) {
            ObjectNode mark = Label.of(name, colour).writeTo(marks.objectNode());
            fill(mark.put("kind", kind).put("offset", 0).putArray("values"), values);
            if (values.length > 0 && Double.isFinite(values[0])) {
                marks.add(mark);
            }
            return mark;
        }
    }

    public RowPlot(String label, PlotAxis x) {
        super("rows", label);
        put("x", x);
        json().put("legend", true).putArray("rules");
        cover();
    }

    public Row row(Label label) {
        int count = rows.size() + 1;
        json().put("height", AXIS_HEIGHT + ROW_HEIGHT * count + Math.min(SPARE_HEIGHT, SPARE_HEIGHT * count / 4));
        return new Row(rows.addObject(), label);
    }

    /** Gives several plots the same axis, which holds the marks of all. */
    public static void shareAxis(List<RowPlot> plots) {
        plots.forEach(plot -> fill(
                plot.json().putArray("span"),
                plots.stream().mapToDouble(other -> other.span.getMin()).min().orElseThrow(),
                plots.stream().mapToDouble(other -> other.span.getMax()).max().orElseThrow()));
    }

    public RowPlot vertical(double x, String text) {
        rule("xAxis", x, text);
        cover(x);
        return this;
    }

    private void cover(double... values) {
        Arrays.stream(values).filter(Double::isFinite).forEach(span);
        fill(json().putArray("span"), span.getMin(), span.getMax());
    }
}
