package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.synthesis.AssessmentDimensions.Morph;

/** The selectivity, retention and weights of the assessment's fleets and surveys, by sex and year. */
final class Gears {
    private final AssessmentDimensions structure;
    private final LengthAtAge lengths;
    private final YearRows byMorph;
    private final YearRows bySex;
    private boolean usedForecastRetention;

    /** What a fleet does with its catch. */
    enum Fate {
        LANDS_ALL,
        LANDS_SOME,
        LANDS_NONE
    }

    Gears(ReportFile report, AssessmentDimensions structure, EndYearBiology endYear) {
        this.structure = structure;
        lengths = new LengthAtAge(report, structure, endYear);
        ReportTable selex = report.section("AGE_SELEX").table("Morph");
        byMorph = structure.byAge(
                selex, table -> new int[] {0, table.column("Fleet"), table.column("Morph"), table.column("Seas")});
        bySex = structure.byAge(selex, table -> new int[] {0, table.column("Fleet"), table.sex()});
    }

    /** Whether, for want of curves by year, some fleet's retention was taken from the forecast. */
    boolean usedForecastRetention() {
        return usedForecastRetention;
    }

    /** The gear of each morph of a sex in a season of the OM; empty where the report does not give this fleet's selectivity. */
    Optional<Map<Morph, Gear>> ofMorphs(int fleet, Fate fate, int sex, int year, int season) {
        Timeline.Step step = structure.time.step(year, season);
        Map<Morph, Gear> gears = new HashMap<>();
        for (Morph morph : structure.morphsOf(sex)) {
            Gear gear = ofMorph(fleet, fate, morph, step.year(), step.season());
            if (gear == null) {
                return Optional.empty();
            }
            gears.put(morph, gear);
        }
        return Optional.of(gears);
    }

    /** One gear for the OM's ages, in which each cohort counts by its shares. */
    Gear merge(Map<Morph, Gear> ofMorphs, int sex, int season, double[] inNumbers, double[] inWeight) {
        List<AssessmentDimensions.Cohort> cohorts = structure.cohorts(sex, season);
        Gear total = new Gear(structure.ages);
        for (int i = 0; i < cohorts.size(); i++) {
            total.add(
                    Objects.requireNonNull(ofMorphs.get(cohorts.get(i).morph())),
                    cohorts.get(i),
                    inNumbers[i],
                    inWeight[i]);
        }
        return total;
    }

    /** A fleet's F over a season at the benchmarks; NaN in the versions that do not report it. */
    double benchmarkEffort(int fleet, int season, boolean pope) {
        Timeline.Step step = structure.time.step(structure.time.benchmarkYear(), season);
        double mortality = 0;
        double selected = 0;
        for (Morph morph : structure.morphs) {
            String key = " " + fleet + " " + AssessmentDimensions.key(morph, step.season());
            double[] f = byMorph.exactly("F" + key, step.year());
            double[] selectivity = byMorph.exactly("Asel2" + key, step.year());
            if (f == null || selectivity == null) {
                return Double.NaN;
            }
            mortality += Arrays.stream(f).sum();
            selected += Arrays.stream(selectivity).sum();
        }
        return selected > 0 ? mortality / selected * (pope ? 1 : structure.time.duration(step)) : 0;
    }

