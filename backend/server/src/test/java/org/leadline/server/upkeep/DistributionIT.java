package org.leadline.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.TestServer;

/**
 * The distribution archive, unpacked outside the checkout and limited to the modules of a Java runtime. It is given
 * what earlier versions stored: the files under {@code fixtures} are never changed, and a new format adds its own.
 */
@Tag("slow")
class DistributionIT {
    private static final Path FIXTURES = LeadlineProcess.ROOT.resolve("backend/server/src/test/fixtures");
    private static final Map<String, String> RUNTIME_ONLY = Map.of(
            "LEADLINE_TOKEN",
            TestServer.TOKEN,
            "LEADLINE_JAVA_OPTIONS",
            "-Xmx1g " + String.join(" ", LeadlineProcess.FRUGAL)
                    + " --limit-modules java.se,jdk.unsupported,jdk.crypto.ec,jdk.management,jdk.net,jdk.security.auth,jdk.zipfs");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = LeadlineProcess.ROOT.resolve("backend/server/target/leadline.zip");
        try (var zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("leadline"))) {
            for (Path entry : entries.toList()) {
                Path copy = Files.copy(entry, folder.resolve(entry.toString()));
                Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
            }
        }
        home = folder.resolve("leadline");
    }

    @Test
    void itRunsAnExample() {
        Path out = folder.resolve("results");

        succeed("run", home.resolve("examples/swordfish/study.json"), "--simulations", 2, "--out", out);

        assertThat(out.resolve("metrics.csv")).content().contains("\nall,Index rate,PGK,");
    }

    @Test
    void itNamesItsVersion() {
        for (List<String> command : List.of(List.of("--version"), List.of("serve", "--version"))) {
            try (LeadlineProcess process = leadline(command.toArray()).awaitOutput("engine")) {
                assertThat(process.output()).containsPattern("Leadline \\d+\\.\\d+\\.\\d+\\S*, engine \\d+");
            }
        }
    }

    static List<String> pairs() throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES)) {
            return files.map(file -> file.getFileName().toString().replaceAll("\\D", ""))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void storedWorkOpensAndSurvivesARoundTrip(String pair, @TempDir Path folder) throws IOException {
        // What is backed up has been migrated, so one pair shows the round trip. It also unpacks PostgreSQL as a new
        // user does.
        boolean newest = pair.equals(pairs().get(pairs().size() - 1));
        Path data = newest ? folder.resolve("data") : LeadlineProcess.withUnpackedDatabase(folder.resolve("data"));
        Path live = folder.resolve("live.zip");
        JsonNode ids = ApiClient.parse(Files.readString(FIXTURES.resolve("ids-" + pair + ".json")));
        succeed("restore", FIXTURES.resolve("backup-" + pair + ".zip"), "--data-dir", data);

        try (LeadlineProcess server = leadline("serve", "--port", 0, "--data-dir", data, "--workers", 1)
                .awaitOutput("is ready")) {
            var api = new ApiClient(
                    server.output().replaceFirst("(?s).*ready at (http://[^/]+).*", "$1"), TestServer.TOKEN);
            assertHoldsTheFixture(api, 1, pair);
            ids.forEachEntry((kind, kept) -> assertThat(oldestFirst(api, 1, kind, "id"))
                    .as("the ids of the %s", kind)
                    .isEqualTo(kept.valueStream().map(JsonNode::asLong).toList()));
            succeed("project", "import", FIXTURES.resolve("project-" + pair + ".zip"), "--server", api.url());
            assertHoldsTheFixture(
                    api, api.get("/projects").get(0).required("id").asLong(), pair);
            long repeated = api.post("/runs/" + ids.at("/runs/0") + "/repeat", null)
                    .required("id")
                    .asLong();
            assertThat(api.awaitEnd(repeated).path("status").asText()).isEqualTo("completed");
            for (JsonNode project : api.get("/projects")) {
                ids.forEachEntry((kind, kept) -> {
                    List<Long> numbers = oldestFirst(api, project.required("id").asLong(), kind, "number");
                    assertThat(numbers)
                            .as("the numbers of the %s of %s", kind, project)
                            .isEqualTo(LongStream.rangeClosed(1, numbers.size())
                                    .boxed()
                                    .toList());
                });
            }

            if (!newest) {
                return;
            }
            succeed("backup", live, "--data-dir", data);
            assertThat(refusal("restore", live, "--data-dir", data)).contains("Another Leadline server is using");
        }

        Path copy = LeadlineProcess.withUnpackedDatabase(folder.resolve("copy"));
        Path cut = Files.write(
                folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(live), (int) Files.size(live) * 3 / 4));
        assertThat(refusal("restore", cut, "--data-dir", copy)).contains("is damaged", "Nothing was restored");
        succeed("restore", live, "--data-dir", copy);
        assertThat(refusal("restore", live, "--data-dir", copy)).contains("in use already");
        succeed("backup", folder.resolve("again.zip"), "--data-dir", copy);
        assertThat(entries(folder.resolve("again.zip")))
                .isEqualTo(entries(live))
                .hasSizeGreaterThan(20);
    }

    @Test
    void whatIsNoBackupOrHasNoDatabaseIsRefusedWithoutATrace() {
        Path nowhere = folder.resolve("nowhere");

        assertThat(refusal("restore", FIXTURES.resolve("project-1.zip"), "--data-dir", nowhere))
                .contains("is not a backup");
        assertThat(refusal("backup", folder.resolve("none.zip"), "--data-dir", nowhere))
                .contains("No server has been started");
        assertThat(nowhere).doesNotExist();
    }

    private static List<Long> oldestFirst(ApiClient api, long project, String kind, String key) {
        return api.get("/projects/" + project + "/" + kind)
                .valueStream()
                .sorted(Comparator.comparing(entry -> entry.required("id").asLong()))
                .map(entry -> entry.required(key).asLong())
                .toList();
    }

    /** By route, {@code expected-N.json} has pieces of text that the answer must hold. */
    private static void assertHoldsTheFixture(ApiClient api, long project, String pair) throws IOException {
        JsonNode runs = api.get("/projects/" + project + "/runs");
        String run = runs.get(runs.size() - 1).required("id").asText();
        ApiClient.parse(Files.readString(FIXTURES.resolve("expected-" + pair + ".json")))
                .forEachEntry((route, pieces) -> assertThat(api.text(
                                route.replace("PROJECT", Long.toString(project)).replace("RUN", run)))
                        .as(route)
                        .contains(pieces.valueStream().map(JsonNode::asText).toList()));
    }

    /** Each entry's lines, in order of text: a table's rows have none of their own. */
    private static Map<String, List<String>> entries(Path backup) throws IOException {
        Map<String, List<String>> entries = new TreeMap<>();
        try (var zip = new ZipFile(backup.toFile())) {
            for (var entry : zip.stream().toList()) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                entries.put(entry.getName(), text.lines().sorted().toList());
            }
        }
        return entries;
    }

    private static void succeed(Object... arguments) {
        try (LeadlineProcess process = leadline(arguments)) {
            assertThat(process.awaitExit()).as(process.output()).isZero();
        }
    }

    private static String refusal(Object... arguments) {
        try (LeadlineProcess process = leadline(arguments)) {
            assertThat(process.awaitExit()).as(process.output()).isEqualTo(2);
            return process.output();
        }
    }

    private static LeadlineProcess leadline(Object... arguments) {
        return LeadlineProcess.launcher(
                home.resolve("leadline"),
                RUNTIME_ONLY,
                Stream.of(arguments).map(Object::toString).toList());
    }
}
