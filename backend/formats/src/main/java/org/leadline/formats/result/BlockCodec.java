package org.leadline.formats.result;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.DataFormatException;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.FleetCatches;
import org.leadline.engine.result.Reference;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.result.Table;

/**
 * A {@link ResultBlock} as bytes, without loss: a header of eight integers, the columns of the history, the reference
 * points and each projection, and a checksum in eight bytes.
 *
 * <p>A column starts with a byte whose low five bits say how far back its guide lies among the columns, or 0 for a guide
 * of zeros. Where {@link #COPY} is set it equals that guide; otherwise two bits give its code, and a {@link PackedColumn}
 * follows. That is format 2. Format 3 is for a block with {@link FleetCatches}: a ninth integer counts the fleets, and their
 * columns come last. Format 1 has the header of format 2, and {@link DeflatedColumns}.
 */
@SuppressWarnings("EnumOrdinal")
public final class BlockCodec {
    private static final int DEFLATED = 0x4c4c_4201;
    private static final int PACKED = 0x4c4c_4202;
    private static final int WITH_FLEETS = 0x4c4c_4203;
    private static final int HEADER_BYTES = 9 * Integer.BYTES;
    private static final long MOST_VALUES = 16_000_000;
    private static final int COPY = 0x80;
    private static final int CODE_SHIFT = 5;
    private static final int FURTHEST = (1 << CODE_SHIFT) - 1;
    private static final int[] GUIDES = {1, 2, Column.values().length};

    private BlockCodec() {}

    private record Header(
            int format,
            int om,
            int firstSimulation,
            int simulations,
            int firstYear,
            int historical,
            int projection,
            int procedures,
            int fleets) {}

