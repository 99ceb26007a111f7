package org.leadline.service.advice;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Advice that was adopted. It never changes.
 *
 * @param tac null where the MP manages effort
 * @param lastTac null where it came from the data
 * @param advice as the command line prints it
 * @param superseded whether other advice has since been adopted for the year
 */
public record AdoptedAdvice(
        long id,
        long projectId,
        int year,
        @Nullable Double tac,
        Source data,
        Source procedure,
        @Nullable Double lastTac,
        int lastHistoricalYear,
        JsonNode advice,
        String note,
        boolean superseded,
        String engineVersion,
        String author,
        Instant createdAt) {

    /** A library version behind the advice. */
    public record Source(long itemId, long versionId, String name, int version) {}
}