    private @Nullable Gear ofMorph(int fleet, Fate fate, Morph morph, int year, int season) {
        String key = " " + fleet + " " + AssessmentDimensions.key(morph, season);
        double[] selectivity = byMorph.in("Asel2" + key, year);
        double[] weight = byMorph.withGaps("bodywt" + key, year);
        Gear gear = new Gear(structure.reportAges);
        if (selectivity != null && weight != null) {
            Arrays.setAll(gear.caught, age -> Double.isNaN(weight[age]) ? 0 : selectivity[age]);
            Arrays.setAll(gear.caughtWeight, age -> Double.isNaN(weight[age]) ? 0 : selectivity[age] * weight[age]);
        } else {
            double[] inAge = bySex.in("Asel " + fleet + " " + (morph.sex() + 1), year);
            LengthAtAge.AtAge inLength = lengths.atAge("Lsel", fleet, morph, year, season);
            if (inAge == null || inLength == null) {
                return null;
            }
            Arrays.setAll(gear.caught, age -> inAge[age] * inLength.numbers[age]);
            Arrays.setAll(gear.caughtWeight, age -> inAge[age] * inLength.weight[age]);
        }
        if (fate == Fate.LANDS_ALL) {
            double[] all = new double[structure.reportAges];
            Arrays.fill(all, 1);
            sort(gear, all, all, all, all);
        } else if (!sortByAge(gear, fleet, morph, year) && !sortByLength(gear, fleet, morph, year, season)) {
            sortAsInForecast(gear, key);
        }
        if (fate == Fate.LANDS_NONE) {
            Arrays.fill(gear.landed, 0);
            Arrays.fill(gear.landedWeight, 0);
        }
        return gear;
    }

    private boolean sortByAge(Gear gear, int fleet, Morph morph, int year) {
        String key = " " + fleet + " " + (morph.sex() + 1);
        double[] kept = bySex.in("Aret" + key, year);
        double[] dying = bySex.in("Amort" + key, year);
        if (kept == null || dying == null) {
            return false;
        }
        double[] dead = new double[kept.length];
        Arrays.setAll(dead, age -> kept[age] + (1 - kept[age]) * dying[age]);
        sort(gear, kept, dead, kept, dead);
        return true;
    }

    private boolean sortByLength(Gear gear, int fleet, Morph morph, int year, int season) {
        LengthAtAge.AtAge caught = lengths.atAge("Lsel", fleet, morph, year, season);
        LengthAtAge.AtAge kept = lengths.atAge("Keep", fleet, morph, year, season);
        LengthAtAge.AtAge dead = lengths.atAge("Dead", fleet, morph, year, season);
        if (caught == null || kept == null || dead == null) {
            return false;
        }
        sort(
                gear,
                ratio(kept.numbers, caught.numbers),
                ratio(dead.numbers, caught.numbers),
                ratio(kept.weight, caught.weight),
                ratio(dead.weight, caught.weight));
        return true;
    }

    private void sortAsInForecast(Gear gear, String key) {
        double[] caught = forecast("sel_nums" + key);
        double[] weight = forecast("sel*wt" + key);
        sort(
                gear,
                ratio(forecast("sel*ret_nums" + key), caught),
                ratio(forecast("dead_nums" + key), caught),
                ratio(forecast("sel*ret*wt" + key), weight),
                ratio(forecast("dead*wt" + key), weight));
        usedForecastRetention = true;
    }

    private double[] forecast(String key) {
        double[] values = byMorph.in(key, Integer.MAX_VALUE);
        if (values == null) {
            throw AssessmentDimensions.lacks("AGE_SELEX", "the retention of a fleet with discards (" + key + ")");
        }
        return values;
    }

    /** Splits the catch by the shares of its numbers and of its weight that are landed and that die. */
    private static void sort(Gear gear, double[] kept, double[] dead, double[] keptWeight, double[] deadWeight) {
        Arrays.setAll(gear.landed, age -> gear.caught[age] * kept[age]);
        Arrays.setAll(gear.dead, age -> gear.caught[age] * dead[age]);
        Arrays.setAll(gear.landedWeight, age -> gear.caughtWeight[age] * keptWeight[age]);
        Arrays.setAll(gear.deadWeight, age -> gear.caughtWeight[age] * deadWeight[age]);
    }

    private static double[] ratio(double[] part, double[] whole) {
        double[] ratio = new double[part.length];
        Arrays.setAll(ratio, age -> whole[age] > 0 ? Math.min(1, part[age] / whole[age]) : 1);
        return ratio;
    }
}
