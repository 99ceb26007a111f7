package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.text.Json;

/** The assessment's biology as an OM's sexes. */
final class Sexes {
    private static final double LARGEST_LENGTH_CV = 0.3;

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final BiologyAtAge life;
    private final List<String> notes;

    private Sexes(ReportedAssessment assessment, List<String> notes) {
        this.assessment = assessment;
        this.notes = notes;
        structure = assessment.structure;
        life = assessment.life;
    }

    static ArrayNode of(ReportedAssessment assessment, List<String> notes) {
        return new Sexes(assessment, notes).sexes();
    }

    private ArrayNode sexes() {
        ArrayNode sexes = Json.object().arrayNode();
        double[] recruits = IntStream.range(0, structure.sexes)
                .mapToDouble(sex -> life.numbers(sex, structure.virginYear())[structure.firstAge])
                .toArray();
        boolean growth =
                IntStream.range(0, structure.sexes).allMatch(sex -> growth(sex).isPresent());
        for (int s = 0; s < structure.sexes; s++) {
            int sex = s;
            ObjectNode entry = sexes.addObject().put("name", structure.sexName(sex));
            if (structure.sexes == 2) {
                entry.put("recruitShare", ScheduleWriter.rounded(recruits[sex] / (recruits[0] + recruits[1])));
            }
            entry.set("naturalMortality", assessment.schedules.byYear(year -> life.mortality(sex, year)));
            growth(sex).filter(unused -> growth).ifPresent(curve -> entry.set("growth", curve));
            entry.set("weight", assessment.schedules.byYear(year -> life.weight(sex, year)));
            if (sex == 0) {
                spawning(entry);
            }
        }
        note(growth);
        return sexes;
    }

    /** Where SSB is a weight, maturity is the share of an age's weight that spawns. Otherwise fecundity carries the units. */
    private void spawning(ObjectNode female) {
        double scale = spawningScale();
        double[][] output = IntStream.rangeClosed(structure.firstYear, structure.lastYear)
                .mapToObj(year -> Arrays.stream(life.spawningOutput(year))
                        .map(eggs -> eggs * scale)
                        .toArray())
                .toArray(double[][]::new);
        double[][] perWeight = IntStream.range(0, output.length)
                .mapToObj(y -> divided(output[y], life.weight(0, structure.firstYear + y)))
                .toArray(double[][]::new);
        double most =
                Arrays.stream(perWeight).flatMapToDouble(Arrays::stream).max().orElse(0);
        ScheduleWriter schedules = assessment.schedules;
        if (most >= 0.45 && most <= 1.0005) {
            female.set(
                    "maturity",
                    schedules.byYear(year -> Arrays.stream(perWeight[year - structure.firstYear])
                            .map(share -> Math.min(1, share))
                            .toArray()));
            return;
        }
        double[] maturity = maturity(output);
        female.set("maturity", schedules.byYear(year -> maturity));
        female.set("fecundity", schedules.byYear(year -> divided(output[year - structure.firstYear], maturity)));
        notes.add("SSB is the assessment's spawning output, in its units, and not the weight of the mature fish.");
    }

    /** The reported ogive where it is one and covers every age that spawns; else all fish of those ages count as mature. */
    private double[] maturity(double[][] output) {
        double[] spawns = IntStream.range(0, structure.ages)
                .mapToDouble(age -> age > 0 && Arrays.stream(output).anyMatch(year -> year[age] > 0) ? 1 : 0)
                .toArray();
        double[] reported = life.maturity();
        boolean usable = reported != null
                && IntStream.range(0, spawns.length)
                        .allMatch(age -> spawns[age] == 0 || (reported[age] > 1e-20 && reported[age] <= 1));
        if (reported != null && usable) {
            Arrays.setAll(spawns, age -> spawns[age] * reported[age]);
        }
        return spawns;
    }

