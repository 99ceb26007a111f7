package org.leadline.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One run, tuning or conditioning on a server: starts it, and waits for its end. */
abstract class Submission {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int POLLS_BEFORE_WORKER_CHECK = 15;

    final ServerClient server;
    final PrintWriter err;
    private final String kind;
    private int polls;

    /** The kind is "run", "tuning" or "conditioning", and its plural is the route. */
    Submission(String url, @Nullable String token, PrintWriter err, String kind) {
        this.server = new ServerClient(url, token, err);
        this.err = err;
        this.kind = kind;
    }

    JsonNode start(JsonNode definition, @Nullable Long projectId) throws InterruptedException {
        // A wrong address or token is found out at once, before anything is uploaded or waited for.
        server.get("/me");
        JsonNode started =
                server.post("/" + kind + "s" + (projectId == null ? "" : "?project=" + projectId), definition);
        err.println("Started " + kind + " " + started.path("id") + " in project " + started.path("projectId") + " at "
                + server.url());
        server.checkEngine(started);
        return started;
    }

    /** What a command does with the state of its work at each poll. */
    @FunctionalInterface
    interface Watcher {
        void see(JsonNode state) throws InterruptedException;
    }

    /** Polls until the work has ended, and returns its last state. Throws if it failed or was cancelled. */
    JsonNode awaitEnd(String path, Watcher watcher) throws InterruptedException {
        while (true) {
            JsonNode state = server.get(path);
            watcher.see(state);
            switch (state.path("status").asText()) {
                case "queued", "running" -> pause();
                case "failed" ->
                    throw new IllegalStateException(state.path("failure").asText());
                case "cancelled" -> throw new IllegalStateException("The " + kind + " was cancelled on the server");
                default -> {
                    return state;
                }
            }
        }
    }

    /** Waits between two polls, and says once if the server has no worker. */
    private void pause() throws InterruptedException {
        Thread.sleep(POLL.toMillis());
        if (++polls == POLLS_BEFORE_WORKER_CHECK && server.get("/workers").isEmpty()) {
            err.println("The server has no worker. The " + kind + " waits until one starts.");
        }
    }
}
