package org.leadline.server;

import io.quarkus.bootstrap.logging.InitialConfigurator;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.jboss.logmanager.handlers.ConsoleHandler;

/** Logging for the time before Quarkus starts, and for workers, which run without it. Mirrors application.properties. */
final class EarlyLogging {
    /** Held here because the log manager forgets the level of a logger that nobody refers to. */
    private static final List<Logger> CONFIGURED = new ArrayList<>();

    private EarlyLogging() {}

    /** Prints at once what Quarkus would hold back until it is up: Kafka halts the process after a fatal error. */
    static void configure() {
        level("", Level.WARNING);
        level("org.leadline", Level.INFO);
        List.of("kafka", "org.apache.kafka", "state.change.logger", "org.atmosphere")
                .forEach(name -> level(name, Level.SEVERE));
        InitialConfigurator.DELAYED_HANDLER.setHandlers(new Handler[] {
            new ConsoleHandler(
                    ConsoleHandler.Target.SYSTEM_ERR,
                    new PatternFormatter("%d{yyyy-MM-dd HH:mm:ss} %-5p [%c{1}] %s%e%n"))
        });
    }

    private static void level(String name, Level level) {
        Logger logger = Logger.getLogger(name);
        logger.setLevel(level);
        CONFIGURED.add(logger);
    }
}
