package org.leadline.formats.importing;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Refuses to give more than so many bytes. Closing it leaves the stream under it open. */
public final class LimitedStream extends InputStream {
    private final InputStream in;
    private final Supplier<? extends RuntimeException> refusal;
    private final AtomicLong left;

    public LimitedStream(InputStream in, long limit, Supplier<? extends RuntimeException> refusal) {
        this(in, new AtomicLong(limit), refusal);
    }

    /** One of several streams that count down the same bytes. */
    LimitedStream(InputStream in, AtomicLong left, Supplier<? extends RuntimeException> refusal) {
        this.in = in;
        this.left = left;
        this.refusal = refusal;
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
        if (left.addAndGet(-bytes) < 0) {
            throw refusal.get();
        }
    }
}
