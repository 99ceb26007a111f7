package org.leadline.service.assessments;

import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Assessed;
import org.leadline.engine.procedure.Procedure;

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

    /** An MP's advice on real data, unless its assessment is too large a job for the server. */
    public static Advice advise(
            Procedure procedure, DataSet data, String source, @Nullable Integer year, @Nullable Double lastTac) {
        if (procedure.rule() instanceof Assessed assessed) {
            requireAffordable(assessed.assessment(), data, source);
        }
        return Advice.on(data, source, procedure, year, lastTac);
    }

    /** Refuses a fit that would hold the server for too long. */
    private static void requireAffordable(Assessment assessment, DataSet data, String source) {
        int years = data.catches().values().size();
        if (assessment instanceof Assessment.CatchAtAge && years > MOST_YEARS_WITH_AGES) {
            throw new InvalidInputException(
                    "",
                    source + " has " + years + " years of catches. The server fits catch at age to at most "
                            + MOST_YEARS_WITH_AGES + "; use ./leadline assess for more");
        }
    }
}
