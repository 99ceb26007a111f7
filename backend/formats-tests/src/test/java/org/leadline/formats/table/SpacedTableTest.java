package org.leadline.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.observation.DataSet;

/** A blank cell between spaces must not move the rest of its row. */
class SpacedTableTest {
    private static DataReading examine(String table) {
        return Tables.join(List.of(), "data.txt", table);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year   Catch   Survey   TAC|2020   1000    4.5      1400|2021   900              1500",
                "Year Catch Survey  TAC|2020  1000    4.5 1400|2021   900        1500  |Source: the fleet",
                "  Year Catch Survey  TAC|1 2020  1000    4.5 1400|2 2021   900        1500",
                "Year  Total catch  Survey index  TAC (t)|2020  1000         4.5           1400|2021  900                        1500",
                "Year   2020  2021|Ind    4.5|Catch  1000  900|TAC          1500"
            })
    void cellsGoToTheHeadingsThatTheyStandUnder(String table) {
        DataSet data = examine(table).require();
        assertThat(data.indices().get(0).values()).isEqualTo(Map.of(2020, 4.5));
        assertThat(data.tacs()).containsEntry(2021, 1500.0);
        assertThat(data.landings(2021)).isEqualTo(900);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021 1100   1400", "2021 1100  4", "2021 1100 1400"})
    void aRowThatDoesNotShowItsBlankIsRefused(String row) {
        assertThat(examine("Year Catch Survey TAC|2020 1250 5 1300|" + row + "|2022 990 3 1500")
                        .problems()
                        .toString())
                .contains("line 3", "write NA");
    }

    @Test
    void aRowMayLackItsLastCells() {
        DataReading reading = examine("Year Catch Survey TAC|2019 4|2020 1250 5 1300|2021  990 4|2022 1100");
        assertThat(reading.require().indices().get(0).values()).isEqualTo(Map.of(2020, 5.0, 2021, 4.0));
        assertThat(reading.notes().toString()).contains("last cells");
    }

    @Test
    void spictsColumnsMayDifferInLength() {
        DataSet longerCatch = examine("timeC obsC timeI obsI|2019 10 2020 5|2020 11 2021 4|2021 12")
                .require();
        DataSet longerIndex = examine("timeC obsC timeI obsI|2021    12  2020    5|            2021    4")
                .require();
        assertThat(List.of(longerCatch, longerIndex)).allSatisfy(data -> {
            assertThat(data.landings(2021)).isEqualTo(12);
            assertThat(data.indices().get(0).values()).isEqualTo(Map.of(2020, 5.0, 2021, 4.0));
        });
    }
}
