package org.leadline.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leadline.formats.table.Tables.join;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.leadline.engine.observation.DataSet;

/** Other programs' tables, alone and joined by year. */
class JoinedFilesTest {

    private static final List<String> NONE = List.of();
    private static final String CATCH = "Year,Catch|2019,10|2020,20";
    private static final String NUMBERS = "Cod|1 2|2019 2020|1 2|1|10 20|30 40";
    private static final String WEIGHTS = "Cod|1 3|2019 2020|1 2|2|0.5 2";
    private static final String SURVEY = "Cod|101|Spring|2019 2020|1 1 0 0.25|1 2|2 4 6|1 3 -1";

    @Test
    void aDefaultIndexThatHasEndedIsNoted() {
        assertThat(join(NONE, "a.csv", CATCH, "b.csv", "Year,Spring survey,Autumn survey|2015,2,|2020,,3")
                        .notes())
                .anyMatch(note -> note.startsWith("The first index, \"Spring survey\", ends in 2015"));
    }

    @Test
    void filesGiveWhatOneTableWould() {
        assertThat(join(
                                NONE,
                                "a.csv",
                                CATCH,
                                "b.csv",
                                "Year,Survey|2020,2|2021,3",
                                "c.csv",
                                "Year,Survey CV|2020,0.1",
                                "d.csv",
                                "Year,TAC|2021,15")
                        .require())
                .isEqualTo(Tables.read("Year,Catch,Survey,CV,TAC|2019,10,,,|2020,20,2,0.1,|2021,,3,,15"));
    }

    @Test
    void errorsUnderTheHeadingsOfTheirIndicesAreToldByNameOrAskedAbout() {
        String cpue = "Year,JPN,ESP|2020,4,50";
        String errors = "Year,JPN,ESP|2020,0.2,0.1";
        assertThat(join(
                                List.of("JPN=index"),
                                "catch.csv",
                                "Year,Total|2020,1",
                                "seSWO.csv",
                                errors,
                                "cpueSWO.csv",
                                cpue)
                        .require()
                        .indexCv(0, 2020))
                .isEqualTo(0.2);
        assertThat(join(NONE, "a.csv", CATCH, "b.csv", cpue, "c.csv", errors)
                        .problems()
                        .toString())
                .contains("b.csv and c.csv differ in \"JPN\" for 2020", "c.csv:*=cv");
        assertThat(join(List.of("c.csv:*=se"), "a.csv", CATCH, "b.csv", cpue, "c.csv", errors)
                        .require()
                        .indexCv(0, 2020))
                .isEqualTo(0.05);
    }

    @Test
    void catchesMustAgreeInValueAndUnitOrBeAddedUp() {
        String other = "Year,Catch|2020,5";
        assertThat(join(NONE, "a.csv", CATCH, "b.csv", other).problems().toString())
                .contains("differ in the catch for 2020");
        assertThat(join(List.of("b.csv:Catch=add-to-catch"), "a.csv", CATCH, "b.csv", other)
                        .require()
                        .landings(2020))
                .isEqualTo(25);
        assertThat(join(NONE, "a.csv", "Year,Catch (t)|2020,1", "b.csv", "Year,TAC (kg)|2020,1")
                        .problems()
                        .toString())
                .contains("one unit");
        assertThat(join(List.of("Cach=ignore"), "a.csv", CATCH, "b.csv", CATCH)
                        .problems()
                        .toString())
                .contains("no file has a column");
    }

    @Test
    void longTablesBecomeSamples() {
        DataSet data = join(
                        NONE,
                        "a.csv",
                        CATCH,
                        "l.csv",
                        "Year,Sex,Length,Numbers|2020,F,10,1|2020,M,10,2|2020,F,25,4|2019,F,15,1",
                        "g.csv",
                        "Year,Age|2020,1|2020,3+|2020,1")
                .require();
        assertThat(data.catchAtLength(2020)).containsExactly(3, 0, 0, 4);
        assertThat(data.lengthEdges()).containsExactly(7.5, 12.5, 17.5, 22.5, 27.5);
        assertThat(data.catchAtAge(2020)).containsExactly(0, 2, 0, 1);
        assertThat(join(NONE, "a.csv", CATCH, "w.csv", "Year,Age,Weight|2020,1,0.5|2020,2,0.9")
                        .problems()
                        .toString())
                .contains("which column counts the fish?");
    }

