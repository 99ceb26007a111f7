package org.leadline.frontend.chart;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Colours for series. The first ten come from colour-blind-safe schemes; later ones are merely different. */
public final class Palette {
    private static final int SAFE = 10;
    private static final int PARTS = 8;
    private static final int HUE_STEP = 137;

    private Palette() {}

    /** The colour of the series at a position, counted from 0. */
    public static Colour series(int position) {
        return position < SAFE
                ? Colour.named(Integer.toString(position))
                : new Colour("hsl(" + position * HUE_STEP % 360 + ", 55%, 52%)");
    }

    /** Muted colours for the parts of a bar, which are not to be taken for MPs. They repeat after eight. */
    public static Colour part(int position) {
        return Colour.named("part-" + position % PARTS);
    }

    /**
     * An MP's own colour.
     *
     * @param rank how many of the project's MPs are older, archived ones included
     */
    public static Colour ofProcedure(int rank) {
        return series(rank % SAFE);
    }

    /** The colours of MPs shown together: each has its own, unless an earlier one has it too. No two are the same. */
    public static List<Colour> ofProcedures(List<Integer> ranks) {
        Set<Integer> taken = new HashSet<>();
        int[] positions = ranks.stream()
                .mapToInt(rank -> taken.add(rank % SAFE) ? rank % SAFE : -1)
                .toArray();
        int free = 0;
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] < 0) {
                while (!taken.add(free)) {
                    free++;
                }
                positions[i] = free;
            }
        }
        return Arrays.stream(positions).mapToObj(Palette::series).toList();
    }
}
