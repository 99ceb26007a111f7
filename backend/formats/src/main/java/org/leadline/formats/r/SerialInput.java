package org.leadline.formats.r;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.leadline.engine.definition.Words;

/** The integers, reals and bytes of R's serialisation, in any of its three encodings. */
final class SerialInput {
    static final int NA_INTEGER = Integer.MIN_VALUE;
    private static final int LONGEST_WORD = 128;
    private static final String ESCAPES = "ntvbrfa";
    private static final String ESCAPED = "\n\t\013\b\r\f\007";

    private final InputStream in;
    private final byte[] space = new byte[1 << 16];
    private final ByteBuffer buffer = ByteBuffer.wrap(space).limit(0);
    private boolean ascii;
    private long unpacked;

    /** Reads the heading, which says how the rest is encoded. */
    SerialInput(InputStream in) throws IOException {
        this.in = in;
        String heading = word();
        if (heading.startsWith("RD")) {
            heading = word();
        }
        switch (heading) {
            case "X" -> buffer.order(ByteOrder.BIG_ENDIAN);
            case "B" -> buffer.order(ByteOrder.LITTLE_ENDIAN);
            case "A" -> ascii = true;
            default -> throw RLimits.damaged("its heading is unknown");
        }
    }

    int integer() throws IOException {
        if (!ascii) {
            return ready(Integer.BYTES).getInt();
        }
        String word = word();
        try {
            return word.equals("NA") ? NA_INTEGER : Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw RLimits.damaged(Words.quote(word) + " stands for a whole number");
        }
    }

    double real() throws IOException {
        if (!ascii) {
            return ready(Double.BYTES).getDouble();
        }
        String word = word();
        try {
            return word.equals("NA") ? Double.NaN : Double.parseDouble(word.replace("Inf", "Infinity"));
        } catch (NumberFormatException e) {
            throw RLimits.damaged(Words.quote(word) + " stands for a number");
        }
    }

    /** Passes over so many values, which in binary have this many bytes each. */
    void skip(long count, int bytesEach) throws IOException {
        if (count > RLimits.LARGEST_UNPACKED / bytesEach) {
            throw RLimits.tooLarge();
        }
        if (ascii) {
            for (long i = 0; i < count; i++) {
                word();
            }
            return;
        }
        for (long left = count * bytesEach; left > 0; ) {
            int step = (int) Math.min(left, ready(1).remaining());
            buffer.position(buffer.position() + step);
            left -= step;
        }
    }

    byte[] bytes(int count) throws IOException {
        var bytes = new ByteArrayOutputStream();
        while (ascii && count > 0 && Character.isWhitespace(peek())) {
            next();
        }
        for (int i = 0; i < count; i++) {
            int value = next();
            bytes.write(ascii && value == '\\' ? escaped() : value);
        }
        return bytes.toByteArray();
    }

    /** Reads to the end, where a compressed file's checksum is tested. */
    void finish() throws IOException {
        do {
            buffer.position(buffer.limit());
        } while (refill());
    }

    private int escaped() throws IOException {
        int letter = next();
        if (letter < '0' || letter > '7') {
            return ESCAPES.indexOf(letter) < 0 ? letter : ESCAPED.charAt(ESCAPES.indexOf(letter));
        }
        int octal = letter - '0';
        for (int digits = 1; digits < 3 && peek() >= '0' && peek() <= '7'; digits++) {
            octal = 8 * octal + next() - '0';
        }
        return octal;
    }

    private String word() throws IOException {
        int letter = next();
        while (Character.isWhitespace(letter)) {
            letter = next();
        }
        StringBuilder word = new StringBuilder();
        while (!Character.isWhitespace(letter) && word.length() < LONGEST_WORD) {
            word.append((char) letter);
            letter = next();
        }
        return word.toString();
    }

    private int peek() throws IOException {
        return ready(1).get(buffer.position()) & 0xff;
    }

    private int next() throws IOException {
        return ready(1).get() & 0xff;
    }

    private ByteBuffer ready(int bytes) throws IOException {
        while (buffer.remaining() < bytes) {
            if (!refill()) {
                throw new EOFException();
            }
        }
        return buffer;
    }

    private boolean refill() throws IOException {
        buffer.compact();
        int count = in.readNBytes(space, buffer.position(), buffer.remaining());
        buffer.position(buffer.position() + count).flip();
        unpacked += count;
        if (unpacked > RLimits.LARGEST_UNPACKED) {
            throw RLimits.tooLarge();
        }
        return count > 0;
    }
}
