/** Takes jobs from Kafka and answers with result blocks. Start at {@link JobConsumer}. */
package org.leadline.worker;
