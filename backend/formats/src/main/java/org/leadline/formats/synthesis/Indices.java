package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.ImportedModel.Comparison;
import org.leadline.formats.definition.ImportedModel.Origin;
import org.leadline.formats.definition.ImportedModel.Series;
import org.leadline.formats.synthesis.Gears.Fate;
import org.leadline.formats.text.Json;

/** The assessment's indices as an OM's, each with its real observations and the error of its residuals. */
final class Indices {
    static final int MOST = 30;
    private static final int NUMBERS = 0;
    private static final int BIOMASS = 1;
    private static final int SSB = 30;
    private static final int RECRUITS = 33;
    private static final Map<Integer, String> OTHER_UNITS = Map.of(
            2,
            "effort",
            31,
            "recruitment deviations",
            32,
            "pre-recruits",
            34,
            "depletion",
            35,
            "a parameter's deviations",
            36,
            "recruitment deviations");
    /** An index whose abundance in the OM strays further from the assessment's, in log terms, measures something else. */
    private static final double LARGEST_STRAY = 0.15;

    private static final int FEWEST_RESIDUALS = 5;
    private static final int YEARS_TO_LAPSE = 3;
    private static final double LARGEST_CV = 3;

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final Fleets fleets;
    private final ReportTable table;
    private final List<String> notes;

    record Imported(ObjectNode index, Comparison comparison) {}

    Indices(ReportedAssessment assessment, Fleets fleets, List<String> notes) {
        this.assessment = assessment;
        this.fleets = fleets;
        this.notes = notes;
        structure = assessment.structure;
        table = assessment.report.section("INDEX_2").table("Vuln_bio");
    }

    /** Those that go on come first, since a rule that names no index reads the first. The OM has none yet. */
    List<Imported> of(ObjectNode model) {
        Map<Integer, List<ReportLine>> byFleet = table.rows().stream()
                .filter(row -> row.maybe(table.year()) >= structure.firstYear
                        && row.maybe(table.year()) <= structure.lastYear
                        && row.maybe(table.column("Obs")) > 0
                        && !(row.maybe(table.find("Use")) < 0))
                .collect(Collectors.groupingBy(row -> row.whole(0), TreeMap::new, Collectors.toList()));
        List<Imported> indices = new ArrayList<>();
        byFleet.forEach((fleet, rows) -> {
            String given = structure.fleetName(fleet);
            boolean taken = indices.stream()
                    .anyMatch(other -> other.index().path("name").asText().equals(given));
            String name = taken ? given + " " + fleet : given;
            if (indices.size() == MOST) {
                leaveOut(name, "an OM has at most " + MOST + " indices");
            } else {
                index(fleet, name, ofMainSeason(name, rows), model).ifPresent(indices::add);
            }
        });
        indices.sort(Comparator.comparing(one -> one.index().has("lastYear")));
        return indices;
    }

