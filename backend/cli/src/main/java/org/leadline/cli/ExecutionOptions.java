package org.leadline.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a command's work is done: on threads here, or on a server. */
final class ExecutionOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Works on this server, with the token in LEADLINE_TOKEN, and leaves the results there too.")
    private @Nullable String server;

    @Option(
            names = "--project",
            paramLabel = "ID",
            description = "The server's project. Default: yours with the name that the file gives.")
    private @Nullable Long project;

    /** Null for work done here. Options that make no sense are refused. */
    @Nullable
    String server() {
        InputFiles.requireWithin("--threads", threads, 1, MOST_THREADS);
        InputFiles.require(project == null || server != null, "--project", "needs --server");
        return server;
    }

    int threads() {
        return threads;
    }

    @Nullable
    Long project() {
        return project;
    }

    static @Nullable String token() {
        return System.getenv("LEADLINE_TOKEN");
    }
}
