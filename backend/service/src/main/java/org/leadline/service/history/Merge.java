package org.leadline.service.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leadline.formats.text.Json;
import org.leadline.service.library.ItemKind;

/**
 * Two people's changes to one definition, put together. It is a draft for a person to check: changes that touch
 * different values can still make no sense together.
 *
 * @param clashes where both changed the same value: {@code before} is theirs, and {@code after}, which was taken, is mine
 */
public record Merge(JsonNode definition, List<Difference> clashes) {
    public static Merge of(ItemKind kind, JsonNode base, JsonNode theirs, JsonNode mine) {
        var merger = new Merger(
                mine, Differences.sameAxes(base, theirs) && Differences.sameAxes(base, mine), new ArrayList<>());
        JsonNode merged = merger.merge(
                DefinitionPlace.root(kind),
                Differences.writtenOut(kind, base),
                Differences.writtenOut(kind, theirs),
                Differences.writtenOut(kind, mine));
        return new Merge(merged.deepCopy(), List.copyOf(merger.clashes()));
    }

    private record Merger(JsonNode whole, boolean sameAxes, List<Difference> clashes) {
        JsonNode merge(DefinitionPlace part, JsonNode givenBase, JsonNode givenTheirs, JsonNode givenMine) {
            JsonNode base = part.effective(givenBase);
            JsonNode theirs = part.effective(givenTheirs);
            JsonNode mine = part.effective(givenMine);
            if (Json.same(base, theirs) || Json.same(theirs, mine)) {
                return givenMine;
            }
            if (Json.same(base, mine)) {
                return givenTheirs;
            }
            Optional<DefinitionPlace> shared = part.sharedBy(base, theirs, mine);
            if (shared.isPresent() && mine.isObject()) {
                ObjectNode merged = JsonNodeFactory.instance.objectNode();
                for (String key : DefinitionPlace.keys(mine, theirs)) {
                    JsonNode value = merge(shared.get().child(key), base.path(key), theirs.path(key), mine.path(key));
                    if (!value.isMissingNode()) {
                        merged.set(key, value);
                    }
                }
                return merged;
            }
            if (shared.isPresent()
                    && mine.isArray()
                    && !part.holdsDraws()
                    && aligned(base, theirs)
                    && aligned(base, mine)) {
                ArrayNode merged = JsonNodeFactory.instance.arrayNode();
                for (int i = 0; i < mine.size(); i++) {
                    merged.add(
                            merge(shared.get().child(i, mine.get(i), whole), base.get(i), theirs.get(i), mine.get(i)));
                }
                return merged;
            }
            clashes.add(
                    new Difference(part.path(), part.place(), part.describe(givenTheirs), part.describe(givenMine)));
            return givenMine;
        }

        /** Whether a position stands for the same fleet, age or year in both lists. */
        private boolean aligned(JsonNode one, JsonNode other) {
            return DefinitionPlace.names(one).equals(DefinitionPlace.names(other))
                    && (sameAxes || one.path(0).isObject());
        }
    }
}
