package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.table.DataFiles;

/** What real advice recalls from a commission's own table, and what it says of the data. */
class RealAdviceTest {
    private static final String BUFFERED =
            "'rule': {'type': 'constant-catch', 'tac': 500}, 'management': {'abcToTac': 0.8, 'maxChange': 0.1";
    private static final String HISTORY = "Year,Catch,TAC,ABC\n2024,500,500,\n2025,500,500,\n";
    private static final String ESTIMATES = """
            Year,2022,2023,2024,2025
            Catch,100,100,500,500
            M,0.2
            FMSY/M,1
            BMSY/B0,0.4
            Duration t,4
            Average catch over time t,300
            Depletion over time t,0.5
            """;

    private static Advice advice(String table, String procedure, Integer year) {
        return Advice.on(
                DataFiles.read(table),
                "the table",
                Definitions.procedure(Cases.json("{" + procedure + "}")),
                year,
                null);
    }

    private static String preset(String name) {
        return "'rule': {'type': 'preset', 'name': '" + name + "'}";
    }

    private static List<String> warnings(Advice advice) {
        return advice.remarks().stream().filter(Remark::warns).map(Remark::kind).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2026,400,400,;2027,400,400,    |              | 400   |
            2026,400,400,;2027,300,320,    |              | 352   | last-abc-assumed
            2026,400,400,;2027,300,320,450 |              | 396   |
            2026,400,,;2027,300,,          |              | 400   | last-advice-assumed
            2026,300,300,;2027,300,300,    | , 'cap': 300 | 300   |
            """)
    void theLimitOnChangeCountsFromTheLastAbc(String rows, String cap, double tac, String warning) {
        Advice advice = advice(
                HISTORY + rows.replace(';', '\n'),
                BUFFERED + (cap == null ? "" : cap) + "}, 'schedule': {'firstYear': 2026}",
                2028);

        assertThat(advice.tac()).isCloseTo(tac, withinPercentage(1e-8));
        assertThat(warnings(advice)).isEqualTo(warning == null ? List.of() : List.of(warning));
    }

    @Test
    void withoutAFirstYearBothReadingsAreGiven() {
        Advice advice = advice(HISTORY + "2026,400,400,\n", BUFFERED + "}", null);

        assertThat(advice.tac()).isCloseTo(352, withinPercentage(1e-8));
        assertThat(advice.remarks())
                .anyMatch(remark -> remark.warns() && remark.message().contains("the TAC would be 400"));
    }

    @Test
    void aYearBetweenUpdatesKeepsTheTacOfTheLastOneWhereTheDataEndBeforeIt() {
        assertThat(advice(
                                HISTORY,
                                "'rule': {'type': 'average-catch'}, 'tune': 0.5, 'schedule': {'firstYear': 2026, 'interval': 3}",
                                2027)
                        .tac())
                .isEqualTo(250);
    }

    @Test
    void aHistoryThatTakesInTheManagedYearsIsWarnedOf() {
        Advice advice = advice(HISTORY + "2026,300,300,\n", preset("CC3") + ", 'schedule': {'firstYear': 2026}", null);

        assertThat(advice.remarks())
                .anyMatch(remark -> remark.warns() && remark.message().contains("With 2025, the TAC would be 400"));
    }

    @Test
    void theEffortThatWasSetIsRecalled() {
        String table = "Year,Catch,Advised effort\n2025,500,\n2026,400,0.8\n";
        Advice advice = advice(
                table,
                "'rule': {'type': 'effort', 'effort': 0.1}, 'management': {'maxChange': 0.1}, 'schedule': {'firstYear': 2026}",
                null);

        assertThat(advice.effort()).isCloseTo(0.72, withinPercentage(1e-8));
        assertThat(warnings(advice)).isEmpty();
    }

    @Test
    void anIndexThatHasEndedIsPointedOut() {
        StringBuilder table = new StringBuilder("Year,Catch,Ended,Other\n");
        for (int year = 2000; year <= 2025; year++) {
            table.append(year + "," + (year < 2012 ? 900 : 400) + ","
                    + (year > 2020 ? "" : 0.5 + Math.abs(year - 2012) / 25.0) + ",1\n");
        }

        for (String name : List.of("ICI", "SP_MSY")) {
            assertThat(advice(table.toString(), preset(name), 2026).events()).contains(Event.STALE_INDEX);
            assertThat(advice(table.toString(), preset(name), 2025).events()).doesNotContain(Event.STALE_INDEX);
        }
        assertThat(advice(
                                table.toString(),
                                "'rule': {'type': 'emp', 'indexFactor': 1, 'currentToTarget': 1, 'indices': ['Ended', 'Other']}",
                                2026)
                        .remarks())
                .anyMatch(remark -> remark.warns() && remark.message().contains("all of the index \"Ended\""));
    }

    @Test
    void theFirstLimitCountsFromACatchThatTheLagShows() {
        String procedure =
                "'rule': {'type': 'no-fishing'}, 'management': {'maxChange': 0.1}, 'schedule': {'dataLag': 2}";
        Replay replay = Cases.replay(Cases.model(), 1, "{" + procedure + "}");

        assertThat(replay.advice().get(0).tac())
                .isCloseTo(0.9 * replay.truth(Quantity.CATCH, 2023), withinPercentage(1e-4));
        assertThat(advice(ESTIMATES, procedure, 2026).tac()).isEqualTo(90);
    }

    @Test
    void theShortcutSeesTheStockOneYearPastItsData() {
        String procedure =
                "{'rule': {'type': 'assessed', 'assessment': {'model': 'shortcut', 'cv': 0}, 'hcr': {'type': 'formula', 'units': 'tac', 'formula': 'ssb / 10'}}, 'schedule': {'dataLag': 2}}";
        Replay replay = Cases.replay(Cases.model("recruitment.sigma", "0.5"), 5, procedure);

        assertThat(replay.advice())
                .hasSize(5)
                .allSatisfy(advice -> assertThat(advice.tac())
                        .isCloseTo(replay.truth(Quantity.SSB, advice.year() - 2) / 10, withinPercentage(1e-4)));
    }

    @Test
    void estimatesAreNotKnownBeforeTheLastCatch() {
        assertThatThrownBy(() -> advice(ESTIMATES, preset("DCAC"), 2024))
                .hasMessageContainingAll("only through 2023", "in 2025", "advise for 2026");
        // 2 years of 100, over 2 + (1 - 0.4) / (0.4 × 0.2).
        assertThat(advice(ESTIMATES, preset("DCAC_40"), 2024).tac()).isCloseTo(200 / 9.5, withinPercentage(1e-8));
    }

    @Test
    void dataThatAMethodPassesOverAreNamed() {
        StringBuilder table = new StringBuilder("Year,Catch,Survey,Other\n1999,,1.1,\n");
        for (int year = 2000; year <= 2025; year++) {
            table.append(year + "," + (year < 2012 ? 900 : 400) + "," + (0.5 + Math.abs(year - 2012) / 25.0) + ",1\n");
        }
        table.append("2026,,0.05,\n");

        assertThat(advice(table.toString(), preset("SP_MSY"), 2027).remarks())
                .anyMatch(remark -> remark.warns()
                        && remark.message().contains("\"Survey\" for 2026")
                        && remark.message().contains("\"Survey\" for 1999"))
                .anyMatch(remark -> !remark.warns() && remark.message().contains("\"Other\" for 2000 to 2025"));
        assertThat(AssessmentReport.of(
                                Definitions.assessment(Cases.json("{'model': 'sp'}")),
                                DataFiles.read(table.toString()),
                                "the table",
                                2)
                        .warnings())
                .anyMatch(warning -> warning.contains("\"Survey\" for 2026"));
        assertThat(advice(table.toString(), preset("Islope1"), 2026).remarks())
                .noneMatch(Remark::warns)
                .anyMatch(remark -> remark.message().contains("through 2025")
                        && remark.message().contains("for 2026"));
    }
}
