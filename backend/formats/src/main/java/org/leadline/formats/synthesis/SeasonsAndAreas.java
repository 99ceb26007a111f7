package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** When and where the assessment's fish settle, and how they move: an OM's seasons and areas. */
final class SeasonsAndAreas {
    /** The share of an area or a sex in the unfished stock must be above 0, though that of a year's recruits need not. */
    static final double SMALLEST_SHARE = 1e-9;

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final ScheduleWriter schedules;
    private final ReportTable movement;

    SeasonsAndAreas(ReportedAssessment assessment) {
        this.assessment = assessment;
        structure = assessment.structure;
        schedules = assessment.schedules;
        movement = assessment.report.section("MOVEMENT").table("Source_area");
    }

    void addTo(ObjectNode model, double spawningTime, List<String> notes) {
        if (structure.seasons() > 1 || spawningTime > 0) {
            ObjectNode seasons = model.putObject("seasons");
            seasons.set("lengths", Schedules.array(Vectors.of(structure.seasons(), structure.time::length)));
            seasons.put("spawningTime", Schedules.rounded(spawningTime));
            if (structure.seasons() > 1) {
                seasons.set(
                        "recruits",
                        schedules.bySex(sex -> schedules.shares(year -> shares(
                                structure.seasons(),
                                season -> structure.recruits(sex, AssessmentDimensions.ALL_AREAS, year, season)))));
            }
        }
        if (structure.areas > 1) {
            ArrayNode areas = model.putArray("areas");
            IntStream.range(0, structure.areas).forEach(area -> areas.add(area(area)));
            if (areas.valueStream().noneMatch(area -> area.has("movement"))) {
                areas.forEach(area -> ((ObjectNode) area).put("stay", 1));
            }
            if (assessment.parameters.has("MoveParm" + Parameters.VARYING)) {
                notes.add(
                        "Movement changes over the years, but the report has only the last year's, which the OM uses throughout.");
            }
        }
    }

    private ObjectNode area(int area) {
        ObjectNode json = Json.object().put("name", AssessmentDimensions.areaName(area));
        int virgin = structure.time.virginYear();
        double unfished = IntStream.range(0, structure.sexes)
                        .mapToDouble(sex -> structure.numbers(sex, area, virgin)[structure.firstAge])
                        .sum()
                / structure.recruits(virgin);
        json.put("unfishedShare", Math.max(SMALLEST_SHARE, Schedules.rounded(unfished)));
        json.set(
                "recruits",
                schedules.bySex(sex -> schedules.shares(year -> new double[] {
                    shares(structure.areas, one -> structure.numbers(sex, one, year)[structure.firstAge])[area]
                })));
        json.set(
                "shareOfNumbers",
                schedules.bySex(sex -> schedules.historical(year -> {
                    double[] own = structure.numbers(sex, area, year);
                    double[] all = structure.numbers(sex, AssessmentDimensions.ALL_AREAS, year);
                    return Vectors.of(
                            own.length, age -> all[age] > 0 ? Math.min(1, own[age] / all[age]) : 1.0 / structure.areas);
                })));
        for (int to = 0; to < structure.areas; to++) {
            Map<String, double[]> rates = to == area ? Map.of() : rates(area, to);
            if (!rates.isEmpty()) {
                double[] none = new double[structure.reportAges];
                json.withObjectProperty("movement")
                        .set(
                                AssessmentDimensions.areaName(to),
                                schedules.bySex((sex, year, season) -> structure.mean(
                                        sex,
                                        area,
                                        year,
                                        season,
                                        (morph, step) -> rates.getOrDefault(
                                                morph.pattern() + " " + (step.season() + 1), none))));
            }
        }
        return json;
    }

    /** By growth pattern and season. */
    private Map<String, double[]> rates(int from, int to) {
        Map<String, double[]> rates = new HashMap<>();
        for (ReportLine row : movement.rows()) {
            if (row.maybe(movement.column("Source_area")) == from + 1
                    && row.maybe(movement.column("Dest_area")) == to + 1) {
                rates.putIfAbsent(
                        row.word(movement.column("GP", "Gpattern")) + " " + row.word(movement.column("Seas")),
                        row.finiteValues(movement.ageZero(), structure.reportAges));
            }
        }
        return rates;
    }

    private static double[] shares(int count, IntToDoubleFunction amount) {
        double[] amounts = Vectors.of(count, amount);
        double total = Arrays.stream(amounts).sum();
        return Vectors.of(count, i -> total > 0 ? amounts[i] / total : 1.0 / count);
    }
}
