package org.leadline.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;

/** Turns users' files into text, whatever they were saved with. */
public final class TextFiles {
    /** The largest data file, in bytes. */
    public static final int LARGEST = 16 * 1024 * 1024;

    private static final Charset WESTERN = Charset.forName("windows-1252");
    /** Western text has single accented letters; longer runs of such bytes are another code page, or damaged UTF-8. */
    private static final Pattern FOREIGN = Pattern.compile("[\\x80-\\x9f\\xa1-\\xff]{3}|[\\xc2\\xc3][\\x80-\\xbf]");

    private TextFiles() {}

    public static String read(Path file) {
        return decode(bytes(file));
    }

    /** The content, cut just past the limit so that decoding refuses it. */
    public static byte[] bytes(Path file) {
        return bytes(file, LARGEST);
    }

    static byte[] bytes(Path file, int largest) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException("", "is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(largest + 1);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Says why a user's file could not be read. */
    public static InvalidInputException unreadable(IOException e) {
        if (e instanceof NoSuchFileException) {
            return new InvalidInputException("", "there is no such file");
        }
        return new InvalidInputException(
                "",
                e instanceof AccessDeniedException
                        ? "you have no permission to read it"
                        : "cannot be read: " + e.getMessage());
    }

    public static void requireWithinLimit(byte[] bytes) {
        requireWithin(bytes, LARGEST);
    }

    private static void requireWithin(byte[] bytes, int largest) {
        if (bytes.length > largest) {
            throw new InvalidInputException("", "is larger than the limit of " + (largest >> 20) + " MB");
        }
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, marked or not; what is none of them is taken as Windows-1252. */
    public static String decode(byte[] bytes) {
        requireWithinLimit(bytes);
        return decode(bytes, charsetOf(bytes));
    }

    private static String decode(byte[] bytes, Charset charset) {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InvalidInputException("", "is a workbook or an archive, not text; save a table as CSV");
        }
        String text = new String(bytes, charset);
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == '\u001A' || text.charAt(end - 1) == '\0')) {
            end--;
        }
        if (text.lastIndexOf('\0', end - 1) >= 0) {
            throw new InvalidInputException("", "is not a text file");
        }
        return text.substring(start, end);
    }

    /** Decodes a file whose text will be stored, and so refuses one that would come out garbled. A table's numbers cannot. */
    static String decodeFaithfully(byte[] bytes, int largest) {
        requireWithin(bytes, largest);
        Charset charset = charsetOf(bytes);
        String text = decode(bytes, charset);
        if (charset.equals(WESTERN)
                && FOREIGN.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .find()) {
            throw new InvalidInputException(
                    "", "is in an encoding that cannot be told from its content; save it as UTF-8");
        }
        return text;
    }

    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xfe, 0xff) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, piece.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? WESTERN : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xff) == prefix[i]);
    }
}
