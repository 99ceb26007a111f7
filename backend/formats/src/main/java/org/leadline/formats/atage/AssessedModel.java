package org.leadline.formats.atage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Stock;
import org.leadline.formats.definition.Agreement;
import org.leadline.formats.definition.AssumedMonitoring;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.LargestF;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.definition.Residuals;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** Makes the OM of an assessment's tables at age, and checks it against them. */
final class AssessedModel {
    /** Cohorts that stray less from their survivors, in log biomass, do so by rounding. */
    private static final double NO_PROCESS_ERROR = 0.001;

    /** A mean process error beyond this, in a year, is a source of fish or of deaths that the OM lacks. */
    private static final double LARGEST_MEAN_ERROR = 0.03;

    private static final int RECENT_YEARS = 5;
    private static final double CATCHES_APART = 1.25;
    private static final double OTHER_UNITS = 5;

    private final AssessmentResults assessed;
    private final StockAtAge stock;
    private final YearsAndAges span;
    private final ImportRemarks remarks;

    private AssessedModel(AssessmentResults assessed, ImportRemarks remarks) {
        this.assessed = assessed;
        this.remarks = remarks;
        stock = assessed.stock();
        span = stock.span();
    }

    static ImportedModel of(AssessmentResults assessed, String name, ImportOptions options, ImportRemarks remarks) {
        if (options.stepsPerYear() != null && options.stepsPerYear() > 1) {
            throw new InvalidInputException(
                    "",
                    "is from " + assessed.source()
                            + ", whose steps are read as years; steps per year are for a Stock Synthesis report");
        }
        if (options.lastYear() != null) {
            remarks.note("The source has its own years, so the last year that was given has no effect.");
        }
        if (options.uncertainty()
                && assessed.iterations().size() == 1
                && assessed.errors().isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "holds one estimate from " + assessed.source()
                            + " and no standard errors; import it without uncertainty");
        }
        if (assessed.stock().fleets().stream().noneMatch(StockAtAge.Fleet::lands)) {
            throw new InvalidInputException(
                    "", "has no fleet that lands fish, so there is no selectivity to project with");
        }
        return new AssessedModel(assessed, remarks).build(name, options);
    }

    private ImportedModel build(String name, ImportOptions options) {
        ObjectNode model = Json.object().put("name", name).put("description", "");
        ObjectNode units = model.putObject("units")
                .put("biomass", assessed.units().biomass())
                .put("numbers", assessed.units().numbers());
        units.properties().removeIf(unit -> unit.getValue().isNull());
        StockWriter writer = new StockWriter(assessed.iterations());
        writer.addTo(model, assessed.benchmarks(), remarks);
        double ssbPerRecruit = writer.unfishedSsbPerRecruit(stock);
        FutureRecruitment recruitment = new FutureRecruitment(assessed, model, ssbPerRecruit, options.recruitment());
        recruitment.addTo(model, remarks);
        List<SurveyWriter.Written> indices = new SurveyWriter(writer, span, remarks).of(assessed.surveys(), model);
        ObjectNode observation = model.putObject("observation");
        addCatches(observation, units);
        AssumedMonitoring.addTo(
                observation, indices.stream().map(SurveyWriter.Written::index).toList(), remarks.notes());

        Agreement agreement = new Agreement(model);
        LargestF.leaveRoomToOverfish(agreement.population(), model);
        compare(agreement);
        assessed.benchmarks().compare(agreement, model, stock, recruitment.choice() == RecruitmentChoice.ASSESSMENT);
        if (recruitment.isSound()) {
            agreement.longRun();
        }
        indices.forEach(index -> agreement.show(index.comparison()));

        List<AssessmentResults.Drawn> draws = assessed.iterations().size() > 1
                ? writer.draws()
                : assessed.errors().stream()
                        .map(drawn ->
                                new AssessmentResults.Drawn(drawn.draw(), drawn.ssb(), drawn.recruits(), ssbPerRecruit))
                        .toList();
        if (draws.isEmpty()) {
            remarks.notes()
                    .add(0, "Every simulation starts from the assessment's best estimates, without their uncertainty.");
        } else {
            model.putArray("draws")
                    .addAll(draws.stream().map(AssessmentResults.Drawn::draw).toList());
            recruitment.refit(draws, remarks);
            Agreement.valid(model);
        }
        remarks.warnings().forEach(agreement::warn);
        remarks.caveats().forEach(agreement::caveat);
        return agreement
                .conclude(assessed.source(), "Imported from " + assessed.source() + ".", remarks.notes(), List.of())
                .with(recruitment.fits());
    }

    /** MPs start from the real catches, so those must be on the scale of what the OM lands. */
    private void addCatches(ObjectNode observation, ObjectNode units) {
        IntToDoubleFunction real = assessed.reported().observedLandings();
        int[] known = real == null
                ? new int[0]
                : IntStream.range(0, span.years())
                        .filter(y -> real.applyAsDouble(y) >= 0)
                        .toArray();
        if (real == null || known.length == 0) {
            remarks.note(
                    "The source has no one series of real landings, so MPs see those that the numbers and F of their simulation give.");
            return;
        }
        int[] recent = Arrays.copyOfRange(known, Math.max(0, known.length - RECENT_YEARS), known.length);
        double ratio = Arrays.stream(recent).mapToDouble(real).sum()
                / Arrays.stream(recent)
                        .mapToDouble(y -> assessed.median(one -> one.landings(y)))
                        .sum();
        boolean otherUnits = ratio > OTHER_UNITS || ratio < 1 / OTHER_UNITS;
        if (ratio > CATCHES_APART || ratio < 1 / CATCHES_APART) {
            remarks.warnings()
                    .add("The recent real landings are " + Words.brief(ratio)
                            + " times those that the numbers, F and weights give. "
                            + (otherUnits
                                    ? "They seem to be in other units, so MPs see the OM's own, in numbers times weight."
                                    : "MPs see the real ones, so a TAC at their level changes F by about as much."));
        }
        if (otherUnits) {
            units.remove("biomass");
            return;
        }
        ObjectNode catches = observation.putObject("observedCatch");
        for (int y = 0; y < span.years(); y++) {
            catches.put(
                    Integer.toString(span.firstYear() + y),
                    Schedules.rounded(real.applyAsDouble(y) >= 0 ? real.applyAsDouble(y) : stock.landings(y)));
        }
        if (known.length < span.years()) {
            remarks.note("Real landings are missing in " + (span.years() - known.length)
                    + " of the years, where MPs see the estimated ones.");
        }
    }

    private void compare(Agreement agreement) {
        AssessmentResults.Reported reported = assessed.reported();
        Stock own = agreement.population().stock();
        boolean youngSpawn = span.firstAge() == 0
                && stock.sexes().stream()
                        .anyMatch(sex -> IntStream.range(0, span.years())
                                .anyMatch(y -> sex.spawning().at(y, 0) > 0));
        agreement.ssb(
                byYear(reported.ssb()),
                youngSpawn
                        ? "Fish of age 0 do not spawn in an OM."
                        : "The source's numbers, maturity and weights do not add up to its SSB.",
                hasProcessError() ? null : "The source's M and F do not lead from one year's numbers to the next.");
        IntToDoubleFunction predicted = reported.landings();
        IntToDoubleFunction observed = reported.observedLandings();
        if (predicted != null) {
            agreement.catches(
                    "Landings",
                    byYear(predicted),
                    own::landings,
                    "The source's numbers, F and weights do not add up to its landings under an F that is even through the year.");
        }
        if (observed != null) {
            agreement.show(new ImportedModel.Comparison(
                    "Real landings",
                    List.of(
                            new ImportedModel.Series(ImportedModel.Origin.OBSERVED, span.positive(observed)),
                            new ImportedModel.Series(ImportedModel.Origin.MODEL, span.positive(own::landings)))));
        }
        agreement.show("Recruits", byYear(stock::recruits), own::recruits);
        agreement.show("Total biomass", byYear(stock::biomass), own::biomass);
    }

    /** Where cohorts stray, no forward run can follow them. What can be checked is that they stray as much up as down. */
    private boolean hasProcessError() {
        Residuals errors = stock.processErrors();
        if (!assessed.reported().allowsProcessError() || Math.abs(errors.mean()) + errors.sd() < NO_PROCESS_ERROR) {
            return false;
        }
        String mean = Agreement.percent(Portable.exp(errors.mean()) - 1);
        remarks.caveats()
                .add(
                        "The estimated cohorts stray from what M and F leave of them, as in a state-space model or the plus group of a VPA: in biomass by "
                                + mean + " a year on average, with a standard deviation of "
                                + Math.round(1000 * errors.sd()) / 10.0
                                + "%. The history has that error and the projection has not, so it varies less.");
        if (Math.abs(errors.mean()) > LARGEST_MEAN_ERROR) {
            remarks.warnings()
                    .add("Each year's estimated biomass is on average " + mean
                            + " off the survivors of the year before, so the projected stock will be "
                            + (errors.mean() > 0 ? "less" : "more") + " productive than the history.");
        }
        return true;
    }

    private IntToDoubleFunction byYear(IntToDoubleFunction ofPosition) {
        return year -> ofPosition.applyAsDouble(year - span.firstYear());
    }
}
