package org.leadline.service.library;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An OM version chosen for a set or a run.
 *
 * @param weight relative to the other reference OMs
 * @param factors the OM's level of each factor, by the factor's name
 * @param baselineVersionId of a robustness OM: a version of the OM whose futures it shares, which is in the same set or run
 */
public record ModelChoice(
        long versionId,
        double weight,
        ModelRole role,
        Map<String, String> factors,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long baselineVersionId) {
    public ModelChoice {
        role = Objects.requireNonNullElse(role, ModelRole.REFERENCE);
        factors = Collections.unmodifiableMap(new LinkedHashMap<>(Objects.requireNonNullElse(factors, Map.of())));
    }

    /** An OM without a baseline. */
    public ModelChoice(long versionId, double weight, ModelRole role, Map<String, String> factors) {
        this(versionId, weight, role, factors, null);
    }

    /** A reference OM of weight 1. */
    public static ModelChoice of(long versionId) {
        return new ModelChoice(versionId, 1, ModelRole.REFERENCE, Map.of(), null);
    }

    public ModelChoice withVersion(long id) {
        return new ModelChoice(id, weight, role, factors, baselineVersionId);
    }

    public ModelChoice withBaseline(@Nullable Long id) {
        return new ModelChoice(versionId, weight, role, factors, id);
    }
}
