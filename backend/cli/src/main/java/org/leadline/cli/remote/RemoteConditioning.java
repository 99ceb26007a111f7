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
public final class RemoteConditioning extends Submission {
    public RemoteConditioning(String url, @Nullable String token, PrintWriter err) {
        super(url, token, err, "conditioning");
    }

    /**
     * Submits a self-contained conditioning, waits for it, and returns the fits in the order of the cells.
     *
     * @param projectId null for the user's project with the conditioning's name
     */
    public List<CellFit> run(JsonNode json, @Nullable Long projectId) throws InterruptedException {
        JsonNode state = start(json, projectId);
        String path = "/conditionings/" + state.path("id").asLong();
        int cells = state.path("cells").asInt();
        try (ProgressBar progress = new ProgressBar(err, "fits", cells)) {
            state = awaitEnd(path, now -> progress.show(now.path("fittedCells").asLong()));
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
