package org.leadline.server.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.formats.conditioning.ConditioningFiles;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.text.Json;
import org.leadline.formats.text.TextFiles;

/** Small conditionings for system tests. */
public final class Fits {
    public static final Path EXAMPLE =
            Path.of(System.getProperty("leadline.root"), "examples/conditioning/conditioning.json");

    private Fits() {}

    /** The example, self-contained, with one factor of two levels. */
    public static ObjectNode small(String name) {
        ObjectNode json = (ObjectNode) ConditioningFiles.resolve(EXAMPLE, file -> DataFiles.read(TextFiles.read(file)));
        return json.put("name", name)
                .set(
                        "factors",
                        Json.parse("[{\"name\": \"h\", \"path\": \"recruitment.steepness\", \"levels\": [0.7, 0.9]}]"));
    }

    /** The same with a second cell that cannot converge: at its largest F, the index cannot fall as it did. */
    public static ObjectNode halfFailing(String name) {
        return small(name).set("factors", Json.parse("[{\"name\": \"F\", \"path\": \"maxF\", \"levels\": [3, 0.05]}]"));
    }

    /** Waits until the conditioning has ended, in whatever way, and returns it. */
    public static JsonNode awaitEnd(ApiClient api, JsonNode started) {
        return await().atMost(LeadlineProcess.PATIENCE)
                .until(() -> api.get("/conditionings/" + started.path("id")), now -> now.hasNonNull("finishedAt"));
    }

    /** Checks that a conditioning on a server ends with the fits that this process finds. */
    public static void assertSameAsLocal(ApiClient api, JsonNode started, JsonNode json) {
        assertThat(awaitEnd(api, started).path("fittedCells").asInt()).isEqualTo(2);
        Conditioner local = Conditioner.of(json);
        for (int cell = 0; cell < 2; cell++) {
            JsonNode remote = api.get("/conditionings/" + started.path("id") + "/cells/" + (cell + 1));
            assertThat(Json.pretty(remote.path("model")))
                    .isEqualTo(Json.pretty(local.fit(cell).model()));
        }
    }
}
