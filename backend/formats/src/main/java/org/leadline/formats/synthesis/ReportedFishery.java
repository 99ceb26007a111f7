package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.synthesis.Gears.Fate;
import org.leadline.formats.text.Json;

/** One of the assessment's fleets with a catch: its gear and its F in each year and season, the benchmarks' and the forecast's too. */
final class ReportedFishery {
    final int id;
    final String name;
    final int area;
    final Fate fate;

    /** By season: its F at the benchmarks, or any multiple of that; NaN where the report does not tell. */
    final double[] benchmarkEffort;

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final Map<List<Integer>, Gear> gears = new HashMap<>();
    private double scale = 1;

    ReportedFishery(ReportedAssessment assessment, int id, String name) {
        this.assessment = assessment;
        this.id = id;
        this.name = name;
        structure = assessment.structure;
        area = structure.areaOf(id);
        ReportedYears series = assessment.series;
        double landed = IntStream.rangeClosed(structure.firstYear, series.horizon)
                .mapToDouble(year -> series.landed(id, year))
                .sum();
        double selected = IntStream.rangeClosed(structure.firstYear, series.horizon)
                .mapToDouble(year -> series.selected(id, year))
                .sum();
        fate = landed == 0 ? Fate.LANDS_NONE : landed < (1 - 1e-5) * selected ? Fate.LANDS_SOME : Fate.LANDS_ALL;
        benchmarkEffort = Vectors.of(
                structure.seasons(), season -> assessment.gears.benchmarkEffort(id, season, series.usesPope()));
    }

    void put(int sex, int year, int season, Gear gear) {
        gears.put(List.of(sex, year, season), gear);
        scale = Math.max(scale, gear.largestSelectivity());
    }

    Gear in(int sex, int year, int season) {
        return Objects.requireNonNull(gears.get(List.of(sex, year, season)));
    }

    /** By season, for the assessment's selectivity. */
    double[] effort(int year) {
        return year == structure.time.benchmarkYear()
                ? benchmarkEffort
                : Vectors.of(structure.seasons(), season -> assessment.series.effort(id, year, season));
    }

    /** For the OM's selectivity, which is at most 1 where the assessment's need not be. */
    double f(int year) {
        return scale * Arrays.stream(effort(year)).sum();
    }

    /** Each season's share of a year's F. Without any, it is that of the year before, or else of the first year with fishing. */
    double[] seasonalEffort(int year) {
        if (year < structure.firstYear && structure.time.stepsPerYear > 1) {
            // To the benchmarks every step is alike.
            return Vectors.of(structure.seasons(), structure.time::length);
        }
        int from = year < structure.firstYear && !(f(year) > 0) ? structure.lastYear : year;
        return IntStream.concat(
                        IntStream.iterate(from, y -> y == from || y >= structure.firstYear, y -> y - 1),
                        IntStream.rangeClosed(structure.firstYear, assessment.series.horizon))
                .filter(y -> f(y) > 0)
                .mapToObj(y -> Vectors.times(effort(y), scale / f(y)))
                .findFirst()
                .orElseGet(() -> Vectors.of(structure.seasons(), structure.time::length));
    }

    /** All of an OM's fleet but its place among the others. */
    ObjectNode toJson() {
        ScheduleWriter schedules = assessment.schedules;
        ObjectNode fleet = Json.object().put("name", name);
        if (structure.areas > 1) {
            fleet.put("area", AssessmentDimensions.areaName(area));
        }
        fleet.set(
                "selectivity",
                schedules.bySex((sex, year, season) -> Arrays.stream(in(sex, year, season).caught)
                        .map(share -> Math.max(0, share) / scale)
                        .toArray()));
        fleet.set(
                "weight",
                schedules.bySex((sex, year, season) -> in(sex, year, season).meanLanded()));
        if (fate != Fate.LANDS_ALL) {
            fleet.set(
                    "retention",
                    schedules.bySex((sex, year, season) -> in(sex, year, season).retention()));
            fleet.set(
                    "discardMortality",
                    schedules.bySex((sex, year, season) -> in(sex, year, season).discardMortality()));
            fleet.set(
                    "discardWeight",
                    schedules.bySex((sex, year, season) -> in(sex, year, season).meanDiscarded()));
        }
        if (structure.seasons() > 1) {
            fleet.set("seasonalEffort", schedules.shares(this::seasonalEffort));
        }
        return fleet;
    }
}
