package org.leadline.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Examples;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.formats.science.Cases;
import org.leadline.formats.table.Grid;

class ResultsTest {
    private static final Study STUDY = Cases.study(
            Cases.model("name", "'=cmd, \\\"x\\\"'", "recruitment.sigma", "0.5"),
            4,
            "{'name': 'A', 'rule': {'type': 'fmsy'}}",
            "{'name': '@B', 'rule': {'type': 'average-catch'}}");
    private static final Simulator SIMULATOR = Simulator.of(STUDY, 0);

    private static String trajectories(ResultBlock... blocks) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (TrajectoryWriter writer = new TrajectoryWriter(STUDY, out)) {
            for (ResultBlock block : blocks) {
                writer.write(block);
            }
            writer.finish();
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void trajectoriesAreTheSameHoweverTheyAreCutIntoBlocksOrStored() throws IOException {
        ResultBlock stored = BlockCodec.decode(BlockCodec.encode(SIMULATOR.simulate(2, 2)));
        assertThat(trajectories(SIMULATOR.simulate(1, 1), stored)).isEqualTo(trajectories(SIMULATOR.simulate(1, 3)));
    }

    @Test
    void rowsRunByProcedureSimulationAndYearAndNamesStayText() throws IOException {
        List<Grid.Row> rows = Grid.of(trajectories(SIMULATOR.simulate(1, 1), SIMULATOR.simulate(2, 1)))
                .rows();
        assertThat(rows).hasSize(1 + 2 * 2 * 34);
        assertThat(rows.get(0).cells())
                .startsWith(
                        "om",
                        "mp",
                        "sim",
                        "year",
                        "ssb",
                        "biomass",
                        "recruits",
                        "f",
                        "catch",
                        "discards",
                        "abc",
                        "tac",
                        "ssb_ssbmsy",
                        "f_fmsy");
        assertThat(rows.get(35).cells()).startsWith("'=cmd, \"x\"", "A", "2", "1996");
        assertThat(rows.get(136).cells()).startsWith("'=cmd, \"x\"", "'@B", "2", "2029");
    }

    @Test
    void aBlockWithNoisyAndQuietColumnsComesBackToTheBit() {
        ResultBlock block = ResultBlock.blank(0, 1, 150, 1996, 30, 4, 2);
        SplittableRandom random = new SplittableRandom(2);
        for (float[] column : block.history().columns()) {
            int mask = random.nextInt() >>> random.nextInt(32);
            IntStream.range(0, column.length)
                    .forEach(i -> column[i] = Float.intBitsToFloat(random.nextInt() & mask & 0x3fff_ffff));
        }

        assertThat(BlockCodec.decode(BlockCodec.encode(block)).history().columns())
                .containsExactlyElementsOf(block.history().columns());
    }

    @Test
    void columnsOfEveryKindComeBackToTheBit() {
        SplittableRandom random = new SplittableRandom(3);
        float[] odd = {0, -0f, Float.NaN, Float.MAX_VALUE, Float.NEGATIVE_INFINITY, Float.MIN_VALUE, -3, 2.5e9f, 1};
        for (int round = 0; round < 200; round++) {
            ResultBlock block = ResultBlock.blank(0, 1, random.nextInt(1, 5), 1996, random.nextInt(1, 12), 7, 2);
            List<float[]> columns = columns(block);
            for (float[] column : columns) {
                int kind = random.nextInt(6);
                for (int i = 0; i < column.length; i++) {
                    column[i] = switch (i > 0 && random.nextInt(3) == 0 ? -1 : kind) {
                        case -1 -> column[i - 1];
                        case 0 -> random.nextInt(5000);
                        case 1 -> (float) (random.nextInt(90_000) / 1e4);
                        case 2 -> odd[random.nextInt(odd.length)];
                        case 3 -> random.nextFloat();
                        default -> kind == 4 ? 0 : Float.NaN;
                    };
                }
            }
            assertThat(columns(BlockCodec.decode(BlockCodec.encode(block))).stream()
                            .map(Arrays::toString))
                    .containsExactlyElementsOf(
                            columns.stream().map(Arrays::toString).toList());
        }
    }

    private static List<float[]> columns(ResultBlock block) {
        return Stream.concat(Stream.of(block.history(), block.references()), block.projections().stream())
                .flatMap(table -> table.columns().stream())
                .toList();
    }

    @Test
    void aBlockOfTheFirstFormatOpensAndItsSimulationsStillReplay() throws IOException {
        ResultBlock stored;
        try (var file = getClass().getResourceAsStream("/block-format-1.bin")) {
            stored = BlockCodec.decode(file.readAllBytes());
        }
        ObjectNode study = Examples.study("emp").put("projectionYears", 4);
        Simulator simulator = Simulator.of(Definitions.study(study), 0);

        assertThat(simulator.replay(4, 1).agreesWith(stored)).isTrue();
        assertThat(simulator.replay(5, 1).agreesWith(stored))
                .as("beyond the block")
                .isFalse();
        assertThat(Simulator.of(Definitions.study(study.put("seed", 99)), 0)
                        .replay(4, 1)
                        .agreesWith(stored))
                .isFalse();
    }

    @Test
    void theEmpBenchmarkTakesUnderThirtyBytesForEachProjectedYear() {
        Study study = Definitions.study(
                StudyFiles.resolve(Path.of(System.getProperty("leadline.root"), "examples/benchmarks/emp.json")));
        assertThat(BlockCodec.encode(Simulator.of(study, 0).simulate(1, 60)).length / (60.0 * 3 * 50))
                .isLessThan(30);
    }

    @Test
    void blocksOutOfOrderAreRefused() {
        assertThatThrownBy(() -> trajectories(SIMULATOR.simulate(2, 1), SIMULATOR.simulate(1, 1)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aDamagedBlockIsRefused() {
        byte[] bytes = BlockCodec.encode(SIMULATOR.simulate(1, 2));
        for (int position : new int[] {0, 12, 15, 23, 100, bytes.length - 1}) {
            byte[] damaged = bytes.clone();
            damaged[position] ^= 0x11;
            assertThatThrownBy(() -> BlockCodec.decode(damaged)).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> BlockCodec.decode(Arrays.copyOf(bytes, position)))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aFullBlockFitsAKafkaRecordEvenWhereNothingCompresses() {
        ResultBlock block = ResultBlock.blank(0, 1, SIMULATOR.blockSize(), 1996, 30, 4, 2);
        SplittableRandom random = new SplittableRandom(1);
        columns(block)
                .forEach(column -> IntStream.range(0, column.length)
                        .forEach(i -> column[i] = Float.intBitsToFloat(random.nextInt())));
        assertThat(BlockCodec.encode(block).length).isBetween(850_000, 1_000_000);
    }
}
