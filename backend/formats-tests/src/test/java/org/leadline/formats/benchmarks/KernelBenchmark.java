package org.leadline.formats.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Has JMH time the {@link Kernels} and the {@link Solvers}. */
class KernelBenchmark {
    @Test
    void kernels() throws RunnerException {
        var options = new OptionsBuilder()
                .include(Kernels.class.getName())
                .include(Solvers.class.getName())
                .jvmArgsPrepend("-Dleadline.root=" + System.getProperty("leadline.root"))
                .shouldFailOnError(true);
        assertThat(new Runner(options.build()).run()).isNotEmpty();
    }
}
