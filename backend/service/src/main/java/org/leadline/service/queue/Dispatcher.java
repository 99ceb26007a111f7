package org.leadline.service.queue;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.leadline.service.support.Notifications;
import org.leadline.worker.messaging.Broker;
import org.leadline.worker.messaging.JobMessage;
import org.leadline.worker.messaging.ServiceLoop;

/** Publishes jobs as room for them appears, and again when they are overdue. Every web node has one. */
@ApplicationScoped
class Dispatcher {
    private static final Duration IDLE_CHECK = Duration.ofMillis(500);

    private final Broker broker;
    private final JobQueue queue;
    private final JobLedger ledger;
    private final Workers workers;
    private final QueueMeters meters;
    private final ServiceLoop loop = new ServiceLoop("Dispatcher", this::dispatch);

    Dispatcher(Broker broker, JobQueue queue, JobLedger ledger, Workers workers, QueueMeters meters) {
        this.meters = meters;
        this.broker = broker;
        this.queue = queue;
        this.ledger = ledger;
        this.workers = workers;
    }

    void start(@Observes StartupEvent event) {
        ledger.failWorkOfOtherEngines();
        queue.shortenDeadlines();
        workers.forgetSilentOnes();
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    void onChange(@Observes Notifications.Notice notice) {
        if (notice.channel() == Notifications.Channel.WORK) {
            loop.wake();
        }
    }

    private void dispatch(ServiceLoop running) throws InterruptedException, ExecutionException {
        try (Producer<byte[], byte[]> producer = broker.producer()) {
            // Connects now, so that the first job does not wait for it.
            producer.partitionsFor(Broker.JOBS);
            while (running.running()) {
                long start = System.nanoTime();
                queue.overdue().forEach(ledger::expire);
                publish(queue.take(), producer);
                meters.dispatched(System.nanoTime() - start);
                running.awaitNews(IDLE_CHECK);
            }
        } catch (KafkaException | ExecutionException e) {
            // The broker may have come back without its data.
            broker.prepare();
            queue.shortenDeadlines();
            throw e;
        }
    }

    private void publish(List<JobMessage> jobs, Producer<byte[], byte[]> producer)
            throws InterruptedException, ExecutionException {
        jobs.stream().map(JobMessage::workId).distinct().forEach(queue::markStarted);
        try {
            List<Future<RecordMetadata>> receipts = new ArrayList<>();
            for (JobMessage job : jobs) {
                Future<RecordMetadata> receipt = producer.send(job.toRecord());
                if (receipt.isDone()) {
                    // Without a broker each send blocks for seconds, so the first failure ends the round.
                    receipt.get();
                }
                receipts.add(receipt);
            }
            for (Future<RecordMetadata> receipt : receipts) {
                receipt.get();
            }
        } catch (KafkaException | ExecutionException e) {
            jobs.forEach(queue::putBack);
            throw e;
        }
    }
}
