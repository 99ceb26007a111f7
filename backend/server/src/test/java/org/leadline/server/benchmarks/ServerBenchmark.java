package org.leadline.server.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedDatabase;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;

/** Times one server with a heap of 1 GB, its embedded database and broker, and two worker threads. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServerBenchmark {
    private static final int REPEATS = 3;
    private static final int SESSIONS = 20;
    private static final int QUEUED_RUNS = 50;

    /** Clicks the button, and gives the seconds until a chart of another run has been drawn. */
    private static final String TO_FIRST_CHART = """
            async (button) => {
              const [start, from] = [performance.now(), location.pathname];
              const old = document.querySelector('.dashboard');
              button.click();
              while (location.pathname === from || old.isConnected || !document.querySelector('.dashboard .plot svg')) {
                if (performance.now() - start > 30000) {
                  throw new Error('Nothing was drawn');
                }
                await new Promise(requestAnimationFrame);
              }
              return (performance.now() - start) / 1000;
            }""";

    @TempDir
    static Path scratch;

    private static TestServer server;
    private static ApiClient api;

    @BeforeAll
    static void start() {
        Timed.command(Map.of(), "--version");
        server = TestServer.withAdmin(scratch.resolve("data"), "--workers", "2");
        api = server.api();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    @Order(1)
    void throughKafka() throws IOException, SQLException {
        Path local = scratch.resolve("local");
        Path remote = scratch.resolve("remote");
        double alone = Figures.print(
                "emp, local, with trajectories.csv: s",
                Figures.repeat(REPEATS, () -> Timed.study("emp", local).elapsed()));
        Figures.print("emp, as a new server's first run: s", stored(Timed.json("emp")));
        long before = storedBytes();
        double stored = Figures.print(
                "emp, from submission until stored: s", Figures.repeat(REPEATS, () -> stored(Timed.json("emp"))));
        Figures.print("that over the local run", stored / alone);
        Figures.print(
                "bytes per simulation, MP and projection year", (storedBytes() - before) / (REPEATS * 4800.0 * 3 * 50));
        double fetched = Figures.print(
                "emp with --server, and trajectories.csv downloaded: s",
                Figures.repeat(
                        REPEATS,
                        () -> Timed.study("emp", remote, "--server", server.url())
                                .elapsed()));
        Figures.print("that over the local run", fetched / alone);
        for (String file : Studies.FILES) {
            assertThat(Files.mismatch(local.resolve(file), remote.resolve(file)))
                    .as(file)
                    .isEqualTo(-1);
        }
        Figures.print(
                "ten times the simulations, over the stored run",
                stored(Timed.json("emp").put("simulations", 48_000)) / stored);
    }

    /** With one busy thread, in a process of its own, so that dispatch and ingest do not wait for a processor. */
    @Test
    @Order(4)
    void costOfDispatchAndIngest() {
        server.close();
        server.start("--workers", "0");
        try (LeadlineProcess worker = server.startWorker()) {
            worker.awaitOutput("The worker is ready");
            stored(Timed.json("emp").put("simulations", 15_000));
            String before = api.fetch("/q/metrics").body();
            double seconds = stored(Timed.json("emp").put("simulations", 15_000));
            String after = api.fetch("/q/metrics").body();
            Figures.print("one worker thread: s", seconds);
            for (String timer : List.of("job", "dispatch", "ingest")) {
                String name = "leadline_" + timer + "_seconds_";
                double count = meter(after, name + "count") - meter(before, name + "count");
                Figures.print(timer + ": count", count);
                Figures.print(
                        timer + ": ms each", 1000 * (meter(after, name + "sum") - meter(before, name + "sum")) / count);
            }
        }
    }

    @Test
    @Order(2)
    void fromAClickToTheFirstChart() {
        try (var chromium = new Chromium();
                var user = new Visitor(chromium)) {
            long run = submit(Studies.small("Small", 100));
            watch(user, run);
            Supplier<Number> repeated = () -> {
                Locator button = user.page().locator("vaadin-button[aria-label^='Repeat run']");
                button.waitFor();
                Visitor.settle(user.page());
                user.page().waitForTimeout(1000);
                return (Number) button.evaluate(TO_FIRST_CHART);
            };
            Figures.print("small run, click to first chart, while warming: s", Figures.repeat(REPEATS, repeated));
            Figures.print("small run, click to first chart: s", Figures.repeat(7, repeated));
            long huge = submit(Studies.endless("Huge"));
            Figures.print("the same while a huge run is going: s", Figures.repeat(7, repeated));
            assertThat(api.post("/runs/" + huge + "/cancel", null)
                            .path("status")
                            .asText())
                    .isEqualTo("cancelled");
            assertThat(user.errors()).isEmpty();
        }
    }

    @Test
    @Order(3)
    void manySessionsAndRuns() {
        try (var chromium = new Chromium()) {
            List<Visitor> users =
                    Stream.generate(() -> new Visitor(chromium)).limit(SESSIONS).toList();
            long first = submit(Studies.small("Small", 20));
            users.forEach(user -> watch(user, first));
            List<Long> runs = IntStream.range(0, QUEUED_RUNS)
                    .mapToObj(seed -> submit(Studies.small("Small", 600).put("seed", seed)))
                    .toList();
            for (int i = 0; i < SESSIONS; i++) {
                users.get(i)
                        .page()
                        .evaluate(
                                "href => document.querySelector('.dashboard').appendChild(Object.assign(document.createElement('a'), { href })).click()",
                                path(runs.get(i)));
            }
            List<Double> millis = new ArrayList<>();
            String last = "/runs/" + runs.get(QUEUED_RUNS - 1);
            String project = "/projects/" + api.get(last).get("projectId");
            for (int i = 0; !api.get(last).hasNonNull("finishedAt"); i++) {
                String run = "/runs/" + runs.get(i % QUEUED_RUNS);
                for (String read : List.of(run, run + "/metrics", project + "/runs", "/projects")) {
                    long start = System.nanoTime();
                    api.text(read);
                    millis.add((System.nanoTime() - start) / 1e6);
                }
                users.get(i % SESSIONS).page().waitForTimeout(100);
            }
            Figures.print("API reads beside 20 sessions and 50 runs: ms", millis);
            Figures.print("their 95th percentile: ms", Figures.quantile(millis, 0.95));
            runs.forEach(
                    run -> assertThat(api.awaitEnd(run).path("status").asText()).isEqualTo("completed"));
            for (Visitor user : users) {
                user.see("1,800 simulations. Seed");
                assertThat(user.errors()).isEmpty();
            }
            assertThat(server.process().output()).doesNotContain("ERROR", "OutOfMemory");
        }
    }

    private static void watch(Visitor user, long run) {
        user.page().navigate(server.url() + path(run));
        Chromium.signIn(user.page(), "admin", TestServer.PASSWORD);
        user.page().locator(".dashboard .plot svg").first().waitFor();
    }

    private static String path(long run) {
        return "/projects/" + api.get("/runs/" + run).get("projectId") + "/runs/" + run;
    }

    private static long submit(ObjectNode study) {
        return api.post("/runs", study).required("id").asLong();
    }

    private static double stored(ObjectNode study) {
        long start = System.nanoTime();
        assertThat(api.awaitEnd(submit(study)).path("status").asText()).isEqualTo("completed");
        return (System.nanoTime() - start) / 1e9;
    }

    private static long storedBytes() throws IOException, SQLException {
        DatabaseAddress address = EmbeddedDatabase.addressIn(DataDirectory.join(server.dataDir()));
        try (Connection database = DriverManager.getConnection(address.url(), address.user(), address.password());
                Statement statement = database.createStatement();
                ResultSet size = statement.executeQuery("select pg_total_relation_size('result_block')")) {
            size.next();
            return size.getLong(1);
        }
    }

    private static double meter(String page, String name) {
        Matcher line = Pattern.compile("(?m)^" + name + " (\\S+)").matcher(page);
        assertThat(line.find()).as(name).isTrue();
        return Double.parseDouble(line.group(1));
    }
}