    public static byte[] encode(ResultBlock block) {
        List<float[]> columns = new ArrayList<>();
        tables(block).forEach(table -> columns.addAll(table.columns()));
        columns.addAll(block.byFleet().columns());
        int fleets = block.byFleet().fleets();
        int most = HEADER_BYTES + Long.BYTES;
        for (float[] column : columns) {
            most += 1 + PackedColumn.mostBytes(column.length);
        }
        ByteBuffer out = ByteBuffer.allocate(most)
                .putInt(fleets == 0 ? PACKED : WITH_FLEETS)
                .putInt(block.om())
                .putInt(block.firstSimulation())
                .putInt(block.simulations())
                .putInt(block.firstYear())
                .putInt(block.historicalYears())
                .putInt(block.years() - block.historicalYears())
                .putInt(block.projections().size());
        if (fleets > 0) {
            out.putInt(fleets);
        }
        out.order(ByteOrder.LITTLE_ENDIAN);
        for (int c = 0; c < columns.size(); c++) {
            write(columns, c, out);
        }
        out.putLong(checksum(out.array(), out.position()));
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Looks for an equal column. Failing that, it tries as guides the two before, and the same one of the MP before. */
    private static void write(List<float[]> columns, int c, ByteBuffer out) {
        float[] column = columns.get(c);
        float[] zeros = new float[column.length];
        for (int back = 0; back <= Math.min(c, FURTHEST); back++) {
            if (Arrays.equals(column, back == 0 ? zeros : columns.get(c - back))) {
                out.put((byte) (COPY | back));
                return;
            }
        }
        PackedColumn.Code code = PackedColumn.Code.of(column);
        int[] best = PackedColumn.residuals(column, zeros, code);
        long least = PackedColumn.cost(best);
        int distance = 0;
        for (int back : GUIDES) {
            if (back <= c && columns.get(c - back).length == column.length) {
                int[] guided = PackedColumn.residuals(column, columns.get(c - back), code);
                long cost = PackedColumn.cost(guided);
                if (cost < least) {
                    best = guided;
                    least = cost;
                    distance = back;
                }
            }
        }
        out.put((byte) ((code.ordinal() << CODE_SHIFT) | distance));
        PackedColumn.write(best, out);
    }

    /**
     * Decodes a block, or throws {@link IllegalArgumentException} for bytes that are none, or are damaged. Equal columns
     * may share one array, so the block is only to be read.
     */
    public static ResultBlock decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            Header header = readHeader(in);
            return header.format() == DEFLATED
                    ? inflate(header, in)
                    : unpack(header, bytes, in.order(ByteOrder.LITTLE_ENDIAN));
        } catch (DataFormatException | BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("Not a readable result block: " + e.getMessage(), e);
        }
    }

    private static ResultBlock unpack(Header header, byte[] bytes, ByteBuffer in) throws DataFormatException {
        int end = in.limit() - Long.BYTES;
        if (in.getLong(end) != checksum(bytes, end)) {
            throw new DataFormatException("its checksum is wrong");
        }
        List<float[]> columns = new ArrayList<>();
        int simulations = header.simulations();
        Table<Column> history = read(in, Column.class, simulations, header.historical(), columns);
        Table<Reference> references =
                read(in, Reference.class, simulations, header.historical() + header.projection(), columns);
        List<Table<Column>> projections = new ArrayList<>();
        while (projections.size() < header.procedures()) {
            projections.add(read(in, Column.class, simulations, header.projection(), columns));
        }
        List<float[]> byFleet = new ArrayList<>();
        for (int part = 0; header.fleets() > 0 && part <= header.procedures(); part++) {
            byFleet.addAll(read(
                    in,
                    2 * header.fleets(),
                    simulations * (part == 0 ? header.historical() : header.projection()),
                    columns));
        }
        if (in.position() != end) {
            throw new DataFormatException("it is cut short or too long");
        }
        return new ResultBlock(
                header.om(),
                header.firstSimulation(),
                header.firstYear(),
                history,
                references,
                List.copyOf(projections),
                new FleetCatches(header.fleets(), header.historical(), header.projection(), byFleet));
    }

    private static <C extends Enum<C>> Table<C> read(
            ByteBuffer in, Class<C> type, int simulations, int years, List<float[]> columns) {
        return new Table<>(
                type, simulations, years, read(in, type.getEnumConstants().length, simulations * years, columns));
    }

    /** Reads so many columns of one length, and adds them to those before. */
    private static List<float[]> read(ByteBuffer in, int count, int length, List<float[]> columns) {
        int first = columns.size();
        float[] zeros = new float[length];
        for (int c = 0; c < count; c++) {
            int head = in.get();
            int back = head & FURTHEST;
            float[] guide = back == 0 ? zeros : columns.get(columns.size() - back);
            columns.add(
                    (head & COPY) == 0
                            ? PackedColumn.read(in, guide, PackedColumn.Code.values()[head >> CODE_SHIFT])
                            : guide);
        }
        return columns.subList(first, columns.size());
    }

    private static ResultBlock inflate(Header header, ByteBuffer in) throws DataFormatException {
        ResultBlock block = ResultBlock.blank(
                header.om(),
                header.firstSimulation(),
                header.simulations(),
                header.firstYear(),
                header.historical(),
                header.projection(),
                header.procedures());
        DeflatedColumns.read(in, tables(block));
        return block;
    }

    private static Header readHeader(ByteBuffer in) throws DataFormatException {
        int format = in.getInt();
        if (format != PACKED && format != WITH_FLEETS && format != DEFLATED) {
            throw new DataFormatException("its format is unknown");
        }
        var header = new Header(
                format,
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                format == WITH_FLEETS ? in.getInt() : 0);
        if (IntStream.of(header.simulations(), header.historical(), header.projection(), header.procedures())
                        .anyMatch(size -> size < 1 || size > MOST_VALUES)
                || header.fleets() < 0
                || header.fleets() > OperatingModel.MOST_FLEETS
                || (double) header.simulations()
                                * ResultBlock.valuesPerSimulation(
                                        header.historical(), header.projection(), header.procedures(), header.fleets())
                        > MOST_VALUES) {
            throw new DataFormatException("its size is impossible");
        }
        return header;
    }

    private static long checksum(byte[] bytes, int length) {
        var checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }

    private static List<Table<?>> tables(ResultBlock block) {
        List<Table<?>> tables = new ArrayList<>(List.of(block.history(), block.references()));
        tables.addAll(block.projections());
        return tables;
    }
}
