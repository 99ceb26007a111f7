package org.leadline.formats.importing;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.text.TextFiles;

/** A file's bytes, within the limit of a file both as they are stored and as gzip unpacks them. */
final class Unpacked implements Closeable {
    private static final int OPENING = 32 << 10;

    private final InputStream stored;
    private final BufferedInputStream bytes;

    /** Opens a file, wherever it lies. */
    @FunctionalInterface
    interface Opener {
        Unpacked open() throws IOException;
    }

    private Unpacked(InputStream stored, UnaryOperator<InputStream> meter) throws IOException {
        this.stored = stored;
        BufferedInputStream in = limited(meter.apply(stored));
        bytes = startsWith(in, 0x1f, 0x8b) ? limited(meter.apply(new GZIPInputStream(in, 1 << 16))) : in;
    }

    static Unpacked of(Path file) throws IOException {
        requireWithinLimit(Files.size(file));
        return of(Files.newInputStream(file), UnaryOperator.identity());
    }

    /** All that is read, and all that is unpacked, passes through the meter. Closing closes the stream. */
    static Unpacked of(InputStream stored, UnaryOperator<InputStream> meter) throws IOException {
        try {
            return new Unpacked(stored, meter);
        } catch (IOException | RuntimeException failed) {
            stored.close();
            throw failed;
        }
    }

    static void requireWithinLimit(long size) {
        if (size > ModelFiles.LARGEST) {
            throw tooLarge();
        }
    }

    /** Says why a file could not be read. */
    static InvalidInputException unreadable(IOException e) {
        return e instanceof ZipException || e instanceof EOFException
                ? new InvalidInputException("", "is a compressed file that is cut short or damaged")
                : TextFiles.unreadable(e);
    }

    InputStream bytes() {
        return bytes;
    }

    /** Only the names of fleets can lie outside ASCII, so an 8-bit code page cannot change a number. */
    Reader text() throws IOException {
        Charset charset = StandardCharsets.UTF_8;
        if (startsWith(0xff, 0xfe, 0, 0)) {
            charset = Charset.forName("UTF-32LE");
        } else if (startsWith(0xff, 0xfe) || startsWith('#', 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (startsWith(0xfe, 0xff) || startsWith(0, '#')) {
            charset = StandardCharsets.UTF_16BE;
        }
        return new InputStreamReader(bytes, charset);
    }

    boolean startsWith(int... prefix) throws IOException {
        return startsWith(bytes, prefix);
    }

    /** Whether a word of ASCII letters comes near the start, in any encoding. */
    boolean opensWith(String word) throws IOException {
        bytes.mark(OPENING);
        String opening = new String(bytes.readNBytes(OPENING), StandardCharsets.ISO_8859_1);
        bytes.reset();
        return opening.replace("\0", "").contains(word);
    }

    @Override
    public void close() throws IOException {
        stored.close();
    }

    private static boolean startsWith(BufferedInputStream in, int... prefix) throws IOException {
        in.mark(prefix.length);
        boolean starts = true;
        for (int expected : prefix) {
            starts &= in.read() == expected;
        }
        in.reset();
        return starts;
    }

    private static BufferedInputStream limited(InputStream in) {
        return new BufferedInputStream(new LimitedStream(in, ModelFiles.LARGEST, Unpacked::tooLarge));
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException("", "is larger than the limit of " + (ModelFiles.LARGEST >> 20) + " MB");
    }
}
