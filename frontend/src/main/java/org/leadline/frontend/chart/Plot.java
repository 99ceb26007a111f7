package org.leadline.frontend.chart;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import org.leadline.engine.metric.Estimate;

/**
 * Series over two axes of values. NaN leaves a gap, and a series with an empty name stays out of the legend and the
 * tooltip.
 */
public final class Plot extends Drawing {
    private final ArrayNode series = json().putArray("series");
    private final ArrayNode areas = json().putArray("areas");

    /** How a point is drawn. */
    public enum Outline {
        FILLED,
        HOLLOW,
        /** A dashed square. */
        FAILED
    }

    /** A value with the ends of its error bar. */
    public record Spread(double low, double value, double high) {
        public static Spread exactly(double value) {
            return new Spread(value, value, value);
        }

        /** With its 95% interval. */
        public static Spread of(Estimate estimate) {
            double reach = Estimate.Z * estimate.standardError();
            return new Spread(estimate.value() - reach, estimate.value(), estimate.value() + reach);
        }
    }

    /** One of many points, with an error bar. Its id is what {@link Chart#onPick} reports. */
    public record Mark(int id, String label, double x, Spread y) {}

    /** A stretch of an axis; an infinite end reaches the edge of the chart. */
    public record Extent(double from, double to) {
        public static final Extent ALL = new Extent(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        public static Extent below(double value) {
            return new Extent(Double.NEGATIVE_INFINITY, value);
        }

        public static Extent above(double value) {
            return new Extent(value, Double.POSITIVE_INFINITY);
        }
    }

    public Plot(String label, PlotAxis x, PlotAxis y) {
        super("xy", label);
        put("x", x);
        put("y", y);
        json().putArray("rules");
    }

    public Plot withLegend() {
        json().put("legend", true);
        return this;
    }

    public Plot line(String name, Colour colour, double[] x, double[] y) {
        add("line", Label.of(name, colour), x, y);
        return this;
    }

    public Plot dashedLine(String name, Colour colour, double[] x, double[] y) {
        add("dashed", Label.of(name, colour), x, y);
        return this;
    }

    public Plot dots(String name, Colour colour, double[] x, double[] y) {
        add("dots", Label.of(name, colour), x, y);
        return this;
    }

    /** A line through values by year or age. */
    public Plot line(String name, Colour colour, NavigableMap<Integer, Double> values) {
        add("line", Label.of(name, colour), values);
        return this;
    }

    public Plot dashedLine(String name, Colour colour, NavigableMap<Integer, Double> values) {
        add("dashed", Label.of(name, colour), values);
        return this;
    }

    public Plot dots(String name, Colour colour, NavigableMap<Integer, Double> values) {
        add("dots", Label.of(name, colour), values);
        return this;
    }

    /** A translucent band; one laid over another is darker. */
    public Plot band(String name, Colour colour, double[] x, double[] low, double[] high) {
        add("band", Label.of(name, colour), x, low, high);
        return this;
    }

    /** One large point with error bars. */
    public Plot point(String name, Colour colour, Spread x, Spread y) {
        return point(Label.of(name, colour), x, y, Outline.FILLED);
    }

    public Plot point(Label label, Spread x, Spread y, Outline outline) {
        ObjectNode point = label.writeTo(series.addObject()).put("kind", "point");
        fill(point.putArray("rows").addArray(), x.value(), y.value(), x.low(), x.high(), y.low(), y.high());
        if (outline != Outline.FILLED) {
            point.put("outline", outline.name().toLowerCase(Locale.ROOT));
        }
        return this;
    }

    /** A line through x and y, and optionally the standard error of each y. */
    public Plot line(Label label, double[]... columns) {
        add("line", label, columns);
        return this;
    }

    /** A band that is a named part of a line. */
    public Plot band(Label label, String part, double[] x, double[] low, double[] high) {
        return partOf(label, part, add("band", label.linkedTo(""), x, low, high));
    }

    /** A faint line that is a named part of another series. */
    public Plot thinLine(Label label, String part, double[] x, double[] y) {
        return partOf(label, part, add("thin", label, x, y));
    }

    public Plot thinLine(Label label, String part, NavigableMap<Integer, Double> values) {
        return partOf(label, part, add("thin", label, values));
    }

    /** A solid layer whose thickness is its value, with that value's standard error. */
    public Plot stack(Label label, double[] x, double[] low, double[] high, double[] errors) {
        add("stack", label, x, low, high, errors);
        return this;
    }

    /** Points that each have a tooltip and can be picked; the diameter is in pixels. */
    public Plot marks(String name, Colour colour, int diameter, List<Mark> marks) {
        ObjectNode added = Label.of(name, colour).writeTo(series.addObject());
        ArrayNode rows = added.put("kind", "marks").put("diameter", diameter).putArray("rows");
        ArrayNode labels = added.putArray("labels");
        for (Mark mark : marks) {
            rows.addArray()
                    .add(finite(mark.x()))
                    .add(finite(mark.y().value()))
                    .add(finite(mark.y().low()))
                    .add(finite(mark.y().high()))
                    .add(mark.id());
            labels.add(mark.label());
        }
        return this;
    }

    /** Stretches the axes to a point, without drawing it. A rule alone does not. */
    public Plot reaching(double x, double y) {
        return line("", new Colour("transparent"), new double[] {x, x}, new double[] {y, y});
    }

    public Plot horizontal(double y, String text) {
        rule("yAxis", y, text);
        return this;
    }

    public Plot vertical(double x, String text) {
        rule("xAxis", x, text);
        return this;
    }

    /** Tints a rectangle behind the series. Its text goes in the corner nearest to the chart's edges. */
    public Plot area(Extent x, Extent y, Colour colour, String text) {
        ObjectNode area = areas.addObject().put("colour", colour.css()).put("label", text);
        area.putArray("x").add(finite(x.from())).add(finite(x.to()));
        area.putArray("y").add(finite(y.from())).add(finite(y.to()));
        area.put(
                "corner",
                "inside" + (Double.isFinite(y.to()) ? "Bottom" : "Top") + (Double.isFinite(x.to()) ? "Left" : "Right"));
        return this;
    }

    /** Tints the four quadrants of a plot of F / FMSY against SSB / SSBMSY. */
    public Plot withKobeZones() {
        return area(Extent.above(1), Extent.below(1), Colour.GOOD, "Healthy")
                .area(Extent.below(1), Extent.below(1), Colour.CAUTION, "Overfished")
                .area(Extent.above(1), Extent.above(1), Colour.ALERT, "Overfishing")
                .area(Extent.below(1), Extent.above(1), Colour.BAD, "Both");
    }

    private ObjectNode add(String kind, Label label, NavigableMap<Integer, Double> values) {
        return add(
                kind,
                label,
                values.keySet().stream().mapToDouble(key -> key).toArray(),
                values.values().stream().mapToDouble(value -> value).toArray());
    }

    private ObjectNode add(String kind, Label label, double[]... columns) {
        for (double[] column : columns) {
            if (column.length != columns[0].length) {
                throw new IllegalArgumentException(
                        "The columns of the series \"" + label.name() + "\" differ in length");
            }
        }
        ObjectNode added = label.writeTo(series.addObject()).put("kind", kind);
        ArrayNode rows = added.putArray("rows");
        for (int i = 0; i < columns[0].length; i++) {
            ArrayNode row = rows.addArray();
            for (double[] column : columns) {
                row.add(finite(column[i]));
            }
        }
        return added;
    }

    private Plot partOf(Label whole, String part, ObjectNode added) {
        added.put("of", whole.name()).put("name", part);
        return this;
    }
}
