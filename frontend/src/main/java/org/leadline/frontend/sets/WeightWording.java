package org.leadline.frontend.sets;

import org.leadline.frontend.shell.Figures;
import org.leadline.service.library.ModelRole;

/** How roles and weights are shown. */
final class WeightWording {
    static final String ROLES =
            "Reference OMs make up a run's weighted results. A robustness OM is reported beside them, and compared in the same futures with its baseline.";

    private WeightWording() {}

    /** An OM's share of the weighted whole, which is that of the reference OMs. */
    static String share(ModelRole role, double weight, double total) {
        return role == ModelRole.REFERENCE && total > 0
                ? Figures.significant(100 * weight / total, 3) + "%"
                : Figures.NONE;
    }
}
