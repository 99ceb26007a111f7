package org.leadline.service.queue;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.leadline.worker.messaging.Broker;
import org.leadline.worker.messaging.ResultMessage;
import org.leadline.worker.messaging.ServiceLoop;
import org.leadline.worker.messaging.UnreadableRecordException;

/** Moves workers' answers from Kafka into PostgreSQL, and acknowledges each once it is committed. */
@ApplicationScoped
class Ingest {
    private static final int BATCH = 16;

    private final Broker broker;
    private final JobLedger ledger;
    private final Workers workers;
    private final QueueMeters meters;
    private final ServiceLoop loop = new ServiceLoop("Ingest", this::ingest);

    Ingest(Broker broker, JobLedger ledger, Workers workers, QueueMeters meters) {
        this.broker = broker;
        this.ledger = ledger;
        this.workers = workers;
        this.meters = meters;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    /** If the database fails, closing the consumer hands back what was not stored. */
    private void ingest(ServiceLoop running) throws InterruptedException {
        try (ShareConsumer<byte[], byte[]> consumer = broker.consumer(Broker.INGEST_GROUP, Broker.RESULTS, BATCH);
                Producer<byte[], byte[]> producer = broker.producer()) {
            for (int idlePolls = 1; running.running(); idlePolls++) {
                if (idlePolls % Broker.POLLS_BEFORE_REJOINING == 0 && workers.jobs("DISPATCHED") > 0) {
                    broker.prepare();
                    return;
                }
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Broker.POLL)) {
                    idlePolls = 0;
                    try {
                        long start = System.nanoTime();
                        ledger.record(ResultMessage.from(record));
                        meters.ingested(System.nanoTime() - start);
                        consumer.acknowledge(record, AcknowledgeType.ACCEPT);
                    } catch (UnreadableRecordException e) {
                        Broker.setAside(producer, record, e);
                        meters.resultUnreadable();
                        consumer.acknowledge(record, AcknowledgeType.REJECT);
                    }
                }
            }
        }
    }
}
