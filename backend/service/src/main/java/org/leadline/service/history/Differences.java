package org.leadline.service.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.text.Json;
import org.leadline.service.library.ItemKind;

/** Compares two definitions by what they mean: a default that is written out, or a preset that is, changes nothing. */
public final class Differences {
    /** Where more draws than this differ, they are counted and not listed. */
    private static final int MOST_DRAWS_LISTED = 3;

    private final JsonNode later;
    private final List<Difference> found = new ArrayList<>();

    /** Entry 3 of one list and of the other are not the same age, or year, if the first one has moved. */
    private final boolean axesMoved;

    private Differences(JsonNode earlier, JsonNode later) {
        this.later = later;
        axesMoved = !sameAxes(earlier, later);
    }

    public static List<Difference> between(ItemKind kind, JsonNode earlier, JsonNode later) {
        var differences = new Differences(earlier, later);
        differences.compare(DefinitionPlace.root(kind), writtenOut(kind, earlier), writtenOut(kind, later));
        return List.copyOf(differences.found);
    }

    static JsonNode writtenOut(ItemKind kind, JsonNode definition) {
        return kind == ItemKind.PROCEDURE ? Presets.expand(definition) : definition;
    }

    static boolean sameAxes(JsonNode one, JsonNode other) {
        return Stream.of("/ages/first", "/years/first")
                .allMatch(first -> one.at(first).asInt() == other.at(first).asInt());
    }

    private void compare(DefinitionPlace part, JsonNode given, JsonNode changed) {
        JsonNode before = part.effective(given);
        JsonNode after = part.effective(changed);
        if (Json.same(before, after)) {
            return;
        }
        long changedDraws = part.holdsDraws() && before.size() == after.size()
                ? IntStream.range(0, after.size())
                        .filter(i -> !Json.same(before.get(i), after.get(i)))
                        .count()
                : 0;
        if (changedDraws > MOST_DRAWS_LISTED) {
            found.add(new Difference(
                    part.path(),
                    part.place(),
                    part.describe(given),
                    part.describe(changed) + "; " + changedDraws + " of them differ"));
            return;
        }
        Optional<DefinitionPlace> shared = part.sharedBy(before, after);
        if (shared.isPresent() && before.isObject()) {
            DefinitionPlace.keys(before, after)
                    .forEach(key -> compare(shared.get().child(key), before.path(key), after.path(key)));
        } else if (shared.isPresent()
                && before.isArray()
                && before.size() == after.size()
                && (!axesMoved || before.path(0).isObject())) {
            for (int i = 0; i < after.size(); i++) {
                compare(shared.get().child(i, after.get(i), later), before.get(i), after.get(i));
            }
        } else if (shared.isPresent()
                && before.isArray()
                && matchByName(DefinitionPlace.names(before), DefinitionPlace.names(after))) {
            compareByName(shared.get(), before, after);
        } else {
            found.add(new Difference(part.path(), part.place(), part.describe(given), part.describe(changed)));
        }
    }

    /** Whether every entry has a name of its own, and those that stay keep their order. */
    private static boolean matchByName(List<String> before, List<String> after) {
        return Stream.of(before, after)
                        .allMatch(names ->
                                !names.contains("") && Set.copyOf(names).size() == names.size())
                && before.stream()
                        .filter(after::contains)
                        .toList()
                        .equals(after.stream().filter(before::contains).toList());
    }

    private void compareByName(DefinitionPlace list, JsonNode before, JsonNode after) {
        List<String> earlierNames = DefinitionPlace.names(before);
        List<String> laterNames = DefinitionPlace.names(after);
        for (int i = 0; i < before.size(); i++) {
            if (!laterNames.contains(earlierNames.get(i))) {
                compare(list.child(i, before.get(i), later), before.get(i), MissingNode.getInstance());
            }
        }
        for (int i = 0; i < after.size(); i++) {
            compare(
                    list.child(i, after.get(i), later),
                    before.path(earlierNames.indexOf(laterNames.get(i))),
                    after.get(i));
        }
    }
}
