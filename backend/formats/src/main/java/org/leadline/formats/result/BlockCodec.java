package org.leadline.formats.result;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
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
        ByteBuffer plain = ByteBuffer.allocate(plainSize(block));
        for (Table<?> table : tables(block)) {
            List<float[]> columns = table.columns();
            for (int c = 0; c < columns.size(); c++) {
                int same = 0;
                while (!Arrays.equals(columns.get(same), columns.get(c))) {
                    same++;
                }
                plain.put((byte) (same < c ? same + 1 : 0));
                if (same == c) {
                    split(columns.get(c), plain);
                }
            }
        }
        ByteBuffer packed = ByteBuffer.allocate(HEADER_BYTES + plain.position() + plain.position() / 100 + 64)
                .putInt(FORMAT)
                .putInt(block.om())
                .putInt(block.firstSimulation())
                .putInt(block.simulations())
                .putInt(block.firstYear())
                .putInt(block.historicalYears())
                .putInt(block.years() - block.historicalYears())
                .putInt(block.projections().size());
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(plain.flip());
            deflater.finish();
            while (!deflater.finished()) {
                deflater.deflate(packed);
            }
        } finally {
            deflater.end();
        }
        return Arrays.copyOf(packed.array(), packed.position());
    }

    /** Decodes a block, or throws {@link IllegalArgumentException} for bytes that are none, or are damaged. */
    public static ResultBlock decode(byte[] bytes) {
        ByteBuffer packed = ByteBuffer.wrap(bytes);
        Inflater inflater = new Inflater();
        try {
            ResultBlock block = readHeader(packed);
            ByteBuffer plain = ByteBuffer.allocate(plainSize(block) + 1);
            inflater.setInput(packed);
            inflater.inflate(plain);
            if (!inflater.finished()) {
                throw new DataFormatException("it is cut short or too long");
            }
            plain.flip();
            for (Table<?> table : tables(block)) {
                for (float[] column : table.columns()) {
                    int same = plain.get();
                    if (same == 0) {
                        join(plain, column);
                    } else {
                        System.arraycopy(table.columns().get(same - 1), 0, column, 0, column.length);
                    }
                }
            }
            if (plain.hasRemaining()) {
                throw new DataFormatException("it is longer than its header says");
            }
            return block;
        } catch (DataFormatException | BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("Not a readable result block: " + e.getMessage(), e);
        } finally {
            inflater.end();
        }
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

    private static int plainSize(ResultBlock block) {
        return tables(block).stream()
                .flatMap(table -> table.columns().stream())
                .mapToInt(column -> 1 + Float.BYTES * column.length)
                .sum();
    }

    private static void split(float[] column, ByteBuffer plain) {
        int start = plain.position();
        int previous = 0;
        for (int i = 0; i < column.length; i++) {
            int bits = Float.floatToIntBits(column[i]);
            for (int plane = 0; plane < Float.BYTES; plane++) {
                plain.put(start + plane * column.length + i, (byte) ((bits ^ previous) >>> (8 * plane)));
            }
            previous = bits;
        }
        plain.position(start + Float.BYTES * column.length);
    }

    private static void join(ByteBuffer plain, float[] column) {
        int start = plain.arrayOffset() + plain.position();
        byte[] bytes = plain.array();
        int plane = column.length;
        plain.position(plain.position() + Float.BYTES * plane);
        int bits = 0;
        for (int i = 0, at = start; i < plane; i++, at++) {
            bits ^= (bytes[at] & 0xff)
                    | (bytes[at + plane] & 0xff) << 8
                    | (bytes[at + 2 * plane] & 0xff) << 16
                    | bytes[at + 3 * plane] << 24;
            column[i] = Float.intBitsToFloat(bits);
        }
    }
}
