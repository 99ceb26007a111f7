/** Assembles and starts the application. Start at {@link ServerMain}, then read {@link ServeCommand}. */
package org.leadline.server;
