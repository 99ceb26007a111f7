/** Takes work of any kind through Kafka and back into PostgreSQL. Start at {@link Work}, then read {@link Dispatcher}. */
package org.leadline.service.queue;
