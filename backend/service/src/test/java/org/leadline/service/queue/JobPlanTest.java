package org.leadline.service.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Examples;

class JobPlanTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 100", "101, 102", "8, 15000"})
    void jobsCoverEverySimulationOnceInBlocksThatFitARecord(int first, int last) {
        Study study = Definitions.study(Examples.study("swordfish").put("simulations", last));
        int[] next = new int[study.operatingModels().size()];
        Arrays.fill(next, first);

        for (JobPlan.Slice slice : JobPlan.of(study, first)) {
            assertThat(slice.firstSimulation()).isEqualTo(next[slice.modelIndex()]);
            assertThat(slice.blockSize())
                    .isBetween(1, Simulator.of(study, slice.modelIndex()).blockSize());
            next[slice.modelIndex()] += slice.simulations();
        }

        assertThat(next).containsOnly(last + 1);
    }

    @Test
    void everyModelHasAJobBeforeAnyHasASecond() {
        List<JobPlan.Slice> slices =
                JobPlan.of(Definitions.study(Examples.study("swordfish").put("simulations", 1000)), 1);

        assertThat(slices.subList(0, 9))
                .extracting(JobPlan.Slice::modelIndex)
                .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void aSmallRunOfOneModelIsStillSplit() {
        Study study = Definitions.study(Examples.study("emp").put("simulations", 48));

        assertThat(JobPlan.of(study, 1)).hasSizeGreaterThanOrEqualTo(16);
    }

    @Test
    void anEvaluationCoversEverySimulationOnceAndOccupiesEveryThread() {
        Study study = Definitions.study(Examples.study("swordfish").put("simulations", 101));

        List<JobPlan.Slice> slices = JobPlan.forEvaluation(study, 40);

        assertThat(slices).hasSizeGreaterThanOrEqualTo(40);
        assertThat(slices.stream()
                        .flatMap(slice -> IntStream.range(0, slice.simulations())
                                .mapToObj(i -> slice.modelIndex() * 101 + slice.firstSimulation() + i)))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, 101 * study.operatingModels().size())
                                .boxed()
                                .toList());
    }
}
