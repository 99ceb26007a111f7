package org.leadline.server.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A command of the packaged application, in a process of its own. Its stdout and stderr go to one log file. */
public final class LeadlineProcess implements AutoCloseable {
    public static final Path ROOT = Path.of(System.getProperty("leadline.root"));
    public static final Duration PATIENCE = Duration.ofMinutes(2);
    static final boolean BENCHMARK = Boolean.getBoolean("leadline.benchmark");

    /** Outside benchmarks, processes are short-lived, and most of their work is to load classes and run them once. */
    public static final List<String> FRUGAL = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=160m",
            "-XX:+UseSerialGC",
            "-Xms512m",
            "-Xmn256m",
            "-XX:MetaspaceSize=256m",
            "-XX:-UsePerfData",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:SymbolTableSize=524288",
            "-Djava.security.manager=disallow");

    /** {@code DistributionIT} keeps the verifier. */
    private static final List<String> UNVERIFIED =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote", "-XX:-PrintWarnings");

    private final Process process;
    private final Path log;

    private LeadlineProcess(List<String> program, Map<String, String> environment, List<String> arguments) {
        List<String> command =
                Stream.concat(program.stream(), arguments.stream()).toList();
        try {
            Path logs = Files.createDirectories(ROOT.resolve("backend/server/target/process-logs"));
            log = Files.createTempFile(logs, Path.of(arguments.get(0)).getFileName() + "-", ".log");
            var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("LEADLINE_"));
            builder.environment().putAll(environment);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts {@code serve} or {@code worker}. */
    public static LeadlineProcess server(Map<String, String> environment, List<String> arguments) {
        return new LeadlineProcess(
                java(
                        "-jar",
                        ROOT.resolve("backend/server/target/quarkus-app/quarkus-run.jar")
                                .toString()),
                environment,
                arguments);
    }

    /** Spares a new data folder the seconds that unpacking PostgreSQL takes, by a link to one copy for this JVM's tests. */
    public static Path withUnpackedDatabase(Path dataDir) {
        try {
            Path link = Files.createDirectories(dataDir.resolve("postgres")).resolve("binaries");
            if (!Files.exists(link)) {
                Files.createSymbolicLink(
                        link,
                        Files.createDirectories(ROOT.resolve("backend/server/target/postgres-"
                                + ProcessHandle.current().pid())));
            }
            return dataDir;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts {@code run} or another of the commands that need no server. */
    public static LeadlineProcess cli(Map<String, String> environment, List<String> arguments) {
        return new LeadlineProcess(
                java("-jar", ROOT.resolve("backend/cli/target/leadline-cli.jar").toString()), environment, arguments);
    }

    /** Starts a main class of the tests. */
    public static LeadlineProcess main(Class<?> main, List<String> arguments) {
        return new LeadlineProcess(
                java("-cp", System.getProperty("java.class.path"), main.getName()), Map.of(), arguments);
    }

    /** Starts a launcher script. */
    public static LeadlineProcess launcher(Path script, Map<String, String> environment, List<String> arguments) {
        return new LeadlineProcess(List.of(script.toString()), environment, arguments);
    }

    private static List<String> java(String... target) {
        Stream<String> options = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx1g");
        Stream<String> frugal = BENCHMARK ? Stream.empty() : Stream.concat(FRUGAL.stream(), UNVERIFIED.stream());
        return Stream.of(options, frugal, Stream.of(target))
                .flatMap(part -> part)
                .toList();
    }

    public long pid() {
        return process.pid();
    }

    public String output() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the process to print that text, and fails with its output if it ends first. */
    public LeadlineProcess awaitOutput(String text) {
        try {
            await().atMost(PATIENCE).until(() -> output().contains(text) || !process.isAlive());
        } finally {
            String state = process.isAlive() ? "was still running" : "ended with status " + process.exitValue();
            if (!output().contains(text)) {
                close();
            }
            assertThat(output()).as("%s, whose process %s", log, state).contains(text);
        }
        return this;
    }

    /** Waits for the end, and returns the exit status. */
    public int awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** Ends the process as {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** Asks the process to stop, as Ctrl-C does, and waits. */
    @Override
    public void close() {
        process.destroy();
        try {
            awaitExit();
        } finally {
            process.destroyForcibly();
        }
    }
}
