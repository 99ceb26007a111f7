package org.leadline.engine.definition;

/**
 * Something to know about a number before relying on it.
 *
 * @param kind a short fixed name
 * @param warns whether the number may be wrong for it; otherwise it only says what was assumed or left out
 */
public record Remark(String kind, String message, boolean warns) {

    public static Remark warning(String kind, String message) {
        return new Remark(kind, message, true);
    }

    public static Remark note(String kind, String message) {
        return new Remark(kind, message, false);
    }
}
