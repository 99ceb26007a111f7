package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.synthesis.Gears.Fate;
import org.leadline.formats.text.Json;

/** The assessment's fleets with a catch, as an OM's fleets and their past F. */
final class Fleets {
    private static final int MOST = 30;
    private static final double LARGEST_F = 20;
    private static final int MOST_STEPS = 500;

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final ReportedYears series;
    private final List<Fishery> fisheries = new ArrayList<>();

    private final class Fishery {
        final int id;
        final String name;
        final Fate fate;
        /** By year and sex. */
        final Gear[][] gear;
        /** By year, for the assessment's selectivity. */
        final double[] f;

        final double benchmarkF;

        Fishery(int id, String name) {
            this.id = id;
            this.name = name;
            benchmarkF = Benchmarks.f(assessment, id);
            double landed = total(year -> series.landed(id, year));
            fate = landed == 0
                    ? Fate.LANDS_NONE
                    : landed < (1 - 1e-5) * total(year -> series.selected(id, year)) ? Fate.LANDS_SOME : Fate.LANDS_ALL;
            gear = new Gear[structure.years()][structure.sexes];
            f = new double[structure.years()];
            double[] usual = bySeason(season -> total(year -> series.effort(id, year, season)));
            for (int y = 0; y < f.length; y++) {
                int year = structure.firstYear + y;
                double[] effort = bySeason(season -> series.effort(id, year, season));
                f[y] = Arrays.stream(effort).sum();
                double[] shares = shares(f[y] > 0 ? effort : usual);
                Arrays.setAll(
                        gear[y],
                        sex -> assessment
                                .gears
                                .of(id, fate, sex, year, shares)
                                .orElseThrow(() -> AssessmentDimensions.lacks(
                                        "AGE_SELEX", "the selectivity of " + name + " in " + year)));
            }
        }

        Gear in(int sex, int year) {
            return gear[year - structure.firstYear][sex];
        }

        /** An OM's selectivity is at most 1, and the assessment's need not be. */
        double scale() {
            return Math.max(
                    1,
                    Arrays.stream(gear)
                            .flatMap(Arrays::stream)
                            .mapToDouble(Gear::largestSelectivity)
                            .max()
                            .orElse(1));
        }
    }

    Fleets(ReportedAssessment assessment, List<String> notes) {
        this.assessment = assessment;
        structure = assessment.structure;
        series = assessment.series;
        List<Integer> fishing = series.fleets().stream()
                .filter(id -> total(year -> series.dead(id, year)) > 0)
                .toList();
        if (fishing.isEmpty() || fishing.size() > MOST) {
            throw new InvalidInputException(
                    "",
                    "an OM cannot represent " + fishing.size() + " fleets with a catch; it needs from 1 to " + MOST);
        }
        for (int id : fishing) {
            String name = structure.fleetName(id);
            boolean taken = fisheries.stream().anyMatch(other -> other.name.equals(name));
            fisheries.add(new Fishery(id, taken ? name + " " + id : name));
        }
        if (series.usesPope() || structure.seasons() > 1) {
            IntStream.range(0, structure.years()).forEach(this::matchDeadCatch);
        }
        note(notes);
    }

    /** The OM's name for a fleet that lands all it catches, so that an index can simply follow it. */
    Optional<String> landingAll(int id) {
        return fisheries.stream()
                .filter(fishery -> fishery.id == id && fishery.fate == Fate.LANDS_ALL)
                .map(fishery -> fishery.name)
                .findFirst();
    }

