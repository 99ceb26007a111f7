package org.leadline.frontend.chart;

import com.vaadin.flow.component.html.Span;

/** A colour, as CSS. The named ones have a light and a dark form in the theme. */
public record Colour(String css) {
    public static final Colour INK = named("ink");
    public static final Colour NEUTRAL = named("neutral");
    public static final Colour FAINT = named("faint");
    public static final Colour GOOD = named("good");
    public static final Colour CAUTION = named("caution");
    public static final Colour ALERT = named("alert");
    public static final Colour BAD = named("bad");

    static Colour named(String name) {
        return new Colour("var(--series-" + name + ")");
    }

    /** The text, led by a dot of this colour. */
    public Span label(String text) {
        var dot = new Span();
        dot.addClassName("swatch");
        dot.getStyle().set("background", css);
        return new Span(dot, new Span(text));
    }
}
