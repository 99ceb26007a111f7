package org.leadline.engine.metric;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.result.Quantity;

/** A quantity, a window of years, a reduction over those years and one over simulations. */
public record Metric(
        @Param(label = "Name", help = "Shown in tables and files.")
        String name,

        @Param(label = "Description", longText = true, help = "What the metric means.") @Nullable
        String description,

        @Param(label = "Quantity", help = "What is read from each year.")
        Quantity quantity,

        @Param(label = "Condition", help = "Turns each year into 1 where it holds and 0 where not.") @Nullable
        Condition condition,

        @Param(
                label = "From year",
                help = "1 is the first year in which the MP sets the TAC.",
                range = "[1, 200]",
                fallback = "1")
        int from,

        @Param(label = "To year", help = "Left out, the end of the projection.", range = "[1, 200]") @Nullable
        Integer to,

        @Param(label = "Over years", help = "How a simulation's years become one number.", fallback = "\"mean\"")
        OverYears overYears,

        @Param(label = "Over simulations", help = "How the simulations become one number.", fallback = "\"mean\"")
        OverSimulations overSimulations,

        @Param(label = "Better when", help = "The direction in which the metric improves.", fallback = "\"higher\"")
        Direction better)
        implements Checked {

    public record Condition(
            @Param(label = "Is", help = "How the quantity compares with the value.")
            Comparison is,

            @Param(label = "Value", help = "In the quantity's unit.")
            double value) {}

    public enum Comparison implements Keyed {
        ABOVE,
        AT_LEAST,
        BELOW,
        AT_MOST
    }

    public enum OverYears implements Keyed {
        MEAN,
        MEDIAN,
        MIN,
        /** Of a condition: whether it ever holds. */
        MAX,
        /** The years that pass before a condition first holds; all of them where it never does. */
        YEARS_UNTIL
    }

    public enum OverSimulations implements Keyed {
        MEAN,
        MEDIAN,
        MIN,
        MAX
    }

    public enum Direction implements Keyed {
        HIGHER,
        LOWER;

        /** A value times this is the larger, the better it is. */
        public int sign() {
            return this == HIGHER ? 1 : -1;
        }
    }

    @Override
    public void check(Problems problems) {
        if (to != null && to < from) {
            problems.at("to").add("must be at least " + from);
        }
        if (overYears == OverYears.YEARS_UNTIL && !isShare(quantity, condition)) {
            problems.at("condition").add("is required for years-until");
        }
    }

    /** Whether the metric is a probability or a share of years, from 0 to 1. */
    public boolean isProbability() {
        return isShare(quantity, condition) && overYears != OverYears.YEARS_UNTIL;
    }

    /** Whether the metric is the smallest or the largest value of any simulation. */
    public boolean isExtreme() {
        return overSimulations == OverSimulations.MIN || overSimulations == OverSimulations.MAX;
    }

    /** Whether the metric has no window of its own. */
    public boolean coversAllYears() {
        return from == 1 && to == null;
    }

    /** The same metric over other years. */
    public Metric inYears(int first, int last) {
        return new Metric(name, description, quantity, condition, first, last, overYears, overSimulations, better);
    }

    private static boolean isShare(Quantity quantity, @Nullable Condition condition) {
        return condition != null || quantity == Quantity.GREEN;
    }
}