    /** A model of one sex may count only the females' share of it, which the report shows nowhere but in SSB itself. */
    private double spawningScale() {
        double[] virgin = life.numbers(0, structure.virginYear());
        double[] output = life.spawningOutput(structure.firstYear);
        double reported = assessment.series.ssb(structure.virginYear());
        double found = IntStream.range(0, virgin.length)
                .mapToDouble(age -> virgin[age] * output[age])
                .sum();
        double scale = reported / found;
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new InvalidInputException("TIME_SERIES", "the unfished stock has no spawners; the assessment failed");
        }
        double females = assessment.parameters.first("FracFemale.*", 0.5);
        if (structure.sexes == 1 && females < 0.99 && Math.abs(scale / females - 1) < 0.01) {
            notes.add("SSB counts the females' share of the one sex, " + Words.brief(females)
                    + ", as the assessment's does.");
            return females;
        }
        return 1;
    }

    private Optional<ObjectNode> growth(int sex) {
        if (assessment.report.section("DEFINITIONS").value("Empirical_wt_at_age(0,1)") == 1) {
            return Optional.empty();
        }
        ReportTable table = assessment.report.section("Growth_Parameters").table("Linf");
        double[] length =
                assessment.endYear.byAge("Len_Mid", structure.morphsOf(sex).get(0), 0);
        double[] sd = assessment.endYear.byAge("SD_Mid", structure.morphsOf(sex).get(0), 0);
        double cv = length == null || sd == null
                ? 0.1
                : Arrays.stream(divided(sd, length)).sorted().toArray()[structure.ages / 2];
        return table.rows().stream()
                .filter(row -> row.maybe(table.sex()) == sex + 1 && row.maybe(table.year()) <= structure.lastYear)
                .reduce((earlier, later) -> later.maybe(table.year()) > earlier.maybe(table.year()) ? later : earlier)
                .filter(row -> isWithin(row.maybe(table.column("Linf")), 1e-6, 1e5)
                        && isWithin(row.maybe(table.column("K")), 1e-6, 10)
                        && isWithin(row.maybe(table.column("A_a_L0")), -20, 5)
                        && isWithin(row.maybe(table.column("WtLen2")), 1e-6, 4))
                .map(row -> Json.object()
                        .put("linf", row.value(table.column("Linf")))
                        .put("k", row.value(table.column("K")))
                        .put("t0", row.value(table.column("A_a_L0")))
                        .put("lengthCv", ScheduleWriter.rounded(Math.min(LARGEST_LENGTH_CV, cv)))
                        .put("weightB", row.value(table.column("WtLen2"))));
    }

    private void note(boolean growth) {
        notes.add(
                growth
                        ? "Length follows the last year's von Bertalanffy curve with one CV. Only size limits and length samples use it; weight, maturity and selectivity are the assessment's own at each age."
                        : "The report has no growth curve to use, so MPs with size limits cannot run on this OM until you add one.");
        if (structure.morphs.size() > structure.sexes) {
            notes.add(
                    "The " + structure.morphs.size()
                            + " morphs (growth patterns, platoons or settlements) are merged within each sex, by their numbers in each year.");
        }
        if (life.spawningTime() > 0) {
            notes.add(
                    "The assessment's fish spawn " + Words.brief(12 * life.spawningTime())
                            + " months into the year. The OM's SSB allows for natural deaths until then, but not for the catch.");
        }
        if (!life.knowsMortalityByYear() && assessment.parameters.has("NatM" + Parameters.VARYING)) {
            notes.add(
                    "Natural mortality changes over the years, but the report has only the last year's, which the OM uses throughout.");
        }
        if (!life.knowsWeightByYear()) {
            notes.add("The report has weight at age only for the last year, which the OM uses throughout.");
        }
    }

    private static boolean isWithin(double value, double lowest, double highest) {
        return value >= lowest && value <= highest;
    }

    /** 0 for 0 over 0, and for age 0, which does not spawn. */
    private static double[] divided(double[] values, double[] by) {
        return IntStream.range(0, values.length)
                .mapToDouble(age -> age == 0 || values[age] == 0 ? 0 : values[age] / by[age])
                .toArray();
    }
}
