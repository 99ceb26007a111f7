package org.leadline.formats.r;

import java.util.Objects;

/** An array of R whose shape has been checked. Indices count from 0. */
public final class RArray {
    private final double[] values;
    private final int[] extents;

    RArray(double[] values, int[] extents) {
        this.values = values;
        this.extents = extents;
    }

    public int extent(int dimension) {
        return extents[dimension];
    }

    public double at(int... indices) {
        int position = 0;
        for (int d = extents.length - 1; d >= 0; d--) {
            position = position * extents[d] + Objects.checkIndex(indices[d], extents[d]);
        }
        return values[position];
    }
}
