package org.leadline.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.text.Json;

/** What is ambiguous in a data file is named, and the user can settle it. */
class CorrectionsTest {
    private static DataReading examine(String text, String... columns) {
        return DataFiles.examine(
                text.replace('|', '\n').getBytes(UTF_8), ReadOptions.parse(null, null, List.of(columns)));
    }

    private static List<String> roles(DataReading reading) {
        return reading.fields().stream().map(field -> field.meaning().key()).toList();
    }

    @Test
    void twoCatchColumnsAreRefusedUntilOneIsChosenOrTheyAreAdded() {
        String table = "Year,Catch LL,Catch PS,CPUE|2020,1,20,0.5|2021,3,,0.4";

        assertThat(examine(table).problems().toString()).contains("line 1: columns 2 and 3 are both the catch");
        assertThat(roles(examine(table))).containsExactly("year", "catch", "catch", "index");
        assertThat(examine(table, "3=ignore").require().catches().values()).isEqualTo(Map.of(2020, 1.0, 2021, 3.0));
        assertThat(examine(table, "catch ps=add-to-catch").require().catches().values())
                .isEqualTo(Map.of(2020, 21.0, 2021, 3.0));
    }

    @Test
    void unknownHeadingsCanBeGivenTheirRoles() {
        DataSet data = examine("Saison,Prises,Erreur,Indice|2020,5,0.2,1.5", "1=year", "2=catch", "Erreur=cv:Indice")
                .require();

        assertThat(data.landings(2020)).isEqualTo(5);
        assertThat(data.indexNames()).containsExactly("Indice");
        assertThat(data.indexCv(0, 2020)).isEqualTo(0.2);
    }

    @Test
    void catchesByFleetBecomeALongTableWhoseSeriesAreAdded() {
        String table = "Year,Fleet,Catch|2020,Trawl,1|2020,Line,2|2021,trawl,4";

        assertThat(examine(table).problems().toString()).contains("2020 is also on line 2");
        assertThat(examine(table, "Fleet=series", "Catch=value", "Trawl=catch", "Line=add-to-catch")
                        .require()
                        .catches()
                        .values())
                .isEqualTo(Map.of(2020, 3.0, 2021, 4.0));
    }

    @Test
    void aLongTableMayNameItsSeriesInTwoColumns() {
        DataReading reading = examine(
                "stock,year,type,name,value,unit|A,2020,catch,,5,t|A,2020,index,North,1,|A,2020,index,South,2,");

        assertThat(reading.layout()).isEqualTo(DataReading.Layout.LONG);
        assertThat(reading.unit()).isEqualTo("t");
        assertThat(reading.require().indexNames()).containsExactly("North", "South");
    }

    @Test
    void errorsAndEffortAreNotTakenForIndicesUnlessAskedFor() {
        String table = "Year,Catch,Effort,Survey,SE,CV (%)|2020,5,100,1.5,0.3,20";

        assertThat(examine(table).require().indexNames()).containsExactly("Survey");
        assertThat(examine(table).require().indexCv(0, 2020)).isEqualTo(0.2);
        assertThat(examine(table).notes()).anyMatch(note -> note.contains("\"Effort\" was not used"));
        assertThat(examine(table, "Effort=index").require().indexNames()).containsExactly("Effort", "Survey");
    }

    @Test
    void aRegionIsNotTakenForAStandardError() {
        assertThat(examine("Year,Catch,Survey SE,CPUE,CPUE SE|2020,5,1,2,0.3")
                        .require()
                        .indexNames())
                .containsExactly("Survey SE", "CPUE");
    }

    @Test
    void theOrderOfYearsDoesNotChangeTheDefaultIndexOfALongTable() {
        String early = "|2019,Catch,1|2019,B,1";
        String late = "|2020,Catch,1|2020,C,1|2020,B,1";

        assertThat(examine("Year,Series,Value" + early + late).require().indexNames())
                .containsExactly("C", "B");
        assertThat(examine("Year,Series,Value" + late + early).require().indexNames())
                .containsExactly("C", "B");
    }

