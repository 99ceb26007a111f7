package org.leadline.engine.model;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;

/** The share of the caught fish that may be kept: half a normal curve in length that rises to 1. */
public record Retention(
        @Param(
                label = "Length at 5%",
                help = "Where a twentieth of the fish is kept.",
                range = "(0, )",
                openMse = "LR5")
        double length5,

        @Param(label = "Length at full retention", help = "From where all are kept.", range = "(0, )", openMse = "LFR")
        double lengthFull,

        @Param(
                label = "Relative to",
                help =
                        "The lengths are as they stand, or multiples of the length at 50% maturity or of the optimum length, as the MP believes them.",
                fallback = "\"nothing\"")
        Basis relativeTo,

        @Param(
                label = "Upper slot limit",
                help = "Longer fish are released. It lies this share of the way from full retention to Linf.",
                range = "(0, 2]",
                openMse = "HS")
        @Nullable
        Double slotShare)
        implements Checked {
    public enum Basis implements Keyed {
        NOTHING,
        MATURITY,
        /** Linf b / (b + M/K), at which an unfished cohort weighs most. */
        OPTIMUM
    }

    @Override
    public void check(Problems problems) {
        if (lengthFull <= length5) {
            problems.at("lengthFull").add("must be above the length at 5%");
        }
    }
}
