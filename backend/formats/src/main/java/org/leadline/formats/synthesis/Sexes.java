package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** The assessment's biology as an OM's sexes. */
final class Sexes {
    private static final double LARGEST_LENGTH_CV = 0.3;
    private static final double SMALLEST_M = 0.001;

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final BiologyAtAge life;
    private final List<String> notes;
    private final Spawning spawning;

    private Sexes(ReportedAssessment assessment, Spawning spawning, List<String> notes) {
        this.spawning = spawning;
        this.assessment = assessment;
        this.notes = notes;
        structure = assessment.structure;
        life = assessment.life;
    }

    static ArrayNode of(ReportedAssessment assessment, Spawning spawning, List<String> notes) {
        return new Sexes(assessment, spawning, notes).sexes();
    }

    private ArrayNode sexes() {
        ArrayNode sexes = Json.object().arrayNode();
        boolean growth =
                IntStream.range(0, structure.sexes).allMatch(sex -> growth(sex).isPresent());
        boolean sharesChange = IntStream.range(0, structure.sexes)
                .anyMatch(sex -> years().anyMatch(year ->
                        Math.abs(shareOfRecruits(sex, year) - shareOfRecruits(sex, structure.time.virginYear()))
                                > 1e-4));
        boolean inWeight = isShareOfWeight();
        if (!inWeight) {
            notes.add(
                    "SSB is the assessment's spawning output, in its units. The OM holds that as a fecundity, since it is not a share of the weight at the start of the year.");
        }
        for (int s = 0; s < structure.sexes; s++) {
            int sex = s;
            ObjectNode entry = sexes.addObject().put("name", structure.sexName(sex));
            if (structure.sexes > 1) {
                entry.put(
                        "recruitShare",
                        Math.max(
                                SeasonsAndAreas.SMALLEST_SHARE,
                                Schedules.rounded(shareOfRecruits(sex, structure.time.virginYear()))));
            }
            if (sharesChange) {
                entry.set("recruits", assessment.schedules.shares(year -> new double[] {shareOfRecruits(sex, year)}));
            }
            entry.set(
                    "naturalMortality",
                    assessment.schedules.byYear(
                            structure.seasons(),
                            (year, season) -> Arrays.stream(life.deaths(sex, year, season))
                                    .map(deaths -> Math.max(SMALLEST_M, deaths / structure.time.length(season)))
                                    .toArray()));
            growth(sex).filter(unused -> growth).ifPresent(curve -> entry.set("growth", curve));
            entry.set("weight", assessment.schedules.byYear(year -> life.weight(sex, year)));
            if (structure.spawns(sex)) {
                spawning(entry, sex, inWeight);
            }
        }
        note(growth);
        return sexes;
    }

    /** The benchmarks' too. */
    private IntStream years() {
        return IntStream.concat(
                IntStream.of(structure.time.benchmarkYear()),
                IntStream.rangeClosed(structure.firstYear, assessment.series.horizon));
    }

    private double shareOfRecruits(int sex, int year) {
        return structure.numbers(sex, AssessmentDimensions.ALL_AREAS, year)[structure.firstAge]
                / Math.max(Double.MIN_NORMAL, structure.recruits(year));
    }

    private double[] output(int sex, int year) {
        return Vectors.times(assessment.fecundity.in(sex, year), spawning.femaleShare());
    }

    private double[] outputPerWeight(int sex, int year) {
        return divided(output(sex, year), life.weight(sex, year));
    }

    private boolean isShareOfWeight() {
        double most = IntStream.range(0, structure.sexes)
                .filter(structure::spawns)
                .boxed()
                .flatMap(sex -> years().mapToObj(year -> outputPerWeight(sex, year)))
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(0);
        return most >= 0.45 && most <= 1.0005;
    }

