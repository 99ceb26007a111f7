package org.leadline.server;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.kafka.common.KafkaException;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedBroker;
import org.leadline.server.embedded.EmbeddedDatabase;
import org.leadline.server.embedded.StartupException;
import org.leadline.worker.messaging.Broker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server's database and broker: those of the environment, or else embedded ones, which closing stops. */
final class Infrastructure implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Infrastructure.class);
    private static final Duration LOCK_DURATION = Duration.ofSeconds(15);

    private final Environment environment;
    private final DataDirectory directory;
    private final Deque<AutoCloseable> started = new ConcurrentLinkedDeque<>();

    Infrastructure(Environment environment, DataDirectory directory) {
        this.environment = environment;
        this.directory = directory;
        started.push(directory);
    }

    /** Starts the two side by side, and returns when both answer. */
    synchronized void start() throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            for (Future<Boolean> start :
                    threads.invokeAll(List.<Callable<Boolean>>of(this::startDatabase, this::startBroker))) {
                start.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof StartupException known
                    ? known
                    : new StartupException("Leadline did not start: " + e.getMessage(), e);
        } finally {
            threads.shutdown();
        }
    }

    DatabaseAddress database() {
        return environment.database().orElseGet(() -> EmbeddedDatabase.addressIn(directory));
    }

    Broker broker() {
        return environment.broker().orElseGet(() -> EmbeddedBroker.addressIn(directory));
    }

    @Override
    public void close() {
        stop();
    }

    /** Stops what was started. Safe to call again, and from a shutdown hook. */
    synchronized void stop() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                LOG.warn("An embedded service did not stop cleanly", e);
            }
        }
    }

    static void requireReachable(DatabaseAddress database) {
        try {
            database.dataSource().getConnection().close();
        } catch (SQLException e) {
            throw new StartupException("Cannot use the database at " + database + ": " + e.getMessage(), e);
        }
    }

    static void prepare(Broker broker) throws InterruptedException {
        try {
            broker.prepare();
        } catch (KafkaException e) {
            throw new StartupException(e.getMessage() + " Leadline needs Kafka 4.2 or newer, with share groups.", e);
        }
    }

    private boolean startDatabase() throws IOException, InterruptedException {
        if (environment.database().isEmpty()) {
            started.push(EmbeddedDatabase.start(directory));
        }
        requireReachable(database());
        return true;
    }

    private boolean startBroker() throws IOException, InterruptedException {
        if (environment.broker().isEmpty()) {
            started.push(EmbeddedBroker.start(directory, LOCK_DURATION));
        }
        prepare(broker());
        return true;
    }
}
