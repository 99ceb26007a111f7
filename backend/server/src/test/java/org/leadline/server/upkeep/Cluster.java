package org.leadline.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedBroker;
import org.leadline.server.embedded.EmbeddedDatabase;
import org.leadline.server.embedded.Ports;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.TestServer;
import org.leadline.worker.messaging.Broker;

/**
 * The topology of {@code docker-compose.yml} as processes on loopback: PostgreSQL, Kafka, two web nodes and two workers,
 * with that file's commands and variables. Only addresses differ, and Kafka has TLS and SASL added.
 */
final class Cluster implements AutoCloseable {
    final List<Node> webNodes = new ArrayList<>();
    final List<Node> workers = new ArrayList<>();

    private final Path folder;
    private final DataDirectory databaseFolder;
    private EmbeddedDatabase database;
    private LeadlineProcess broker;

    /** A web node or a worker, which keeps its port when it is started again. */
    final class Node {
        private final String service;
        private final int port;
        LeadlineProcess process;

        private Node(String service) throws IOException {
            this.service = service;
            port = Ports.probe("127.0.0.1", 0);
        }

        String url() {
            return "http://127.0.0.1:" + port;
        }

        ApiClient api() {
            return new ApiClient(url(), TestServer.TOKEN);
        }

        void start() {
            Map<String, String> here = Map.of(
                    "0.0.0.0",
                    "127.0.0.1",
                    "8080",
                    Integer.toString(port),
                    "/data",
                    folder.resolve("node-" + port).toString());
            process = LeadlineProcess.server(
                    environment(service),
                    DeploymentFiles.command(service, Map.of("LEADLINE_WORKER_THREADS", "1")).stream()
                            .map(argument -> here.getOrDefault(argument, argument))
                            .toList());
        }

        void awaitReady() {
            process.awaitOutput(" is ready");
        }
    }

    Cluster(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        databaseFolder = DataDirectory.claim(LeadlineProcess.withUnpackedDatabase(folder.resolve("database")));
        for (int i = 0; i < 2; i++) {
            webNodes.add(new Node("web"));
            workers.add(new Node("worker"));
        }
    }

    /** All nodes start at once on an empty database, as they do under Kubernetes. */
    void start() throws IOException, InterruptedException {
        makeCertificate();
        launchBroker();
        startDatabase();
        execute("create role leadline login password '" + address().password() + "'");
        execute("create database leadline owner leadline");
        broker.awaitOutput("The broker is ready");
        nodes().forEach(Node::start);
        nodes().forEach(Node::awaitReady);
    }

    void startDatabase() throws IOException, InterruptedException {
        database = EmbeddedDatabase.start(databaseFolder);
    }

    void stopDatabase() throws IOException {
        database.close();
    }

    void killBroker() {
        broker.kill();
    }

    void startBroker() {
        launchBroker();
        broker.awaitOutput("The broker is ready");
    }

    Path kafkaData() {
        return folder.resolve("broker/kafka");
    }

    Broker broker() {
        Map<String, String> connection =
                new HashMap<>(EmbeddedBroker.addressIn(DataDirectory.join(folder.resolve("broker")))
                        .connection());
        connection.putAll(Map.of(
                "security.protocol",
                "SASL_SSL",
                "ssl.truststore.location",
                keyStore(),
                "ssl.truststore.password",
                BrokerProcess.STORE_PASSWORD));
        return new Broker(connection);
    }

    DatabaseAddress leadlineDatabase() {
        return new DatabaseAddress(
                address().url().replaceFirst("/postgres$", "/leadline"),
                "leadline",
                address().password());
    }

    /** The first value that a statement gives. */
    long number(String query) throws SQLException {
        try (Connection connection = leadlineDatabase().dataSource().getConnection();
                ResultSet row = connection.createStatement().executeQuery(query)) {
            assertThat(row.next()).as(query).isTrue();
            return row.getLong(1);
        }
    }

    Stream<Node> nodes() {
        return Stream.concat(webNodes.stream(), workers.stream());
    }

    @Override
    public void close() throws IOException {
        Stream.concat(nodes().map(node -> node.process), Stream.of(broker))
                .filter(Objects::nonNull)
                .forEach(LeadlineProcess::kill);
        if (database != null) {
            database.close();
        }
        databaseFolder.close();
    }

    private Map<String, String> environment(String service) {
        Map<String, String> environment = DeploymentFiles.environment(
                service,
                Map.of(
                        "LEADLINE_DATABASE_PASSWORD", address().password(),
                        "LEADLINE_ADMIN_PASSWORD", TestServer.PASSWORD,
                        "LEADLINE_ADMIN_TOKEN", TestServer.TOKEN));
        environment.replace("LEADLINE_DATABASE_URL", leadlineDatabase().url());
        broker().connection()
                .forEach((key, value) -> environment.put(
                        "LEADLINE_KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        return environment;
    }

    private DatabaseAddress address() {
        return EmbeddedDatabase.addressIn(databaseFolder);
    }

    private void execute(String command) {
        try (Connection connection = address().dataSource().getConnection()) {
            connection.createStatement().execute(command);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private void launchBroker() {
        broker = LeadlineProcess.main(
                BrokerProcess.class, List.of(folder.resolve("broker").toString(), keyStore()));
    }

    private String keyStore() {
        return folder.resolve("broker.p12").toString();
    }

    private void makeCertificate() throws IOException, InterruptedException {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> command =
                new ArrayList<>(List.of(keytool, "-keystore", keyStore(), "-storepass", BrokerProcess.STORE_PASSWORD));
        command.addAll(List.of("-genkeypair -keyalg EC -dname CN=broker -ext san=ip:127.0.0.1".split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }
}
