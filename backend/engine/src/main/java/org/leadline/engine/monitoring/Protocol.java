package org.leadline.engine.monitoring;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Param;
import org.leadline.engine.model.Years;

/** What counts as an exceptional circumstance. */
public record Protocol(
        @Param(
                label = "Interval",
                help = "An index outside this central share of the predictions is flagged.",
                range = "[0.5, 0.999]",
                fallback = "0.9")
        double interval,

        @Param(
                label = "Catch margin",
                help = "A catch that exceeds its TAC by more than this share is flagged.",
                range = "[0, 10]",
                fallback = "0.1")
        double catchMargin,

        @Param(
                label = "Missing updates",
                help = "A series is flagged when this many of its updates in a row are missing.",
                range = "[1, 50]",
                fallback = "1")
        int missingUpdates,

        @Param(
                label = "Data are due through",
                help = "Left out, the last year with a catch or an index.",
                range = Years.RANGE)
        @Nullable
        Integer through,

        @Param(
                label = "Match the scales",
                help = "Scales each simulated index to the real one over the historical years.",
                fallback = "true")
        boolean rescale,

        @Param(
                label = "Indices",
                help = "For an index of the run, its name in the data where that differs; \"none\" leaves it out.",
                fallback = "{}",
                maxItems = 100)
        Map<String, String> indices) {
    public static final String NONE = "none";
}
