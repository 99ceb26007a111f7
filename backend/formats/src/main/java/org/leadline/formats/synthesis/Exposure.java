package org.leadline.formats.synthesis;

import java.util.List;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.synthesis.Timeline.Step;

/**
 * How much each cohort counts in the gears of an OM's age, so that one Baranov equation gives the assessment's survivors
 * and catches. Cohorts that are fished harder are alive for less of the season, and under Pope's approximation all are
 * caught in its middle.
 */
final class Exposure {
    private static final double FEWEST_SURVIVORS = 1e-6;

    /** By cohort: the shares that give the survivors. */
    final double[] inNumbers;

    /** By cohort: the shares that give the catch in weight. */
    final double[] inWeight;

    private Exposure(double[] inNumbers, double[] inWeight) {
        this.inNumbers = inNumbers;
        this.inWeight = inWeight;
    }

    /** For one sex in a season, with each cohort's numbers. {@code fishing} is each cohort's F over the season, or its harvest rate. */
    static Exposure of(
            ReportedAssessment assessment, int sex, int year, int season, double[] numbers, double[] fishing) {
        AssessmentDimensions structure = assessment.structure;
        double[] share = structure.sharesOfAge(sex, season, numbers);
        boolean pope = assessment.series.usesPope();
        if (!pope && !structure.mergesCohorts()) {
            return new Exposure(share, share);
        }
        Step step = structure.time.step(year, season);
        double[] natural = structure.ofCohorts(sex, season, morph -> assessment.life.deaths(morph, step));
        double[] exposed = Vectors.of(
                share.length, i -> share[i] * (pope ? Portable.exp(-natural[i] / 2) : alive(natural[i] + fishing[i])));
        double[] survivors = structure.sum(
                sex,
                season,
                i -> share[i]
                        * Portable.exp(-natural[i])
                        * (pope ? Math.max(FEWEST_SURVIVORS, 1 - fishing[i]) : Portable.exp(-fishing[i])));
        double[] killed = structure.sum(sex, season, i -> exposed[i] * fishing[i]);
        double[] meanNatural = structure.sum(sex, season, i -> share[i] * natural[i]);
        List<AssessmentDimensions.Cohort> cohorts = structure.cohorts(sex, season);
        double[] inNumbers = new double[share.length];
        double[] inWeight = new double[share.length];
        for (int i = 0; i < share.length; i++) {
            int age = cohorts.get(i).age();
            double z = -Portable.log(survivors[age]);
            inWeight[i] = exposed[i] / alive(z);
            // With next to no fishing the ratio is one of roundings.
            inNumbers[i] =
                    killed[age] > 1e-4 ? exposed[i] * Math.max(0, z - meanNatural[age]) / killed[age] : inWeight[i];
        }
        return new Exposure(inNumbers, inWeight);
    }

    static double alive(double z) {
        return z > 1e-9 ? (1 - Portable.exp(-z)) / z : 1;
    }
}
