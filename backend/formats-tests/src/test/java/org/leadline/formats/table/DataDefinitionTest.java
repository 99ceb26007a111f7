package org.leadline.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.text.Json;

class DataDefinitionTest {
    private static final DataSet DATA = DataFiles.read("""
            Year,2000,2001,2002
            Catch,1,2.5,NA
            CV Catch,0.1
            Previous TAC,3
            Spawning Abundance index,NA,0.3,0.1
            Index 1,1,2,3
            Vuln Index 1,0,0.5,1
            Maximum age,2
            M,0.2
            Weight at age,1,2,3
            Steepness,0.7
            CAA 2001,1,2,3
            CAL 2001,4,5
            """);

    @Test
    void storedDataComeBackWhole() {
        String stored = DataDefinition.json("Sole", "", "t", DATA).toString();

        assertThat(DataDefinition.read(Json.parse(stored)).data()).isEqualTo(DATA);
    }

    @Test
    void refusesValuesOutsideTheYears() {
        ObjectNode json = DataDefinition.json("Sole", "", "", DATA).put("lastYear", 2001);

        assertThatThrownBy(() -> DataDefinition.read(json))
                .hasMessageContaining("indices[0].values: must lie in the years 2000 to 2001");
    }
}
