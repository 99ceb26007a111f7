package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.ImportOptions;

/**
 * How an OM's years and seasons lie in a report. Mostly they are the report's own. Where it counts quarters as years,
 * every four of them make a year of four seasons, so that the last ends a year.
 */
final class Timeline {
    private static final int MOST_YEARS = 400;
    private static final int MOST_SEASONS = 12;

    final int firstYear;
    final int lastYear;
    final int stepsPerYear;
    /** The first and the last Yr that the report estimates. */
    final int reportFirst;

    final int reportLast;
    private final double[] durations;

    /** A Yr and a Seas of the report, the latter counted from 0. */
    record Step(int year, int season) {}

    Timeline(ReportSection definitions, int reportFirst, int reportEnd, ImportOptions options) {
        this.reportFirst = reportFirst;
        double retrospective = definitions.value("Retro_year");
        reportLast = retrospective >= reportFirst && retrospective < reportEnd ? (int) retrospective : reportEnd;
        durations = definitions
                .line("Season_Durations")
                .map(line -> line.finiteValues(1, line.words().size() - 1))
                .orElse(new double[] {1});
        AssessmentDimensions.requireAtMost(durations.length, MOST_SEASONS, "seasons");
        stepsPerYear = stepsPerYear(options.stepsPerYear());
        long years = (reportLast - (long) reportFirst + 1) / stepsPerYear;
        AssessmentDimensions.requireAtMost(years, MOST_YEARS, "years");
        if (stepsPerYear == 1 && options.lastYear() != null && options.lastYear() != reportLast) {
            throw new InvalidInputException(
                    "",
                    "counts whole years and ends in " + reportLast
                            + "; a last year can be given only with the steps in a year");
        }
        lastYear = stepsPerYear == 1 ? reportLast : Objects.requireNonNullElse(options.lastYear(), (int) years);
        firstYear = lastYear - (int) years + 1;
    }

    private int stepsPerYear(@Nullable Integer given) {
        double length = Arrays.stream(durations).sum();
        long steps = given != null ? given : Math.round(1 / length);
        if (steps == 1
                ? Math.abs(length - 1) > 1e-3
                : durations.length > 1
                        || steps < 1
                        || steps > MOST_SEASONS
                        || (given == null && Math.abs(steps * length - 1) > 0.01)) {
            throw new InvalidInputException(
                    "",
                    "an OM cannot represent time steps of " + Words.brief(12 * length) + " months in "
                            + durations.length + (durations.length == 1 ? " season" : " seasons")
                            + (given == null ? "" : ", " + given + " to a year") + "; from 1 to " + MOST_SEASONS
                            + " steps must make a year, and several can have no seasons");
        }
        return (int) steps;
    }

    /** Stands for the unfished stock, which the report lists two steps before the first. */
    int virginYear() {
        return firstYear - 2;
    }

    /** Stands for the averages behind the benchmarks, which it lists three steps before the first. */
    int benchmarkYear() {
        return firstYear - 3;
    }

    /** Whether steps that look like calendar years were said to be parts of a year. */
    boolean takesYearsForSteps() {
        return stepsPerYear > 1 && durations[0] > 0.99 && reportLast >= 1980 && reportLast <= 2100;
    }

    int years() {
        return lastYear - firstYear + 1;
    }

    int seasons() {
        return stepsPerYear * durations.length;
    }

    /** Of an OM's season, in years. */
    double length(int season) {
        return stepsPerYear > 1 ? 1.0 / stepsPerYear : durations[season];
    }

    double start(int season) {
        return IntStream.range(0, season).mapToDouble(this::length).sum();
    }

    /** What the report's rates are multiplied by in a step. */
    double duration(Step step) {
        return durations[step.season()];
    }

    Step step(int year, int season) {
        if (stepsPerYear == 1) {
            return new Step(year, season);
        }
        return new Step(
                year < firstYear
                        ? reportFirst + year - firstYear
                        : reportLast + 1 + stepsPerYear * (year - lastYear - 1) + season,
                0);
    }

    /** The OM's year in which a step lies. */
    int yearOf(Step step) {
        return lastYear + 1 + Math.floorDiv(step.year() - reportLast - 1, stepsPerYear);
    }

    int seasonOf(Step step) {
        return stepsPerYear == 1
                ? Math.max(0, Math.min(seasons() - 1, step.season()))
                : Math.floorMod(step.year() - reportLast - 1, stepsPerYear);
    }
}
