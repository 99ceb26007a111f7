/** The PostgreSQL and Kafka that a server starts where none is configured. Start at {@link DataDirectory}. */
package org.leadline.server.embedded;
