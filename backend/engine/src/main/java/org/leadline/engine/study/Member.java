package org.leadline.engine.study;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.model.OperatingModel;

/** An OM as part of a study. */
public record Member(
        @Param(label = "Operating model", help = "The OM.") OperatingModel model,

        @Param(label = "Weight", help = "Relative to the other reference OMs.", range = "[0, 1e6]", fallback = "1")
        double weight,

        @Param(label = "Role", help = "Only reference OMs count towards the whole.", fallback = "\"reference\"")
        Role role,

        @Param(
                label = "Factor levels",
                help = "Where the OM stands in its set, such as M: 0.2.",
                fallback = "{}",
                maxItems = 20)
        Map<String, String> factors,

        @Param(
                label = "Baseline",
                help =
                        "The name of the OM that a robustness OM departs from. The two share their random numbers, and are compared in pairs.")
        @Nullable
        String baseline) {

    /** An OM with random numbers of its own. */
    public Member(OperatingModel model, double weight, Role role, Map<String, String> factors) {
        this(model, weight, role, factors, null);
    }

    public enum Role implements Keyed {
        REFERENCE,
        ROBUSTNESS
    }
}
