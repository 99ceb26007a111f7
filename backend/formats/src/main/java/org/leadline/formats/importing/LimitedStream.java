package org.leadline.formats.importing;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;

/** Refuses to give more than so many bytes. Closing it leaves the stream under it open. */
public final class LimitedStream extends InputStream {
    private final InputStream in;
    private final Supplier<? extends RuntimeException> refusal;
    private long left;

    public LimitedStream(InputStream in, long limit, Supplier<? extends RuntimeException> refusal) {
        this.in = in;
        this.refusal = refusal;
        left = limit;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        count(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        count(Math.max(0, count));
        return count;
    }

    private void count(int bytes) {
        left -= bytes;
        if (left < 0) {
            throw refusal.get();
        }
    }
}
