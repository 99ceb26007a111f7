package org.leadline.frontend.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;

class SubjectTest {
    @Test
    void aNewModelAndANewProcedureCanBeRunTogether() {
        ObjectNode study = Json.object()
                .put("name", "New")
                .put("simulations", 2)
                .put("seed", 1)
                .put("projectionYears", 10);
        study.putArray("operatingModels").add(EditorKind.MODEL.fresh());
        study.putArray("procedures").add(EditorKind.PROCEDURE.fresh());
        assertThat(Definitions.study(study).procedures()).hasSize(1);
        assertThat(new ModelPanel().compute(EditorKind.MODEL.fresh()).warnings())
                .isEmpty();
    }

    @Test
    void anyNameMakesAPlainFileName() {
        assertThat(JsonFiles.fileName("Bacalhau (São Tomé), M 0.2")).isEqualTo("bacalhau-sao-tome-m-0-2.json");
        assertThat(JsonFiles.fileName("\"/\n")).isEqualTo("definition.json");
    }
}
