package org.leadline.worker.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.leadline.engine.Engine;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A Kafka cluster as Leadline uses it: its topics, its share groups and the settings of its clients. */
public final class Broker {
    /** Each engine version has its own jobs, so a worker of another version is never offered one. */
    public static final String JOBS = "leadline.jobs." + Engine.VERSION;

    public static final String RESULTS = "leadline.results";
    public static final String UNREADABLE = "leadline.unreadable";
    public static final String WORKER_GROUP = "leadline-workers";
    public static final String INGEST_GROUP = "leadline-ingest";

    public static final Duration POLL = Duration.ofMillis(500);
    /**
     * A share consumer that outlives its broker, or that broker's data, can fall silent without an error. One that gets
     * nothing for so many polls while there is work is replaced. Joining a group can itself take ten seconds.
     */
    public static final int POLLS_BEFORE_REJOINING = 30;

    private static final Logger LOG = LoggerFactory.getLogger(Broker.class);

    private final Map<String, String> connection;

    /** Takes Kafka client properties: {@code bootstrap.servers}, and those of TLS or SASL */
    public Broker(Map<String, String> connection) {
        this.connection = Map.copyOf(connection);
    }

    public Map<String, String> connection() {
        return connection;
    }

    /**
     * Creates the topics that are missing, and makes the groups begin with the oldest record rather than the newest.
     * One partition is enough, as the members of a share group all read from it.
     */
    public void prepare() throws InterruptedException {
        try (Admin admin =
                Admin.create(settings(Map.of("default.api.timeout.ms", 15_000, "request.timeout.ms", 10_000)))) {
            var earliest =
                    new AlterConfigOp(new ConfigEntry("share.auto.offset.reset", "earliest"), AlterConfigOp.OpType.SET);
            admin.incrementalAlterConfigs(Map.of(
                            new ConfigResource(ConfigResource.Type.GROUP, WORKER_GROUP), List.of(earliest),
                            new ConfigResource(ConfigResource.Type.GROUP, INGEST_GROUP), List.of(earliest)))
                    .all()
                    .get();
            List<NewTopic> topics = List.of(
                    topic(JOBS, Duration.ofHours(1)),
                    topic(RESULTS, Duration.ofHours(1)),
                    topic(UNREADABLE, Duration.ofDays(7)));
            for (Future<Void> creation : admin.createTopics(topics).values().values()) {
                awaitCreation(creation);
            }
        } catch (ExecutionException e) {
            throw new KafkaException(
                    "Kafka at " + connection.get("bootstrap.servers") + " is not usable: " + e.getMessage(), e);
        }
    }

    public Producer<byte[], byte[]> producer() {
        return new KafkaProducer<>(
                settings(Map.of(
                        "linger.ms", 0,
                        // Receivers ignore repeats, so the broker need not keep state for each producer.
                        "enable.idempotence", false,
                        "max.block.ms", 10_000,
                        "request.timeout.ms", 10_000,
                        "delivery.timeout.ms", 15_000)),
                new ByteArraySerializer(),
                new ByteArraySerializer());
    }

    /** A member of a share group that locks at most {@code records} at a time and must acknowledge each. */
    public ShareConsumer<byte[], byte[]> consumer(String group, String topic, int records) {
        var consumer = new KafkaShareConsumer<>(
                settings(Map.of(
                        "group.id",
                        group,
                        "share.acknowledgement.mode",
                        "explicit",
                        "share.acquire.mode",
                        "record_limit",
                        "max.poll.records",
                        records,
                        "default.api.timeout.ms",
                        10_000)),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        consumer.subscribe(List.of(topic));
        return consumer;
    }

    /** Copies a record that makes no sense to {@link #UNREADABLE}, with the reason, for an operator to inspect. */
    public static void setAside(
            Producer<byte[], byte[]> producer, ConsumerRecord<byte[], byte[]> record, Exception reason) {
        String place = record.topic() + " at offset " + record.offset();
        LOG.warn("Set aside an unreadable record of {}: {}", place, reason.getMessage());
        var copy = new ProducerRecord<>(UNREADABLE, null, record.key(), record.value(), record.headers());
        copy.headers().add("reason", (place + ": " + reason.getMessage()).getBytes(UTF_8));
        var unused = producer.send(copy, (metadata, failure) -> {
            if (failure != null) {
                LOG.warn("Could not keep a copy of the record of {}: {}", place, failure.getMessage());
            }
        });
    }

    private Map<String, Object> settings(Map<String, Object> specific) {
        Map<String, Object> settings = new HashMap<>(specific);
        settings.put("enable.metrics.push", false);
        settings.putAll(connection);
        return settings;
    }

    private static NewTopic topic(String name, Duration retention) {
        return new NewTopic(name, Optional.of(1), Optional.empty())
                .configs(Map.of(
                        "retention.ms", Long.toString(retention.toMillis()),
                        "retention.bytes", Integer.toString(256 << 20),
                        "segment.bytes", Integer.toString(64 << 20)));
    }

    private static void awaitCreation(Future<Void> creation) throws InterruptedException, ExecutionException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }
}
