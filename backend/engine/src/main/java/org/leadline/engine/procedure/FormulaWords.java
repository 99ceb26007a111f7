package org.leadline.engine.procedure;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.formula.Input;
import org.leadline.engine.formula.Word;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Data;

/** What formulas can read, apart from the {@link Gauge}s and the user's own parameters. */
enum FormulaWords {
    TUNE("tune", "The MP's tuning parameter.", -1, 1),
    LAST_TAC("lastTac", "The last TAC; at first the last catch, where there was no TAC.", -1, 100),
    LAST_OPEN_TAC("lastOpenTac", "The last TAC above zero, from which a closed fishery can reopen.", -1, 100),
    YEAR("year", "The year that the advice is for.", -1, 2030),
    LAST_YEAR("lastYear", "The last year of data.", -1, 2029),
    LAST_HISTORICAL_YEAR(
            "lastHistoricalYear", "The last historical year, or the last year of data if that is earlier.", -1, 2025),
    LATEST(
            "latest(series)",
            "The value in the last year of data. A series is catch, index, or an index's name in quotation marks.",
            0,
            1),
    MEAN(
            "mean(series, years) or mean(series, from, to)",
            "The mean over the last so many years of data, or from one year to another.",
            1,
            1),
    SLOPE(
            "slope(series, years) or slope(series, from, to)",
            "The least-squares slope of the logarithm, per year.",
            1,
            0),
    SMOOTH(
            "smooth(series, span) or smooth(series, span, years)",
            "The loess fit in the last year of data, over all years or the last so many.",
            1,
            1),
    NUMBERS_AT_AGE(
            "numbersAtAge(from, to)", "The numbers from one age to another. Needs an assessment with ages.", 2, 100),
    BIOMASS_AT_AGE(
            "biomassAtAge(from, to)", "The biomass from one age to another. Needs an assessment with ages.", 2, 100),
    SSB_AT_AGE("ssbAtAge(from, to)", "The SSB from one age to another. Needs an assessment with ages.", 2, 50);

    private final String usage;
    private final String help;
    /** The fewest numbers that it takes; -1 for a variable. */
    private final int arguments;

    private final double example;

    FormulaWords(String usage, String help, int arguments, double example) {
        this.usage = usage;
        this.help = help;
        this.arguments = arguments;
        this.example = example;
    }

    Word word() {
        if (arguments < 0) {
            return Word.variable(usage, help, example);
        }
        return new Word(
                usage.substring(0, usage.indexOf('(')),
                usage,
                help,
                !needsAges(),
                arguments,
                arguments == 0 ? 0 : 2,
                example);
    }

    boolean needsAges() {
        return arguments == 2;
    }

    double read(Input input, double first, double second, Situation situation, @Nullable Status status) {
        Data data = situation.data();
        return switch (this) {
            case TUNE -> situation.tune();
            case LAST_TAC -> situation.lastTac();
            case LAST_OPEN_TAC -> situation.lastOpenTac();
            case YEAR -> situation.year();
            case LAST_YEAR -> data.lastYear();
            case LAST_HISTORICAL_YEAR -> data.calibrationEnd();
            case LATEST -> series(input, situation).applyAsDouble(data.lastYear());
            case MEAN ->
                window(input, first, second, data)
                        .mapToDouble(series(input, situation))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
            case SLOPE -> slope(window(input, first, second, data), series(input, situation));
            case SMOOTH ->
                first > 0
                        ? situation.smoothed(
                                series(input, situation),
                                input.arguments() == 2 ? yearsBack(second, data) : data.firstYear(),
                                first)
                        : Double.NaN;
            case NUMBERS_AT_AGE -> Objects.requireNonNull(status).ages().numbers(first, second);
            case BIOMASS_AT_AGE -> Objects.requireNonNull(status).ages().biomass(first, second);
            case SSB_AT_AGE -> Objects.requireNonNull(status).ages().ssb(first, second);
        };
    }

    private static IntToDoubleFunction series(Input input, Situation situation) {
        Input.SeriesName name = Objects.requireNonNull(input.series());
        if (name.isCatch()) {
            return situation.data()::landings;
        }
        int index = name.index() == null
                ? 0
                : Data.positionOf(name.index(), situation.data().indexNames());
        return year -> situation.index(index, year);
    }

    private static IntStream window(Input input, double first, double second, Data data) {
        return input.arguments() == 1
                ? IntStream.rangeClosed(yearsBack(first, data), data.lastYear())
                : IntStream.rangeClosed((int) Math.max(data.firstYear(), Math.rint(first)), (int)
                        Math.min(data.lastYear(), Math.rint(second)));
    }

    private static int yearsBack(double years, Data data) {
        return (int) Math.max(data.firstYear(), data.lastYear() + 1 - Math.rint(years));
    }

    private static double slope(IntStream years, IntToDoubleFunction series) {
        SimpleRegression line = new SimpleRegression();
        years.filter(year -> series.applyAsDouble(year) > 0)
                .forEach(year -> line.addData(year, Portable.log(series.applyAsDouble(year))));
        return line.getSlope();
    }
}