    @Test
    void oneOfSeveralStocksIsChosen() {
        String table = "Stock,yr,ct,bt,|cod,2020,1,2,|ling,2020,3,4,9.5";
        assertThat(join(NONE, "cmsy.csv", table).problems().toString()).contains("--stock", "\"cod\", \"ling\"");
        DataSet ling =
                join(ReadOptions.NONE.withStock("Ling"), "cmsy.csv", table).require();
        assertThat(List.of(ling.landings(2020), ling.index(0, 2020))).containsExactly(3.0, 4.0);
        assertThat(join(ReadOptions.NONE.withStock("cod"), "cmsy.csv", table + "|Cod.,2021,7,8,")
                        .require()
                        .landings(2021))
                .isEqualTo(7);
    }

    @Test
    void spictObservationsAreGatheredByYear() {
        DataSet fleets = Tables.read(
                "## SPiCT|time_start,time_end,fleet,obs|2019,2019.5,1,3|2019.5,2020,1,4|2020,2020.5,1,5|2019.25,2019.25,2,1.5");
        assertThat(fleets.catches().values()).isEqualTo(Map.of(2019, 7.0));
        assertThat(fleets.index(0, 2019)).isEqualTo(1.5);
        assertThat(Tables.read("timeC,obsC,timeI,obsI|2019,1,2020.5,8|2020,2,,")
                        .indices()
                        .get(0)
                        .values())
                .isEqualTo(Map.of(2020, 8.0));
    }

    @Test
    void lowestoftFilesGiveCatchSamplesIndicesAndMortality() {
        DataSet data = join(
                        NONE,
                        "cn.dat",
                        NUMBERS,
                        "cw.dat",
                        WEIGHTS,
                        "survey.dat",
                        SURVEY,
                        "nm.dat",
                        "M|1 5|2019 2020|1 2|3|0.25")
                .require();
        assertThat(data.catches().values()).isEqualTo(Map.of(2019, 45.0, 2020, 95.0));
        assertThat(data.catchAtAge(2020)).containsExactly(30, 40);
        assertThat(data.indices().get(0).values()).isEqualTo(Map.of(2019, 5.0));
        assertThat(DataFiles.read(DataFiles.openMseLayout(data)).lifeHistory()).isEqualTo(data.lifeHistory());
        assertThat(join(NONE, "cn.dat", NUMBERS).problems().toString()).contains("catch weights at age");
    }

    @Test
    void anyFilesGiveDataThatCanBeStoredOrAMessage() {
        String[] files = {
            CATCH,
            NUMBERS,
            WEIGHTS,
            SURVEY,
            "Year,Length,N|2020,10,1|2020,20,2",
            "timeC,obsC,timeI,obsI|2019,10,2020.5,8",
            "Year,CV|2020,0.1"
        };
        String[] numbers = {"0", "1", "3", "-1", "2019", "9999", "0.001", "NA", "x", "", "1e15"};
        Random random = new Random(17);
        int read = 0;
        for (int trial = 0; trial < 600; trial++) {
            String changed = Pattern.compile("\\d+")
                    .matcher(files[random.nextInt(files.length)])
                    .replaceAll(number ->
                            random.nextInt(8) == 0 ? numbers[random.nextInt(numbers.length)] : number.group());
            DataReading reading = join(NONE, "a", files[random.nextInt(2)], "b", changed);
            assertThat(reading.problems().isEmpty()).as(changed).isEqualTo(reading.data() != null);
            if (reading.data() != null) {
                read++;
                assertThat(DataDefinition.read(DataDefinition.json("Any", "", "", reading.data()))
                                .data())
                        .as(changed)
                        .isEqualTo(reading.data());
            }
        }
        assertThat(read).isBetween(50, 550);
    }

    /** The workspace has a data.frame "frame", and a Data object "stock" of two simulations whose second has ten times the values. */
    @Test
    void objectsOfRAreChosenByName() throws IOException {
        byte[] file;
        try (InputStream in = getClass().getResourceAsStream("/r/data.RData")) {
            file = in.readAllBytes();
        }
        assertThat(DataFiles.examine(file, ReadOptions.NONE).objects()).containsExactlyInAnyOrder("frame", "stock");
        assertThat(DataFiles.examine(file, ReadOptions.parse("frame", "comma", NONE))
                        .require()
                        .index(0, 2020))
                .isEqualTo(1.234);
        DataReading stock = DataFiles.examine(file, ReadOptions.parse("stock", null, NONE));
        assertThat(stock.notes()).contains("Of 2 simulations, the first was read.");
        assertThat(stock.require().catches().values()).isEqualTo(Map.of(2019, 1.0, 2020, 2.0));
        assertThat(stock.require().catchAtAge(2020)).containsExactly(2, 4, 6);
        assertThat(stock.require().index(1, 2019)).isEqualTo(6);
    }
}