    @Test
    void noRowOfDataPassesForARemark() {
        assertThat(examine("TAC,Year,Catch|#N/A,2020,1|# a comment,2021,2")
                        .require()
                        .catches()
                        .values())
                .containsOnlyKeys(2020);
        assertThat(examine("Year,Catch|2020,1|*2021,2|* 2021 is a guess,3")
                        .require()
                        .landings(2021))
                .isEqualTo(2);
        assertThat(examine("Year,Catch|2020,1|2021 as reported so far,2")
                        .problems()
                        .toString())
                .contains("must be a year");
    }

    @Test
    void aShortTableUnderManyTitlesKeepsItsDelimiter() {
        assertThat(examine("Hake|Southern stock|All fleets|Year;Catch|2020;1,5")
                        .require()
                        .landings(2020))
                .isEqualTo(1.5);
    }

    @Test
    void theCvOfAnIndexThatIsLeftOutGoesToNoOther() {
        DataSet data =
                examine("Year,Catch,Survey,CV|2020,5,1.5,0.2", "Survey=ignore").require();

        assertThat(data.catches().cvs()).isEmpty();
    }

    @Test
    void ageSamplesCountFromAgeZero() {
        DataSet data = examine("Year,Catch,CAA 1,CAA 2,CAA 3+|2020,5,10,20,30|2021,6,,,")
                .require();

        assertThat(data.ageSamples()).isEqualTo(Map.of(2020, List.of(0.0, 10.0, 20.0, 30.0)));
    }

    @Test
    void theDecimalMarkCanBeChosen() {
        byte[] table = "Year;Catch\n2020;1.234".getBytes(UTF_8);

        assertThat(DataFiles.examine(table, ReadOptions.NONE).problems()).hasSize(1);
        assertThat(DataFiles.examine(table, ReadOptions.parse(null, "comma", List.of()))
                        .require()
                        .landings(2020))
                .isEqualTo(1234);
        assertThat(DataFiles.examine(table, ReadOptions.parse(null, "point", List.of()))
                        .require()
                        .landings(2020))
                .isEqualTo(1.234);
    }

    @Test
    void twoSheetsOfDataNeedAChoiceAndMessagesNameSheetAndRow() {
        byte[] book = Books.of(content -> {
            Books.fill(content.newWorksheet("Old"), "Year,Catch\n2020,1");
            Books.fill(content.newWorksheet("New"), "\nYear,Catch\n2020,2\n2020,3");
        });

        assertThat(DataFiles.examine(book, ReadOptions.NONE).problems().toString())
                .contains("the sheets \"Old\" and \"New\" both have years and catches");
        assertThat(DataFiles.examine(book, ReadOptions.parse("old", null, List.of()))
                        .require()
                        .landings(2020))
                .isEqualTo(1);
        assertThat(DataFiles.examine(book, ReadOptions.parse("New", null, List.of()))
                        .problems()
                        .toString())
                .contains("sheet \"New\": row 4, column \"Year\": 2020 is also on row 3");
    }

    @Test
    void aFilledTemplateIsReadAndItsRowsCanBeGivenOtherRoles() {
        String file = "Name,Data|Name,Hake|Units,t|M,0.2,from tagging|Year,2020,2021|Catch,1,2|Recruitment index,3,4";

        assertThat(examine(file).name()).isEqualTo("Hake");
        assertThat(examine(file).require().indices()).isEmpty();
        assertThat(examine(file, "row 7=index").require().index(0, 2021)).isEqualTo(4);
    }

