package org.leadline.server.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the launcher's commands as a user meets them, with the start of Java and its compilers. */
class CommandsBenchmark {
    private static final int REPEATS = 3;

    @TempDir
    Path out;

    @BeforeAll
    static void build() {
        Timed.command(Map.of(), "--version");
    }

    @Test
    void closedLoops() throws IOException {
        for (String study : List.of("emp", "sp", "sca")) {
            List<Timed> times = Stream.generate(() -> Timed.study(study, out, "--metrics-only"))
                    .limit(REPEATS)
                    .toList();
            Figures.print(
                    study + ": elapsed, s", times.stream().map(Timed::elapsed).toList());
            double cpu = Figures.print(
                    study + ": CPU, s", times.stream().map(Timed::cpu).toList());
            Figures.print(
                    study + ": CPU per simulation, ms",
                    1000 * cpu / Timed.json(study).get("simulations").asInt());
            Figures.print(
                    study + ": fits converged",
                    Files.readAllLines(out.resolve("convergence.csv")).stream()
                            .skip(1)
                            .mapToInt(line -> Integer.parseInt(line.substring(line.lastIndexOf(',') + 1)))
                            .sum());
        }
    }

    @Test
    void threadsAndSize() throws IOException {
        for (String simulations : List.of("4800", "48000")) {
            Path alone = out.resolve("alone");
            Figures.print(
                    "emp, " + simulations + " simulations: one thread over two",
                    onThreads(1, simulations, alone) / onThreads(2, simulations, out));
            assertThat(Files.mismatch(alone.resolve("metrics.csv"), out.resolve("metrics.csv")))
                    .isEqualTo(-1);
        }

        double small = Figures.print(
                "emp with trajectories: elapsed, s",
                Figures.repeat(REPEATS, () -> Timed.study("emp", out).elapsed()));
        Figures.print(
                "ten times the simulations over that",
                Timed.study("emp", out, "--simulations", "48000").elapsed() / small);
    }

    private static double onThreads(int threads, String simulations, Path folder) {
        Timed time = Timed.study(
                "emp", folder, "--metrics-only", "--simulations", simulations, "--threads", Integer.toString(threads));
        Figures.print("emp, " + simulations + " simulations, " + threads + " threads: CPU, s", time.cpu());
        Figures.print("emp, " + simulations + " simulations, " + threads + " threads: elapsed, s", time.elapsed());
        return time.elapsed();
    }

    @Test
    void shortCommands() {
        Figures.print(
                "advise: elapsed, s",
                Figures.repeat(
                        7,
                        () -> Timed.command(
                                        Map.of(),
                                        "advise",
                                        "examples/advice/procedure.json",
                                        "examples/conditioning/data.csv")
                                .elapsed()));
        Map.of(
                        "run",
                        "swordfish/study.json",
                        "tune",
                        "swordfish/tuning.json",
                        "condition",
                        "conditioning/conditioning.json")
                .forEach((command, file) -> Figures.print(
                        command + " " + file + ": elapsed, s",
                        Figures.repeat(
                                REPEATS,
                                () -> Timed.command(
                                                Map.of(),
                                                command,
                                                "examples/" + file,
                                                "--out",
                                                out.resolve(command).toString())
                                        .elapsed())));
    }
}
