/** The same commands through a server's API. Start at {@link RemoteRun}, which calls through {@link ServerClient}. */
package org.leadline.cli.remote;
