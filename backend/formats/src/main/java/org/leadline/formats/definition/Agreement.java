package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.History;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Years;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Stock;
import org.leadline.formats.definition.ImportedModel.Comparison;
import org.leadline.formats.definition.ImportedModel.Figure;
import org.leadline.formats.definition.ImportedModel.Origin;
import org.leadline.formats.definition.ImportedModel.Series;
import org.leadline.formats.text.Json;

/**
 * Simulates an imported OM and sets its first simulation beside its source, with a warning wherever the two part. The source's
 * figures are given by calendar year, with NaN where it has none.
 */
public final class Agreement {
    public static final double SSB_TOLERANCE = 0.01;
    public static final String UNFISHED = "Unfished SSB";
    private static final double CATCH_TOLERANCE = 0.02;
    private static final double FORWARD_TOLERANCE = 0.02;
    private static final double FORECAST_TOLERANCE = 0.03;
    private static final int LONG_RUN = 80;
    private static final double OFF_TARGET = 1.25;
    private static final double TOLERANCE = 0.05;

    private final List<Comparison> comparisons = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** What a run's readers must know, though the OM is true to its source. */
    private final List<String> caveats = new ArrayList<>();

    private final ObjectNode model;
    private final OperatingModel read;
    private final Population population;
    private final Years years;
    private @Nullable Population steady;

    /** Refuses the source if the OM made from it is not valid. */
    public Agreement(ObjectNode model) {
        this.model = model;
        read = valid(model);
        years = read.years();
        population = simulated(read, 0);
    }

