package org.leadline.server;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.function.BooleanSupplier;
import org.leadline.server.embedded.StartupException;
import org.leadline.worker.Worker;

/** A worker's health endpoints, under the same paths as the web application's. */
final class WorkerProbes {
    private WorkerProbes() {}

    /** They answer until the process ends. */
    static void start(String host, int port, Worker worker) {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(host, port), 0);
            answer(server, "/q/health/live", worker::isAlive);
            answer(server, "/q/health/ready", worker::isConnected);
            server.start();
        } catch (IOException e) {
            throw new StartupException(
                    "Cannot listen on port " + port + " of " + host + ": " + e.getMessage()
                            + ". Choose another with --health-port.",
                    e);
        }
    }

    private static void answer(HttpServer server, String path, BooleanSupplier up) {
        server.createContext(path, exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(up.getAsBoolean() ? 200 : 503, -1);
            }
        });
    }
}
