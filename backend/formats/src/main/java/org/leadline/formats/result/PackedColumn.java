package org.leadline.formats.result;

import java.nio.ByteBuffer;

/**
 * One column of floats, packed without loss. The bits of a positive float rise like its logarithm, so the change in
 * them from one value to the next is small. Values with few decimals count as integers
 * instead. Where another column moves alike, its change is taken off too.
 *
 * <p>What is left is folded to be positive and written in groups of eight, each with the bits that its largest needs.
 * A group starts with a byte that holds that width. Where it has {@link #SPARSE} set, a second byte marks the values
 * that are not zero, and only those follow. The buffers must be little-endian, with eight bytes to spare at the end.
 */
final class PackedColumn {
    private static final int GROUP = 8;
    private static final int SPARSE = 0x40;
    private static final int EVERY_VALUE = 0xff;

    private PackedColumn() {}

    /** The most bytes that a column of this length takes. */
    static int mostBytes(int length) {
        return (length / GROUP + 1) * (2 + GROUP * Float.BYTES);
    }

    /** How a value becomes an integer. Stored blocks depend on this order. */
    enum Code {
        BITS(0),
        WHOLE(1),
        FOUR_DECIMALS(1e4);

        private final double scale;

        Code(double scale) {
            this.scale = scale;
        }

        /** The shortest that loses nothing of a column. */
        static Code of(float[] column) {
            return WHOLE.keeps(column) ? WHOLE : FOUR_DECIMALS.keeps(column) ? FOUR_DECIMALS : BITS;
        }

        private boolean keeps(float[] column) {
            for (float value : column) {
                if (Float.compare(decode(encode(value)), value) != 0) {
                    return false;
                }
            }
            return true;
        }

        int encode(float value) {
            return scale == 0 ? Float.floatToIntBits(value) : (int) (value * scale + 0.5);
        }

        float decode(int code) {
            return scale == 0 ? Float.intBitsToFloat(code) : (float) (code / scale);
        }
    }

    /** The folded changes of a column, beyond those of a guide of the same length; padded to whole groups. */
    static int[] residuals(float[] column, float[] guide, Code code) {
        int[] folded = new int[(column.length + GROUP - 1) / GROUP * GROUP];
        int previous = 0;
        for (int i = 0; i < column.length; i++) {
            int gap = code.encode(column[i]) - code.encode(guide[i]);
            int change = gap - previous;
            folded[i] = (change << 1) ^ (change >> 31);
            previous = gap;
        }
        return folded;
    }

    /** About the bits that the residuals need. */
    static long cost(int[] residuals) {
        long bits = 0;
        for (int residual : residuals) {
            bits += Integer.SIZE - Integer.numberOfLeadingZeros(residual);
        }
        return bits;
    }

    static void write(int[] residuals, ByteBuffer out) {
        for (int start = 0; start < residuals.length; start += GROUP) {
            writeGroup(residuals, start, out);
        }
    }

    private static void writeGroup(int[] residuals, int start, ByteBuffer out) {
        int any = 0;
        int present = 0;
        for (int i = 0; i < GROUP; i++) {
            any |= residuals[start + i];
            present |= residuals[start + i] == 0 ? 0 : 1 << i;
        }
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(any);
        boolean sparse = (GROUP - Integer.bitCount(present)) * width > Byte.SIZE;
        out.put((byte) (sparse ? width | SPARSE : width));
        if (sparse) {
            out.put((byte) present);
        }
        int position = out.position();
        long waiting = 0;
        int bits = 0;
        for (int left = sparse ? present : EVERY_VALUE; left != 0; left &= left - 1) {
            waiting |= Integer.toUnsignedLong(residuals[start + Integer.numberOfTrailingZeros(left)]) << bits;
            bits += width;
            out.putLong(position, waiting);
            position += bits / Byte.SIZE;
            waiting >>>= bits & -Byte.SIZE;
            bits %= Byte.SIZE;
        }
        out.position(position + (bits == 0 ? 0 : 1));
    }

    /** Reads as many values as the guide has. */
    static float[] read(ByteBuffer in, float[] guide, Code code) {
        float[] column = new float[guide.length];
        int[] residuals = new int[column.length + GROUP];
        for (int start = 0; start < column.length; start += GROUP) {
            readGroup(in, residuals, start);
        }
        int gap = 0;
        for (int i = 0; i < column.length; i++) {
            gap += (residuals[i] >>> 1) ^ -(residuals[i] & 1);
            column[i] = code.decode(gap + code.encode(guide[i]));
        }
        return column;
    }

    private static void readGroup(ByteBuffer in, int[] residuals, int start) {
        int head = in.get();
        int width = head & (SPARSE - 1);
        int present = (head & SPARSE) == 0 ? EVERY_VALUE : in.get() & EVERY_VALUE;
        long mask = (1L << width) - 1;
        int bit = in.position() * Byte.SIZE;
        for (int left = width == 0 ? 0 : present; left != 0; left &= left - 1) {
            residuals[start + Integer.numberOfTrailingZeros(left)] =
                    (int) ((in.getLong(bit >>> 3) >>> (bit & 7)) & mask);
            bit += width;
        }
        in.position((bit + Byte.SIZE - 1) >>> 3);
    }
}
