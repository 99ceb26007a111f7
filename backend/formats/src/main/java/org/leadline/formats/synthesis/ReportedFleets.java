package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.synthesis.AssessmentDimensions.Morph;
import org.leadline.formats.synthesis.Gears.Fate;
import org.leadline.formats.text.Json;

/** The assessment's fleets with a catch, as an OM's fleets and their past F. */
final class ReportedFleets {
    /** The projection's shares, and the effort of bycatch fleets, are the means of so many years of the forecast. */
    static final int MIX_YEARS = 5;

    final List<ReportedFishery> fisheries = new ArrayList<>();

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final ReportedYears series;

    ReportedFleets(ReportedAssessment assessment) {
        this.assessment = assessment;
        structure = assessment.structure;
        series = assessment.series;
        List<Integer> fishing = series.fleets().stream()
                .filter(id -> IntStream.rangeClosed(structure.firstYear, series.horizon)
                        .anyMatch(year -> series.dead(id, year) > 0))
                .toList();
        if (fishing.isEmpty() || fishing.size() > OperatingModel.MOST_FLEETS) {
            throw new InvalidInputException(
                    "",
                    "an OM cannot represent " + fishing.size() + " fleets with a catch; it needs from 1 to "
                            + OperatingModel.MOST_FLEETS);
        }
        for (int id : fishing) {
            String name = structure.fleetName(id);
            boolean taken = fisheries.stream().anyMatch(other -> other.name.equals(name));
            fisheries.add(new ReportedFishery(assessment, id, taken ? name + " " + id : name));
        }
        IntStream.concat(
                        IntStream.of(structure.time.benchmarkYear()),
                        IntStream.rangeClosed(structure.firstYear, series.horizon))
                .forEach(year -> {
                    for (int i = 0; i < structure.sexes * structure.areas; i++) {
                        findGears(i % structure.sexes, i / structure.sexes, year);
                    }
                });
    }

    private void findGears(int sex, int area, int year) {
        List<ReportedFishery> here =
                fisheries.stream().filter(fishery -> fishery.area == area).toList();
        List<List<Map<Morph, Gear>>> gears = IntStream.range(0, structure.seasons())
                .mapToObj(season -> here.stream()
                        .map(fishery -> assessment
                                .gears
                                .ofMorphs(fishery.id, fishery.fate, sex, year, season)
                                .orElseThrow(() -> AssessmentDimensions.lacks(
                                        "AGE_SELEX",
                                        "the selectivity of " + fishery.name + " in "
                                                + Math.max(year, structure.firstYear))))
                        .toList())
                .toList();
        double[][] fishing =
                new double[structure.seasons()][structure.cohorts(sex, 0).size()];
        for (int k = 0; k < here.size(); k++) {
            double[] effort = here.get(k).effort(year);
            for (int season = 0; season < fishing.length; season++) {
                Map<Morph, Gear> own = gears.get(season).get(k);
                double[] killed =
                        structure.ofCohorts(sex, season, morph -> Objects.requireNonNull(own.get(morph)).dead);
                for (int i = 0; effort[season] > 0 && i < killed.length; i++) {
                    fishing[season][i] += effort[season] * killed[i];
                }
            }
        }
        for (int season = 0; season < fishing.length; season++) {
            double[] numbers = structure.numbersOfCohorts(sex, area, year, season);
            if (year < structure.firstYear && structure.mergesCohorts()) {
                fishDown(numbers, fishing, structure.cohorts(sex, season), season);
            }
            Exposure exposure = Exposure.of(assessment, sex, year, season, numbers, fishing[season]);
            for (int k = 0; k < here.size(); k++) {
                here.get(k)
                        .put(
                                sex,
                                year,
                                season,
                                assessment.gears.merge(
                                        gears.get(season).get(k), sex, season, exposure.inNumbers, exposure.inWeight));
            }
        }
    }

    /** Turns the cohorts' unfished numbers in a season into those under the benchmarks' F, but for movement. Only their mix matters. */
    private void fishDown(double[] numbers, double[][] fishing, List<AssessmentDimensions.Cohort> cohorts, int season) {

        double before = 0;
        for (int i = 0; i < numbers.length; i++) {
            before = i > 0 && cohorts.get(i).morph().equals(cohorts.get(i - 1).morph()) ? before : 0;
            double suffered = before;
            for (int s = 0; s < fishing.length; s++) {
                boolean settled = cohorts.get(i).age() > structure.firstAge
                        || s >= structure.settlingSeason(cohorts.get(i).morph());
                suffered += settled && s < season ? fishing[s][i] : 0;
                before += settled ? fishing[s][i] : 0;
            }
            numbers[i] *= Portable.exp(-suffered);
        }
    }

