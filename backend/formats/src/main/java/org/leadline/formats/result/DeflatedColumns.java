package org.leadline.formats.result;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.leadline.engine.result.Table;

/**
 * Reads the columns of a block in format 1, which are one deflate stream. Each is one byte: 0, followed by its values,
 * or n for a copy of its table's n-th column. A value is the exclusive or of its bits with those of the one before, all
 * first bytes together, then all second bytes, and so on.
 */
final class DeflatedColumns {
    private DeflatedColumns() {}

    static void read(ByteBuffer packed, List<Table<?>> tables) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            for (Table<?> table : tables) {
                List<float[]> columns = table.columns();
                byte[] plain = new byte[Float.BYTES * table.simulations() * table.years()];
                for (float[] column : columns) {
                    int same = inflate(inflater, plain, 1)[0];
                    if (same == 0) {
                        join(inflate(inflater, plain, plain.length), column);
                    } else {
                        System.arraycopy(columns.get(same - 1), 0, column, 0, column.length);
                    }
                }
            }
            if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
                throw new DataFormatException("it is cut short or too long");
            }
        } finally {
            inflater.end();
        }
    }

    private static byte[] inflate(Inflater inflater, byte[] plain, int length) throws DataFormatException {
        if (inflater.inflate(plain, 0, length) < length) {
            throw new DataFormatException("it is cut short");
        }
        return plain;
    }

    private static void join(byte[] planes, float[] column) {
        int length = column.length;
        int bits = 0;
        for (int i = 0; i < length; i++) {
            bits ^= (planes[i] & 0xff)
                    | (planes[i + length] & 0xff) << 8
                    | (planes[i + 2 * length] & 0xff) << 16
                    | planes[i + 3 * length] << 24;
            column[i] = Float.intBitsToFloat(bits);
        }
    }
}
