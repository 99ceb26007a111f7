package org.leadline.formats.result;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.result.Table;

/**
 * A {@link ResultBlock} as compressed columns. After a header of eight integers, each column is one byte: 0, followed by
 * its values, or n for a copy of its table's n-th column. Values are stored as the change in their bits from the one
 * before, all first bytes together, then all second bytes, and so on, which compresses far better than floats do.
 */
public final class BlockCodec {
    private static final int FORMAT = 0x4c4c_4201;
    private static final int HEADER_BYTES = 8 * Integer.BYTES;
    private static final long MOST_VALUES = 16_000_000;

    private BlockCodec() {}

    public static byte[] encode(ResultBlock block) {
        var packed = new ByteArrayOutputStream();
        packed.writeBytes(ByteBuffer.allocate(HEADER_BYTES)
                .putInt(FORMAT)
                .putInt(block.om())
                .putInt(block.firstSimulation())
                .putInt(block.simulations())
                .putInt(block.firstYear())
                .putInt(block.historicalYears())
                .putInt(block.years() - block.historicalYears())
                .putInt(block.projections().size())
                .array());
        try (var packer = new Packer(packed)) {
            for (Table<?> table : tables(block)) {
                List<float[]> columns = table.columns();
                for (int c = 0; c < columns.size(); c++) {
                    int same = 0;
                    while (!Arrays.equals(columns.get(same), columns.get(c))) {
                        same++;
                    }
                    packer.add((byte) (same < c ? same + 1 : 0));
                    for (int plane = 0; same == c && plane < Float.BYTES; plane++) {
                        packer.add(plane(columns.get(c), plane));
                    }
                }
            }
        }
        return packed.toByteArray();
    }

    /** Decodes a block, or throws {@link IllegalArgumentException} for bytes that are none, or are damaged. */
    public static ResultBlock decode(byte[] bytes) {
        ByteBuffer packed = ByteBuffer.wrap(bytes);
        Inflater inflater = new Inflater();
        try {
            ResultBlock block = readHeader(packed);
            inflater.setInput(packed);
            byte[] plain = new byte[Float.BYTES * block.simulations() * block.years()];
            for (Table<?> table : tables(block)) {
                List<float[]> columns = table.columns();
                for (float[] column : columns) {
                    int same = inflate(inflater, plain, 1)[0];
                    if (same == 0) {
                        join(inflate(inflater, plain, Float.BYTES * column.length), column);
                    } else {
                        System.arraycopy(columns.get(same - 1), 0, column, 0, column.length);
                    }
                }
            }
            if (inflater.inflate(plain) > 0 || !inflater.finished()) {
                throw new DataFormatException("it is cut short or too long");
            }
            return block;
        } catch (DataFormatException | BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("Not a readable result block: " + e.getMessage(), e);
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

    private static ResultBlock readHeader(ByteBuffer packed) throws DataFormatException {
        if (packed.getInt() != FORMAT) {
            throw new DataFormatException("its format is unknown");
        }
        int om = packed.getInt();
        int firstSimulation = packed.getInt();
        int simulations = packed.getInt();
        int firstYear = packed.getInt();
        int historical = packed.getInt();
        int projection = packed.getInt();
        int procedures = packed.getInt();
        if (IntStream.of(simulations, historical, projection, procedures)
                        .anyMatch(size -> size < 1 || size > MOST_VALUES)
                || (double) simulations * ResultBlock.valuesPerSimulation(historical, projection, procedures)
                        > MOST_VALUES) {
            throw new DataFormatException("its size is impossible");
        }
        return ResultBlock.blank(om, firstSimulation, simulations, firstYear, historical, projection, procedures);
    }

    private static List<Table<?>> tables(ResultBlock block) {
        List<Table<?>> tables = new ArrayList<>(List.of(block.history(), block.references()));
        tables.addAll(block.projections());
        return tables;
    }

    private static byte[] plane(float[] column, int plane) {
        byte[] bytes = new byte[column.length];
        int previous = 0;
        for (int i = 0; i < column.length; i++) {
            int bits = Float.floatToIntBits(column[i]);
            bytes[i] = (byte) ((bits ^ previous) >>> (8 * plane));
            previous = bits;
        }
        return bytes;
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
