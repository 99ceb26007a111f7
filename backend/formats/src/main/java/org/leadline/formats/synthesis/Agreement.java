package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Stock;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.ImportedModel.Comparison;
import org.leadline.formats.definition.ImportedModel.Figure;
import org.leadline.formats.definition.ImportedModel.Origin;
import org.leadline.formats.definition.ImportedModel.Series;
import org.leadline.formats.text.Json;

/** Simulates an imported OM and sets it beside the assessment, with a warning wherever the two part. */
final class Agreement {
    private static final String UNFISHED = "Unfished SSB";
    private static final double SSB_TOLERANCE = 0.01;
    private static final double CATCH_TOLERANCE = 0.02;
    private static final double FORWARD_TOLERANCE = 0.02;
    private static final double FORECAST_TOLERANCE = 0.03;
    private static final int FORECAST_YEARS = 4;
    private static final int LONG_RUN = 80;
    private static final double LARGEST_F = 20;
    private static final double OFF_TARGET = 1.25;
    private static final double TOLERANCE = 0.05;

    final List<Comparison> comparisons = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** What a run's readers must know, though the OM is true to the assessment. */
    final List<String> caveats = new ArrayList<>();

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;

    Agreement(ReportedAssessment assessment, Fleets fleets, Benchmarks benchmarks, ObjectNode model) {
        this.assessment = assessment;
        structure = assessment.structure;
        OperatingModel read = ReportedAssessment.valid(model);
        Population population = simulated(read, 0);
        Stock stock = population.stock();
        Stock forward = simulated(Definitions.read(OperatingModel.class, runningForward(model, read)), 0)
                .stock();
        ReportedYears series = assessment.series;
        Series ssb = series(Origin.ASSESSMENT, series::ssb);
        Series own = ofStock(Origin.MODEL, stock::ssb);
        Series free = ofStock(Origin.RUN_FORWARD, forward::ssb);
        comparisons.add(new Comparison("SSB", List.of(ssb, own, free)));
        Comparison landings = compare("Landings", fleets::landed, stock::landings);
        if (fleets.anyDiscards()) {
            compare("Dead discards", fleets::deadDiscards, stock::discards);
        }
        compare("Recruits", structure::recruits, stock::recruits);
        compare("Total biomass", series::biomass, stock::biomass);
        warnOfGap(
                "The OM's SSB",
                ssb,
                own,
                SSB_TOLERANCE,
                "The report's numbers and fecundity do not add up to its SSB.");
        warnOfGap(
                "The OM's landings",
                landings.series().get(0),
                landings.series().get(1),
                CATCH_TOLERANCE,
                fleets.anyDiscards()
                        ? "Retention at age is known only for the last year's lengths."
                        : "The report's F, selectivity and weights do not add up to its catch.");
        warnOfGap(
                "Run forward from the first year's numbers with the estimated recruits and F, the OM's SSB",
                own,
                free,
                FORWARD_TOLERANCE,
                driftCause(fleets)
                        + " The history is reset to the estimates each year, but projections will drift likewise.");
        referencePoints(population, benchmarks);
        leaveRoomToOverfish(population, model);
        ObjectNode steady = Json.object().setAll(model);
        ObjectNode recruitment = steady.putObject("recruitment").setAll((ObjectNode) model.path("recruitment"));
        recruitment.put("sigma", 0).put("autocorrelation", 0);
        Population projected = simulated(Definitions.read(OperatingModel.class, steady), LONG_RUN);
        if (series.horizon > structure.lastYear) {
            forecast(projected.stock(), fleets);
        }
        longRun(projected);
    }

    /** Under a largest F near FMSY no MP could be seen to overfish, and under one near the past F a smaller stock could not yield its catches. */
    private void leaveRoomToOverfish(Population population, ObjectNode model) {
        ReferencePoints points = population.referencePoints();
        int last = structure.years() - 1;
        double past = IntStream.rangeClosed(0, last)
                .mapToDouble(population.stock()::f)
                .max()
                .orElseThrow();
        double needed = 2 * Math.max(past, points.isUnbounded(last) ? 0 : points.fMsy(last));
        if (needed > population.stock().maxF()) {
            model.put("maxF", Math.min(LARGEST_F, Math.ceil(needed)));
        }
    }

    private String driftCause(Fleets fleets) {
        if (assessment.parameters.has("MoveParm" + Parameters.VARYING)) {
            return "The report has movement for the last year alone.";
        }
        if (!assessment.life.knowsMortalityByYear() && assessment.parameters.has("NatM" + Parameters.VARYING)) {
            return "The report has natural mortality for the last year alone.";
        }
        if (structure.areas > 1 && structure.mergesCohorts()) {
            return "The OM's merged morphs have the same biology in all areas.";
        }
        return fleets.anyDiscards()
                ? "Retention at age is known only for the last year's lengths."
                : "The report's mortality and F do not lead from one year's numbers to the next.";
    }

