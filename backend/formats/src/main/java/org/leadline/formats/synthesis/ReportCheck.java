package org.leadline.formats.synthesis;

import org.leadline.engine.population.Stock;
import org.leadline.formats.definition.Agreement;

/** Gives a report's figures to the check of its OM, with what is known of why the two may part. */
final class ReportCheck {
    private static final int FORECAST_YEARS = 4;
    private static final String RETENTION = "Retention at age is known only for the last year's lengths.";

    private ReportCheck() {}

    static void compare(
            Agreement agreement, ReportedAssessment assessment, ReportedFleets fleets, Benchmarks benchmarks) {
        ReportedYears series = assessment.series;
        Stock stock = agreement.population().stock();
        agreement.ssb(
                series::ssb,
                "The report's numbers and fecundity do not add up to its SSB.",
                driftCause(assessment, fleets));
        agreement.catches(
                "Landings",
                fleets::landed,
                stock::landings,
                fleets.anyDiscards()
                        ? RETENTION
                        : "The report's F, selectivity and weights do not add up to its catch.");
        if (fleets.anyDiscards()) {
            agreement.show("Dead discards", fleets::deadDiscards, stock::discards);
        }
        agreement.show("Recruits", assessment.structure::recruits, stock::recruits);
        agreement.show("Total biomass", series::biomass, stock::biomass);
        agreement.referencePoints(
                benchmarks.unfishedSsb(),
                benchmarks.deadCatch(),
                benchmarks.ssb(),
                () -> String.join(" ", benchmarks.causes(agreement.population())));
        if (series.horizon > assessment.structure.lastYear) {
            agreement.forecast(
                    Math.min(FORECAST_YEARS, series.horizon - assessment.structure.lastYear),
                    fleets::landed,
                    series::ssb,
                    "The OM keeps one level of recruitment and one share for each fleet, which the forecast may change from year to year.");
        }
        agreement.longRun();
    }

    private static String driftCause(ReportedAssessment assessment, ReportedFleets fleets) {
        if (assessment.parameters.has("MoveParm" + Parameters.VARYING)) {
            return "The report has movement for the last year alone.";
        }
        if (!assessment.life.knowsMortalityByYear() && assessment.parameters.has("NatM" + Parameters.VARYING)) {
            return "The report has natural mortality for the last year alone.";
        }
        if (assessment.structure.areas > 1 && assessment.structure.mergesCohorts()) {
            return "The OM's merged morphs have the same biology in all areas.";
        }
        return fleets.anyDiscards()
                ? RETENTION
                : "The report's mortality and F do not lead from one year's numbers to the next.";
    }
}
