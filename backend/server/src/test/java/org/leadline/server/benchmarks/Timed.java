package org.leadline.server.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.TestServer;

/** The seconds that a whole {@code ./leadline} process took. CPU is user plus system time, as the shell counts it. */
record Timed(double elapsed, double cpu) {
    private static final Pattern CHILDREN = Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*$");

    static Timed command(Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "./leadline \"$@\" && times", "sh"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(LeadlineProcess.ROOT.toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(environment);
        try {
            long start = System.nanoTime();
            String output = new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            double elapsed = (System.nanoTime() - start) / 1e9;
            Matcher times = CHILDREN.matcher(output);
            assertThat(times.find()).as(output).isTrue();
            return new Timed(elapsed, seconds(times, 1) + seconds(times, 3));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs one of the benchmark studies within a heap of 512 MB. */
    static Timed study(String name, Path out, String... flags) {
        Stream<String> run = Stream.of("run", "examples/benchmarks/" + name + ".json", "--out", out.toString());
        return command(
                Map.of("LEADLINE_JAVA_OPTIONS", "-Xmx512m", "LEADLINE_TOKEN", TestServer.TOKEN),
                Stream.concat(run, Stream.of(flags)).toArray(String[]::new));
    }

    static ObjectNode json(String name) {
        return StudyFiles.resolve(LeadlineProcess.ROOT.resolve("examples/benchmarks/" + name + ".json"));
    }

    private static double seconds(Matcher times, int group) {
        return 60 * Double.parseDouble(times.group(group)) + Double.parseDouble(times.group(group + 1));
    }
}
