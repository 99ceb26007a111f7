package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.Fields;
import org.leadline.frontend.form.FormTab;
import org.leadline.service.library.ItemKind;
import org.leadline.service.support.RefusedException;

/**
 * What sets the OM editor and the MP editor apart, besides their plots.
 *
 * @param starter what a new definition starts as
 */
record EditorKind(
        ItemKind kind,
        Class<? extends Record> type,
        String purpose,
        Supplier<ObjectNode> starter,
        List<FormTab> sections) {
    static final EditorKind MODEL = new EditorKind(
            ItemKind.OPERATING_MODEL,
            OperatingModel.class,
            "Describe the stock, its fisheries and their data. The plots show what the values imply.",
            () -> resource("new-model.json"),
            List.of(
                    FormTab.of("General", "name", "description", "years", "ages", "units", "caveats"),
                    FormTab.of("Biology", "sexes"),
                    FormTab.of("Recruitment", "recruitment"),
                    FormTab.of("Fleets", "fleets", "maxF"),
                    FormTab.of("Seasons", "seasons"),
                    FormTab.of("Areas", "areas"),
                    FormTab.of("History", "history", "lastTac"),
                    FormTab.of("Draws", "draws"),
                    FormTab.of("Observation", "observation"),
                    FormTab.of("Future", "future", "implementation"),
                    FormTab.of("Reference points", "referencePoints")));

    static final EditorKind PROCEDURE = new EditorKind(
            ItemKind.PROCEDURE,
            Procedure.class,
            "Choose a rule that turns data into advice, and say when and how it is applied.",
            () -> resource("new-procedure.json"),
            List.of(
                    FormTab.of("Rule", "name", "description", "rule", "tune"),
                    FormTab.of("By fleet", "byFleet"),
                    FormTab.of("Schedule", "schedule"),
                    FormTab.of("Management", "management"),
                    FormTab.of("Other measures", "measures")));

    /** A small valid definition to start from. */
    ObjectNode fresh() {
        return starter.get();
    }

    /** The MP editor, starting from a preset. */
    EditorKind startingFrom(String preset) {
        ObjectNode first = Presets.named(preset)
                .filter(found -> hasPresets())
                .orElseThrow(() -> RefusedException.notFound("There is no preset " + Words.quote(preset) + "."))
                .json();
        return startingAs(first);
    }

    /** This editor, starting from a definition that need not be valid. */
    EditorKind startingAs(ObjectNode first) {
        return new EditorKind(kind, type, purpose, first::deepCopy, sections);
    }

    private static ObjectNode resource(String name) {
        try (InputStream stream = Objects.requireNonNull(EditorKind.class.getResourceAsStream(name))) {
            return (ObjectNode) Json.parse(stream.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Problem> problemsOf(JsonNode definition) {
        try {
            Definitions.read(type, definition);
            return List.of();
        } catch (InvalidInputException invalid) {
            return invalid.problems();
        }
    }

    Fields fields() {
        return hasPresets() ? ProcedureFields.create() : ModelFields.create();
    }

    Preview<?> newPreview() {
        return kind == ItemKind.PROCEDURE ? new RulePanel() : new ModelPanel();
    }

    boolean hasPresets() {
        return kind == ItemKind.PROCEDURE;
    }

    /** The definition as the form shows it, with a preset written out. One that names no preset stays, to be mended. */
    ObjectNode writtenOut(ObjectNode definition) {
        try {
            return hasPresets() ? (ObjectNode) Presets.expand(definition) : definition;
        } catch (InvalidInputException unknownPreset) {
            return definition;
        }
    }
}
