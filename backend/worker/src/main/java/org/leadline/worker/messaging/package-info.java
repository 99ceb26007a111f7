/** The topics and messages that workers and web nodes share. Start at {@link Broker}. */
package org.leadline.worker.messaging;
