package org.leadline.worker;

import java.lang.management.ManagementFactory;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.apache.kafka.clients.producer.Producer;
import org.leadline.worker.messaging.Broker;
import org.leadline.worker.messaging.ServiceLoop;

/** Does jobs until it is closed, and outlasts restarts of the broker and the database. */
public final class Worker implements AutoCloseable {
    private static final Duration ANNOUNCE_INTERVAL = Duration.ofSeconds(3);

    private final DatabaseJobBoard board;
    private final Producer<byte[], byte[]> producer;
    private final List<ServiceLoop> loops = new ArrayList<>();

    private volatile boolean connected;

    private Worker(Broker broker, DataSource database, int threads) {
        board = new DatabaseJobBoard(database);
        producer = broker.producer();
        var consumer = new JobConsumer(broker, producer, board, new SimulatedBlocks(board));
        for (int i = 1; i <= threads; i++) {
            loops.add(new ServiceLoop("Worker thread " + i, consumer));
        }
        String name = ManagementFactory.getRuntimeMXBean().getName();
        loops.add(new ServiceLoop("Worker heartbeat", loop -> {
            try {
                board.announce(name, threads);
                connected = true;
            } catch (SQLException e) {
                connected = false;
                throw e;
            }
            loop.pause(ANNOUNCE_INTERVAL);
        }));
    }

    /** Starts a worker that does {@code threads} jobs at a time. */
    public static Worker start(Broker broker, DataSource database, int threads) {
        var worker = new Worker(broker, database, threads);
        worker.loops.forEach(ServiceLoop::start);
        return worker;
    }

    /** Whether all of its threads are running. */
    public boolean isAlive() {
        return loops.stream().allMatch(ServiceLoop::isAlive);
    }

    /** Whether its last sign of life reached the database, without which it is given no jobs. */
    public boolean isConnected() {
        return connected;
    }

    /** Hands unfinished jobs back to the share group. */
    @Override
    public void close() {
        loops.forEach(ServiceLoop::stop);
        loops.forEach(ServiceLoop::close);
        producer.close(Duration.ofSeconds(2));
        board.close();
    }
}
