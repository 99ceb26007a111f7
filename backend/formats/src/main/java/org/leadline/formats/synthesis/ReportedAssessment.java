package org.leadline.formats.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.definition.ImportOptions;

/** A report whose parts have been found, and that holds nothing that an OM cannot represent. */
final class ReportedAssessment {
    final ReportFile report;
    final AssessmentDimensions structure;
    final Parameters parameters;
    final ReportedYears series;
    final EndYearBiology endYear;
    final BiologyAtAge life;
    final Fecundity fecundity;
    final Gears gears;
    final ScheduleWriter schedules;

    ReportedAssessment(ReportFile report, ImportOptions options) {
        this.report = report;
        requireSections(report);
        structure = new AssessmentDimensions(report, options);
        parameters = new Parameters(report);
        refuseWhatCannotBeRepresented();
        series = new ReportedYears(report, structure);
        endYear = new EndYearBiology(report, structure);
        life = new BiologyAtAge(report, structure, endYear);
        fecundity = new Fecundity(report, structure, series, endYear, life);
        gears = new Gears(report, structure, endYear);
        schedules = new ScheduleWriter(structure, series.horizon, hasBenchmarks());
    }

    boolean hasBenchmarks() {
        return derived("SSB_MSY") > 0 || derived("SSB_unfished") > 0;
    }

    /** One of DERIVED_QUANTITIES, under any of the names that versions give it; NaN where there is none. */
    double derived(String... labels) {
        return report.section("DERIVED_QUANTITIES").value(labels);
    }

    private static void requireSections(ReportFile report) {
        List<String> lacking = new ArrayList<>();
        String[][] needed = {
            {"PARAMETERS", "Label"},
            {"TIME_SERIES", "Bio_all"},
            {"SPAWN_RECRUIT", "exp_recr"},
            {"AGE_SELEX", "Morph"},
            {"NUMBERS_AT_AGE", "Beg/Mid"}
        };
        if (report.section("DEFINITIONS").line("N_seasons").isEmpty()) {
            lacking.add("DEFINITIONS");
        }
        for (String[] section : needed) {
            if (!has(report, section[0], section[1])) {
                lacking.add(section[0]);
            }
        }
        if (!has(report, ReportFile.BIOLOGY_AT_AGE, "Wt_Beg")) {
            if (!has(report, "Natural_Mortality", "Bio_Pattern")
                    && !has(report, "Natural_Mortality_endyr", "Bio_Pattern")) {
                lacking.add("Natural_Mortality");
            }
            if (!has(report, ReportFile.BEGIN_WEIGHT, "Morph") && !has(report, "BIOMASS_AT_AGE", "Beg/Mid")) {
                lacking.add(ReportFile.BEGIN_WEIGHT + " (or BIOMASS_AT_AGE)");
            }
        }
        if (!lacking.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "lacks the " + (lacking.size() == 1 ? "section " : "sections ") + String.join(", ", lacking)
                            + "; give the whole Report.sso, of a run with detailed output set to 1 in starter.ss");
        }
    }

    private static boolean has(ReportFile report, String section, String column) {
        return !report.section(section).table(column).isEmpty();
    }

    private void refuseWhatCannotBeRepresented() {
        List<String> features = new ArrayList<>();

        if (parameters.has("Herm.*")) {
            features.add("hermaphroditism");
        }
        if (parameters.has("M2_pred.*")) {
            features.add("predators as fleets");
        }

        RecruitmentCurve.unsupported(report).ifPresent(features::add);
        if (!features.isEmpty()) {
            throw new InvalidInputException(features.stream()
                    .map(feature -> new Problem("", "an OM cannot represent " + feature))
                    .toList());
        }
    }
}
