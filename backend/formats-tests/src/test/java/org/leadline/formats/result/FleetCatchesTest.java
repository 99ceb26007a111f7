package org.leadline.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leadline.engine.Engine;
import org.leadline.engine.analysis.FleetCatch;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.FleetCatches;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.science.Cases;
import org.leadline.formats.table.Grid;

class FleetCatchesTest {
    private static final ObjectNode MODEL = Cases.model("recruitment.sigma", "0.5", "fleets", """
      [{'name': 'trawl', 'share': 0.75, 'selectivity': {'age50': 2, 'age50To95': 1}, 'retention': 0.8},
       {'name': '=line, deep', 'share': 0.25, 'selectivity': {'age50': 4, 'age50To95': 1}}]""");
    private static final Study STUDY = Cases.study(
            MODEL,
            4,
            "{'name': 'A', 'rule': {'type': 'constant-catch', 'tac': 40}}",
            "{'name': 'B', 'rule': {'type': 'fmsy'}}");
    private static final Simulator SIMULATOR = Simulator.of(STUDY, 0);

    private static String file(ResultBlock... blocks) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var writer = new TrajectoryWriter(STUDY, YearlyFile.FLEET_CATCHES, out)) {
            for (ResultBlock block : blocks) {
                writer.write(block);
            }
            writer.finish();
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theFleetsAddUpToTheCatch() {
        ResultBlock block = SIMULATOR.simulate(1, 2);
        FleetCatches catches = block.byFleet();
        for (int mp = 0; mp < 2; mp++) {
            for (int y = 0; y < block.years(); y++) {
                assertThat(catches.landings(0, mp, 1, y) + catches.landings(1, mp, 1, y))
                        .isCloseTo(block.get(Column.CATCH, mp, 1, y), within(1e-3f));
                assertThat(catches.discards(0, mp, 1, y))
                        .isPositive()
                        .isCloseTo(block.get(Column.DISCARDS, mp, 1, y), within(1e-3f));
            }
        }
    }

    @Test
    void theFileHasTheHistoryOnceAndIsTheSameHoweverItIsCutOrStored() throws IOException {
        String whole = file(SIMULATOR.simulate(1, 3));
        assertThat(file(SIMULATOR.simulate(1, 1), BlockCodec.decode(BlockCodec.encode(SIMULATOR.simulate(2, 2)))))
                .isEqualTo(whole);
        List<Grid.Row> rows = Grid.of(whole).rows();
        assertThat(rows).hasSize(1 + 3 * 2 * (30 + 2 * 4));
        assertThat(rows.get(0).cells()).containsExactly("om", "mp", "sim", "year", "fleet", "catch", "discards");
        assertThat(rows.get(2).cells()).startsWith("Plain", "", "1", "1996", "'=line, deep");
        assertThat(rows.get(181).cells()).containsExactly("Plain", "A", "1", "2026", "trawl", "30", "7.5");
    }

    @Test
    void aStoredBlockOfTheThirdFormatOpensAndADamagedOneIsRefused() throws IOException {
        byte[] bytes;
        try (var stored = getClass().getResourceAsStream("/block-format-3.bin")) {
            bytes = stored.readAllBytes();
        }
        ResultBlock block = BlockCodec.decode(bytes);
        assertThat(block.byFleet().landings(1, 0, 1, 33)).isEqualTo(10);
        assertThat(block.byFleet().discards(0, 0, 1, 33)).isEqualTo(7.5f);
        assertThat(SIMULATOR.replay(2, 1).agreesWith(block)).isTrue();
        bytes[35] ^= 1;
        assertThatThrownBy(() -> BlockCodec.decode(bytes)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aLoneFleetAndAnOlderRunHaveNoSuchFile() {
        Study lone = Cases.study(Cases.model(), 4, "{'rule': {'type': 'fmsy'}}");
        assertThat(BlockCodec.encode(Simulator.of(lone, 0).simulate(1, 1))[3])
                .as("format")
                .isEqualTo((byte) 2);
        assertThat(YearlyFile.of(lone, Engine.VERSION)).containsExactly(YearlyFile.TRAJECTORIES);
        assertThat(YearlyFile.of(STUDY, "3")).containsExactly(YearlyFile.TRAJECTORIES);
        assertThat(YearlyFile.of(STUDY, Engine.VERSION)).contains(YearlyFile.FLEET_CATCHES);
    }

    private static Study ofSixtyFleets(int procedures) {
        String fleets = IntStream.range(0, 60)
                .mapToObj(k -> "{'name': 'f" + k + "', 'share': " + 1.0 / 60 + ", 'selectivity': 1}")
                .collect(Collectors.joining(",", "[", "]"));
        return Cases.study(
                Cases.model("fleets", fleets),
                41,
                IntStream.range(0, procedures)
                        .mapToObj(mp -> "{'name': 'm" + mp + "', 'rule': {'type': 'no-fishing'}}")
                        .toArray(String[]::new));
    }

    @Test
    void sixtyFleetsFitAKafkaRecordOrAreLeftOutWithAWarning() {
        ResultBlock block =
                ResultBlock.blank(0, 1, 1, 1996, 30, 41, 40).withFleets(Simulator.fleetsKept(ofSixtyFleets(40), 0));
        var random = new SplittableRandom(1);
        Stream.concat(
                        block.projections().stream().flatMap(table -> table.columns().stream()),
                        block.byFleet().columns().stream())
                .forEach(column -> IntStream.range(0, column.length)
                        .forEach(i -> column[i] = Float.intBitsToFloat(random.nextInt())));
        assertThat(BlockCodec.encode(block).length).isBetween(850_000, 1_000_000);

        Study larger = ofSixtyFleets(41);
        assertThat(Simulator.of(larger, 0).blockSize()).isPositive();
        assertThat(RunSummary.withoutCharts(larger).warnings())
                .extracting(Warning::kind)
                .contains("no-fleet-catches");
    }

    @Test
    void anOutlookComparesTheMeanWithTheLastHistoricalYear() {
        ResultBlock block = SIMULATOR.simulate(1, 8);
        RunSummary summary = RunSummary.withCharts(STUDY);
        summary.add(block);
        double last = IntStream.range(0, 8)
                .mapToDouble(sim -> 1.25 * block.byFleet().landings(0, 0, sim, 29))
                .average()
                .orElseThrow();
        FleetCatch.Outlook outlook =
                new FleetCatch(STUDY, "trawl", FleetCatch.Part.DEAD_CATCH).outlook(summary.charts(0), 0, 1, 4);
        assertThat(outlook.mean().value()).isCloseTo(37.5, within(1e-4));
        assertThat(outlook.change().value()).isCloseTo(37.5 / last - 1, within(1e-5));
        // The mean is the same in every simulation, so all of the error is that of the base.
        assertThat(outlook.change().standardError())
                .isCloseTo(37.5 / last * outlook.last().standardError() / last, within(1e-5));
    }
}
