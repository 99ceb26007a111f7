package org.leadline.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.cli.output.ProgressBar;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.formats.text.Json;

/** Has a server's workers fit the cells of a conditioning. If all converge, the OMs are saved in the project too. */
public final class RemoteConditioning {
    private final ServerClient server;
    private final PrintWriter err;

    public RemoteConditioning(String url, @Nullable String token, PrintWriter err) {
        this.server = new ServerClient(url, token, err);
        this.err = err;
    }

    /**
     * Submits a self-contained conditioning, waits for it, and returns the fits in the order of the cells.
     *
     * @param projectId null for the user's project with the conditioning's name
     */
    public List<CellFit> run(JsonNode json, @Nullable Long projectId) throws InterruptedException {
        var submission = new Submission(server, err, "conditioning");
        JsonNode state = submission.start(json, projectId);
        String path = "/conditionings/" + state.path("id").asLong();
        int cells = state.path("cells").asInt();
        try (ProgressBar progress = new ProgressBar(err, "fits", cells)) {
            while (state.path("status").asText().matches("queued|running")) {
                submission.pause();
                state = server.get(path);
                progress.show(state.path("fittedCells").asLong());
            }
        }
        if (!state.path("status").asText().equals("completed")) {
            throw new IllegalStateException(
                    state.path("failure").asText("The conditioning was cancelled on the server"));
        }
        List<CellFit> fits = new ArrayList<>();
        for (int cell = 1; cell <= cells; cell++) {
            fits.add(CellFit.of(server.get(path + "/cells/" + cell)));
        }
        if (state.path("convergedCells").asInt() == cells) {
            JsonNode saved = server.post(path + "/save", Json.object()).path("saved");
            err.println("Saved in the project as version " + saved.path("version") + " of " + saved.path("name"));
        }
        return fits;
    }
}
