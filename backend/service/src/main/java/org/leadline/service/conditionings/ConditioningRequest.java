package org.leadline.service.conditionings;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.TextChecks;

/**
 * A conditioning put together from a project's library. The parts given as JSON are those of a conditioning file.
 *
 * @param baseVersionId the OM to start from, where there is no {@code lifeHistory}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ConditioningRequest(
        String name,
        Long dataVersionId,
        @Nullable Long baseVersionId,
        @Nullable JsonNode lifeHistory,
        @Nullable JsonNode factors,
        @Nullable JsonNode fit) {

    public ConditioningRequest {
        name = TextChecks.name("name", name);
        dataVersionId = TextChecks.required("dataVersionId", dataVersionId);
        lifeHistory = given(lifeHistory);
        factors = given(factors);
        fit = given(fit);
    }

    private static @Nullable JsonNode given(@Nullable JsonNode part) {
        return part == null || part.isNull() ? null : part;
    }
}
