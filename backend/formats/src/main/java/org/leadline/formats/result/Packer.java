package org.leadline.formats.result;

import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;

/**
 * Writes one deflate stream, in which pieces of noise are stored as they are. The low bytes of simulated values are
 * most of a block and cannot be compressed, so trying would only slow both writing and reading.
 */
final class Packer implements AutoCloseable {
    /** Shorter pieces do not repay a change of level. */
    private static final int SHORTEST_NOISE = 256;
    /** In noise one byte in 256 is zero. */
    private static final int BYTES_PER_ZERO = 64;

    private final ByteArrayOutputStream out;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final byte[] buffer = new byte[1 << 16];
    private boolean storing;

    Packer(ByteArrayOutputStream out) {
        this.out = out;
    }

    void add(byte... piece) {
        if (piece.length >= SHORTEST_NOISE && isNoise(piece) != storing) {
            storing = !storing;
            deflater.setLevel(storing ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
            // The level changes with the next call, whose input would still get the old one.
            drain();
        }
        deflater.setInput(piece);
        while (!deflater.needsInput()) {
            drain();
        }
    }

    @Override
    public void close() {
        deflater.finish();
        while (!deflater.finished()) {
            drain();
        }
        deflater.end();
    }

    private void drain() {
        out.write(buffer, 0, deflater.deflate(buffer));
    }

    private static boolean isNoise(byte[] piece) {
        int zeros = 0;
        for (byte value : piece) {
            zeros += value == 0 ? 1 : 0;
        }
        return zeros * BYTES_PER_ZERO < piece.length;
    }
}
