package org.leadline.engine.assessment;

import java.util.Arrays;

/**
 * Where each parameter of the catch-at-age model stands: log R0, selectivity, log F of each year with a catch, and the
 * recruitment deviations. These start one generation before the first age sample, and stop before the unseen cohorts.
 */
final class AgeParameters {
    static final int LOG_R0 = 0;
    static final int SELECTIVITY = 1;

    final int size;
    /** By year: the position of its log F, or -1. */
    final int[] logF;

    private final int fixedSize;
    private final int firstCohort;
    private final int lastCohort;
    private final int firstDeviation;

    AgeParameters(AgeInputs inputs, Assessment.CatchAtAge settings) {
        fixedSize = SELECTIVITY + settings.selectivity().parameters;
        int next = fixedSize;
        logF = new int[inputs.series.years];
        for (int y = 0; y < logF.length; y++) {
            logF[y] = inputs.series.catches[y] > 0 ? next++ : -1;
        }
        firstCohort = Math.max(1 - inputs.ages, inputs.firstSample() - inputs.ages);
        lastCohort = logF.length
                - 1
                - (settings.unseenCohorts() != null ? settings.unseenCohorts() : inputs.unseenCohorts());
        firstDeviation = next;
        size = next + Math.max(0, lastCohort - firstCohort + 1);
    }

    int firstLogF() {
        return fixedSize;
    }

    int firstDeviation() {
        return firstDeviation;
    }

    /** The position of the deviation of the cohort that recruited in a year, negative before the first; or -1. */
    int deviation(int cohort) {
        return cohort >= firstCohort && cohort <= lastCohort ? firstDeviation + cohort - firstCohort : -1;
    }

    /** For each of these parameters, its position among those of a fit to fewer years, or -1. */
    int[] positionsIn(AgeParameters earlier) {
        int[] positions = new int[size];
        Arrays.setAll(
                positions,
                i -> i < fixedSize
                        ? i
                        : i >= firstDeviation ? earlier.deviation(firstCohort + i - firstDeviation) : -1);
        for (int y = 0; y < Math.min(logF.length, earlier.logF.length); y++) {
            if (logF[y] >= 0) {
                positions[logF[y]] = earlier.logF[y];
            }
        }
        return positions;
    }
}
