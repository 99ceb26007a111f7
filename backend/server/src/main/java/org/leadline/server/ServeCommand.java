package org.leadline.server;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.Ports;
import org.leadline.server.embedded.StartupException;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.support.Secrets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts the database and the broker, then the web application, and stops them in the opposite order. */
@Command(name = "serve", description = "Starts the web application.", showDefaultValues = true, sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "P", description = "The HTTP port; 0 takes any free one.")
    private int port = 8080;

    @Option(names = "--host", paramLabel = "H", description = "The address to listen on; 0.0.0.0 for all.")
    private String host = "127.0.0.1";

    @Option(names = "--data-dir", paramLabel = "D", description = "Where the embedded database and broker are kept.")
    private Path dataDir = Path.of("data");

    @Option(names = "--workers", paramLabel = "N", description = "Worker threads in this process; 0 for none.")
    private int workers = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Environment environment = Environment.current();
        checkSettings(environment);
        DataDirectory directory = DataDirectory.claim(dataDir);
        int httpPort = freePort();
        System.err.println("Starting Leadline with its data in " + dataDir.toAbsolutePath());
        try (var infrastructure = new Infrastructure(environment, directory)) {
            // Until Quarkus has its own shutdown hook, this one keeps Ctrl-C from leaving PostgreSQL behind.
            var earlyStop = new Thread(infrastructure::stop);
            Runtime.getRuntime().addShutdownHook(earlyStop);
            infrastructure.start();
            configureQuarkus(environment, infrastructure, httpPort);
            WebApplication.prepare(new WebApplication.Setup(
                    address(httpPort), infrastructure.database(), infrastructure.broker(), workers, earlyStop));
            var status = new AtomicInteger();
            var stopped = new CountDownLatch(1);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitQuietly(stopped)));
            try {
                Quarkus.run(WebApplication.class, (code, failure) -> {
                    status.set(code);
                    // Quarkus leaves some failures to this handler without logging them.
                    Optional.ofNullable(failure).ifPresent(Throwable::printStackTrace);
                });
            } finally {
                infrastructure.stop();
                stopped.countDown();
            }
            return status.get();
        }
    }

    private void checkSettings(Environment environment) {
        environment.checkSignIn();
        if (port < 0 || port > 65_535) {
            throw new StartupException("--port must be between 0 and 65535.");
        }
        if (workers < 0 || workers > 128) {
            throw new StartupException("--workers must be between 0 and 128.");
        }
        if (environment
                .get("LEADLINE_ADMIN_PASSWORD")
                .filter(password -> password.length() < Accounts.MIN_PASSWORD_LENGTH)
                .isPresent()) {
            throw new StartupException(
                    "LEADLINE_ADMIN_PASSWORD must have at least " + Accounts.MIN_PASSWORD_LENGTH + " characters.");
        }
    }

    private int freePort() {
        try {
            return Ports.probe(host, port);
        } catch (IOException e) {
            throw new StartupException(
                    "Cannot listen on port " + port + " of " + host + ": " + e.getMessage()
                            + ". Stop the program that uses it, or choose another with --port or --host.",
                    e);
        }
    }

    private void configureQuarkus(Environment environment, Infrastructure infrastructure, int httpPort) {
        DatabaseAddress database = infrastructure.database();
        System.setProperty("quarkus.http.host", host);
        System.setProperty("quarkus.http.port", Integer.toString(httpPort));

        System.setProperty("quarkus.datasource.jdbc.url", literal(database.url()));
        System.setProperty("quarkus.datasource.username", literal(database.user()));
        System.setProperty("quarkus.datasource.password", literal(database.password()));
        if (environment.get("LEADLINE_SETUP_KEY").isEmpty()) {
            System.setProperty("leadline.setup-key", Secrets.generate());
        }
    }

    private String address(int httpPort) throws UnknownHostException {
        String name = InetAddress.getAllByName(host)[0].isAnyLocalAddress() ? "localhost" : host;
        return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + httpPort;
    }

    /** Keeps Quarkus from reading a dollar sign as the start of an expression. */
    private static String literal(String value) {
        return value.replace("${", "\\${");
    }

    /** The JVM halts once its shutdown hooks end, so one of them waits for the embedded services. */
    private static void awaitQuietly(CountDownLatch stopped) {
        try {
            stopped.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
