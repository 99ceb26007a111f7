package org.leadline.service.assessments;

import jakarta.enterprise.context.ApplicationScoped;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;

/** Fits assessments to data that a user brings. Nothing is stored. */
@ApplicationScoped
public class Assessments {
    /** The work of a catch-at-age fit grows with the cube of the years, and others share the server. */
    private static final int MOST_YEARS_WITH_AGES = 200;

    /**
     * Fits on the calling thread.
     *
     * @param source the data, as messages name them
     * @param peels how many retrospective runs to make
     */
    public AssessmentReport fit(Assessment assessment, DataSet data, String source, int peels) {
        if (peels < 0 || peels > AssessmentReport.MOST_PEELS) {
            throw new InvalidInputException("retrospective", "must be from 0 to " + AssessmentReport.MOST_PEELS);
        }
        requireAffordable(assessment, data, source);
        return AssessmentReport.of(assessment, data, source, peels);
    }

    /** Refuses a fit that would hold the server for too long. */
    public static void requireAffordable(Assessment assessment, DataSet data, String source) {
        int years = data.catches().values().size();
        if (assessment instanceof Assessment.CatchAtAge && years > MOST_YEARS_WITH_AGES) {
            throw new InvalidInputException(
                    "",
                    source + " has " + years + " years of catches. The server fits catch at age to at most "
                            + MOST_YEARS_WITH_AGES + "; use ./leadline assess for more");
        }
    }
}