    private NavigableMap<Integer, ReportLine> ofMainSeason(String name, List<ReportLine> rows) {
        Map<Integer, List<ReportLine>> bySeason = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.whole(table.column("Seas")), TreeMap::new, Collectors.toList()));
        List<ReportLine> main = bySeason.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        if (bySeason.size() > 1) {
            notes.add("The index " + name + " is taken in several seasons. The OM keeps season "
                    + main.get(0).word(table.column("Seas")) + ".");
        }
        NavigableMap<Integer, ReportLine> byYear = new TreeMap<>();
        main.forEach(row -> byYear.putIfAbsent(row.whole(table.year()), row));
        return byYear;
    }

    private Optional<Imported> index(int fleet, String name, NavigableMap<Integer, ReportLine> rows, ObjectNode model) {
        int units = units(fleet);
        if (!List.of(NUMBERS, BIOMASS, SSB, RECRUITS).contains(units)) {
            return leaveOut(
                    name, "it measures " + OTHER_UNITS.getOrDefault(units, "something of unknown type " + units));
        }
        ObjectNode index = Json.object().put("name", name);
        if (!track(index, fleet, units, rows)) {
            return leaveOut(name, "the report lacks its selectivity");
        }
        double power = 1 + assessment.parameters.first("Q_power_(" + fleet + "_.*|.*\\(" + fleet + "\\))", 0);
        NavigableMap<Integer, Double> abundance = abundance(model, index, rows);
        if (!follows(rows, abundance) || !(power > 0 && power <= 5)) {
            return leaveOut(name, "it does not follow the numbers or the biomass under its selectivity");
        }
        abundance.replaceAll((year, value) -> Portable.pow(value, power));
        if (power != 1) {
            index.put("hyperstability", ScheduleWriter.rounded(power));
        }
        NavigableMap<Integer, Double> expected = column(rows, row -> row.value(table.column("Exp")));
        NavigableMap<Integer, Double> observed = column(rows, row -> row.value(table.column("Obs")));
        double logSd = error(index, rows, logRatios(rows, "Obs", expected));
        double q = Portable.exp(logRatios(rows, "Obs", abundance).mean());
        if (catchabilityVaries(rows)) {
            q = expected.lastEntry().getValue() / abundance.lastEntry().getValue();
            index.put("q", ScheduleWriter.rounded(q * Portable.exp(logSd * logSd / 2)));
            notes.add("The catchability of the index " + name
                    + " changes over the years. The projection keeps the last.");
        }
        schedule(index, List.copyOf(rows.keySet()));
        ObjectNode values = index.putObject("observed");
        observed.forEach((year, value) -> values.put(year.toString(), value));
        double level = q;
        abundance.replaceAll((year, value) -> level * value);
        return Optional.of(new Imported(
                index,
                new Comparison(
                        "Index " + name,
                        List.of(
                                new Series(Origin.OBSERVED, observed),
                                new Series(Origin.ASSESSMENT, expected),
                                new Series(Origin.MODEL, abundance)))));
    }

    /** The assessment's fish grow from one subseason to the next, so only observations of one are compared. */
    private boolean follows(NavigableMap<Integer, ReportLine> rows, NavigableMap<Integer, Double> abundance) {
        Map<String, NavigableMap<Integer, ReportLine>> bySubseason = new TreeMap<>();
        rows.forEach((year, row) -> bySubseason
                .computeIfAbsent(row.word(table.find("Subseas")), unused -> new TreeMap<>())
                .put(year, row));
        return bySubseason.values().stream().allMatch(some -> {
            Residuals stray = logRatios(some, "Vuln_bio", abundance);
            return stray.byYear().size() == some.size() && stray.sd() <= LARGEST_STRAY;
        });
    }

    /** Says what the index follows, and returns whether the report tells. */
    private boolean track(ObjectNode index, int fleet, int units, NavigableMap<Integer, ReportLine> rows) {
        if (units == SSB) {
            index.put("tracks", "ssb");
            return true;
        }
        index.put("units", units == BIOMASS ? "weight" : "numbers");
        if (units == RECRUITS) {
            double[] firstAgeOnly = new double[structure.ages - structure.firstAge];
            firstAgeOnly[0] = 1;
            index.putObject("tracks").set("selectivity", ScheduleWriter.array(firstAgeOnly));
            return true;
        }
        ReportLine last = rows.lastEntry().getValue();
        int season = Math.max(0, Math.min(structure.seasons(), last.whole(table.column("Seas"))) - 1);
        double[] times = rows.entrySet().stream()
                .mapToDouble(row -> row.getValue().maybe(table.find("Time", "Yr.S", "Yr.frac")) - row.getKey())
                .sorted()
                .toArray();
        double time = times[times.length / 2];
        if (times[times.length - 1] - times[0] > 0.02) {
            notes.add("The month of the index " + index.path("name").asText()
                    + " varies. The OM takes it at the median time of year.");
        }
        boolean timed = time >= 0 && time <= 1;
        index.put(
                "timing",
                ScheduleWriter.rounded(timed ? time : structure.start(season) + structure.duration(season) / 2));
        if (fleets.fate(fleet).isPresent()) {
            index.put("cpue", true);
        }
        Optional<String> own = fleets.landingAll(fleet);
        if (own.isPresent() && structure.seasons() == 1) {
            index.putObject("tracks").put("fleet", own.get());
            return true;
        }
        return survey(index.putObject("tracks"), fleet, season, units == BIOMASS);
    }

    /** A fleet's catch rate counts the fish that it keeps. */
    private boolean survey(ObjectNode tracks, int fleet, int season, boolean inWeight) {
        Fate fate = fleets.fate(fleet).filter(Fate.LANDS_SOME::equals).orElse(Fate.LANDS_ALL);
        double[] seasons = new double[structure.seasons()];
        seasons[season] = 1;
        Gear[][] gear = new Gear[structure.years()][structure.sexes];
        for (int y = 0; y < gear.length; y++) {
            for (int sex = 0; sex < structure.sexes; sex++) {
                Optional<Gear> found = assessment.gears.of(fleet, fate, sex, structure.firstYear + y, seasons);
                if (found.isEmpty()) {
                    return false;
                }
                gear[y][sex] = found.get();
            }
        }
        double scale = Math.max(
                1,
                Arrays.stream(gear)
                        .flatMap(Arrays::stream)
                        .mapToDouble(Gear::largestSelectivity)
                        .max()
                        .orElse(1));
        tracks.set(
                "selectivity",
                assessment.schedules.bySex((sex, year) -> Arrays.stream(gear[year - structure.firstYear][sex].landed)
                        .map(share -> Math.max(0, share) / scale)
                        .toArray()));
        if (inWeight) {
            tracks.set(
                    "weight",
                    assessment.schedules.bySex((sex, year) ->
                            gear[year - structure.firstYear][sex].meanLanded(assessment.life.weight(sex, year))));
        }
        return true;
    }

    /** What the engine itself gives for the index without error, at a catchability of 1. */
    private static NavigableMap<Integer, Double> abundance(
            ObjectNode model, ObjectNode index, NavigableMap<Integer, ReportLine> rows) {
        ObjectNode trial = Json.object().setAll(model);
        trial.putObject("observation")
                .putArray("indices")
                .add(index.deepCopy().put("cv", 0).put("q", 1).put("cpue", false));
        Population population = new Population(Definitions.read(OperatingModel.class, trial), 0, 1);
        population.simulateHistory(1);
        Observer observer = new Observer(population);
        observer.startSimulation();
        NavigableMap<Integer, Double> values = new TreeMap<>();
        rows.keySet().forEach(year -> values.put(year, observer.index(0, year)));
        return values;
    }

    /** Sets the error from the residuals, or from the assumed one where they are too few, and returns its log sd. */
    private double error(ObjectNode index, NavigableMap<Integer, ReportLine> rows, Residuals residuals) {
        double logSd = residuals.sd();
        if (residuals.byYear().size() < FEWEST_RESIDUALS) {
            logSd = new Residuals(column(rows, row -> row.value(table.column("SE")))).mean();
            notes.add("The index " + index.path("name").asText()
                    + " has too few residuals to judge, so its error is the one that the assessment assumes.");
        }
        double cv = Math.min(LARGEST_CV, Math.sqrt(Portable.exp(logSd * logSd) - 1));
        index.put("cv", ScheduleWriter.rounded(cv))
                .put("autocorrelation", ScheduleWriter.rounded(residuals.autocorrelation()));
        return Portable.logSd(cv);
    }

    /** An index goes on at the spacing of its last observations, unless it has lapsed. */
    private void schedule(ObjectNode index, List<Integer> years) {
        int last = years.get(years.size() - 1);
        int[] gaps = IntStream.range(Math.max(1, years.size() - 3), years.size())
                .map(i -> years.get(i) - years.get(i - 1))
                .sorted()
                .toArray();
        int every = gaps.length == 0 ? 1 : Math.min(50, gaps[(gaps.length - 1) / 2]);
        String name = index.path("name").asText();
        if (structure.lastYear - last > Math.max(every, YEARS_TO_LAPSE)) {
            index.put("lastYear", last);
            notes.add("The index " + name + " ends in " + last + ", and has no values in the projection.");
        } else if (every > 1) {
            index.put("firstYear", last - (last - years.get(0)) / every * every).put("every", every);
            notes.add("The index " + name + " goes on every " + Words.number(every) + " years, as lately.");
        }
    }

    private boolean catchabilityVaries(NavigableMap<Integer, ReportLine> rows) {
        return new Residuals(column(rows, row -> Portable.log(row.maybe(table.find("Calc_Q"))))).sd() > 0.01;
    }

    private int units(int fleet) {
        ReportTable summary = assessment.report.section("INDEX_1").table("Num=0/Bio=1");
        ReportTable defined = assessment.report.section("DEFINITIONS").table("survey_units");
        ReportTable source = defined.isEmpty() ? summary : defined;
        return source.rows().stream()
                .filter(row -> row.maybe(0) == fleet)
                .mapToInt(row -> row.whole(source.column("survey_units", "Num=0/Bio=1")))
                .findFirst()
                .orElse(BIOMASS);
    }

    /** Of a column over other values, in the years where both are above 0. */
    private Residuals logRatios(
            NavigableMap<Integer, ReportLine> rows, String name, NavigableMap<Integer, Double> over) {
        NavigableMap<Integer, Double> ratios = new TreeMap<>();
        rows.forEach((year, row) -> {
            double ratio = row.maybe(table.column(name)) / over.getOrDefault(year, Double.NaN);
            if (ratio > 0 && Double.isFinite(ratio)) {
                ratios.put(year, Portable.log(ratio));
            }
        });
        return new Residuals(ratios);
    }

    private static NavigableMap<Integer, Double> column(
            NavigableMap<Integer, ReportLine> rows, ToDoubleFunction<ReportLine> value) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        rows.forEach((year, row) -> values.put(year, value.applyAsDouble(row)));
        return values;
    }

    private Optional<Imported> leaveOut(String name, String reason) {
        notes.add("The index " + name + " is left out: " + reason + ".");
        return Optional.empty();
    }
}
