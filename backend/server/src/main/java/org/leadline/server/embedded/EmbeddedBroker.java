package org.leadline.server.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.leadline.worker.messaging.Broker;

/** A single Kafka node in this process: with share groups, on loopback, and behind a generated password. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String PORT = "broker.port";
    private static final String PASSWORD = "broker.password";

    private final KafkaRaftServer server;

    private EmbeddedBroker(KafkaRaftServer server) {
        this.server = server;
    }

    public static Broker addressIn(DataDirectory directory) {
        return new Broker(Map.of(
                "bootstrap.servers",
                Ports.LOOPBACK + ":" + directory.setting(PORT),
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                login(directory.setting(PASSWORD)) + ";"));
    }

    /** Starts the node. A record stays for {@code lockDuration} with a consumer that does not renew its lock. */
    public static EmbeddedBroker start(DataDirectory directory, Duration lockDuration) throws IOException {
        return start(directory, lockDuration, Map.of());
    }

    /** The same with further broker settings, which take precedence. */
    public static EmbeddedBroker start(DataDirectory directory, Duration lockDuration, Map<String, String> further)
            throws IOException {
        Path logs = directory.folder("kafka");
        Properties settings = new Properties();
        settings.putAll(network(directory));
        settings.putAll(singleNode(logs, lockDuration));
        settings.putAll(further);
        try {
            if (!Files.exists(logs.resolve("meta.properties"))) {
                format(logs);
            }
            var server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
            server.startup();
            return new EmbeddedBroker(server);
        } catch (Exception e) {
            throw new StartupException(
                    "The embedded Kafka did not start: " + e.getMessage() + ". Deleting " + logs + " loses no work.",
                    e);
        }
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static Map<String, String> network(DataDirectory directory) throws IOException {
        String broker = Ports.LOOPBACK + ":" + directory.choosePort(PORT);
        String controller = Ports.LOOPBACK + ":" + directory.choosePort("broker.controller.port");
        String password = directory.secret(PASSWORD);
        String accounts = login(password) + " user_leadline=\"" + password + "\";";
        return Map.ofEntries(
                Map.entry("listeners", "BROKER://" + broker + ",CONTROLLER://" + controller),
                Map.entry("controller.quorum.voters", "1@" + controller),
                Map.entry("controller.listener.names", "CONTROLLER"),
                Map.entry("inter.broker.listener.name", "BROKER"),
                Map.entry("listener.security.protocol.map", "BROKER:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT"),
                Map.entry("sasl.enabled.mechanisms", "PLAIN"),
                Map.entry("sasl.mechanism.inter.broker.protocol", "PLAIN"),
                Map.entry("sasl.mechanism.controller.protocol", "PLAIN"),
                Map.entry("listener.name.broker.plain.sasl.jaas.config", accounts),
                Map.entry("listener.name.controller.plain.sasl.jaas.config", accounts));
    }

    private static Map<String, String> singleNode(Path logs, Duration lockDuration) {
        return Map.ofEntries(
                Map.entry("process.roles", "broker,controller"),
                Map.entry("node.id", "1"),
                Map.entry("log.dirs", logs.toString()),
                Map.entry("auto.create.topics.enable", "false"),
                Map.entry("num.network.threads", "2"),
                Map.entry("num.io.threads", "2"),
                Map.entry("background.threads", "2"),
                Map.entry("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20)),
                Map.entry("controlled.shutdown.enable", "false"),
                // An idle controller would otherwise write a record twice a second, to show other nodes that it is
                // alive.
                Map.entry("metadata.max.idle.interval.ms", "0"),
                // After a kill, the node cannot register again until its earlier session has expired.
                Map.entry("broker.heartbeat.interval.ms", "500"),
                Map.entry("broker.session.timeout.ms", "6000"),
                Map.entry("offsets.topic.num.partitions", "1"),
                Map.entry("offsets.topic.replication.factor", "1"),
                Map.entry("transaction.state.log.replication.factor", "1"),
                Map.entry("transaction.state.log.min.isr", "1"),
                Map.entry("share.coordinator.state.topic.num.partitions", "1"),
                Map.entry("share.coordinator.state.topic.replication.factor", "1"),
                Map.entry("share.coordinator.state.topic.min.isr", "1"),
                // A member learns of its assignment with a heartbeat, so these set how soon a new worker begins.
                Map.entry("group.share.min.heartbeat.interval.ms", "500"),
                Map.entry("group.share.heartbeat.interval.ms", "500"),
                Map.entry("group.share.min.record.lock.duration.ms", "1000"),
                Map.entry("group.share.record.lock.duration.ms", Long.toString(lockDuration.toMillis())));
    }

    private static String login(String password) {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"leadline\" password=\""
                + password + "\"";
    }

    private static void format(Path logs) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(logs.toString())
                .setMetadataLogDirectory(logs.toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.latestProduction())
                .setFeatureLevel("share.version", (short) 1)
                .run();
    }
}
