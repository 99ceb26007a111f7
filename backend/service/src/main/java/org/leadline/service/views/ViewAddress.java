package org.leadline.service.views;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.accounts.User;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

/**
 * What a results page shows.
 *
 * @param query that of the page's address, without the other run
 * @param otherRunId the run of the same project that it is compared with
 */
@Embeddable
public record ViewAddress(
        long runId, String query, @Nullable Long otherRunId) {
    /** The longest query, in characters. */
    public static final int LONGEST_QUERY = 16_000;

    /** The project of the runs, once the user is known to see them and the query to be fit to store. */
    long checkedProject(User user, Runs runs) {
        long project = runs.get(user, runId).projectId();
        if (otherRunId != null && runs.get(user, otherRunId).projectId() != project) {
            throw RefusedException.notFound("This project has no run " + otherRunId + ".");
        }
        if (query.length() > LONGEST_QUERY || !TextChecks.storable(query)) {
            throw new InvalidInputException("query", "must be text of at most " + LONGEST_QUERY + " characters");
        }
        return project;
    }
}
