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
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Observer;
import org.leadline.formats.definition.AssumedMonitoring;
import org.leadline.formats.definition.ImportedModel.Comparison;
import org.leadline.formats.definition.ImportedModel.Origin;
import org.leadline.formats.definition.ImportedModel.Series;
import org.leadline.formats.definition.Residuals;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.synthesis.Gears.Fate;
import org.leadline.formats.text.Json;

/** The assessment's indices as an OM's, each with its real observations and the error of its residuals. */
final class Indices {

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

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final ReportedFleets fleets;
    private final ReportTable table;
    private final List<String> notes;
    private final Spawning spawning;

    record Imported(ObjectNode index, Comparison comparison) {}

    /** An index that says what it follows, with its observations by year. */
    private record Candidate(int fleet, ObjectNode index, NavigableMap<Integer, ReportLine> rows) {}

    Indices(ReportedAssessment assessment, ReportedFleets fleets, Spawning spawning, List<String> notes) {
        this.spawning = spawning;
        this.assessment = assessment;
        this.fleets = fleets;
        this.notes = notes;
        structure = assessment.structure;
        table = assessment.report.section("INDEX_2").table("Vuln_bio");
    }

    /** Those that go on come first, since a rule that names no index reads the first. The OM has none yet. */
    List<Imported> of(ObjectNode model) {
        Map<Integer, List<ReportLine>> byFleet = table.rows().stream()
                .filter(row -> row.maybe(table.year()) >= structure.steps(structure.firstYear)[0]
                        && row.maybe(table.year()) <= structure.time.reportLast
                        && row.maybe(table.column("Obs")) > 0
                        && !(row.maybe(table.find("Use")) < 0))
                .collect(Collectors.groupingBy(row -> row.whole(0), TreeMap::new, Collectors.toList()));
        List<Candidate> candidates = new ArrayList<>();
        byFleet.forEach((fleet, rows) -> {
            String given = structure.fleetName(fleet);
            boolean taken = candidates.stream()
                    .anyMatch(other -> other.index().path("name").asText().equals(given));
            String name = taken ? given + " " + fleet : given;
            if (candidates.size() == AssumedMonitoring.MOST_INDICES) {
                leaveOut(name, "an OM has at most " + AssumedMonitoring.MOST_INDICES + " indices");
            } else {
                candidate(fleet, name, ofMainSeason(name, rows)).ifPresent(candidates::add);
            }
        });
        List<Imported> indices = new ArrayList<>();
        Observer observer = AssumedMonitoring.withoutError(
                model, candidates.stream().map(Candidate::index).toList());
        for (int i = 0; i < candidates.size(); i++) {
            int position = i;
            NavigableMap<Integer, Double> abundance = new TreeMap<>();
            candidates.get(i).rows().keySet().forEach(year -> abundance.put(year, observer.index(position, year)));
            index(candidates.get(i), abundance).ifPresent(indices::add);
        }
        indices.sort(Comparator.comparing(one -> one.index().has("lastYear")));
        return indices;
    }