    /** Where SSB is a weight, maturity is the share of an age's weight that spawns. Otherwise fecundity carries the units. */
    private void spawning(ObjectNode female, int sex, boolean inWeight) {
        ScheduleWriter schedules = assessment.schedules;
        if (inWeight) {
            female.set(
                    "maturity",
                    schedules.byYear(year -> Arrays.stream(outputPerWeight(sex, year))
                            .map(share -> Math.min(1, share))
                            .toArray()));
            return;
        }
        double[] maturity =
                maturity(sex, years().mapToObj(year -> output(sex, year)).toArray(double[][]::new));
        female.set("maturity", schedules.byYear(year -> maturity));
        female.set("fecundity", schedules.byYear(year -> divided(output(sex, year), maturity)));
    }

    /** The reported ogive where it is one and covers every age that spawns; else all fish of those ages count as mature. */
    private double[] maturity(int sex, double[][] output) {
        double[] spawns = IntStream.range(0, structure.ages)
                .mapToDouble(age -> age > 0 && Arrays.stream(output).anyMatch(year -> year[age] > 0) ? 1 : 0)
                .toArray();
        double[] reported = assessment.fecundity.maturity(sex);
        boolean usable = reported != null
                && IntStream.range(0, spawns.length)
                        .allMatch(age -> spawns[age] == 0 || (reported[age] > 1e-20 && reported[age] <= 1));
        if (reported != null && usable) {
            Arrays.setAll(spawns, age -> spawns[age] * reported[age]);
        }
        return spawns;
    }

    private Optional<ObjectNode> growth(int sex) {
        if (structure.time.stepsPerYear > 1
                || assessment.report.section("DEFINITIONS").value("Empirical_wt_at_age(0,1)") == 1) {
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
                .filter(row -> row.maybe(table.sex()) == (structure.spawns(sex) ? 1 : 2)
                        && row.maybe(table.year()) <= structure.lastYear)
                .reduce((earlier, later) -> later.maybe(table.year()) > earlier.maybe(table.year()) ? later : earlier)
                .filter(row -> isWithin(row.maybe(table.column("Linf")), 1e-6, 1e5)
                        && isWithin(row.maybe(table.column("K")), 1e-6, 10)
                        && isWithin(row.maybe(table.column("A_a_L0")), -20, 5)
                        && isWithin(row.maybe(table.column("WtLen2")), 1e-6, 4))
                .map(row -> Json.object()
                        .put("linf", row.value(table.column("Linf")))
                        .put("k", row.value(table.column("K")))
                        .put("t0", row.value(table.column("A_a_L0")) + structure.ageShift)
                        .put("lengthCv", Schedules.rounded(Math.min(LARGEST_LENGTH_CV, cv)))
                        .put("weightB", row.value(table.column("WtLen2"))));
    }

    private void note(boolean growth) {
        notes.add(
                growth
                        ? "Length follows the last year's von Bertalanffy curve with one CV. Only size limits and length samples use it; weight, maturity and selectivity are the assessment's own at each age."
                        : "The report has no growth curve to use, so MPs with size limits cannot run on this OM until you add one.");
        if (structure.ageShift > 0) {
            notes.add(
                    "The assessment's recruits of age 0 were spawned the year before, so the OM's ages are higher by one.");
        }
        if (structure.sexes > (structure.hasMales ? 2 : 1)) {
            notes.add(
                    "The OM has " + structure.sexes
                            + " entries under sexes, since growth patterns, platoons and times of settlement are kept apart. F is the largest over them.");
        }
        if (structure.mergesCohorts()) {
            notes.add(
                    "The " + structure.morphs.size()
                            + " morphs (growth patterns, platoons or settlements) are merged within each sex, by their numbers in each year.");
        }
        if (assessment.fecundity.replacedYears() > 0) {
            notes.add(
                    "In " + assessment.fecundity.replacedYears()
                            + " years the fecundity that the report lists does not give its SSB. The OM has that of other years, as it is or at the year's weights, whichever does so best.");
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
