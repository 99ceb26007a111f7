package org.leadline.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Starts one run, tuning or conditioning on a server, and paces the wait for it. */
final class Submission {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int POLLS_BEFORE_WORKER_CHECK = 15;

    private final ServerClient server;
    private final PrintWriter err;
    private final String kind;
    private int polls;

    /** The kind is "run", "tuning" or "conditioning", and its plural is the route. */
    Submission(ServerClient server, PrintWriter err, String kind) {
        this.server = server;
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

    /** Waits between two polls, and says once if the server has no worker. */
    void pause() throws InterruptedException {
        Thread.sleep(POLL.toMillis());
        if (++polls == POLLS_BEFORE_WORKER_CHECK && server.get("/workers").isEmpty()) {
            err.println("The server has no worker. The " + kind + " waits until one starts.");
        }
    }
}
