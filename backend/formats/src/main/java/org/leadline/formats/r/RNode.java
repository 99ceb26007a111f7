package org.leadline.formats.r;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One value as it was read, of which at most one part is there. Functions, environments and the like have none. */
final class RNode {
    static final RNode NULL = new RNode();

    @Nullable
    NumberVector numbers;

    @Nullable
    List<@Nullable String> texts;

    @Nullable
    List<RNode> items;

    boolean logical;

    /** An S4 object's slots too. */
    Map<String, RNode> attributes = Map.of();

    static RNode ofNumbers(NumberVector numbers) {
        RNode node = new RNode();
        node.numbers = numbers;
        return node;
    }

    static RNode ofTexts(List<@Nullable String> texts) {
        RNode node = new RNode();
        node.texts = texts;
        return node;
    }

    static RNode ofItems(List<RNode> items) {
        RNode node = new RNode();
        node.items = items;
        return node;
    }

    /** A list with names, of which an item without one has the empty name. */
    static RNode named(List<@Nullable String> names, List<RNode> items) {
        RNode node = ofItems(items);
        node.attributes = Map.of("names", ofTexts(names));
        return node;
    }

    /** The same content, which can be given attributes of its own. */
    RNode copy() {
        RNode copy = new RNode();
        copy.numbers = numbers;
        copy.texts = texts;
        copy.items = items;
        copy.logical = logical;
        copy.attributes = attributes;
        return copy;
    }

    List<@Nullable String> textsOf(String attribute) {
        List<@Nullable String> found = attributes.getOrDefault(attribute, NULL).texts;
        return found == null ? List.of() : found;
    }

    /** A list's items by name, where the first of a name counts. */
    Map<String, RNode> byName() {
        Map<String, RNode> byName = new LinkedHashMap<>();
        List<@Nullable String> names = textsOf("names");
        for (int i = 0; items != null && i < Math.min(items.size(), names.size()); i++) {
            byName.putIfAbsent(Objects.toString(names.get(i), ""), items.get(i));
        }
        return byName;
    }
}
