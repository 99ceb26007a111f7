package org.leadline.engine.model;

import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;

/** Years over which something is averaged or from which it is drawn. */
public record YearRange(
        @Param(label = "First year", help = "The first year of the period.", range = Years.RANGE)
        int from,

        @Param(label = "Last year", help = "The last year of the period.", range = Years.RANGE)
        int to)
        implements Checked {
    private static final int LONGEST = 400;

    public int count() {
        return to - from + 1;
    }

    /** Such as "2020" or "2016 to 2020". */
    public String inWords() {
        return from == to ? Integer.toString(from) : from + " to " + to;
    }

    @Override
    public void check(Problems problems) {
        if (count() < 1 || count() > LONGEST) {
            problems.at("to").add("must be from " + from + " to " + (from + LONGEST - 1));
        }
    }
}
