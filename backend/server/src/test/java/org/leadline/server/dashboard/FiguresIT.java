package org.leadline.server.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.leadline.formats.definition.Examples;
import org.leadline.server.dashboard.Trajectories.Trial;
import org.leadline.server.harness.Board;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.Visitor;

/** The figures on the page against {@code trajectories.csv}, with unequal weights and unequal numbers of simulations. */
class FiguresIT {
    private static final List<String> MPS = List.of("Average catch", "Index target", "Index rate", "75% of FMSY");
    private static final int FIRST = 2026;
    private static final int LAST = 2037;
    /** Charts are sent in single precision. */
    private static final double DIGITS = 2e-6;

    private static Visitor user;
    private static Board board;
    private static List<String> oms;
    private static Trajectories all;
    private static Trajectories data;

    @BeforeAll
    static void runAndLoseSomeBlocks() throws IOException, SQLException {
        user = SharedServer.admin();
        ObjectNode study = Studies.small("Uneven", 40);
        JsonNode poorRecruitment = Examples.study("swordfish").at("/operatingModels/10");
        study.withArray("operatingModels").add(poorRecruitment);
        oms = study.get("operatingModels")
                .valueStream()
                .map(member -> member.at("/model/name").asText())
                .toList();
        long project = SharedServer.newProject("Figures");
        long run = Board.run(project, study);
        Trajectories whole = Trajectories.of(SharedServer.api().text("/runs/" + run + "/files/trajectories.csv"));

        // As if it had been cancelled: the first OM lacks its first block, and the third its last ones.
        Set<String> kept = new HashSet<>();
        try (var database = SharedServer.database();
                var sql = database.createStatement()) {
            sql.execute("delete from result_block where work_id = " + run
                    + " and (model_index = 0 and first_simulation = 1 or model_index = 2 and first_simulation > 15)");
            sql.execute("update work set status = 'CANCELLED' where id = " + run);
            var rows = sql.executeQuery(
                    "select model_index, generate_series(first_simulation, first_simulation + simulations - 1)"
                            + " from result_block where work_id = " + run);
            while (rows.next()) {
                kept.add(oms.get(rows.getInt(1)) + rows.getInt(2));
            }
        }
        all = whole.where(key -> kept.contains(key.om() + key.sim()));
        assertThat(oms.stream().limit(3).map(om -> all.keys(om, MPS.get(0)).count()))
                .doesNotHaveDuplicates()
                .doesNotContain(0L);
        data = all.weighted(Map.of(oms.get(0), 1.0, oms.get(1), 2.0, oms.get(2), 3.0));
        board = Board.of(user, project, run);
    }

    @AfterAll
    static void leave() {
        if (user != null) {
            user.close();
            assertThat(user.errors()).isEmpty();
        }
    }

    @Test
    void timeSeriesPoolTheSimulationsByTheWeightsOnThePage() {
        board.open("?view=series");
        checkSeries(data, "ssb_ssbmsy", 0.95);

        board.unfold("Weights");
        board.type("Weight of " + oms.get(0), "7.5");
        board.change(() -> user.find(AriaRole.CHECKBOX, "0.2").uncheck());
        board.choose("Quantity", "Catch");
        board.choose("Outer band", "Middle 80%");
        Trajectories changed = all.weighted(Map.of(oms.get(0), 7.5, oms.get(2), 3.0));
        checkSeries(changed, "catch", 0.9);

        board.choose("Line", "Mean");
        JsonNode last = series(1, MPS.get(1)).get(LAST - FIRST + 1);
        close(last.get(1), changed.mean(MPS.get(1), key -> all.at(key, "catch", LAST)));
        close(last.get(2), changed.standardError(MPS.get(1), key -> all.at(key, "catch", LAST)));
    }

    @Test
    void theQuiltFollowsWindowsAndOwnMetrics() throws IOException {
        String own =
                "{\"name\": \"Peak F\", \"quantity\": \"f\", \"from\": 2, \"to\": 4, \"overYears\": \"max\", \"overSimulations\": \"median\"}";
        board.open("?view=quilt&metric=PGK&metric=LRP&metric=MeanCatch&metric=Peak+F&own="
                + URLEncoder.encode(own, StandardCharsets.UTF_8));
        board.unfold("Metrics");
        board.type("From year", "4");
        board.type("To year", "11");

        List<List<Cell>> table = board.spreadsheet("quilt");
        ToDoubleFunction<Trial> green = key -> 100
                * IntStream.rangeClosed(FIRST + 3, FIRST + 10)
                        .mapToDouble(year -> green(key, year))
                        .average()
                        .orElseThrow();
        ToDoubleFunction<Trial> breach =
                key -> all.values(key, "ssb_ssbmsy", FIRST + 3, FIRST + 10).anyMatch(ssb -> ssb < 0.4) ? 100 : 0;
        for (int mp = 0; mp < MPS.size(); mp++) {
            String name = MPS.get(mp);
            List<Cell> row = table.get(mp + 1);
            close(row.get(1), data.mean(name, green));
            close(row.get(2), data.standardError(name, green));
            close(row.get(3), data.mean(name, breach));
            close(row.get(5), data.mean(name, key -> meanCatch(key, FIRST + 3, FIRST + 10)));
            close(
                    row.get(7),
                    data.quantile(
                            name,
                            0.5,
                            key -> all.values(key, "f", FIRST + 1, FIRST + 3)
                                    .max()
                                    .orElseThrow()));
            String shown = board.card("quilt")
                    .locator("[data-metric=PGK] .value")
                    .nth(mp)
                    .innerText();
            assertThat(Double.parseDouble(shown.replace("%", ""))).isCloseTo(data.mean(name, green), within(0.5));
        }
    }

