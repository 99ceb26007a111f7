package org.leadline.worker;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.worker.messaging.Broker;
import org.leadline.worker.messaging.JobMessage;
import org.leadline.worker.messaging.ResultMessage;
import org.leadline.worker.messaging.ServiceLoop;
import org.leadline.worker.messaging.UnreadableRecordException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One member of the workers' share group, doing one job at a time. The job runs on a second thread, as this one must
 * keep polling to renew the job's lock. A job is acknowledged only after the broker has all of its results.
 */
public final class JobConsumer implements ServiceLoop.Task {
    private static final Logger LOG = LoggerFactory.getLogger(JobConsumer.class);

    private static final Duration RENEWAL_POLL = Duration.ofMillis(50);

    private static final int POLLS_FOR_RENEWAL = 20;
    private static final int LONGEST_RENEWAL_MS = 2000;

    private final Broker broker;
    private final Producer<byte[], byte[]> producer;
    private final JobBoard board;
    private final BlockMaker maker;

    public JobConsumer(Broker broker, Producer<byte[], byte[]> producer, JobBoard board, BlockMaker maker) {
        this.broker = broker;
        this.producer = producer;
        this.board = board;
        this.maker = maker;
    }

    /** A failure of the broker or the database ends this call; closing the consumer hands its job back. */
    @Override
    public void run(ServiceLoop loop) throws InterruptedException, ExecutionException, SQLException {
        ExecutorService simulation = Executors.newSingleThreadExecutor(task -> {
            var thread = new Thread(task, "simulation");
            thread.setDaemon(true);
            return thread;
        });
        try (ShareConsumer<byte[], byte[]> consumer = broker.consumer(Broker.WORKER_GROUP, Broker.JOBS, 1)) {
            for (int idlePolls = 1; loop.running(); idlePolls++) {

                if (idlePolls % Broker.POLLS_BEFORE_REJOINING == 0 && board.hasUntakenJob()) {
                    LOG.info("Jobs are waiting but none arrives, so this worker thread joins its group again");
                    return;
                }
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Broker.POLL)) {
                    handle(record, consumer, simulation, loop);
                    idlePolls = 0;
                }
            }
        } finally {
            simulation.shutdownNow();
        }
    }

    private void handle(
            ConsumerRecord<byte[], byte[]> record,
            ShareConsumer<byte[], byte[]> consumer,
            ExecutorService simulation,
            ServiceLoop loop)
            throws InterruptedException, ExecutionException, SQLException {
        JobMessage job;
        try {
            job = JobMessage.from(record);
        } catch (UnreadableRecordException e) {
            Broker.setAside(producer, record, e);
            consumer.acknowledge(record, AcknowledgeType.REJECT);
            return;
        }
        Future<Boolean> work = simulation.submit(() -> perform(job));
        ConsumerRecord<byte[], byte[]> locked = record;
        while (!finishes(work, consumer) && loop.running()) {
            board.hold(job);
            if (locked != null) {
                locked = renew(locked, consumer);
            }
        }
        if (locked != null) {
            consumer.acknowledge(locked, work.isDone() ? AcknowledgeType.ACCEPT : AcknowledgeType.RELEASE);
        }
    }

    /** Waits for the work until it is time to renew the lock. */
    private static boolean finishes(Future<?> work, ShareConsumer<?, ?> consumer)
            throws InterruptedException, ExecutionException {
        int third = consumer.acquisitionLockTimeoutMs().orElse(Integer.MAX_VALUE) / 3;
        try {
            work.get(Math.min(third, LONGEST_RENEWAL_MS), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillWorking) {
            return false;
        }
    }

    /**
     * Renews a lock. The consumer then delivers the record again, though not always at the next poll, and only that
     * copy can be acknowledged. Returns null if the lock was lost: the job goes on, and at worst is done twice.
     */
    private static @Nullable ConsumerRecord<byte[], byte[]> renew(
            ConsumerRecord<byte[], byte[]> record, ShareConsumer<byte[], byte[]> consumer) {
        consumer.acknowledge(record, AcknowledgeType.RENEW);
        if (consumer.commitSync().values().stream().anyMatch(Optional::isPresent)) {
            return null;
        }
        for (int poll = 0; poll < POLLS_FOR_RENEWAL; poll++) {
            for (ConsumerRecord<byte[], byte[]> polled : consumer.poll(RENEWAL_POLL)) {
                if (polled.partition() == record.partition() && polled.offset() == record.offset()) {
                    return polled;
                }
                consumer.acknowledge(polled, AcknowledgeType.RELEASE);
            }
        }
        return null;
    }

    /** Publishes the job's blocks, or the reason that it failed. Returns false if it stopped short. */
    private boolean perform(JobMessage job) throws SQLException, InterruptedException, ExecutionException {
        for (int first = job.firstSimulation(); job.blockLength(first) > 0; first += job.blockSize()) {
            if (Thread.currentThread().isInterrupted() || !board.hold(job)) {
                return false;
            }
            ResultMessage result = compute(job, first);
            producer.send(result.toRecord()).get();
            if (result.failure().isPresent()) {
                return false;
            }
        }
        return true;
    }

    private ResultMessage compute(JobMessage job, int first) throws SQLException {
        try {
            return ResultMessage.block(job, first, maker.make(job, first));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            LOG.warn("Job {} of work {} failed on attempt {}", job.jobId(), job.workId(), job.attempt(), e);
            boolean explained = e instanceof InvalidInputException || e instanceof IllegalStateException;
            return ResultMessage.failure(job, explained ? String.valueOf(e.getMessage()) : e.toString());
        }
    }
}