    /** Projects the OM under the forecast's landings, with recruitment at its mean, as the forecast has it. */
    private void forecast(Stock stock, Fleets fleets) {
        int years = Math.min(FORECAST_YEARS, assessment.series.horizon - structure.lastYear);

        NavigableMap<Integer, Double> reported = new TreeMap<>();
        NavigableMap<Integer, Double> own = new TreeMap<>();
        for (int y = structure.years(); y < structure.years() + years; y++) {
            int year = structure.firstYear + y;
            stock.open(y);
            stock.land(y, fleets.landed(year), Double.POSITIVE_INFINITY);
            reported.put(year, assessment.series.ssb(year));
            own.put(year, stock.ssb(y));
        }
        Comparison comparison = new Comparison(
                "Forecast SSB", List.of(new Series(Origin.ASSESSMENT, reported), new Series(Origin.MODEL, own)));
        comparisons.add(comparison);
        warnOfGap(
                "Under the forecast's landings, the OM's SSB",
                comparison.series().get(0),
                comparison.series().get(1),
                FORECAST_TOLERANCE,
                "The OM keeps one level of recruitment and one share for each fleet, which the forecast may change from year to year.");
    }

    /** An assessment's benchmarks and its forecast need not describe the same stock and fishery. */
    private void longRun(Population population) {
        Stock stock = population.stock();
        ReferencePoints points = population.referencePoints();
        int end = structure.years() + LONG_RUN;
        for (int y = structure.years(); y < end; y++) {
            stock.open(y);
            stock.land(y, stock.landingsAt(y, Math.min(points.fMsy(y), stock.maxF())), Double.POSITIVE_INFINITY);
        }
        double ratio = stock.ssb(end - 1) / points.ssbMsy(end - 1);
        if (ratio > OFF_TARGET || ratio < 1 / OFF_TARGET) {
            caveats.add(
                    "Fished at the reference F, the projected stock settles at " + Words.brief(ratio)
                            + " times the reference SSB, since its recruitment, biology or fleets' shares are not those of the assessment's benchmarks. Read status with that in mind.");
        }
    }

    private void referencePoints(Population population, Benchmarks benchmarks) {
        ReferencePoints points = population.referencePoints();
        int last = structure.years() - 1;
        figure(UNFISHED, benchmarks.unfishedSsb(), points.ssb0(last));
        figure("MSY", benchmarks.deadCatch(), points.msy(last));
        figure("SSB at MSY", benchmarks.ssb(), points.ssbMsy(last));
        List<String> apart = figures.stream()
                .filter(figure -> !(Math.abs(figure.difference())
                        <= (figure.quantity().equals(UNFISHED) ? SSB_TOLERANCE : TOLERANCE)))
                .map(figure -> figure.quantity() + " by " + percent(figure.difference()))
                .toList();
        if (!apart.isEmpty()) {
            warnings.add("The OM's reference points differ from the assessment's: " + String.join(", ", apart) + ". "
                    + String.join(" ", benchmarks.causes(population)));
        }
    }

    private void figure(String quantity, double reported, double found) {
        if (reported > 0) {
            figures.add(new Figure(quantity, reported, found));
        }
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

    private Comparison compare(String quantity, IntToDoubleFunction ofYear, IntToDoubleFunction ofPosition) {
        Comparison comparison =
                new Comparison(quantity, List.of(series(Origin.ASSESSMENT, ofYear), ofStock(Origin.MODEL, ofPosition)));
        comparisons.add(comparison);
        return comparison;
    }

    private Series ofStock(Origin origin, IntToDoubleFunction ofPosition) {
        return series(origin, year -> ofPosition.applyAsDouble(year - structure.firstYear));
    }

    private Series series(Origin origin, IntToDoubleFunction ofYear) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        for (int year = structure.firstYear; year <= structure.lastYear; year++) {
            values.put(year, ofYear.applyAsDouble(year));
        }
        return new Series(origin, values);
    }

    /** The same OM with only its first year's numbers, so that its own dynamics must give the later ones. */
    private static ObjectNode runningForward(ObjectNode model, OperatingModel read) {
        ObjectNode forward = Json.object().setAll(model);
        JsonNode history = model.path("history");
        ObjectNode replaced = forward.putObject("history").put("type", "fishing-mortality");
        replaced.set("f", history.get("f"));
        ObjectNode initial = replaced.putObject("initialNumbers");
        history.path("numbers")
                .properties()
                .forEach(sex ->
                        initial.set(sex.getKey(), sex.getValue().elements().next()));
        ObjectNode recruitment = model.path("recruitment").deepCopy();
        ObjectNode recruits = recruitment.putObject("recruits");
        read.statedRecruits().forEach((year, count) -> recruits.put(year.toString(), count));
        return forward.set("recruitment", recruitment);
    }

    private static Population simulated(OperatingModel model, int projectionYears) {
        Population population = new Population(model, projectionYears, 1);
        population.simulateHistory(1);
        return population;
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
    }
}
