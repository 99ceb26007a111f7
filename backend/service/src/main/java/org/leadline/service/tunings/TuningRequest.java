package org.leadline.service.tunings;

import com.fasterxml.jackson.databind.JsonNode;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.support.TextChecks;

/**
 * A tuning put together from a project's library.
 *
 * @param study the OMs, MPs and settings, as for a run
 * @param search the keys of a tuning file other than {@code study}. Left out, {@code name} is the study's, and
 *     {@code procedures} are all of its MPs
 */
public record TuningRequest(RunRequest study, JsonNode search) {
    public TuningRequest {
        TextChecks.required("study", study);
        if (!TextChecks.required("search", search).isObject() || search.has("study")) {
            throw new InvalidInputException("search", "must be an object with the keys of a tuning other than study");
        }
    }
}
