package org.leadline.frontend.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.text.Json;

class FieldsTest {

    private static SectionForm form(Draft draft, Fields fields) {
        String[] keys = draft.root().children().stream().map(DraftPlace::key).toArray(String[]::new);
        SectionForm form = new SectionForm(draft, List.of(FormTab.of("All", keys)), fields);
        FormRow.within(form).toList().forEach(FormRow::open);
        return form;
    }

    private static <T> Stream<T> all(Component component, Class<T> type) {
        return component
                .getChildren()
                .flatMap(child -> Stream.concat(
                        type.isInstance(child) ? Stream.of(type.cast(child)) : Stream.empty(),
                        child instanceof Select ? Stream.empty() : all(child, type)));
    }

    private static FormRow row(SectionForm form, String path) {
        return FormRow.within(form)
                .filter(row -> row.slot().path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    @SuppressWarnings("unchecked")
    private static Select<Object> chooser(FormRow row) {
        return all(row, Select.class)
                .filter(select -> !select.hasClassName("form-text"))
                .findFirst()
                .orElseThrow();
    }

    private static void choose(FormRow row, String label) {
        Select<Object> select = chooser(row);
        select.setValue(select.getListDataView()
                .getItems()
                .filter(option -> select.getItemLabelGenerator().apply(option).equals(label))
                .findFirst()
                .orElseThrow());
    }

    /** Opens the definition, types every value again, and writes every table back. */
    private static void assertKept(Class<? extends Record> type, ObjectNode json) {
        Draft draft = new Draft(type, json);
        SectionForm form = form(draft, new Fields());
        assertThat(draft.json()).isEqualTo(json);
        assertThat(all(form, Pre.class)).as("values without a field").isEmpty();
        all(form, TextField.class).filter(input -> !input.isEmpty()).toList().forEach(input -> {
            String text = input.getValue();
            input.setValue(text + "0");
            input.setValue(text);
        });
        rewriteTables(draft.root());
        ObjectNode expected = json.deepCopy();
        Map.of("/management", "maxChange", "/rule/referencePoints", "target").forEach((parent, pair) -> {
            JsonNode both = expected.at(parent).path(pair);
            if (both.isNumber()) {
                expected.withObject(parent).putArray(pair).add(both).add(both);
            }
        });
        assertThat(Json.pretty(draft.json())).isEqualTo(Json.pretty(expected));
    }

    private static void rewriteTables(DraftPlace slot) {
        DraftPlace shaped = slot.as(slot.form());
        if (!slot.value().isEmpty() && Sheet.suits(shaped)) {
            shaped.set(new Sheet(shaped).json());
        } else if (!slot.value().isMissingNode()) {
            slot.children().forEach(FieldsTest::rewriteTables);
        }
    }

    private static void assertAllKept(Path folder) throws IOException {
        List<ObjectNode> files;
        try (Stream<Path> paths = Files.walk(folder)) {
            files = paths.filter(path -> path.toString().endsWith(".json"))
                    .map(Drafts::read)
                    .toList();
        }
        assertThat(files).anyMatch(file -> file.has("sexes"));
        for (ObjectNode file : files) {
            if (file.has("sexes")) {
                assertKept(OperatingModel.class, file);
            }
            if (folder.endsWith("examples")) {
                file.path("procedures")
                        .valueStream()
                        .filter(JsonNode::isObject)
                        .forEach(procedure -> assertKept(Procedure.class, (ObjectNode) Presets.expand(procedure)));
            }
        }
    }

    @Test
    void theExamplesPassThroughTheFormUnchanged() throws IOException {
        assertAllKept(Drafts.ROOT.resolve("examples"));
    }

    @Test
    @Tag("slow")
    void theReferenceModelsPassThroughTheFormUnchanged() throws IOException {
        Path reference = Drafts.ROOT.resolve("../shared/reference");
        Assumptions.assumeTrue(Files.isDirectory(reference), "No reference models at " + reference);
        assertAllKept(reference.resolve("models/"));
        assertAllKept(reference.resolve("benchmarks/"));
    }

    @Test
    void everyFormOfEveryUnionIsRecognisedAgainOnceChosen() {
        ObjectNode procedure = (ObjectNode) Json.parse("{\"rule\": {\"type\": \"emp\"}}");
        for (String path : List.of(
                "fleets[1].selectivity",
                "fleets[1].control",
                "referencePoints.target",
                "maxF",
                "history",
                "recruitment",
                "observation.indices[0].tracks",
                "rule")) {
            Class<? extends Record> type = path.equals("rule") ? Procedure.class : OperatingModel.class;
            Draft draft = path.equals("rule") ? new Draft(type, procedure) : Drafts.small();
            Select<Object> select = chooser(row(form(draft, new Fields()), path));
            List<Object> options = select.getListDataView().getItems().toList();
            assertThat(options).hasSizeGreaterThan(2);
            for (Object option : options) {
                select.setValue(option);
                SectionForm reopened = form(new Draft(type, draft.json()), new Fields());
                assertThat(chooser(row(reopened, path)).getValue()).isEqualTo(option);
            }
        }
    }

    @Test
    void aChangeOfFormKeepsWhatItCanAndGivesTheRestBackOnReturn() {
        Draft draft = Drafts.small();
        SectionForm form = form(draft, new Fields());
        choose(row(form, "sexes[1].weight"), "Table by age");
        assertThat(draft.json().at("/sexes/1/weight")).hasToString("[2,2,2,2]");
        choose(row(form, "sexes[1].weight"), "One value");
        choose(row(form, "recruitment"), "Ricker");
        assertThat(draft.json().at("/recruitment/r0").intValue()).isEqualTo(1000);
        choose(row(form, "recruitment"), "Resampled history");
        assertThat(draft.json().at("/recruitment").has("r0")).isFalse();
        choose(row(form, "recruitment"), "Beverton-Holt");
        assertThat(draft.json()).isEqualTo(Drafts.small().json());
    }

    private static void press(Component within, String text) {
        all(within, Button.class)
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow()
                .click();
    }

    private static void type(SectionForm form, String path, String text) {
        all(row(form, path), TextField.class).findFirst().orElseThrow().setValue(text);
        form.show(List.of());
    }

    @Test
    void seasonsAreasAndControlsPassThroughTheFormUnchanged() {
        assertKept(OperatingModel.class, Drafts.detailed().without("draws"));
    }

    @Test
    void seasonsAreAddedAndWhatDiffersByThemFollowsOnScreen() {
        Draft draft = Drafts.small();
        SectionForm form = form(draft, new Fields());
        choose(row(form, "seasons.recruits"), "Differs by season");
        press(form, "Add season");
        type(form, "seasons.recruits.bySeason[0]", "0.7");
        type(form, "seasons.recruits.bySeason[1]", "0.3");

        assertThat(row(form, "seasons.recruits.bySeason[1]").slot().label()).isEqualTo("season 2");
        assertThat(draft.json().get("seasons"))
                .isEqualTo(Json.parse("{\"lengths\": [0.5, 0.5], \"recruits\": {\"bySeason\": [0.7, 0.3]}}"));
        assertThat(Drafts.problems(draft)).isEmpty();
    }

    @Test
    void movementHasARowForEachOtherAreaUnderItsPresentName() {
        Draft draft = new Draft(OperatingModel.class, Drafts.detailed());
        SectionForm form = form(draft, new Fields());
        type(form, "areas[0].name", "bank");
        type(form, "areas[1].movement.bank", "0.2");
        assertThat(FormRow.within(row(form, "areas[1].movement"))).hasSize(1);
        assertThat(draft.json().at("/areas/1/movement")).hasToString("{\"bank\":0.2}");

        type(form, "areas[1].movement.bank", "");
        assertThat(draft.json().at("/areas/1").has("movement")).isFalse();
    }

    @Test
    void aNewAreaOrFleetGetsNoMovementOrDrawnSelectivityOfAnother() {
        Draft draft = new Draft(OperatingModel.class, Drafts.detailed());
        SectionForm form = form(draft, new Fields());
        press(form, "Add area");
        press(form, "Add fleet");

        assertThat(draft.json().at("/areas/0/movement")).hasSize(1);
        assertThat(draft.json().at("/draws/0/selectivity")).hasSize(1);
    }

    @Test
    void manyBlocksOfYearsAreBuiltOnlyAsFarAsAProblemLeads() {
        ObjectNode json = Drafts.small().json();
        ObjectNode blocks = json.withObject("/sexes/0").putObject("weight").putObject("byYear");
        IntStream.range(1950, 2024)
                .forEach(year -> blocks.putArray("" + year).add(1).add(2).add(3).add(year == 2001 ? -4 : 4));
        Draft draft = new Draft(OperatingModel.class, json);
        SectionForm form = new SectionForm(draft, List.of(FormTab.of("Biology", "sexes")), new Fields());
        assertThat(all(form, TableField.class)).isEmpty();

        form.show(Drafts.problems(draft));
        form.revealFirst();
        assertThat(all(form, TableField.class))
                .singleElement()
                .satisfies(table -> assertThat(table.getElement().getChild(0).getAttribute("faults"))
                        .isEqualTo("3:0"));
    }

    @Test
    void theJsonTabLeavesTheDrawsOutAndKeepsThem() {
        Draft draft = new Draft(OperatingModel.class, Drafts.detailed());
        TextArea text = all(new JsonEditor(draft, () -> {}).open(), TextArea.class)
                .findFirst()
                .orElseThrow();
        assertThat(text.getValue()).doesNotContain("draws");

        text.setValue(text.getValue().replace("Detailed", "Edited"));
        assertThat(draft.json()).isEqualTo(Drafts.detailed().put("name", "Edited"));
    }

    @Test
    void aNewFleetGetsAnEmptyColumnOfCatches() {
        Draft draft = Drafts.small();
        all(form(draft, new Fields()), Button.class)
                .filter(button -> button.getText().equals("Add fleet"))
                .findFirst()
                .orElseThrow()
                .click();
        assertThat(Drafts.problems(draft))
                .extracting(Problem::toString)
                .containsExactly(
                        "history.catch.fleet 3: needs 4 values, one for each year from 2020 to 2023, but has 0");
    }

    @Tagged
    sealed interface Control {
        @Variant(tag = "flat", label = "Flat")
        record Flat(@Param(label = "Level", help = "") double level) implements Control {}

        @Variant(tag = "steps", label = "Steps")
        record Steps(
                @Param(
                        label = "Points",
                        help = "",
                        pair = {"Status", "F"})
                List<Pair> points,

                @Param(label = "Constants", help = "") Map<String, Double> constants,

                @Param(label = "Otherwise", help = "", fallback = "{\"type\": \"flat\", \"level\": 1}")
                Control otherwise)
                implements Control {}
    }

    record Custom(
            @Param(label = "Control", help = "") @Nullable Control control) {}

    @Test
    void aSpecThatNoEditorKnowsGetsAWorkingForm() {
        Draft draft = new Draft(Custom.class, Json.object());
        SectionForm form = form(draft, new Fields());
        choose(row(form, "control"), "Steps");
        all(row(form, "control.otherwise.level"), TextField.class).forEach(input -> input.setValue("2"));
        Map.of("points", "Status\tF\n0\t0\n1\t0.2", "constants", "gain\t0.5\nfloor\t3")
                .forEach((key, text) -> {
                    DraftPlace slot = row(form, "control." + key).slot();
                    Sheet sheet = new Sheet(slot);
                    Paste.into(sheet, 0, 0, text);
                    slot.set(sheet.json());
                });
        assertThat(draft.json()).isEqualTo(Json.parse("""
                {"control": {"type": "steps", "points": [[0, 0], [1, 0.2]], "constants": {"gain": 0.5, "floor": 3},
                             "otherwise": {"type": "flat", "level": 2}}}
                """));
        choose(row(form, "control"), "None");
        assertThat(draft.json()).isEmpty();
    }

    @Test
    void aSpecialFieldTakesThePlaceOfTheUsualOne() {
        Draft draft = Drafts.small();
        Fields fields = new Fields()
                .with(
                        slot -> slot.path().equals("name"),
                        (row, slot) ->
                                row.addInputs(Buttons.quiet("Name it", () -> slot.set(TextNode.valueOf("Named")))));
        FormRow row = row(form(draft, fields), "name");
        assertThat(all(row, TextField.class)).isEmpty();
        all(row, Button.class).forEach(Button::click);
        assertThat(draft.json().get("name").asText()).isEqualTo("Named");
    }
}