    /** Reads an OM made from an assessment, or refuses the assessment for what is wrong with that. */
    public static OperatingModel valid(ObjectNode model) {
        try {
            return Definitions.operatingModel(model);
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.problems().stream()
                    .map(problem -> new Problem("", "an OM cannot represent this assessment's " + problem))
                    .toList());
        }
    }

    /** The OM, with the history of its first simulation. */
    public Population population() {
        return population;
    }

    /**
     * Compares SSB, and that of the OM run forward from its first year's numbers.
     *
     * @param driftCause why the two may part, which is then a warning; null where the source's cohorts have process error, so that they must
     */
    public void ssb(IntToDoubleFunction reported, String cause, @Nullable String driftCause) {
        Series source = series(Origin.ASSESSMENT, reported);
        Series own = ofStock(Origin.MODEL, population.stock()::ssb);
        warnOfGap("The OM's SSB", source, own, SSB_TOLERANCE, cause);
        if (!(read.history() instanceof History.Estimates)) {
            comparisons.add(new Comparison("SSB", List.of(source, own)));
            return;
        }
        Series free = ofStock(
                Origin.RUN_FORWARD,
                simulated(Definitions.read(OperatingModel.class, runningForward()), 0)
                        .stock()::ssb);
        comparisons.add(new Comparison("SSB", List.of(source, own, free)));
        if (driftCause != null) {
            warnOfGap(
                    "Run forward from the first year's numbers with the estimated recruits and F, the OM's SSB",
                    own,
                    free,
                    FORWARD_TOLERANCE,
                    driftCause
                            + " The history is reset to the estimates each year, but projections will drift likewise.");
        }
    }

    /** Compares what the OM must match, such as its landings, by the position of a year in the history. */
    public void catches(String quantity, IntToDoubleFunction reported, IntToDoubleFunction ofPosition, String cause) {
        List<Series> both = show(quantity, reported, ofPosition).series();
        warnOfGap("The OM's " + quantity.toLowerCase(Locale.ROOT), both.get(0), both.get(1), CATCH_TOLERANCE, cause);
    }

    /** Plots a quantity of both, without judging it. */
    public Comparison show(String quantity, IntToDoubleFunction reported, IntToDoubleFunction ofPosition) {
        return show(new Comparison(
                quantity, List.of(series(Origin.ASSESSMENT, reported), ofStock(Origin.MODEL, ofPosition))));
    }

    public Comparison show(Comparison comparison) {
        comparisons.add(comparison);
        return comparison;
    }

    public void referencePoints(double unfishedSsb, double msy, double ssbMsy, Supplier<String> cause) {
        ReferencePoints points = population.referencePoints();
        int last = years.count() - 1;
        referencePoints(
                List.of(
                        new Figure(UNFISHED, unfishedSsb, points.ssb0(last)),
                        new Figure("MSY", msy, points.msy(last)),
                        new Figure("SSB at MSY", ssbMsy, points.ssbMsy(last))),
                cause);
    }

    /** Compares reference points that the importer has found for the OM. Those that the source lacks are left out. */
    public void referencePoints(List<Figure> both, Supplier<String> cause) {
        both.stream().filter(figure -> figure.assessment() > 0).forEach(figures::add);
        List<String> apart = figures.stream()
                .filter(figure -> !(Math.abs(figure.difference())
                        <= (figure.quantity().equals(UNFISHED) ? SSB_TOLERANCE : TOLERANCE)))
                .map(figure -> figure.quantity() + " by " + percent(figure.difference()))
                .toList();
        if (!apart.isEmpty()) {
            warnings.add("The OM's reference points differ from the assessment's: " + String.join(", ", apart) + ". "
                    + cause.get());
        }
    }

    /** Projects the OM under the landings of the source's forecast, with recruitment at its mean. */
    public void forecast(int length, IntToDoubleFunction landed, IntToDoubleFunction ssb, String cause) {
        Stock stock = steady().stock();
        NavigableMap<Integer, Double> reported = new TreeMap<>();
        NavigableMap<Integer, Double> own = new TreeMap<>();
        for (int y = years.count(); y < years.count() + length; y++) {
            int year = years.first() + y;
            stock.open(y);
            stock.land(y, landed.applyAsDouble(year), Double.POSITIVE_INFINITY);
            reported.put(year, ssb.applyAsDouble(year));
            own.put(year, stock.ssb(y));
        }
        List<Series> both = show(new Comparison(
                        "Forecast SSB",
                        List.of(new Series(Origin.ASSESSMENT, reported), new Series(Origin.MODEL, own))))
                .series();
        warnOfGap("Under the forecast's landings, the OM's SSB", both.get(0), both.get(1), FORECAST_TOLERANCE, cause);
    }

    /** An assessment's benchmarks and its forecast need not describe the same stock and fishery. */
    public void longRun() {
        Stock stock = steady().stock();
        ReferencePoints points = steady().referencePoints();
        int end = years.count() + LONG_RUN;
        for (int y = years.count(); y < end; y++) {
            stock.open(y);
            stock.land(y, stock.landingsAt(y, Math.min(points.fMsy(y), stock.maxF())), Double.POSITIVE_INFINITY);
        }
        double ratio = stock.ssb(end - 1) / points.ssbMsy(end - 1);
        if (!(ratio > OFF_TARGET || ratio < 1 / OFF_TARGET)) {
            return;
        }
        double reached = stock.f(end - 1) / points.fMsy(end - 1);
        double level = steady().recruiter().level(end - 1);
        caveats.add("As imported, "
                + (reached < 1 / OFF_TARGET
                        ? "the fleets cannot keep up the reference F with their shares of the catch, and at "
                                + Words.brief(reached) + " times it"
                        : "and fished at the reference F,")
                + " the projected stock settles at " + Words.brief(ratio) + " times the reference SSB. "
                + (Math.abs(level - 1) > TOLERANCE
                        ? "Its recruitment is " + Words.brief(level) + " times that of the assessment's benchmarks."
                        : "Its recruitment, biology or fleets' shares are not those of the assessment's benchmarks.")
                + " Read status with that in mind.");
    }

    /** A disagreement that the importer found itself. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** What every run must repeat, though it is no fault of the import. */
    public void caveat(String caveat) {
        caveats.add(caveat);
    }

    /**
     * Writes the warnings and the notes into the OM, so that they stay with it.
     *
     * @param opening of its description
     */
    public ImportedModel conclude(
            String source, String opening, List<String> notes, List<ImportedModel.Unused> unused) {
        Stream.concat(warnings.stream(), caveats.stream())
                .forEach(caveat -> model.withArrayProperty("caveats").add(caveat));
        List<String> all = Stream.concat(notes.stream(), caveats.stream()).toList();
        model.put("description", Provenance.describe(opening, all));
        return new ImportedModel(
                model, source, List.copyOf(warnings), all, unused, List.copyOf(figures), List.copyOf(comparisons));
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
    }

    private Population steady() {
        if (steady == null) {
            ObjectNode copy = Json.object().setAll(model);
            ObjectNode recruitment = copy.putObject("recruitment").setAll((ObjectNode) model.path("recruitment"));
            recruitment.remove(List.of("sigma", "autocorrelation"));
            steady = simulated(Definitions.read(OperatingModel.class, copy), LONG_RUN);
        }
        return steady;
    }

    private void warnOfGap(String what, Series reference, Series compared, double tolerance, String cause) {
        double worst = 0;
        int when = 0;
        for (int year : reference.byYear().keySet()) {
            double expected = reference.byYear().getOrDefault(year, 0.0);
            double gap = expected > 0 ? compared.byYear().getOrDefault(year, 0.0) / expected - 1 : 0;
            if (Math.abs(gap) > Math.abs(worst)) {
                worst = gap;
                when = year;
            }
        }
        if (Math.abs(worst) > tolerance) {
            warnings.add(what + " can be off by as much as " + percent(worst) + ", in " + when + ". " + cause);
        }
    }

    private Series ofStock(Origin origin, IntToDoubleFunction ofPosition) {
        return series(origin, year -> ofPosition.applyAsDouble(year - years.first()));
    }

    private Series series(Origin origin, IntToDoubleFunction ofYear) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        for (int year = years.first(); year <= years.lastHistorical(); year++) {
            values.put(year, ofYear.applyAsDouble(year));
        }
        values.values().removeIf(value -> value.isNaN());
        return new Series(origin, values);
    }

    /** The same OM with only its first year's numbers, so that its own dynamics must give the later ones. */
    private ObjectNode runningForward() {
        ObjectNode forward = Json.object().setAll(model);
        Draw draw = read.drawOf(1);
        if (!read.draws().isEmpty()) {
            ObjectNode first = model.at("/draws/0").deepCopy();
            forward.putArray("draws").add(first.without(List.of("numbers", "cohortFactors", "ssbFactors")));
        }
        ObjectNode replaced = forward.putObject("history").put("type", "fishing-mortality");
        replaced.set("f", model.at("/history/f"));
        ObjectNode initial = replaced.putObject("initialNumbers");
        for (String sex : read.sexNames()) {
            Objects.requireNonNullElse(read.numbersIn(draw, sex, years.first()), List.<Double>of())
                    .forEach(initial.putArray(sex)::add);
        }
        ObjectNode recruitment = model.path("recruitment").deepCopy();
        ObjectNode recruits = recruitment.putObject("recruits");
        read.statedRecruits(draw).forEach((year, count) -> recruits.put(year.toString(), count));
        return forward.set("recruitment", recruitment);
    }

    private static Population simulated(OperatingModel model, int projectionYears) {
        Population population = new Population(model, projectionYears, 1);
        population.simulateHistory(1);
        return population;
    }
}