    Optional<ReportedFishery> find(int id) {
        return fisheries.stream().filter(fishery -> fishery.id == id).findFirst();
    }

    double landed(int year) {
        return fisheries.stream()
                .mapToDouble(fishery -> series.landed(fishery.id, year))
                .sum();
    }

    double deadDiscards(int year) {
        return fisheries.stream()
                .mapToDouble(fishery -> series.dead(fishery.id, year) - series.landed(fishery.id, year))
                .sum();
    }

    /** The fleets that killed fish in the last year and landed none. */
    List<ReportedFishery> onlyDiscarding() {
        return fisheries.stream()
                .filter(fishery -> series.landed(fishery.id, structure.lastYear) == 0
                        && series.dead(fishery.id, structure.lastYear) > 0)
                .toList();
    }

    boolean anyDiscards() {
        return fisheries.stream().anyMatch(fishery -> fishery.fate != Fate.LANDS_ALL);
    }

    ArrayNode toJson(List<String> notes) {
        ArrayNode fleets = Json.object().arrayNode();
        double forecast = overForecast(this::landed);
        for (ReportedFishery fishery : fisheries) {
            ObjectNode fleet = fishery.toJson();
            if (forecast > 0 && fisheries.size() > 1) {
                fleet.put("share", Schedules.rounded(overForecast(year -> series.landed(fishery.id, year)) / forecast));
            }
            if (forecast > 0 && onlyDiscarding().contains(fishery)) {
                fleet.putObject("control")
                        .put("type", "effort")
                        .put(
                                "multiple",
                                Schedules.rounded(
                                        Math.min(1000, overForecast(fishery::f) / fishery.f(structure.lastYear))));
            }
            fleets.add(fleet);
        }
        note(forecast > 0, notes);
        return fleets;
    }

    private double overForecast(IntToDoubleFunction ofYear) {
        return IntStream.rangeClosed(structure.lastYear + 1, Math.min(series.horizon, structure.lastYear + MIX_YEARS))
                .mapToDouble(ofYear)
                .average()
                .orElse(0);
    }

    ObjectNode f() {
        ObjectNode f = Json.object();
        fisheries.forEach(fishery -> f.set(
                fishery.name, Schedules.array(Vectors.over(structure.firstYear, structure.lastYear, fishery::f))));
        return f;
    }

    private void note(boolean followsForecast, List<String> notes) {
        if (fisheries.size() > 1) {
            notes.add(
                    followsForecast
                            ? "The fleets share the TAC as they share the landings in the forecast's first years, up to "
                                    + MIX_YEARS + "."
                            : "The report forecasts no catch, so the fleets share the TAC as they shared the last landings.");
        }
        if (!onlyDiscarding().isEmpty()) {
            notes.add("These fleets land nothing, and keep the " + (followsForecast ? "forecast's" : "last year's")
                    + " F under every MP: "
                    + onlyDiscarding().stream().map(fishery -> fishery.name).collect(Collectors.joining(", "))
                    + ". The OM's F leaves them out.");
        }
        if (series.usesPope()) {
            notes.add(
                    "The assessment takes the catch at once in mid-season (Pope's approximation). The OM fishes all season, with the selectivity that leaves the same survivors.");
        }
        if (assessment.gears.usedForecastRetention()) {
            notes.add("The report lacks retention by year, so that of its forecast holds in all years.");
        } else if (fisheries.stream().anyMatch(fishery -> fishery.fate == Fate.LANDS_SOME)) {
            notes.add(
                    "Retention and discard mortality in length are turned into values at age with the last year's lengths.");
        }
        List<String> idle = series.fleets().stream()
                .filter(id -> find(id).isEmpty())
                .map(structure::fleetName)
                .toList();
        if (!idle.isEmpty()) {
            notes.add("Fleets without any catch are left out: " + String.join(", ", idle) + ".");
        }
    }
}