    @Test
    void boxesKobeDifferencesAndRobustnessAreThoseOfTheFile() throws IOException {
        ToDoubleFunction<Trial> landed = key -> meanCatch(key, FIRST, LAST);
        String mp = MPS.get(2);

        board.open("?view=boxes&metric=MeanCatch&a=3&b=2");
        JsonNode box = board.content("boxes of MeanCatch").at("/plots/0/rows/2/marks/0/values");
        List<Double> shares = List.of(0.05, 0.25, 0.5, 0.75, 0.95);
        IntStream.range(0, 5).forEach(i -> close(box.get(i), data.quantile(mp, shares.get(i), landed)));

        board.tab("Kobe");
        JsonNode point = user.series("Kobe plot", mp).get(0);
        close(point.get(0), data.quantile(mp, 0.5, key -> all.at(key, "ssb_ssbmsy", LAST)));
        close(point.get(5), data.quantile(mp, 0.95, key -> all.at(key, "f_fmsy", LAST)));
        List<Cell> quadrants = board.spreadsheet("quadrant table").get(3);
        close(quadrants.get(1), data.mean(mp, key -> 100 * green(key, LAST)));
        close(
                quadrants.get(5),
                data.mean(
                        mp, key -> all.at(key, "ssb_ssbmsy", LAST) > 1 && all.at(key, "f_fmsy", LAST) >= 1 ? 100 : 0));

        board.tab("Two MPs");
        ToDoubleFunction<Trial> lead =
                key -> landed.applyAsDouble(key) - landed.applyAsDouble(new Trial(key.om(), MPS.get(1), key.sim()));
        List<Cell> difference = board.spreadsheet("differences").get(1);
        close(difference.get(5), data.mean(mp, lead));
        close(difference.get(6), data.standardError(mp, lead));

        board.tab("Robustness");
        Trajectories tested = all.weighted(Map.of(oms.get(3), 1.0));
        List<Cell> change = board.spreadsheet("changes").get(3);
        ToDoubleFunction<Trial> loss =
                key -> landed.applyAsDouble(key) - landed.applyAsDouble(new Trial(oms.get(1), mp, key.sim()));
        close(change.get(3), tested.mean(mp, loss));
        close(change.get(4), tested.standardError(mp, loss));
    }

    private static void checkSeries(Trajectories expected, String column, double upper) {
        for (int mp = 0; mp < MPS.size(); mp++) {
            String name = MPS.get(mp);
            JsonNode line = series(mp, name);
            JsonNode band = board.content("series").at("/plots/" + mp + "/series/5/rows");
            assertThat(line).hasSize(LAST - FIRST + 2);
            for (int i = 0; i < line.size(); i++) {
                int year = line.get(i).get(0).asInt();
                close(line.get(i).get(1), expected.quantile(name, 0.5, key -> all.at(key, column, year)));
                close(band.get(i).get(1), expected.quantile(name, 1 - upper, key -> all.at(key, column, year)));
                close(band.get(i).get(2), expected.quantile(name, upper, key -> all.at(key, column, year)));
            }
        }
        close(
                series(0, "History").get(0).get(1),
                expected.quantile(MPS.get(0), 0.5, key -> all.at(key, column, FIRST - 20)));
    }

    private static JsonNode series(int chart, String name) {
        return board.content("series")
                .at("/plots/" + chart + "/series")
                .valueStream()
                .filter(series -> series.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("rows");
    }

    private static double green(Trial key, int year) {
        return all.at(key, "ssb_ssbmsy", year) > 1 && all.at(key, "f_fmsy", year) < 1 ? 1 : 0;
    }

    private static double meanCatch(Trial key, int from, int to) {
        return all.values(key, "catch", from, to).average().orElseThrow();
    }

    private static void close(JsonNode shown, double expected) {
        assertThat(shown.isNumber()).isTrue();
        assertThat(shown.asDouble()).isCloseTo(expected, within(DIGITS * Math.abs(expected)));
    }

    private static void close(Cell saved, double expected) {
        assertThat(saved.asNumber().doubleValue()).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
    }
}
