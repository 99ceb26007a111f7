package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.numerics.Vectors;

/**
 * When the assessment's fish spawn, and which share of them counts. Not every version reports the month, and none that a
 * model of one sex counts only the females' share of it, so the unfished SSB has to tell.
 *
 * @param time in years from the start of the year
 */
record Spawning(double time, double femaleShare) {
    private static final double SAME = 0.003;

    static Spawning of(ReportedAssessment assessment, List<String> notes) {
        AssessmentDimensions structure = assessment.structure;
        Timeline time = structure.time;
        int season = assessment.series.spawningSeason();
        double reported = assessment.series.ssb(time.virginYear());
        DoubleUnaryOperator ratioAfter = gone -> reported
                / IntStream.range(0, structure.sexes)
                        .filter(structure::spawns)
                        .mapToDouble(sex -> unfishedSsb(assessment, sex, gone))
                        .sum();
        double month = assessment.report.section("DEFINITIONS").value("Spawn_month");
        double gone = month >= 1
                ? Math.max(
                        0,
                        Math.min(
                                1 - SAME,
                                ((month - 1) / 12 - time.start(season))
                                        / time.duration(time.step(time.virginYear(), season))))
                : 0;
        double ratio = ratioAfter.applyAsDouble(gone);
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            throw new InvalidInputException("TIME_SERIES", "the unfished stock has no spawners; the assessment failed");
        }
        double females = assessment.parameters.first("FracFemale.*", 0.5);
        boolean halved = !structure.hasMales && females < 0.99 && Math.abs(ratio / females - 1) < 0.01;
        if (halved) {
            notes.add("SSB counts the females' share of the one sex, " + Words.brief(females)
                    + ", as the assessment's does.");
        } else if (Double.isNaN(month)
                && assessment.report.version().startsWith("3.30")
                && ratio < 1 - SAME
                && ratioAfter.applyAsDouble(1) > 1) {
            gone = Root.ofRising(share -> ratioAfter.applyAsDouble(share) - 1, SAME * SAME, 1);
            notes.add("The report lacks the month of spawning. Its unfished SSB puts it "
                    + Words.brief(12 * (time.start(season) + gone * time.length(season))) + " months into the year.");
        }
        return new Spawning(time.start(season) + gone * time.length(season), halved ? females : 1);
    }

    /** With spawning after a share of the season. */
    private static double unfishedSsb(ReportedAssessment assessment, int sex, double gone) {
        int year = assessment.structure.time.virginYear();
        int season = assessment.series.spawningSeason();
        double[] cohorts = assessment.structure.numbersOfCohorts(sex, AssessmentDimensions.ALL_AREAS, year, season);
        double[] surviving = Arrays.stream(assessment.life.deaths(sex, year, season))
                .map(deaths -> Portable.exp(-gone * deaths))
                .toArray();
        return Vectors.sumOfProducts(
                assessment.structure.sum(sex, season, i -> cohorts[i]), assessment.fecundity.in(sex, year), surviving);
    }
}
