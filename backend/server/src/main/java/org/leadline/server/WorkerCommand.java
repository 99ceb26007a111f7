package org.leadline.server;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.leadline.engine.Engine;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedBroker;
import org.leadline.server.embedded.EmbeddedDatabase;
import org.leadline.server.embedded.StartupException;
import org.leadline.worker.Worker;
import org.leadline.worker.messaging.Broker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A worker in a process of its own. It needs no web stack, so Quarkus is not started. */
@Command(name = "worker", description = "Does the simulations of a server's runs.", showDefaultValues = true)
final class WorkerCommand implements Callable<Integer> {
    @Option(
            names = "--data-dir",
            paramLabel = "D",
            description = "The data folder of a running server, to join its embedded database and broker.")
    private Path dataDir = Path.of("data");

    @Option(names = "--threads", paramLabel = "N", description = "How many jobs to do at a time.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--health-port",
            paramLabel = "P",
            description = "A port for /q/health/live and /q/health/ready; 0 for none.")
    private int healthPort = 0;

    @Option(names = "--health-host", paramLabel = "H", description = "The address of that port; 0.0.0.0 for all.")
    private String healthHost = "127.0.0.1";

    @Override
    public Integer call() throws InterruptedException {
        if (threads < 1 || threads > 128) {
            throw new StartupException("--threads must be between 1 and 128.");
        }
        if (healthPort < 0 || healthPort > 65_535) {
            throw new StartupException("--health-port must be between 0 and 65535.");
        }
        Environment environment = Environment.current();
        DatabaseAddress database =
                environment.database().orElseGet(() -> EmbeddedDatabase.addressIn(DataDirectory.join(dataDir)));
        Broker broker = environment.broker().orElseGet(() -> EmbeddedBroker.addressIn(DataDirectory.join(dataDir)));
        Infrastructure.requireReachable(database);
        Infrastructure.prepare(broker);
        Worker worker = Worker.start(broker, database.dataSource(), threads);
        Runtime.getRuntime().addShutdownHook(new Thread(worker::close));
        if (healthPort > 0) {
            WorkerProbes.start(healthHost, healthPort, worker);
        }
        System.out.println("The worker is ready (threads: " + threads + ", engine version: " + Engine.VERSION + ")");
        Thread.currentThread().join();
        return 0;
    }
}
