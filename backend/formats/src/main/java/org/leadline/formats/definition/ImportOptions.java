package org.leadline.formats.definition;

import org.jspecify.annotations.Nullable;

/**
 * What the user chooses for an import.
 *
 * @param uncertainty whether each simulation gets its own draw of the assessment's estimates
 * @param stepsPerYear how many of an assessment's "years" make a year, as where it counts quarters; null to go by the report
 * @param lastYear the calendar year that such an assessment's last step ends; null where the user does not say
 */
public record ImportOptions(
        boolean uncertainty,
        @Nullable Integer stepsPerYear,
        @Nullable Integer lastYear) {
    public static final ImportOptions DEFAULT = new ImportOptions(false, null, null);
}
