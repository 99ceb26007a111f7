package org.leadline.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.Index;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.science.Cases;

class OpenMseDataTest {
    private static final String FILE = """
            Name,Test,,
            Last Historical Year,2021,,
            Previous TAC,44,,
            Maximum age,4,,
            M,0.3,,
            Von Bertalanffy Linf parameter,100,,
            Von Bertalanffy K parameter,0.5,,
            Von Bertalanffy t0 parameter,-1,,
            Length-weight parameter a,0.001,,
            Length-weight parameter b,2,,
            Length at 50% maturity,63.2120558829,,
            Length at 95% maturity,77.6869839852,,
            Steepness,NA,,
            Year,2020,2021,2022
            Catch,10,20,30
            CV Catch,0.1,,
            Abundance index,NA,NA,NA
            Vulnerable Abundance index,1.5,NA,0.5
            Mean length,whatever,,
            CAA 2021,1,2,3,4,5,6
            """;

    @Test
    void readsSeriesSamplesAndLifeHistory() {
        DataSet data = DataFiles.read(FILE);
        assertThat(data.lastHistoricalYear()).isEqualTo(2021);
        assertThat(data.tacs()).isEqualTo(Map.of(2022, 44.0));
        assertThat(data.catches().cvs()).isEqualTo(Map.of(2020, 0.1, 2021, 0.1, 2022, 0.1));
        assertThat(data.indexNames()).containsExactly("Vulnerable Abundance index");
        assertThat(data.indexBasis(0).portion()).isEqualTo(Index.Portion.VULNERABLE);
        assertThat(data.catchAtAge(2021)).containsExactly(1, 2, 3, 4, 11);
        assertThat(data.lifeHistory().weight().get(1)).isCloseTo(0.001 * 63.2120558829 * 63.2120558829, within(1e-9));
        assertThat(data.lifeHistory().maturity().stream()
                        .mapToDouble(share -> share)
                        .toArray())
                .containsExactly(new double[] {0, 0.5, 0.95, 0.997, 1}, within(0.001));
    }

    @Test
    void valuesBeforeTheNamesAreNotDroppedInSilence() {
        assertThatThrownBy(() -> DataFiles.read("2020,Year,2021,2022\n10,Catch,20,30\n0.2,M\n"))
                .hasMessageContaining("line 1: has a year before the name");
    }

    @Test
    void anAssessmentNamesWhatTheFileLacks() {
        Assessment sca = Definitions.assessment(Cases.json("{'model': 'sca'}"));
        assertThatThrownBy(() -> AssessmentReport.of(sca, DataFiles.read(FILE), "the file", 0))
                .hasMessage("model: this assessment needs steepness, which the file does not give");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Catch,10,20,30      | Catch,10,20,30,40   | line 15, row "Catch": has 4 values for 3 years
            Catch,10,20,30      | Catch,10,x,30       | line 15, row "Catch", column 3: "x" is not a number
            Year,2020,2021,2022 | Year,2020,2020,2022 | must hold years, each once
            M,0.3               | M,-0.3              | line 5, row "M": must be one number above 0
            Mean length         | Catch               | line 19: the row "Catch" is also on line 15
            """)
    void aFaultIsRefusedWithItsRow(String sound, String faulty, String expected) {
        assertThatThrownBy(() -> DataFiles.read(FILE.replace(sound, faulty)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(expected);
    }
}