    @Test
    void olderAgeSamplesStartAtAgeOne() {
        DataSet data = examine("Year,2020|Cat,1|Ind,2|MaxAge,3|CAA 2020,5,6,7|MPrec,9|LHYear,2020")
                .require();

        assertThat(data.catchAtAge(2020)).containsExactly(0, 5, 6, 7);
        assertThat(data.tacs()).isEqualTo(Map.of(2020, 9.0));
        assertThat(data.indexNames()).containsExactly("Abundance index");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            year,series,value|2020,catch,1|2020,Catch,1    !            ! line 3, column "value": "catch" for 2020 is also on line 2
            year,series,value|2020,catch,1|2021,,1         !            ! line 3, column "series": must name the series
            Year,Catch,Catch.1|2020,1,2                    !            ! columns 2 and 3 are both the catch
            Year,Catch (t),TAC (kt)|2020,1,2               !            ! are in t and in kt
            Year,Catch|2020,1|2O21,2                       !            ! line 3, column "Year": must be a year, but is "2O21"
            Year,Catch|2020,1|,2                           !            ! line 3, column "Year": must be a year, but is empty
            Year,Catch|2019/20,1|2020/21,2                 !            ! line 2, column "Year": must be a year
            Year,Catch|2020,10³                            !            ! is not a number
            Year,Catch,Survey|2020,1,#DIV/0|2021,1,2       !            ! line 2, column "Survey"
            Name,Data|Year|Catch|M                         !            ! line 2, row "Year": has no values, so this is a blank template
            Year,2020|Catch,NA|M,0.2                       !            ! line 2, row "Catch": has no values
            Year,Catch|2020,1                              ! Cach=index ! has no column "Cach"; did you mean "Catch"?
            Year,2020|Catch,1                              ! Catch=cv   ! row 2: cannot have the role cv
            """)
    void theRestIsRefusedWithPlaceAndCause(String text, String column, String expected) {
        DataReading reading = column == null ? examine(text) : examine(text, column);

        assertThat(reading.data()).isNull();
        assertThat(reading.problems().toString()).contains(expected);
    }

    @Test
    void tablesPastALimitAreRefused() {
        assertThat(examine("Year,Catch|2020,\"" + "x|".repeat(600_000))
                        .problems()
                        .toString())
                .contains("line 2: a cell has more than 1 MB, or a quotation mark is not closed");
        assertThat(examine("Year,Catch|" + "2020,1|".repeat(200_000)).problems().toString())
                .contains("line 200001: a file may have at most 200000 rows");
        assertThat(examine("1,".repeat(4_000_000)).problems().toString()).contains("1000 columns");
        assertThat(examine(("1,".repeat(900) + "|").repeat(600)).problems().toString())
                .contains("500000 cells");
    }

    @Test
    void anyTableGivesDataThatCanBeStoredOrAMessage() {
        String[] words = {
            "Year",
            "Catch",
            "CV",
            "TAC",
            "value",
            "series",
            "Index 1",
            "CAA 2",
            "M",
            "Total",
            "",
            "",
            "NA",
            "2020",
            "2021",
            "1",
            "0",
            "0.5",
            "-1",
            "x",
            "Index names",
            "LHYear"
        };
        Random random = new Random(6);
        int read = 0;
        for (int trial = 0; trial < 4000; trial++) {
            String[] cells = (trial % 2 == 0
                            ? "Year,Catch,Survey,CV,|,2020,1,2,0.1,|,2021,2,3,0.1"
                            : "Year,2020,2021,|,Catch,1,2,|,Index 1,3,4,|,M,1")
                    .split(",");
            for (int change = 0; change < 3; change++) {
                cells[random.nextInt(cells.length)] = words[random.nextInt(words.length)];
            }
            String text = String.join(",", cells).replace(",|,", "|");
            DataReading reading = examine(text);
            assertThat(reading.problems().isEmpty()).as(text).isEqualTo(reading.data() != null);
            if (reading.data() != null) {
                read++;
                String stored =
                        DataDefinition.json("Any", "", "", reading.data()).toString();
                assertThat(DataDefinition.read(Json.parse(stored)).data())
                        .as(text)
                        .isEqualTo(reading.data());
            }
        }
        assertThat(read).isBetween(100, 3900);
    }
}
