package org.leadline.frontend.form;

import java.util.List;
import java.util.stream.Stream;

/**
 * A tab of a form.
 *
 * @param keys the definition's own keys that it shows, in order
 */
public record FormTab(String title, List<String> keys) {
    public static FormTab of(String title, String... keys) {
        return new FormTab(title, List.of(keys));
    }

    boolean holds(String path) {
        return keys.stream().anyMatch(key -> DraftPlace.isWithin(path, key));
    }

    /** These sections, with one more for each key of the spec that none of them shows. */
    static List<FormTab> covering(DraftPlace root, List<FormTab> sections) {
        return Stream.concat(
                        sections.stream(),
                        root.children().stream()
                                .filter(slot -> sections.stream().noneMatch(section -> section.holds(slot.key())))
                                .map(slot -> of(slot.label(), slot.key())))
                .toList();
    }
}
