package org.leadline.service.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;

/** Checks of the short texts that users type. */
public final class TextChecks {
    public static final int MOST_DAYS = 365;

    private static final int NAME_LENGTH = 200;
    private static final int TEXT_LENGTH = 10_000;

    private TextChecks() {}

    public static <T> T required(String path, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(path, "is required");
        }
        return value;
    }

    /** A name without its surrounding blanks. */
    public static String name(String path, @Nullable String value) {
        String name = text(path, value);
        if (name.isEmpty() || name.length() > NAME_LENGTH) {
            throw new InvalidInputException(path, "must have 1 to " + NAME_LENGTH + " characters");
        }
        return name;
    }

    /** An optional text without its surrounding blanks. */
    public static String text(String path, @Nullable String value) {
        String text = value == null ? "" : value.strip();
        if (text.length() > TEXT_LENGTH) {
            throw new InvalidInputException(path, "must have at most " + TEXT_LENGTH + " characters");
        }
        requireStorable(path, text);
        return text;
    }

    /** The key under which a request is remembered: the caller's own with the hash of what was sent, if there is one. */
    public static @Nullable String requestKey(@Nullable String given, String contentHash) {
        return given == null ? null : name("Idempotency-Key", given) + " " + contentHash;
    }

    /** How many days a link is to last. */
    public static int days(String path, int days) {
        return within(path, days, 1, MOST_DAYS);
    }

    public static int within(String path, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(path, "must be from " + least + " to " + most + ", but is " + value);
        }
        return value;
    }

    /** An unmodifiable copy of a list that may have been left out. */
    public static <T> List<T> list(String path, @Nullable List<T> values) {
        for (int i = 0; values != null && i < values.size(); i++) {
            required(path + "[" + i + "]", values.get(i));
        }
        return values == null ? List.of() : List.copyOf(values);
    }

    static void requireStorable(String path, String text) {
        if (!storable(text)) {
            throw new InvalidInputException(path, "must be valid Unicode, without the character U+0000");
        }
    }

    /** Whether PostgreSQL would give this text back unchanged. */
    public static boolean storable(String text) {
        return text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
    }
}
