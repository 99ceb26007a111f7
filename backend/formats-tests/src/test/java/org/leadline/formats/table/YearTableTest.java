package org.leadline.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;

class YearTableTest {
    private static final String CLEAN =
            "Year,Survey,CV,Catch,TAC\n2020,1.5,0.2,1234.5,\n2021,,,980,1000\n2022,0.75,0.1,1100,1000\n";

    @Test
    void readsCatchesTacsAndIndicesWithTheirCvs() {
        DataSet data = DataFiles.read(CLEAN);
        assertThat(data.catches().values()).isEqualTo(Map.of(2020, 1234.5, 2021, 980.0, 2022, 1100.0));
        assertThat(data.tacs()).containsOnlyKeys(2021, 2022);
        assertThat(data.indexNames()).containsExactly("Survey");
        assertThat(data.indices().get(0).cvs()).isEqualTo(Map.of(2020, 0.2, 2022, 0.1));
        assertThat(DataFiles.read(DataFiles.yearTable(data)).indices()).isEqualTo(data.indices());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year;Survey;CV;Catch;TAC\r\n2020;1,5;0,2;1.234,5;\r\n2021;;;980;1.000\r\n2022;0,75;0,1;1.100;1.000\r\n;;;;\r\n",
                "sep=;\nYear;Survey;CV;Catch;TAC\n2020;1.5;0.2;1 234.5;\n2021;NA;NA;980;1 000\n2022;0.75;0.1;1'100;1000\n",
                "Our data, 2023\n\nyear\tSurvey\tSurvey CV\tCatch (t)\ttac\n2022\t0.75\t0.1\t1,100\t1,000\n2020\t1.5\t0.2\t1,234.5\t\n2021\t\t\t980\t1,000",
                "\"\",\"Year\",\"Survey\",\"CV\",\"Catch\",\"TAC\"\n\"1\",2020,1.5,0.2,1234.5,NA\n\"2\",2021,NA,NA,980,1e3\n\"3\",2022,0.75,0.1,1100,1000\n",
                "\"Year\" \"Survey\" \"CV\" \"Catch\" \"TAC\"\n\"1\" 2020 1.5 0.2 1234.5 NA\n\"2\" 2021 NA NA 980 1000\n\"3\" 2022 0.75 0.1 1100 1000\n",
                "YEAR , Survey , cv , CATCH , TAC , Notes,\r2020.0 , 1.5 , .2 , \"1,234.5\" , , first,\r2021,,,980,1000\r2022,0.75,0.1,1100,1000\r"
            })
    void aTableAsPeopleSaveItReadsLikeTheCleanOne(String text) {
        DataSet data = DataFiles.read(text);
        DataSet clean = DataFiles.read(CLEAN);
        assertThat(data.catches().values()).isEqualTo(clean.catches().values());
        assertThat(data.tacs()).isEqualTo(clean.tacs());
        assertThat(data.indices()).isEqualTo(clean.indices());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Year,Catch/2020,1/2020,2        | line 3, column "Year": 2020 is also on line 2
            Year,Catch,Landings/2020,1,2    | line 1: columns 2 and 3 are both the catch
            Year,Index/2020,1               | there is no column "Catch"
            Year,Catch/2020,lots            | line 2, column "Catch": "lots" is not a number
            Year,Catch/2020,-999            | must be at least 0
            Year;Catch/2020;1.234           | could have a decimal mark or a thousands separator
            Year,Catch/2020,"1,234"         | could have a decimal mark or a thousands separator
            Year,Catch/2020,1,234           | line 2: column 3 holds "234" but has no heading
            Year,Catch/                     | has no values
            a,b/1,2                         | has no heading "Year"
            """)
    void whatIsAmbiguousIsRefusedWithItsLineAndCause(String text, String expected) {
        assertThatThrownBy(() -> DataFiles.read(text.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(expected);
    }
}
