package org.leadline.service.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.leadline.formats.definition.Examples;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.text.Json;
import org.leadline.service.library.ItemKind;

class DifferencesTest {
    private static final String MODEL = """
            {"name": "Cod", "years": {"first": 2000, "lastHistorical": 2003}, "ages": {"first": 1, "last": 3},
             "sexes": [{"name": "both", "naturalMortality": {"byAge": [0.3, 0.2, 0.2]}}],
             "recruitment": {"type": "beverton-holt", "r0": 1000, "steepness": 0.75, "sigma": 0.4},
             "fleets": [{"name": "trawl", "selectivity": {"age50": 2, "age50To95": 1}},
                        {"name": "longline", "selectivity": {"age50": 3, "age50To95": 1}}]}""";

    private static JsonNode model(String... replacements) {
        String text = MODEL;
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(text).contains(replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return Json.parse(text);
    }

    private static List<Difference> changesTo(JsonNode later) {
        return Differences.between(ItemKind.OPERATING_MODEL, model(), later);
    }

    @Test
    void aValueIsNamedAsTheFormNamesIt() {
        assertThat(changesTo(model("0.75", "0.9")))
                .containsExactly(new Difference("recruitment.steepness", "Recruitment › Steepness", "0.75", "0.9"));
    }

    @Test
    void anEntryByAgeIsNamedByItsAge() {
        assertThat(changesTo(model("0.3, 0.2, 0.2", "0.3, 0.25, 0.2")))
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.place()).contains("both").endsWith("age 2");
                    assertThat(change.after()).isEqualTo("0.25");
                });
    }

    @Test
    void removingTheFirstFleetDoesNotSeemToChangeTheSecond() {
        ObjectNode fewer = (ObjectNode) model();
        fewer.withArrayProperty("fleets").remove(0);
        assertThat(changesTo(fewer)).singleElement().satisfies(change -> {
            assertThat(change.place()).endsWith("trawl");
            assertThat(change.after()).isNull();
        });
    }

    @Test
    void anotherWayOfWritingTheSameIsNoChange() {
        assertThat(changesTo(model("1000", "1.0e3"))).isEmpty();
        JsonNode preset = Json.parse("{\"name\": \"A\", \"rule\": {\"type\": \"preset\", \"name\": \"%s\"}}"
                .formatted(Presets.all().get(0).get("name").asText()));
        assertThat(Differences.between(ItemKind.PROCEDURE, preset, Presets.expand(preset)))
                .isEmpty();
    }

    @Test
    void anotherRuleIsOneChange() {
        JsonNode before = Json.parse("{\"name\": \"A\", \"rule\": {\"type\": \"index-target\"}}");
        JsonNode after = Json.parse("{\"name\": \"A\", \"rule\": {\"type\": \"average-catch\"}, \"tune\": 1}");
        assertThat(Differences.between(ItemKind.PROCEDURE, before, after))
                .containsExactly(new Difference("rule", "Rule", "Index target", "Average catch"));
    }

    @Test
    void mergingKeepsMineWhereBothChangedAValueAndSaysSo() {
        Merge merge =
                Merge.of(ItemKind.OPERATING_MODEL, model(), model("0.75", "0.8", "1000", "2000"), model("0.75", "0.9"));
        assertThat(merge.definition()).isEqualTo(model("0.75", "0.9", "1000", "2000"));
        assertThat(merge.clashes())
                .containsExactly(new Difference("recruitment.steepness", "Recruitment › Steepness", "0.8", "0.9"));
    }

    @Test
    void aChangeToOneFleetIsNeverMergedIntoAnother() {
        ObjectNode swapped = (ObjectNode) model();
        swapped.withArrayProperty("fleets")
                .add(swapped.withArrayProperty("fleets").remove(0));
        JsonNode mine = model("\"age50\": 2", "\"age50\": 2.5");
        Merge merge = Merge.of(ItemKind.OPERATING_MODEL, model(), swapped, mine);
        assertThat(merge.definition()).isEqualTo(mine);
        assertThat(merge.clashes()).extracting(Difference::path).containsExactly("fleets");
    }

    @Test
    void changesToDifferentValuesAreAllFoundAndAllKept() {
        var random = new Random(7);
        JsonNode example = Examples.study("swordfish").at("/operatingModels/0/model");
        List<String> numbers = new ArrayList<>();
        collectNumbers(example, "", numbers);
        numbers.removeIf(pointer -> pointer.endsWith("/first"));
        for (int trial = 0; trial < 50; trial++) {
            Collections.shuffle(numbers, random);
            List<String> theirs = numbers.subList(0, 4);
            List<String> mine = numbers.subList(4, 8);
            JsonNode both = raised(raised(example, theirs), mine);
            Merge merge = Merge.of(ItemKind.OPERATING_MODEL, example, raised(example, theirs), raised(example, mine));
            assertThat(merge).isEqualTo(new Merge(both, List.of()));
            assertThat(Differences.between(ItemKind.OPERATING_MODEL, example, both))
                    .hasSize(8);
        }
    }

    private static void collectNumbers(JsonNode node, String pointer, List<String> found) {
        if (node.isNumber()) {
            found.add(pointer);
        }
        node.properties().forEach(entry -> collectNumbers(entry.getValue(), pointer + "/" + entry.getKey(), found));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            collectNumbers(node.get(i), pointer + "/" + i, found);
        }
    }

    private static JsonNode raised(JsonNode definition, List<String> pointers) {
        JsonNode copy = definition.deepCopy();
        for (String pointer : pointers) {
            int cut = pointer.lastIndexOf('/');
            double value = copy.at(pointer).asDouble() + 1.0625;
            JsonNode parent = copy.at(pointer.substring(0, cut));
            if (parent instanceof ArrayNode list) {
                list.set(Integer.parseInt(pointer.substring(cut + 1)), value);
            } else {
                ((ObjectNode) parent).put(pointer.substring(cut + 1), value);
            }
        }
        return copy;
    }

    private static JsonNode withDraws(double... errors) {
        ObjectNode model = (ObjectNode) model();
        for (double error : errors) {
            model.withArrayProperty("draws")
                    .addObject()
                    .putObject("catchErrors")
                    .put("2001", error);
        }
        return model;
    }

    @Test
    void aFewChangedDrawsAreListedAndManyAreCounted() {
        JsonNode before = withDraws(1, 1, 1, 1, 1);

        assertThat(Differences.between(ItemKind.OPERATING_MODEL, before, withDraws(1, 1, 1.5, 1, 1)))
                .containsExactly(new Difference(
                        "draws[2].catchErrors.2001", "Draws › draw 3 › Errors of the catch › 2001", "1.0", "1.5"));
        assertThat(Differences.between(ItemKind.OPERATING_MODEL, before, withDraws(1, 2, 2, 2, 2)))
                .extracting(Difference::after)
                .containsExactly("5 draws of errors of the catch; 4 of them differ");
        assertThat(changesTo(before))
                .containsExactly(
                        new Difference("draws", "Draws", "none (the default)", "5 draws of errors of the catch"));
    }

    @Test
    void twoPeoplesDrawsAreNeverMixed() {
        Merge merge = Merge.of(ItemKind.OPERATING_MODEL, withDraws(1, 1), withDraws(2, 1), withDraws(1, 3));

        assertThat(merge.definition()).isEqualTo(withDraws(1, 3));
        assertThat(merge.clashes()).extracting(Difference::path).containsExactly("draws");
    }
}
