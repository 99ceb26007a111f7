package org.leadline.frontend.assess;

import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.definition.Param;

/** What the page's form asks for. */
public record AssessmentChoices(
        @Param(label = "Assessment", help = "The model to fit.")
        Assessment assessment,

        @Param(
                label = "Retrospective runs",
                help = "Refits with the last 1, 2 and more years left out.",
                range = "[0, " + AssessmentReport.MOST_PEELS + "]",
                fallback = "5")
        int retrospective) {}
