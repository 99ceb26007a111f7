package org.leadline.service.history;

import org.jspecify.annotations.Nullable;

/**
 * One value that differs between two definitions.
 *
 * @param path its place in the JSON, as errors give it
 * @param place the same in the words of the form
 * @param before as text, or null if there was none; a very long one is cut short
 */
public record Difference(
        String path,
        String place,
        @Nullable String before,
        @Nullable String after) {}
