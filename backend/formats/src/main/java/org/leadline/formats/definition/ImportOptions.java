package org.leadline.formats.definition;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;

/**
 * What the user chooses for an import.
 *
 * @param uncertainty whether each simulation gets its own draw of the assessment's estimates
 * @param stepsPerYear how many of an assessment's "years" make a year, as where it counts quarters; null to go by the report
 * @param lastYear the calendar year that such an assessment's last step ends; null where the user does not say
 * @param object which of an R file's objects; null for its only one
 * @param recruitment for an assessment in a file of R; null for the import's default
 */
public record ImportOptions(
        boolean uncertainty,
        @Nullable Integer stepsPerYear,
        @Nullable Integer lastYear,
        @Nullable String object,
        @Nullable RecruitmentChoice recruitment) {
    public static final ImportOptions DEFAULT = new ImportOptions(false, null, null);

    public static final int MOST_STEPS = 12;
    public static final int LATEST_YEAR = 3000;

    public ImportOptions {
        if (stepsPerYear != null && (stepsPerYear < 1 || stepsPerYear > MOST_STEPS)) {
            throw new InvalidInputException("stepsPerYear", "must be from 1 to " + MOST_STEPS);
        }
        if (lastYear != null && (lastYear < 1 || lastYear > LATEST_YEAR)) {
            throw new InvalidInputException("lastYear", "must be from 1 to " + LATEST_YEAR);
        }
    }

    public ImportOptions(boolean uncertainty, @Nullable Integer stepsPerYear, @Nullable Integer lastYear) {
        this(uncertainty, stepsPerYear, lastYear, null);
    }

    public ImportOptions(
            boolean uncertainty, @Nullable Integer stepsPerYear, @Nullable Integer lastYear, @Nullable String object) {
        this(uncertainty, stepsPerYear, lastYear, object, null);
    }

    /** The same, with the choices that belong to one file. */
    public ImportOptions choosing(@Nullable String chosenObject, @Nullable RecruitmentChoice chosenRecruitment) {
        return new ImportOptions(uncertainty, stepsPerYear, lastYear, chosenObject, chosenRecruitment);
    }

    public ImportOptions withUncertainty() {
        return new ImportOptions(true, stepsPerYear, lastYear, object, recruitment);
    }
}
