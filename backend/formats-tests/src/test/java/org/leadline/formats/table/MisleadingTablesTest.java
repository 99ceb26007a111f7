package org.leadline.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.observation.DataSet;

/** Tables that invite a wrong reading are read rightly, with a doubt, or not at all. */
class MisleadingTablesTest {
    private static final String AT_AGE = "A title|1 2|2019 2020|1 2|1|0.2 0.5|0.2 0.5";

    private static DataReading examine(String table, String... columns) {
        return Tables.join(List.of(columns), "data.csv", table);
    }

    @Test
    void aSeriesKeepsOneUnit() {
        String table = "Year,Series,Value,Unit|2020,Catch,9,t|2021,Catch,8,tonnes|2020,Survey,5,kt|2021,Survey,4000,t";
        assertThat(examine(table).problems().toString()).contains("line 5", "\"Survey\"", "\"kt\" on line 4");
        assertThat(examine(table, "Survey=ignore").problems()).isEmpty();
        assertThat(examine(table, "Unit=ignore").problems()).isEmpty();
        assertThat(examine("Year,Catch,Units|2020,9,t|2021,8000,kg").problems().toString())
                .contains("line 3", "\"kg\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Survey area (km2)",
                "Survey area km2",
                "Survey swept area",
                "Survey n hauls",
                "Survey coverage (%)",
                "CPUE hooks",
                "CPUE records",
                "Survey windiness",
                "Survey Windiness",
                "SURVEY WINDINESS",
                "Survey lag1",
                "Survey n"
            })
    void anUnknownFurtherWordMakesAGuessThatComesLast(String heading) {
        DataSet data = Tables.read("Year,Catch," + heading + ",Survey biomass (t)|2020,9,1,2");
        assertThat(data.indexNames()).containsExactly("Survey biomass (t)", heading);
        assertThat(data.indices()).extracting(DataSet.Series::isGuess).containsExactly(false, true);
        assertThat(Tables.read("Year,Series,Value|2020,Catch,9|2020," + heading + ",1|2020,Survey,2")
                        .indexNames())
                .startsWith("Survey");

        DataSet confirmed = examine("Year,Catch," + heading + ",Survey|2020,9,1,2", heading + "=index")
                .require();
        assertThat(DataFiles.read(DataFiles.yearTable(confirmed)).indices()).isEqualTo(confirmed.indices());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Spring survey,IBTS Q1,CPUE Japan LL,Survey area 4,CPUE (kg/hr),Survey (kg per tow),Index 2,Survey biomass",
                "Lofoten survey,CPUE_GHA,Acoustic index"
            })
    void namesPlacesSeasonsAndGearsKeepTheirOrder(String headings) {
        DataSet data = Tables.read("Year,Catch," + headings + "|2020,9," + headings.replaceAll("[^,]+", "1"));
        assertThat(String.join(",", data.indexNames())).isEqualTo(headings);
        assertThat(data.indices()).noneMatch(DataSet.Series::isGuess);
    }

    @Test
    void quantilesAndEffortInOtherLanguagesAreNoIndices() {
        assertThat(Tables.read("Year,Catch,Index q2.5,Index 5%,Index q50,Index q97.5|2020,9,1,2,3,4")
                        .indexNames())
                .containsExactly("Index q50");
        assertThat(Tables.read(
                                "Year,Catch,Esfuerzo (d\u00edas),Jours de mer,Captura por unidad de esfuerzo|2020,9,1,2,3")
                        .indexNames())
                .containsExactly("Captura por unidad de esfuerzo");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Quota remaining",
                "TAC next year",
                "TAC (t+1)",
                "TAC_lag1",
                "Quota swapped",
                "TAC (unused)",
                "ABC next year",
                "Catch (previous year)",
                "Forecast landings"
            })
    void anotherAmountThanTheYearsOwnIsLeftOut(String heading) {
        for (String table : List.of(
                "Year,Catch," + heading + "|2019,9,4|2020,9,5", "Year,2019,2020|Catch,9,9|" + heading + ",4,5")) {
            DataReading reading = examine(table);
            assertThat(reading.require())
                    .isEqualTo(Tables.read(
                            table.startsWith("Year,Catch") ? "Year,Catch|2019,9|2020,9" : "Year,2019,2020|Catch,9,9"));
            assertThat(reading.notes().toString()).contains(heading, "not used");
        }
        assertThat(examine("Year,Catch," + heading + "|2020,9,5", heading + "=tac")
                        .require()
                        .tacs())
                .containsEntry(2020, 5.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Final agreed TAC (1000 t)",
                "North Sea cod TAC",
                "TAC area 4",
                "TAC 27.7.e-k",
                "Cuota anual (toneladas)"
            })
    void harmlessWordsLeaveATacOne(String heading) {
        assertThat(Tables.read("Year,Catch," + heading + "|2020,9,5").tacs()).containsEntry(2020, 5.0);
    }

    @Test
    void aCvGoesToTheSeriesThatItsWordsPickOut() {
        String headings = "Year,Catch,Spring survey,Autumn survey,";
        DataSet both = Tables.read(headings + "CV spring,CV aut|2020,9,5,8,0.1,0.4");
        assertThat(List.of(both.indexCv(0, 2020), both.indexCv(1, 2020))).containsExactly(0.1, 0.4);
        assertThat(Tables.read(headings + "CV spring|2020,9,5,8,0.1").indexCv(1, 2020))
                .isNaN();
        assertThat(examine(headings + "CV north|2020,9,5,8,0.1").notes().toString())
                .contains("names no series", "Autumn survey");
    }

    @Test
    void cvsInPercentAreKnownByTheirSize() {
        DataReading percent = examine("Year,Catch,Survey,CV|2020,9,5,25|2021,9,5,18");
        assertThat(percent.require().indexCv(0, 2020)).isEqualTo(0.25);
        assertThat(percent.notes().toString()).contains("in percent");
        assertThat(Tables.read("Year,2020,2021|Catch,9,9|Survey,5,5|CV,25,18").indexCv(0, 2020))
                .isEqualTo(0.25);

        DataReading mixed = examine("Year,Catch,Survey,CV|2020,9,5,0.2|2021,9,5,18");
        assertThat(mixed.require().indexCv(0, 2020)).isEqualTo(0.2);
        assertThat(mixed.notes().toString()).contains("2021 was kept as 18");
    }

    private static DataReading withCatch(String name, String lowestoft) {
        return Tables.join(List.of(), "catch.csv", "Year,Catch|2020,9", name, lowestoft);
    }

    @Test
    void aLowestoftFilesNameOverrulesItsCode() {
        for (DataReading reading : List.of(
                withCatch("nm.dat", AT_AGE),
                withCatch("HER_NATMOR.txt", AT_AGE),
                withCatch("upload.dat", AT_AGE.replace("A title", "nm.dat auto written")))) {
            assertThat(reading.require().ageSamples()).isEmpty();
            assertThat(reading.notes().toString()).contains("Its code is 2", "It holds natural mortality at age");
        }
        assertThat(withCatch("pf.dat", AT_AGE).problems().toString()).contains("F before spawning");
        assertThat(withCatch("herring_sw.dat", AT_AGE).problems().toString()).contains("stock weights", "rename");
        assertThat(withCatch("sw_herring_cn.dat", AT_AGE).require().ageSamples())
                .hasSize(2);
    }

    @Test
    void aShortSeriesOfADataObjectIsNoted() {
        DataReading reading = examine("structure(list(Year = 2018:2020, Cat = structure(c(7, 8, 9), dim = c(1L, 3L)),"
                + " AddInd = structure(c(5, 4), dim = c(1L, 1L, 2L))), class = \"Data\")");
        assertThat(reading.require().index(0, 2018)).isEqualTo(5);
        assertThat(reading.notes().toString()).contains("AddInd has values for 2 of the 3 years");
    }

    /** The seconds are those of midnight on 1 January 2018 in Oslo, which is still 2017 in UTC. */
    @ParameterizedTest
    @ValueSource(strings = {"Europe/Oslo", ""})
    void rsTimesGiveTheirLocalYear(String zone) {
        assertThat(Tables.read(
                                "structure(list(year = structure(1514761200, class = c(\"POSIXct\", \"POSIXt\"), tzone = \""
                                        + zone + "\"), catch = 9), class = \"data.frame\")")
                        .landings(2018))
                .isEqualTo(9);
    }

    @Test
    void theDecimalMarkIsOfferedOnlyWhereItCanBeChosen() {
        assertThat(examine("Year;Catch|2020;1,234").problems().toString()).contains("choose the decimal mark");
        assertThatThrownBy(() -> Numbers.of(Stream.of("1,234"), '\t').read("1,234", "M"))
                .hasMessageContaining("a 0 after them")
                .hasMessageNotContaining("choose");
    }
}
