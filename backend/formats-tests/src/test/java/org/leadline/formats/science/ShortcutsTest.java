package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.engine.analysis.Quadrant;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Charts;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.StudyFiles;

/** Each faster way gives what the general one does. */
class ShortcutsTest {
    static IntStream loneFleets() {
        return IntStream.range(0, 16).map(i -> 6 * i);
    }

    @ParameterizedTest
    @MethodSource("loneFleets")
    void oneFleetFishesAsItsTwoHalvesDo(int seed) {
        ObjectNode whole = Cases.with(
                RandomModels.noisy(seed),
                "history",
                "{'type': 'depletion', 'depletion': 0.3, 'effort': {'1996': 0, '2010': 1}}");
        ObjectNode halves = Cases.with(whole, "fleets[0].share", "0.5");
        halves.withArrayProperty("fleets")
                .add(((ObjectNode) halves.at("/fleets/0").deepCopy()).put("name", "twin"));
        // From a light catch to one that cannot be taken.
        for (double tune : new double[] {0.01, 1, 3, 100}) {
            String mp = "{'rule': {'type': 'average-catch'}, 'tune': " + tune + ", 'management': {'tacCounts': '"
                    + (seed % 4 == 0 ? "landings" : "dead-catch") + "'}}";
            Replay one = Cases.replay(whole, 6, mp);
            Replay two = Cases.replay(halves, 6, mp);
            for (Quantity quantity : List.of(Quantity.SSB_SSBMSY, Quantity.F_FMSY, Quantity.CATCH, Quantity.DISCARDS)) {
                for (int year = 1996; year <= 2031; year++) {
                    double expected = two.truth(quantity, year);
                    assertThat(one.truth(quantity, year))
                            .as("%s in %d at %s", quantity, year, tune)
                            .isCloseTo(expected, within(1e-6 * expected));
                }
            }
        }
    }

    @Test
    void aStretchOfYearsHoldsTheValuesOfEachYear() {
        Study study = Cases.study(
                RandomModels.noisy(7),
                9,
                "{'name': 'a', 'rule': {'type': 'index-target'}, 'schedule': {'interval': 2}}",
                "{'name': 'b', 'rule': {'type': 'fmsy'}}");
        ResultBlock block = Simulator.of(study, 0).simulate(1, 3);
        List<Charts.Reader> readers = Stream.concat(
                        Stream.of(Quantity.values()).map(Charts.Reader::of), Stream.of(Quadrant.values()))
                .toList();
        for (Charts.Reader reader : readers) {
            Charts.Reader oneByOne = new Charts.Reader() {
                @Override
                public float in(ResultBlock of, int mp, int sim, int y) {
                    return reader.in(of, mp, sim, y);
                }
            };
            for (int[] years : new int[][] {{0, 39}, {0, 1}, {28, 33}, {30, 39}, {35, 35}}) {
                for (int mp = 0; mp < 2; mp++) {
                    assertThat(Arrays.toString(reader.stretch(block, mp, years[0], years[1])))
                            .isEqualTo(Arrays.toString(oneByOne.stretch(block, mp, years[0], years[1])));
                }
            }
        }
    }

    /** A stock that came close to collapse leaves the likelihood a valley about 1e-10 wide, which a search can lose. */
    @Test
    void aProductionFitThatLosesItsValleyDoesNotPassForConverged() {
        ObjectNode json =
                StudyFiles.resolve(Path.of(System.getProperty("leadline.root"), "examples/benchmarks/sp.json"));
        Simulator simulator = Simulator.of(Definitions.study(json.put("projectionYears", 1)), 0);
        List<Fit> fits = IntStream.rangeClosed(1, 240)
                .mapToObj(sim -> simulator.replay(sim, 0).advice().get(0).fit())
                .toList();
        assertThat(fits).filteredOn(Fit::converged).hasSizeGreaterThan(200).allSatisfy(fit -> {
            // A search that sticks at one of its first steps ends a whole number of them from where it began.
            for (double start : new double[] {0.2, 0.05, 0.6}) {
                double steps = Math.log(fit.benchmarks().fMsy() / start);
                assertThat(Math.abs(steps - Math.rint(steps))).isGreaterThan(1e-6);
            }
        });
    }
}
