package org.leadline.server.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.engine.Engine;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.result.BlockCodec;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.EmbeddedBroker;
import org.leadline.server.embedded.EmbeddedDatabase;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Fits;
import org.leadline.server.harness.LastJobs;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.TestServer;
import org.leadline.worker.messaging.Broker;
import org.leadline.worker.messaging.JobMessage;
import org.leadline.worker.messaging.ResultMessage;
import org.leadline.worker.messaging.WorkKind;

/** A server that has no workers of its own. Each test starts those it needs, or plays the worker itself. */
@Tag("slow")
class SeparateWorkersIT {
    @TempDir
    static Path data;

    @TempDir
    Path scratch;

    private static TestServer server;
    private static ApiClient api;

    @BeforeAll
    static void start() {
        server = TestServer.withAdmin(data, "--workers", "0");
        api = server.api();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @TestFactory
    Stream<DynamicTest> anUploadedModelReachesTheDashboard() {
        return new UploadToDashboard(server).tests();
    }

    @Test
    void filesAreIdenticalForOneThreadTwoThreadsAndTwoWorkerProcesses() throws Exception {
        ObjectNode study = Studies.small("Identical", 60);
        Path one = Studies.runToEnd(study, scratch.resolve("one"), "--threads", "1");
        Path two = Studies.runToEnd(study, scratch.resolve("two"), "--threads", "2");
        try (var first = server.startWorker();
                var second = server.startWorker()) {
            first.awaitOutput("ready");
            second.awaitOutput("ready");
            // A worker takes a moment to join its group; from then on both take jobs.
            await().atMost(LeadlineProcess.PATIENCE).pollInSameThread().until(() -> {
                long run = api.post("/runs", Studies.small("Warm-up", 16))
                        .path("id")
                        .asLong();
                api.awaitEnd(run);
                return workersOf(Long.toString(run)) == 2;
            });
            Path remote = Studies.runToEnd(study, scratch.resolve("remote"), "--server", server.url());

            assertThat(workersOf("(select max(id) from run)")).isEqualTo(2);
            assertSameFiles(two, one);
            assertSameFiles(remote, one);
        }
    }

    @Test
    void aRunAndAConditioningOutlastAKilledServerAndEverythingIsThereAfterARestart() throws Exception {
        ObjectNode study = Studies.small("Interrupted", 250);
        Path local = Studies.runToEnd(study, scratch.resolve("local"));
        Path remote = scratch.resolve("remote");
        try (LastJobs held = LastJobs.heldIn(database());
                var worker = server.startWorker();
                var command = Studies.run(study, remote, "--server", server.url())) {
            command.awaitOutput("Started run");
            String run = "select completed_simulations from run join work using (id) where name = 'Interrupted'";
            await().atMost(LeadlineProcess.PATIENCE).until(() -> number(run) > 0);
            JsonNode conditioning = api.post("/conditionings", Fits.small("Cut short"));
            server.process().kill();
            assertThat(number(run)).as("simulations stored at the kill").isLessThan(750);
            held.release();
            server.start("--workers", "0");

            assertThat(command.awaitExit())
                    .as(command.output() + worker.output())
                    .isZero();
            assertSameFiles(remote, local);
            Fits.assertSameAsLocal(api, conditioning, Fits.small("Cut short"));
        }
        long runId = number("select id from run where name = 'Interrupted'");
        List<String> paths = List.of(
                "/projects",
                "/tokens",
                "/runs/" + runId,
                "/runs/" + runId + "/inputs",
                "/runs/" + runId + "/files/metrics.csv",
                "/projects/1/operating-models");
        List<String> before = paths.stream().map(api::text).toList();

        server.close();
        assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();
        server.start("--workers", "0");

        assertThat(paths.stream().map(api::text).toList()).isEqualTo(before);
    }

    @Test
    void resultsThatComeTwiceOutOfOrderOrDamagedChangeNothing() throws Exception {
        ObjectNode json = Studies.small("Delivered twice", 9);
        JsonNode run = api.post("/runs", json);
        Study study = Definitions.study(json);
        List<JobMessage> jobs = jobsOf(run);
        Collections.reverse(jobs);
        try (Producer<byte[], byte[]> producer = broker().producer()) {
            for (JobMessage job : jobs) {
                Simulator simulator = Simulator.of(study, job.modelIndex());
                int first = job.firstSimulation();
                byte[] block = BlockCodec.encode(simulator.simulate(first, job.simulations()));
                ProducerRecord<byte[], byte[]> damaged =
                        ResultMessage.block(job, first, block.clone()).toRecord();
                damaged.value()[block.length / 2] ^= 1;
                var stranger = new JobMessage(
                        job.jobId(),
                        1,
                        job.workId(),
                        Engine.VERSION,
                        "another study",
                        job.modelIndex(),
                        first,
                        job.simulations(),
                        job.blockSize(),
                        WorkKind.RUN);

                producer.send(damaged).get();
                producer.send(ResultMessage.block(stranger, first, new byte[] {1})
                                .toRecord())
                        .get();
                producer.send(ResultMessage.block(job, first, block).toRecord()).get();
                producer.send(ResultMessage.block(job, first, block).toRecord()).get();
            }
        }
        Studies.assertSameAsLocal(api, run.path("id").asLong(), json, scratch);
        assertThat(api.get("/runs/" + run.path("id"))
                        .path("completedSimulations")
                        .asInt())
                .isEqualTo(27);
        await().atMost(LeadlineProcess.PATIENCE).until(() -> recordsSetAside() >= jobs.size());
    }

    @Test
    void aFitThatComesTwiceCountsOnceAndOneThatComesAfterACancellationNotAtAll() throws Exception {
        ObjectNode json = Fits.small("Fitted twice");
        JsonNode cancelled = api.post("/conditionings", json);
        JsonNode wanted = api.post("/conditionings", json);
        api.post("/conditionings/" + cancelled.path("id") + "/cancel", null);
        Conditioner conditioner = Conditioner.of(json);
        List<byte[]> fits =
                List.of(conditioner.fit(0).encode(), conditioner.fit(1).encode());

        try (Producer<byte[], byte[]> producer = broker().producer()) {
            for (JsonNode conditioning : List.of(cancelled, wanted)) {
                for (JobMessage job : jobsOf(conditioning)) {
                    ResultMessage result = ResultMessage.block(job, 1, fits.get(job.modelIndex()));
                    producer.send(result.toRecord()).get();
                    producer.send(result.toRecord()).get();
                }
            }
        }

        Fits.assertSameAsLocal(api, wanted, json);
        assertThat(Fits.awaitEnd(api, cancelled).path("status").asText()).isEqualTo("cancelled");
        assertThat(api.get("/conditionings/" + cancelled.path("id") + "/cells")).isEmpty();
    }

    @Test
    void aJobThatKeepsFailingEndsItsOwnRunWithTheCause() throws Exception {
        JsonNode doomed = api.post("/runs", Studies.small("Doomed", 5));
        JsonNode sound = api.post("/runs", Studies.small("Sound", 5));
        number("update study set source = '{}' where content_hash = '"
                + doomed.path("studyHash").asText() + "' returning 1");
        JsonNode doomedFit = api.post("/conditionings", Fits.small("Doomed fit"));
        number("update study set source = '{}' from work where content_hash = study_hash and id = "
                + doomedFit.path("id") + " returning 1");
        try (Producer<byte[], byte[]> producer = broker().producer()) {
            producer.send(new ProducerRecord<>(Broker.JOBS, "not a job".getBytes(UTF_8)))
                    .get();
        }
        try (var worker = server.startWorker()) {
            JsonNode failed = api.awaitEnd(doomed.path("id").asLong());

            assertThat(failed.path("status").asText()).isEqualTo("failed");
            assertThat(failed.path("failure").asText()).contains("(M 0.", "failed 5 times", "missing or damaged");
            assertThat(api.awaitEnd(sound.path("id").asLong()).path("status").asText())
                    .isEqualTo("completed");
            assertThat(Fits.awaitEnd(api, doomedFit).path("failure").asText())
                    .contains("The fit of \"Doomed fit (h 0.", "failed 5 times", "missing or damaged");
            assertThat(worker.output()).contains("Set aside an unreadable record");
        }
    }

    @Test
    void anOverdueJobIsDispatchedAgain() throws Exception {
        long run = api.post("/runs", Studies.small("Lost", 1)).path("id").asLong();
        String lost = "(select min(id) from job where work_id = " + run + ")";
        number("update job set state = 'DISPATCHED', attempt = 1, due_at = now() where id = " + lost + " returning 1");
        try (var worker = server.startWorker()) {
            assertThat(api.awaitEnd(run).path("status").asText())
                    .as(worker.output())
                    .isEqualTo("completed");
        }
        assertThat(number("select attempt from job where id = " + lost)).isGreaterThanOrEqualTo(2);
    }

    private static void assertSameFiles(Path actual, Path expected) throws IOException {
        for (String file : Studies.FILES) {
            assertThat(Files.mismatch(actual.resolve(file), expected.resolve(file)))
                    .as(actual + "/" + file)
                    .isEqualTo(-1);
        }
    }

    private static long workersOf(String run) throws SQLException {
        return number("select count(distinct worker_id) from job where work_id = " + run);
    }

    private static List<JobMessage> jobsOf(JsonNode run) throws SQLException {
        List<JobMessage> jobs = new ArrayList<>();
        try (Connection connection = database().getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select job.*, kind from job join work on work.id = work_id where work_id = " + run.path("id")
                                + " order by job.id")) {
            while (row.next()) {
                jobs.add(new JobMessage(
                        row.getLong("id"),
                        1,
                        row.getLong("work_id"),
                        Engine.VERSION,
                        row.getString("study_hash"),
                        row.getInt("model_index"),
                        row.getInt("first_simulation"),
                        row.getInt("simulations"),
                        row.getInt("block_size"),
                        WorkKind.valueOf(row.getString("kind"))));
            }
        }
        return jobs;
    }

    private static long recordsSetAside() {
        var partition = new TopicPartition(Broker.UNREADABLE, 0);
        Map<String, Object> settings = new HashMap<>(broker().connection());
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            return consumer.endOffsets(List.of(partition)).get(partition);
        }
    }

    private static long number(String query) throws SQLException {
        try (Connection connection = database().getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            assertThat(row.next()).as(query).isTrue();
            return row.getLong(1);
        }
    }

    private static DataSource database() {
        return EmbeddedDatabase.addressIn(DataDirectory.join(data)).dataSource();
    }

    private static Broker broker() {
        return EmbeddedBroker.addressIn(DataDirectory.join(data));
    }
}
