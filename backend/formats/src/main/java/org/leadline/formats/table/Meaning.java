package org.leadline.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/**
 * How a column is understood.
 *
 * @param of for a CV or a standard error, the id or heading of the column that it belongs to; empty to have that found, and for other roles
 */
public record Meaning(Role role, String of) {
    public static Meaning of(Role role) {
        return new Meaning(role, "");
    }

    /** Reads a role's key, {@code cv:COLUMN} or {@code se:COLUMN}. */
    public static Meaning parse(String text, String path) {
        String[] parts = text.split(":", 2);
        String key = parts[0].strip().toLowerCase(Locale.ROOT);
        for (Role role : Role.values()) {
            if (role.key().equals(key) && (parts.length == 1 || role.isError())) {
                return new Meaning(role, parts.length == 1 ? "" : parts[1].strip());
            }
        }
        List<String> keys = Arrays.stream(Role.values()).map(Role::key).toList();
        throw new InvalidInputException(path, "unknown role " + Words.quote(text) + "; " + Words.choices(key, keys));
    }

    /** The text that {@link #parse} takes. */
    public String key() {
        return of.isEmpty() ? role.key() : role.key() + ":" + of;
    }
}
