package org.leadline.service.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.leadline.engine.study.Study;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.support.TextChecks;

/**
 * A run put together from a project's library. Its OMs are the members of the sets and then the single ones.
 *
 * @param simulations for each OM
 * @param fixedTacs by year
 * @param metrics further metrics, each as in a study
 */
public record RunRequest(
        String name,
        int simulations,
        long seed,
        int projectionYears,
        Map<Integer, Double> fixedTacs,
        List<JsonNode> metrics,
        List<Long> setVersionIds,
        List<ModelChoice> operatingModels,
        List<Long> procedureVersionIds) {

    public RunRequest {
        name = TextChecks.name("name", name);
        fixedTacs = Collections.unmodifiableMap(new TreeMap<>(Objects.requireNonNullElse(fixedTacs, Map.of())));
        metrics = TextChecks.list("metrics", metrics);
        setVersionIds = TextChecks.list("setVersionIds", setVersionIds);
        operatingModels = TextChecks.list("operatingModels", operatingModels);
        procedureVersionIds = TextChecks.list("procedureVersionIds", procedureVersionIds);
    }

    /** The settings of a self-contained study, as yet without OMs and MPs. */
    public static RunRequest settingsOf(Study study, JsonNode json) {
        return new RunRequest(
                study.name(),
                study.simulations(),
                study.seed(),
                study.projectionYears(),
                study.fixedTacs(),
                json.path("metrics").valueStream().toList(),
                List.of(),
                List.of(),
                List.of());
    }

    /** The same settings for other sets, OMs and MPs. */
    public RunRequest with(List<Long> sets, List<ModelChoice> models, List<Long> procedures) {
        return new RunRequest(name, simulations, seed, projectionYears, fixedTacs, metrics, sets, models, procedures);
    }
}
