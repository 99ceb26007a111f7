package org.leadline.engine.observation;

import java.util.Collections;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.engine.model.Years;

/**
 * What a data set records of an MP's earlier advice, beside the TACs. From it, real advice recalls what the MP
 * remembers.
 *
 * @param firstYear the first year under management. Where it is given the record is whole, so that a year without an
 *     ABC or an effort is one in which no advice of the MP's was in force
 * @param efforts as multiples of that of the last historical year
 * @param fixedTacs those that were decided beforehand, and that bind any MP
 */
public record PastAdvice(
        @Param(
                label = "First managed year",
                help = "Where an MP's schedule starts, unless it has its own.",
                range = Years.RANGE)
        @Nullable
        Integer firstYear,

        @Param(
                label = "ABCs",
                help = "The catches advised before the buffer and the cap.",
                range = "[0, )",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> abcs,

        @Param(
                label = "Efforts",
                help = "Those advised, as multiples of the last historical one.",
                range = "[0, )",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> efforts,

        @Param(
                label = "Fixed TACs",
                help = "Those that bind any MP.",
                range = "[0, )",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> fixedTacs) {

    public static final PastAdvice NONE = new PastAdvice(
            null, Collections.emptyNavigableMap(), Collections.emptyNavigableMap(), Collections.emptyNavigableMap());
}
