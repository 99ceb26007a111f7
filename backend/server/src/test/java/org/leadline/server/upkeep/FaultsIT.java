package org.leadline.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.engine.Engine;
import org.leadline.formats.definition.JsonPath;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.LastJobs;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.TestServer;
import org.leadline.worker.messaging.Broker;
import org.leadline.worker.messaging.JobMessage;
import org.leadline.worker.messaging.ResultMessage;
import org.leadline.worker.messaging.WorkKind;

/** Each fault strikes real processes in mid-run. The run must finish by itself, with the files of an undisturbed one. */
@Tag("slow")
class FaultsIT {
    private static final int SIMULATIONS = 150;
    private static final ObjectNode STUDY = Studies.small("Disturbed", SIMULATIONS);

    @TempDir
    static Path folder;

    private static Cluster cluster;
    private static Path undisturbed;

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster(folder);
        cluster.start();
        undisturbed = Studies.runToEnd(STUDY, folder.resolve("undisturbed"));
    }

    @AfterAll
    static void stop() throws IOException {
        cluster.close();
    }

    @Test
    void aWorkerIsKilledAndAnotherIsStopped() throws Throwable {
        disturb(() -> {
            // After an earlier fault, one of the two may not have joined its group again yet.
            Cluster.Node killed = await().atMost(LeadlineProcess.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(10))
                    .until(FaultsIT::aWorkerWithAJob, Optional::isPresent)
                    .orElseThrow();
            killed.process.kill();
            killed.start();

            Cluster.Node stopped = cluster.workers.get(1 - cluster.workers.indexOf(killed));
            stopped.process.close();
            assertThat(cluster.number("select count(*) from worker where name like '" + stopped.process.pid() + "@%'"))
                    .as("a worker that is asked to stop signs off")
                    .isZero();
            stopped.start();
        });
    }

    @Test
    void bothWebNodesAreKilled() throws Throwable {
        disturb(() -> {
            cluster.webNodes.forEach(node -> node.process.kill());
            assertUnfinished();
            cluster.webNodes.forEach(Cluster.Node::start);
        });
    }

    @Test
    void theBrokerIsKilledAndStartsAgain() throws Throwable {
        disturb(() -> {
            cluster.killBroker();
            assertUnfinished();
            cluster.startBroker();
        });
    }

    @Test
    void allOfKafkasDataIsDeleted() throws Throwable {
        disturb(() -> {
            cluster.killBroker();
            assertUnfinished();
            org.assertj.core.util.Files.delete(cluster.kafkaData().toFile());
            assertThat(cluster.kafkaData()).doesNotExist();
            cluster.startBroker();
        });
    }

    @Test
    void theDatabaseRestarts() throws Throwable {
        disturb(() -> {
            cluster.stopDatabase();
            Cluster.Node web = cluster.webNodes.get(1);
            try {
                assertThat(web.api().send("GET", "/projects", null).statusCode())
                        .isEqualTo(503);
                assertThat(get(web, "/q/health/ready", "").statusCode()).isEqualTo(503);
                assertThat(get(web, "/q/health/live", "").statusCode()).isEqualTo(200);
                await().atMost(LeadlineProcess.PATIENCE)
                        .until(() -> get(cluster.workers.get(0), "/q/health/ready", "")
                                        .statusCode()
                                == 503);
            } finally {
                cluster.startDatabase();
            }
        });
    }

    @Test
    void resultsComeTwiceOutOfOrderUnreadableAndFromAnotherEngine() throws Throwable {
        double unreadable = metric("leadline_unreadable_results_total");
        disturb(() -> {
            sendStrayRecords();
            assertUnfinished();
        });

        assertThat(metric("leadline_unreadable_results_total")).isEqualTo(unreadable + 1);
        await().atMost(LeadlineProcess.PATIENCE)
                .untilAsserted(() -> assertThat(logs())
                        .contains("unreadable record of " + Broker.JOBS, "engine version other, which was not used"));
    }

    @Test
    void aJobOutlastsItsLock() throws Exception {
        ObjectNode study = Studies.small("Slow", 1).put("projectionYears", 130);
        study.withArray("operatingModels")
                .removeIf(member -> member.get("weight").asInt() > 1);
        study.putArray("procedures").add(ApiClient.parse("""
                {"name": "Yearly assessment", "rule": {"type": "assessed", "assessment": {"model": "sca"}, "hcr": {"type": "msy"}}}"""));
        ApiClient api = cluster.webNodes.get(0).api();
        long run = api.post("/runs", study).required("id").asLong();

        Studies.assertSameAsLocal(api, run, study, folder);
        assertThat(cluster.number("select attempt from job where work_id = " + run))
                .isOne();
        assertThat(resultsOfTheLastRun())
                .as("the other worker did not take it over")
                .hasSize(1);
        assertThat(cluster.number(
                        "select 1000 * extract(epoch from finished_at - started_at) from work where id = " + run))
                .as("the premise: the job takes longer than the lock")
                .isGreaterThan(BrokerProcess.LOCK.toMillis());
    }

    @Test
    void aJobThatAlwaysFailsEndsItsOwnRunAndIsCounted() throws Throwable {
        double failures = metric("leadline_job_failures_total");
        double failedRuns = metric("leadline_run_failures_total");
        ObjectNode doomed = Studies.small("Doomed", 3);
        // The first simulation, which is tried at submission, has a stock; the second has none.
        JsonPath.set(doomed, "operatingModels[0].model.recruitment.r0", ApiClient.parse("{\"values\": [400, 1e-30]}"));
        ApiClient api = cluster.webNodes.get(1).api();
        long run = api.post("/runs", doomed).required("id").asLong();

        disturb(() -> {});

        assertThat(api.awaitEnd(run).path("failure").asText())
                .contains("failed 5 times", "unfished SSB", "simulation 2");
        assertThat(metric("leadline_job_failures_total")).isGreaterThanOrEqualTo(failures + 5);
        assertThat(metric("leadline_run_failures_total")).isEqualTo(failedRuns + 1);
        assertThat(metric("leadline_job_seconds_count")).isPositive();
        assertThat(metric("leadline_jobs_waiting")).isZero();
        assertThat(get(cluster.webNodes.get(0), "/q/metrics", "").statusCode()).isEqualTo(401);
    }

    /** Runs the study from the command line, and strikes once some of its results are stored. */
    private static void disturb(Executable fault) throws Throwable {
        Path out = Files.createTempDirectory(folder, "run").resolve("results");
        try (LastJobs held = LastJobs.heldIn(cluster.leadlineDatabase().dataSource());
                LeadlineProcess command = Studies.run(
                        STUDY, out, "--server", cluster.webNodes.get(0).url())) {
            command.awaitOutput("Started run");
            await().atMost(LeadlineProcess.PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> stored() > 0);
            fault.execute();
            held.release();
            assertThat(command.awaitExit()).as(command.output()).isZero();
        }
        for (String file : Studies.FILES) {
            assertThat(Files.mismatch(out.resolve(file), undisturbed.resolve(file)))
                    .as(file)
                    .isEqualTo(-1);
        }
        cluster.nodes().forEach(Cluster.Node::awaitReady);
        cluster.nodes()
                .forEach(node -> await().atMost(LeadlineProcess.PATIENCE)
                        .until(() -> get(node, "/q/health/ready", "").statusCode() == 200));
    }

    private static void sendStrayRecords() throws Exception {
        List<ConsumerRecord<byte[], byte[]>> results = resultsOfTheLastRun();
        Collections.reverse(results);
        try (Producer<byte[], byte[]> producer = cluster.broker().producer()) {
            for (ConsumerRecord<byte[], byte[]> result : results) {
                producer.send(ResultMessage.from(result).toRecord()).get();
            }
            for (String topic : List.of(Broker.JOBS, Broker.RESULTS)) {
                producer.send(new ProducerRecord<>(topic, new byte[] {1, 2, 3})).get();
            }
            producer.send(fromAnotherEngine(ResultMessage.from(results.get(0)).job()))
                    .get();
        }
    }

    private static long stored() throws SQLException {
        return cluster.number("select completed_simulations from work order by id desc limit 1");
    }

    private static void assertUnfinished() throws SQLException {
        assertThat(stored()).as("simulations stored when the fault struck").isLessThan(3L * SIMULATIONS);
    }

    private static Optional<Cluster.Node> aWorkerWithAJob() throws SQLException {
        for (Cluster.Node worker : cluster.workers) {
            if (jobsInHand(worker) > 0) {
                return Optional.of(worker);
            }
        }
        return Optional.empty();
    }

    private static long jobsInHand(Cluster.Node worker) throws SQLException {
        return cluster.number("select count(*) from job j join worker w on w.id = j.worker_id"
                + " where j.state = 'DISPATCHED' and w.name like '" + worker.process.pid() + "@%'");
    }

    private static List<ConsumerRecord<byte[], byte[]>> resultsOfTheLastRun() throws Exception {
        long run = cluster.number("select max(id) from run");
        var topic = List.of(new TopicPartition(Broker.RESULTS, 0));
        List<ConsumerRecord<byte[], byte[]>> results = new ArrayList<>();
        try (var consumer = new KafkaConsumer<>(
                new HashMap<String, Object>(cluster.broker().connection()),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer())) {
            consumer.assign(topic);
            long end = consumer.endOffsets(topic).get(topic.get(0));
            consumer.seek(topic.get(0), Math.max(0, end - 12));
            while (consumer.position(topic.get(0)) < end) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                    if (record.headers().iterator().hasNext()
                            && ResultMessage.from(record).job().workId() == run) {
                        results.add(record);
                    }
                }
            }
        }
        return results;
    }

    /** A block of nonsense for the last job of the same run, which no worker has reached yet. */
    private static ProducerRecord<byte[], byte[]> fromAnotherEngine(JobMessage sibling) throws SQLException {
        String last = " from job where work_id = " + sibling.workId() + " order by id desc limit 1";
        var job = new JobMessage(
                cluster.number("select id" + last),
                1,
                sibling.workId(),
                Engine.VERSION,
                sibling.studyHash(),
                (int) cluster.number("select model_index" + last),
                (int) cluster.number("select first_simulation" + last),
                (int) cluster.number("select simulations" + last),
                (int) cluster.number("select block_size" + last),
                WorkKind.RUN);
        ProducerRecord<byte[], byte[]> record =
                ResultMessage.block(job, job.firstSimulation(), new byte[] {1}).toRecord();
        var envelope = (ObjectNode)
                ApiClient.parse(new String(record.headers().lastHeader("result").value(), StandardCharsets.UTF_8));
        record.headers()
                .add("result", envelope.put("engineVersion", "other").toString().getBytes(StandardCharsets.UTF_8));
        return record;
    }

    /** Summed over the web nodes. */
    private static double metric(String name) {
        return cluster.webNodes.stream()
                .map(node -> get(node, "/q/metrics", TestServer.TOKEN).body())
                .mapToDouble(text -> Double.parseDouble(text.lines()
                        .filter(line -> line.startsWith(name + " "))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(name + " is not in " + text))
                        .substring(name.length())))
                .sum();
    }

    private static String logs() {
        return cluster.nodes().map(node -> node.process.output()).collect(Collectors.joining());
    }

    private static HttpResponse<String> get(Cluster.Node node, String path, String token) {
        return new ApiClient(node.url(), token.isEmpty() ? null : token).fetch(path);
    }
}