    private NavigableMap<Integer, ReportLine> ofMainSeason(String name, List<ReportLine> rows) {
        Map<Integer, List<ReportLine>> bySeason = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> structure.time.seasonOf(step(row)), TreeMap::new, Collectors.toList()));
        List<ReportLine> main = bySeason.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        if (bySeason.size() > 1) {
            notes.add("The index " + name + " is taken in several seasons. The OM keeps season "
                    + (structure.time.seasonOf(step(main.get(0))) + 1) + ".");
        }
        NavigableMap<Integer, ReportLine> byYear = new TreeMap<>();
        main.forEach(row -> byYear.putIfAbsent(structure.time.yearOf(step(row)), row));
        return byYear;
    }

    private Timeline.Step step(ReportLine row) {
        return new Timeline.Step(row.whole(table.year()), row.whole(table.column("Seas")) - 1);
    }

    private Optional<Candidate> candidate(int fleet, String name, NavigableMap<Integer, ReportLine> rows) {
        int units = units(fleet);
        if (!List.of(NUMBERS, BIOMASS, SSB, RECRUITS).contains(units)) {
            return leaveOut(
                    name, "it measures " + OTHER_UNITS.getOrDefault(units, "something of unknown type " + units));
        }
        ObjectNode index = Json.object().put("name", name);
        if (structure.areas > 1 && units != RECRUITS) {
            index.put("area", AssessmentDimensions.areaName(structure.areaOf(fleet)));
        }
        return track(index, fleet, units, rows)
                ? Optional.of(new Candidate(fleet, index, rows))
                : leaveOut(name, "the report lacks its selectivity");
    }

    private Optional<Imported> index(Candidate candidate, NavigableMap<Integer, Double> abundance) {
        int fleet = candidate.fleet();
        ObjectNode index = candidate.index();
        String name = index.path("name").asText();
        NavigableMap<Integer, ReportLine> rows = candidate.rows();
        double power = 1 + assessment.parameters.first("Q_power_(" + fleet + "_.*|.*\\(" + fleet + "\\))", 0);
        if (!follows(rows, abundance) || !(power > 0 && power <= 5)) {
            return leaveOut(name, "it does not follow the numbers or the biomass under its selectivity");
        }
        abundance.replaceAll((year, value) -> Portable.pow(value, power));
        if (power != 1) {
            index.put("hyperstability", Schedules.rounded(power));
        }
        NavigableMap<Integer, Double> expected = column(rows, row -> row.value(table.column("Exp")));
        NavigableMap<Integer, Double> observed = column(rows, row -> row.value(table.column("Obs")));
        double logSd = error(index, rows, logRatios(rows, "Obs", expected));
        double q = Portable.exp(logRatios(rows, "Obs", abundance).mean());
        if (catchabilityVaries(rows)) {
            q = expected.lastEntry().getValue() / abundance.lastEntry().getValue();
            index.put("q", Schedules.rounded(q * Portable.exp(logSd * logSd / 2)));
            notes.add("The catchability of the index " + name
                    + " changes over the years. The projection keeps the last.");
        }
        AssumedMonitoring.schedule(index, List.copyOf(rows.keySet()), structure.lastYear, notes);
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
            index.put("tracks", "ssb").put("timing", Schedules.rounded(spawning.time()));
            return true;
        }
        index.put("units", units == BIOMASS ? "weight" : "numbers");
        if (units == RECRUITS) {
            double[] firstAgeOnly = new double[structure.ages - structure.firstAge];
            firstAgeOnly[0] = 1;
            int settled = IntStream.range(0, structure.seasons())
                    .filter(season -> IntStream.range(0, structure.sexes)
                            .anyMatch(sex -> structure.recruits(
                                            sex, AssessmentDimensions.ALL_AREAS, structure.time.virginYear(), season)
                                    > 0))
                    .max()
                    .orElse(0);
            index.put("timing", Schedules.rounded(structure.time.start(settled)));
            index.putObject("tracks").set("selectivity", Schedules.array(firstAgeOnly));
            return true;
        }
        ReportLine last = rows.lastEntry().getValue();
        int season = structure.time.seasonOf(step(last));
        double[] times = rows.entrySet().stream()
                .mapToDouble(row -> row.getValue().maybe(table.find("Time", "Yr.S", "Yr.frac"))
                        - step(row.getValue()).year())
                .sorted()
                .toArray();
        double time = times[times.length / 2];
        if (times[times.length - 1] - times[0] > 0.02) {
            notes.add("The month of the index " + index.path("name").asText()
                    + " varies. The OM takes it at the median time of year.");
        }
        double start = structure.time.start(season);
        double length = structure.time.length(season);
        // An index at the very end of a season would be read in the next.
        double end = season == structure.seasons() - 1 ? 1 : start + 0.99 * length;
        boolean timed = structure.time.stepsPerYear == 1 && time >= 0 && time <= 1;
        index.put("timing", Schedules.rounded(timed ? Math.max(start, Math.min(end, time)) : start + length / 2));
        Optional<ReportedFishery> own = fleets.find(fleet);
        if (own.isPresent()) {
            index.put("cpue", true);
        }
        if (own.isPresent() && own.get().fate == Fate.LANDS_ALL && !assessment.series.usesPope()) {
            index.putObject("tracks").put("fleet", own.get().name);
            return true;
        }
        return survey(index.putObject("tracks"), fleet, season, units == BIOMASS);
    }

    /** A fleet's catch rate counts the fish that it keeps. */
    private boolean survey(ObjectNode tracks, int fleet, int season, boolean inWeight) {
        Fate fate = fleets.find(fleet)
                .map(fishery -> fishery.fate)
                .filter(Fate.LANDS_SOME::equals)
                .orElse(Fate.LANDS_ALL);
        Gear[][] gear = new Gear[assessment.series.horizon - structure.firstYear + 1][structure.sexes];
        for (int y = 0; y < gear.length; y++) {
            for (int sex = 0; sex < structure.sexes; sex++) {
                var found = assessment.gears.ofMorphs(fleet, fate, sex, structure.firstYear + y, season);
                if (found.isEmpty()) {
                    return false;
                }
                double[] shares = structure.sharesOfAge(sex, structure.areaOf(fleet), structure.firstYear + y, season);
                gear[y][sex] = assessment.gears.merge(found.get(), sex, season, shares, shares);
            }
        }
        double scale = Math.max(
                1,
                Arrays.stream(gear)
                        .flatMap(Arrays::stream)
                        .mapToDouble(Gear::largestSelectivity)
                        .max()
                        .orElse(1));
        ScheduleWriter schedules = assessment.schedules;
        // A survey has no part in the benchmarks.
        IntFunction<Gear[]> ofYear =
                year -> gear[(year < structure.firstYear ? structure.lastYear : year) - structure.firstYear];
        tracks.set(
                "selectivity",
                schedules.bySex(sex -> schedules.byYear(year -> Arrays.stream(ofYear.apply(year)[sex].landed)
                        .map(share -> Math.max(0, share) / scale)
                        .toArray())));
        if (inWeight) {
            tracks.set(
                    "weight", schedules.bySex(sex -> schedules.byYear(year -> ofYear.apply(year)[sex].meanLanded())));
        }
        return true;
    }

    /** Sets the error from the residuals, or from the assumed one where they are too few, and returns its log sd. */
    private double error(ObjectNode index, NavigableMap<Integer, ReportLine> rows, Residuals residuals) {
        double logSd = residuals.sd();
        if (residuals.byYear().size() < AssumedMonitoring.FEWEST_RESIDUALS) {
            logSd = new Residuals(column(rows, row -> row.value(table.column("SE")))).mean();
            notes.add("The index " + index.path("name").asText()
                    + " has too few residuals to judge, so its error is the one that the assessment assumes.");
        }
        return AssumedMonitoring.setError(index, logSd, residuals.autocorrelation());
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

    private <T> Optional<T> leaveOut(String name, String reason) {
        notes.add("The index " + name + " is left out: " + reason + ".");
        return Optional.empty();
    }
}
