package org.leadline.worker.messaging;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Asks for a range of simulations of one model of some work.
 *
 * @param attempt counts the dispatches of this job, from 1
 * @param studyHash the SHA-256 of the study's text
 * @param firstSimulation counted from 1
 * @param blockSize simulations in each result block; fixed, so that every attempt yields the same blocks
 */
public record JobMessage(
        long jobId,
        int attempt,
        long workId,
        String engineVersion,
        String studyHash,
        int modelIndex,
        int firstSimulation,
        int simulations,
        int blockSize,
        WorkKind kind) {

    public JobMessage {
        if (modelIndex < 0 || firstSimulation < 1 || simulations < 1 || blockSize < 1) {
            throw new IllegalArgumentException("The job has no valid range of simulations");
        }
    }

    public static JobMessage from(ConsumerRecord<byte[], byte[]> record) throws UnreadableRecordException {
        return MessageJson.read(record.value(), JobMessage.class);
    }

    public JobMessage withAttempt(int number) {
        return new JobMessage(
                jobId,
                number,
                workId,
                engineVersion,
                studyHash,
                modelIndex,
                firstSimulation,
                simulations,
                blockSize,
                kind);
    }

    /** The number of simulations in the block that starts with this one; 0 if none of this job's blocks does. */
    public int blockLength(int first) {
        int offset = first - firstSimulation;
        return offset < 0 || offset >= simulations || offset % blockSize != 0
                ? 0
                : Math.min(blockSize, simulations - offset);
    }

    public ProducerRecord<byte[], byte[]> toRecord() {
        return new ProducerRecord<>(Broker.JOBS, MessageJson.write(this));
    }
}
