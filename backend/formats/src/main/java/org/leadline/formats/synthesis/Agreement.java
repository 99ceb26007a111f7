package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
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
    private static final double TOLERANCE = 0.05;

    final List<Comparison> comparisons = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;

    Agreement(ReportedAssessment assessment, Fleets fleets, ObjectNode model) {
        this.assessment = assessment;
        structure = assessment.structure;
        Population population = simulated(model);
        Stock stock = population.stock();
        Stock forward = simulated(runningForward(model, population.model())).stock();
        ReportedYears series = assessment.series;
        Series ssb = series(Origin.ASSESSMENT, series::ssb);
        Series own = ofStock(Origin.MODEL, stock::ssb);
        Series free = ofStock(Origin.RUN_FORWARD, forward::ssb);
        comparisons.add(new Comparison("SSB", List.of(ssb, own, free)));
        Comparison landings = compare("Landings", fleets::landed, stock::landings);
        if (fleets.anyDiscards()) {
            compare("Dead discards", fleets::deadDiscards, stock::discards);
        }
        compare("Recruits", series::recruits, stock::recruits);
        compare("Total biomass", series::biomass, stock::biomass);
        warnOfGap("The OM's SSB", ssb, own, SSB_TOLERANCE, spawningCause());
        warnOfGap(
                "The OM's landings", landings.series().get(0), landings.series().get(1), CATCH_TOLERANCE, "");
        warnOfGap(
                "Run forward from the first year's numbers with the estimated recruits and F, the OM's SSB",
                own,
                free,
                TOLERANCE,
                " The history is reset to the estimates each year, but projections will drift likewise.");
        referencePoints(population.referencePoints(), fleets);
        noteFixedMix(model);
        if (!fleets.onlyDiscarding().isEmpty()) {
            notes.add("These fleets land nothing, and keep the last year's F under every MP: "
                    + String.join(", ", fleets.onlyDiscarding()) + ". The OM's F and FMSY leave them out.");
        }
    }

    private void referencePoints(ReferencePoints points, Fleets fleets) {
        int last = structure.years() - 1;
        double unfished = assessment.derived("SSB_unfished");
        figure(UNFISHED, unfished > 0 ? unfished : assessment.series.ssb(structure.virginYear()), points.ssb0(last));
        figure("MSY", assessment.derived("Dead_Catch_MSY", "TotYield_MSY"), points.msy(last));
        figure("SSB at MSY", assessment.derived("SSB_MSY"), points.ssbMsy(last));
        List<String> apart = figures.stream()
                .filter(figure -> !(Math.abs(figure.difference())
                        <= (figure.quantity().equals(UNFISHED) ? SSB_TOLERANCE : TOLERANCE)))
                .map(figure -> figure.quantity() + " by " + percent(figure.difference()))
                .toList();
        if (!apart.isEmpty()) {
            warnings.add("The OM's reference points differ from the assessment's: " + String.join(", ", apart) + ". "
                    + String.join(" ", Benchmarks.causes(assessment, fleets, points.isUnbounded(last))));
        }
    }

    /** Shows what the fixed mix of fleets does, by finding the reference points without it. */
    private void noteFixedMix(ObjectNode model) {
        if (!model.path("fleets").path(0).has("referenceF")) {
            return;
        }
        ObjectNode free = model.deepCopy();
        free.path("fleets").forEach(fleet -> ((ObjectNode) fleet).remove("referenceF"));
        Population population = new Population(Definitions.read(OperatingModel.class, free), 1, 1);
        population.simulateHistory(1);
        ReferencePoints points = population.referencePoints();
        int last = structure.years() - 1;
        notes.add(
                "Reference points share F between the fleets as the assessment's benchmarks do (referenceF), in all years. MSY and SSB at MSY would be "
                        + Words.brief(points.msy(last)) + " and " + Words.brief(points.ssbMsy(last))
                        + " at the last year's F, and "
                        + Words.brief(points.msy(last + 1)) + " and " + Words.brief(points.ssbMsy(last + 1))
                        + " at the shares of the catch that the projection keeps.");
    }

    private void figure(String quantity, double reported, double found) {
        if (reported > 0) {
            figures.add(new Figure(quantity, reported, found));
        }
    }

    private String spawningCause() {
        return assessment.life.spawningTime() > 0 ? " It leaves out the catch taken before the fish spawn." : "";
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
            warnings.add(what + " can be off by as much as " + percent(worst) + ", in " + when + "." + cause);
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

    private static Population simulated(ObjectNode model) {
        Population population = new Population(Definitions.read(OperatingModel.class, model), 0, 1);
        population.simulateHistory(1);
        return population;
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
    }
}
