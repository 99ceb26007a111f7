package org.leadline.service.runs;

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
import org.leadline.service.queue.Work;

class JobPlanTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 100", "101, 102", "8, 15000"})
    void jobsCoverEverySimulationOnceInBlocksThatFitARecord(int first, int last) {
        Study study = Definitions.study(Examples.study("swordfish").put("simulations", last));
        int[] next = new int[study.operatingModels().size()];
        Arrays.fill(next, first);

        for (Work.Job job : JobPlan.of(study, first)) {
            assertThat(job.firstSimulation()).isEqualTo(next[job.modelIndex()]);
            assertThat(job.blockSize())
                    .isBetween(1, Simulator.of(study, job.modelIndex()).blockSize());
            next[job.modelIndex()] += job.simulations();
        }

        assertThat(next).containsOnly(last + 1);
    }

    @Test
    void everyModelHasAJobBeforeAnyHasASecond() {
        List<Work.Job> jobs =
                JobPlan.of(Definitions.study(Examples.study("swordfish").put("simulations", 1000)), 1);

        assertThat(jobs.subList(0, 9)).extracting(Work.Job::modelIndex).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void aSmallRunOfOneModelIsStillSplit() {
        Study study = Definitions.study(Examples.study("emp").put("simulations", 48));

        assertThat(JobPlan.of(study, 1)).hasSizeGreaterThanOrEqualTo(16);
    }

    @Test
    void anEvaluationCoversEverySimulationOnceAndOccupiesEveryThread() {
        Study study = Definitions.study(Examples.study("swordfish").put("simulations", 101));

        List<Work.Job> jobs = JobPlan.forEvaluation(study, 40);

        assertThat(jobs).hasSizeGreaterThanOrEqualTo(40);
        assertThat(jobs.stream()
                        .flatMap(job -> IntStream.range(0, job.simulations())
                                .mapToObj(i -> job.modelIndex() * 101 + job.firstSimulation() + i)))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, 101 * study.operatingModels().size())
                                .boxed()
                                .toList());
    }
}
