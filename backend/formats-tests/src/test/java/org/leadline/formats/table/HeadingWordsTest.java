package org.leadline.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.procedure.Advice;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;

/** Headings are known by their words, and advice says where it rests on a guess. */
class HeadingWordsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            TAC        ! Annual TAC; Agreed_TAC_t; TAC (t/yr); FY TAC1; Total allowable catch, tonnes; Catch limit; Trawl (quota)
            CATCH      ! ct; obsC; Reported landings (kg); Catch per year; TotalCatch; Rec catch; Hook and line catch
            INDEX      ! bt; obsI; CPUEindex; Catch (kg/hr); Catch per unit effort; Biomass (survey); IBTS_Q1; Spring survey, kg per tow
            RECRUITMENT ! Rec; Recruitment index; R(age 1); Recruits (millions)
            MORTALITY  ! F; Fbar(2-4); F3-6; HR; Harvest rate; FishingPressure
            OTHER      ! YoverSSB; B/BMSY; Effort (hooks/day); asymp.LCL; Low; df; Survey stations; TAC uptake; Mean length; AssessmentYear
            SPAWNERS   ! SSB; StockSize; Spawning biomass (t)
            UNKNOWN    ! BRA_LL1; response; Area 1; Year effect
            """)
    void aHeadingIsKnownByItsWords(HeadingKind expected, String headings) {
        assertThat(headings.split("; "))
                .allSatisfy(heading ->
                        assertThat(HeadingKind.of(heading)).as(heading).isEqualTo(expected));
    }

    private static List<String> guesses(String rule, String table, String... columns) {
        DataSet data = Tables.join(List.of(columns), "data.csv", table).require();
        DataSet stored =
                DataDefinition.read(DataDefinition.json("Any", "", "", data)).data();
        return Advice.on(
                        stored,
                        "data",
                        Definitions.procedure(Json.parse("{\"rule\": " + rule.replace('\'', '"') + "}")),
                        null,
                        null)
                .allRemarks()
                .stream()
                .filter(remark -> remark.warns() && remark.kind().equals("column-guessed"))
                .map(Remark::message)
                .toList();
    }

    @Test
    void adviceWarnsOfAGuessThatItReadsAndNobodyHasConfirmed() {
        String summary = "Year,Rec,TSB,SSB,Landings,Fbar|2019,5,12,9,900,0.1|2020,6,11,8,900,0.2";
        assertThat(guesses("{'type': 'index-target'}", summary))
                .singleElement()
                .asString()
                .contains("--column \"SSB=index\"");
        assertThat(guesses("{'type': 'index-target'}", summary, "SSB=index")).isEmpty();
        assertThat(guesses("{'type': 'index-target', 'index': 'SSB'}", summary)).isEmpty();
        assertThat(guesses("{'type': 'average-catch'}", summary)).isEmpty();
    }

    @Test
    void aPlainIndexComesFirstAndKeepsNoOthersCv() {
        DataSet data = Tables.read("time,Catch,Recruits,CV,North,Survey|2020,5,100,0.5,2,3");
        assertThat(data.indexNames()).containsExactly("Survey", "North");
        assertThat(data.catches().cvs()).isEmpty();
    }

    @Test
    void aDownloadedTableKeepsItsIndicesWhateverTheirNames() {
        DataSet data = Tables.join(
                        List.of("Recruits=index", "A=index"),
                        "data.csv",
                        "Year,Catch,Recruits,A,Survey,B|2020,5,1,2,3,4")
                .require();
        assertThat(DataFiles.read(DataFiles.yearTable(data)).indices()).isEqualTo(data.indices());
    }

    @Test
    void ofCatchesLandingsAndDiscardsTheCatchesAreRead() {
        assertThat(Tables.read("Year,catches,landings,discards|2020,5,4,1").landings(2020))
                .isEqualTo(5);
        assertThat(Tables.read("Year,catches,landings,discards|2020,NA,4,1").landings(2020))
                .isEqualTo(4);
    }

    @Test
    void remarksArePassedOverButUnitsAreNot() {
        assertThat(Tables.read("Year,Catch|2020,5 (provisional)").landings(2020))
                .isEqualTo(5);
        assertThat(Tables.join(List.of(), "data.csv", "Year,Catch|2020,5 (thousand)")
                        .problems())
                .hasSize(1);
        DataSet data = Tables.read(
                "Year,2019,2020,2021|Catch,1,2,3,from logbooks,7|CV Catch,0.3,my guess|M,0.2,from tags,,0.4");
        assertThat(data.catches().cvs()).hasSize(3).containsEntry(2021, 0.3);
        assertThat(data.value(Datum.NATURAL_MORTALITY, 2021)).isEqualTo(0.2);
    }
}