    Optional<Fate> fate(int id) {
        return fisheries.stream()
                .filter(fishery -> fishery.id == id)
                .map(fishery -> fishery.fate)
                .findFirst();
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

    boolean hasUnknownBenchmarkMix() {
        return fisheries.size() > 1 && !(benchmarkTotal() > 0);
    }

    private double benchmarkTotal() {
        return fisheries.stream()
                .mapToDouble(fishery -> fishery.benchmarkF * fishery.scale())
                .sum();
    }

    /** The fleets that killed fish in the last year and landed none. */
    List<String> onlyDiscarding() {
        return fisheries.stream()
                .filter(fishery -> series.landed(fishery.id, structure.lastYear) == 0
                        && series.dead(fishery.id, structure.lastYear) > 0)
                .map(fishery -> fishery.name)
                .toList();
    }

    boolean anyDiscards() {
        return fisheries.stream().anyMatch(fishery -> fishery.fate != Fate.LANDS_ALL);
    }

    ArrayNode fleets() {
        ArrayNode fleets = Json.object().arrayNode();
        ScheduleWriter schedules = assessment.schedules;
        for (Fishery fishery : fisheries) {
            double scale = fishery.scale();
            ObjectNode fleet = fleets.addObject().put("name", fishery.name);
            if (fisheries.size() > 1 && !hasUnknownBenchmarkMix()) {
                fleet.put("referenceF", ScheduleWriter.rounded(fishery.benchmarkF * scale / benchmarkTotal()));
            }
            fleet.set(
                    "selectivity",
                    schedules.bySex((sex, year) -> Arrays.stream(fishery.in(sex, year).caught)
                            .map(share -> Math.max(0, share) / scale)
                            .toArray()));
            fleet.set(
                    "weight",
                    schedules.bySex(
                            (sex, year) -> fishery.in(sex, year).meanLanded(assessment.life.weight(sex, year))));
            if (fishery.fate != Fate.LANDS_ALL) {
                fleet.set(
                        "retention",
                        schedules.bySex((sex, year) -> fishery.in(sex, year).retention()));
                fleet.set(
                        "discardMortality",
                        schedules.bySex((sex, year) -> fishery.in(sex, year).discardMortality()));
                fleet.set(
                        "discardWeight",
                        schedules.bySex(
                                (sex, year) -> fishery.in(sex, year).meanDiscarded(assessment.life.weight(sex, year))));
            }
        }
        return fleets;
    }

    ObjectNode f() {
        ObjectNode f = Json.object();
        for (Fishery fishery : fisheries) {
            double scale = fishery.scale();
            f.set(
                    fishery.name,
                    ScheduleWriter.array(
                            Arrays.stream(fishery.f).map(rate -> rate * scale).toArray()));
        }
        return f;
    }

    /** Finds the yearly F at which the Baranov equation gives each fleet the assessment's dead catch. */
    private void matchDeadCatch(int y) {
        int year = structure.firstYear + y;
        double[][] numbers = IntStream.range(0, structure.sexes)
                .mapToObj(sex -> assessment.life.numbers(sex, year))
                .toArray(double[][]::new);
        double[][] mortality = IntStream.range(0, structure.sexes)
                .mapToObj(sex -> assessment.life.mortality(sex, year))
                .toArray(double[][]::new);
        double[] wanted = fisheries.stream()
                .mapToDouble(fishery -> series.dead(fishery.id, year))
                .toArray();
        double[] largest = fisheries.stream()
                .mapToDouble(fishery -> LARGEST_F / fishery.scale())
                .toArray();
        double change = 1;
        for (int step = 0; step < MOST_STEPS && change > 1e-9; step++) {
            double[] perF = new double[wanted.length];
            for (int sex = 0; sex < structure.sexes; sex++) {
                for (int age = structure.firstAge; age < structure.ages; age++) {
                    double z = mortality[sex][age];
                    for (Fishery fishery : fisheries) {
                        z += fishery.f[y] * fishery.gear[y][sex].dead[age];
                    }
                    double alive = numbers[sex][age] * (1 - Portable.exp(-z)) / z;
                    for (int k = 0; k < perF.length; k++) {
                        perF[k] += alive * fisheries.get(k).gear[y][sex].deadWeight[age];
                    }
                }
            }
            change = 0;
            for (int k = 0; k < perF.length; k++) {
                double[] f = fisheries.get(k).f;
                double next = perF[k] > 0 ? Math.min(largest[k], wanted[k] / perF[k]) : 0;
                change = Math.max(change, Math.abs(next - f[y]));
                f[y] = next;
            }
        }
    }

    private void note(List<String> notes) {
        if (structure.seasons() > 1) {
            notes.add(
                    "The " + structure.seasons()
                            + " seasons are merged into years. A fleet's selectivity and weights are averaged by its F in each season, and its yearly F is the one that gives the assessment's dead catch.");
        }
        if (series.usesPope()) {
            notes.add(
                    "The assessment takes the catch at once in mid-season (Pope's approximation). The OM fishes all year, at the F that gives the same dead catch.");
        }
        if (assessment.gears.usedForecastRetention()) {
            notes.add("The report lacks retention by year, so that of its forecast holds in all years.");
        } else if (fisheries.stream().anyMatch(fishery -> fishery.fate == Fate.LANDS_SOME)) {
            notes.add(
                    "Retention and discard mortality in length are turned into values at age with the last year's lengths.");
        }
        List<String> idle = series.fleets().stream()
                .filter(id -> fate(id).isEmpty())
                .map(structure::fleetName)
                .toList();
        if (!idle.isEmpty()) {
            notes.add("Fleets without any catch are left out: " + String.join(", ", idle) + ".");
        }
    }

    private double total(IntToDoubleFunction ofYear) {
        return IntStream.rangeClosed(structure.firstYear, structure.lastYear)
                .mapToDouble(ofYear)
                .sum();
    }

    private double[] bySeason(IntToDoubleFunction value) {
        return IntStream.range(0, structure.seasons()).mapToDouble(value).toArray();
    }

    private static double[] shares(double[] values) {
        double total = Arrays.stream(values).sum();
        return Arrays.stream(values)
                .map(value -> total > 0 ? value / total : 1.0 / values.length)
                .toArray();
    }
}
