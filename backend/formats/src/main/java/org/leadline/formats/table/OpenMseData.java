package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Index;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Growth;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.LifeHistory;
import org.leadline.engine.observation.PastAdvice;

/**
 * Reads the openMSE Data layout: a row for each quantity, named in its first cell, with series running along the row
 * "Year". Rows that no method here needs are passed over. {@link OpenMseWriter} lists the rows that Leadline adds.
 */
final class OpenMseData {
    private static final Pattern SAMPLE = Pattern.compile("(caa|cal) (\\d{1,4})");
    private static final Pattern NUMBERED_INDEX = Pattern.compile("index (\\d{1,2})");
    private static final int OLDEST = 200;

    private final OpenMseRows rows;
    private final ReadingLog findings;
    private final Numbers numbers;
    private final List<Integer> years = new ArrayList<>();

    private OpenMseData(Grid grid, ReadingLog findings) {
        this.findings = findings;
        findings.layout = DataReading.Layout.OPENMSE;
        rows = new OpenMseRows(grid, findings);
        findings.name = rows.text("name");
        findings.unit = rows.text("units").replaceFirst("(?i)^(unitless|na)$", "");
        findings.requireSoundCorrections();
        numbers = findings.numbers(rows.cells(), grid.delimiter());
        rows.require("year", "Year");
        if (!findings.joined) {
            rows.require("catch", "Catch");
        }
        Grid.Row yearRow = Objects.requireNonNull(rows.get("year"));
        YearCells cells = new YearCells();
        for (int c = 1; c < yearRow.cells().size(); c++) {
            int year = cells.read(yearRow.cell(c), numbers, place(yearRow, c));
            if (years.contains(year)) {
                throw new InvalidInputException(
                        place(yearRow, c), "must hold years, each once, but " + year + " is there twice");
            }
            years.add(year);
        }
    }

    static FileContent read(Grid grid, ReadingLog findings) {
        return new OpenMseData(grid, findings).part();
    }

    private FileContent part() {
        FileContent part = new FileContent();
        part.years.addAll(years);
        part.catches = series("Catch", "catch", IndexBasis.BIOMASS);
        part.tacs = byYear("tac");
        double previousTac = scalar("[0, )", "previous tac");
        if (!Double.isNaN(previousTac)) {
            part.tacs.putIfAbsent(
                    part.catches.values().isEmpty()
                            ? part.years.last()
                            : part.catches.values().lastKey(),
                    previousTac);
        }
        part.lastHistoricalYear = lastHistoricalYear();
        part.ageSamples = samples("caa");
        part.lengthSamples = samples("cal");
        LifeHistory lifeHistory = lifeHistory();
        part.lifeHistory = lifeHistory;
        startAtAgeZero(part.ageSamples);
        part.indices.addAll(indices(lifeHistory.weight().size()));
        part.knowledge = knowledge(part.lengthSamples);
        part.pastAdvice = pastAdvice();
        rows.noteUnread(findings);
        return part;
    }

    /** DLMtool counted it from the first year. */
    private @Nullable Integer lastHistoricalYear() {
        String key = "last historical year";
        double given = scalar("[0, 3000]", key);
        if (given >= 1 && given <= years.size() && Collections.min(years) > years.size()) {
            int year = years.get((int) given - 1);
            findings.note("The last historical year " + Words.number(given)
                    + " was taken to count the years, and so to be " + year + ".");
            return year;
        }
        return Double.isNaN(given)
                ? null
                : Integer.valueOf((int) scalar("[" + Collections.min(years) + ", 3000]", key));
    }

    private PastAdvice pastAdvice() {
        double first = scalar("[" + Collections.min(years) + ", 3000]", "first managed year");
        return new PastAdvice(
                Double.isNaN(first) ? null : Integer.valueOf((int) first),
                byYear("abc"),
                byYear("advised effort"),
                byYear("fixed tac"));
    }

    /** Most MPs read none of these rows, so one that cannot be used is passed over with a note. */
    private Knowledge knowledge(NavigableMap<Integer, List<Double>> lengthSamples) {
        Map<Datum, Double> values = new EnumMap<>(Datum.class);
        Map<Datum, NavigableMap<Integer, Double>> series = new EnumMap<>(Datum.class);
        for (DatumRow row : DatumRow.ALL) {
            for (String key : row.keys()) {
                unlessFaulty(() -> {
                    if (row.datum().form() == Datum.Form.YEARLY) {
                        Optional.of(byYear(key))
                                .filter(found -> !found.isEmpty())
                                .ifPresent(found -> series.putIfAbsent(row.datum(), found));
                    } else {
                        Optional.of(scalar(row.range(), key))
                                .filter(found -> !found.isNaN())
                                .ifPresent(found -> values.putIfAbsent(row.datum(), found));
                    }
                });
            }
        }
        List<Double> edges = new ArrayList<>();
        unlessFaulty(() -> edges.addAll(lengthEdges(
                lengthSamples.values().stream().mapToInt(List::size).max().orElse(0))));
        return new Knowledge(values, series, List.copyOf(edges));
    }

    private void unlessFaulty(Runnable reading) {
        try {
            reading.run();
        } catch (InvalidInputException faulty) {
            faulty.problems().forEach(problem -> findings.note("Not used: " + problem + "."));
        }
    }

    /** From the row of the classes' bounds, of which the last may be left out; else from that of their evenly spaced middles. */
    private List<Double> lengthEdges(int classes) {
        String key = rows.get("cal bins") != null ? "cal bins" : "cal mids";
        List<Double> edges = new ArrayList<>(byAge(key));
        if (classes == 0 || edges.isEmpty()) {
            return List.of();
        }
        if (edges.size() < Math.max(2, classes)
                || IntStream.range(1, edges.size()).anyMatch(i -> edges.get(i) <= edges.get(i - 1))) {
            throw fault(key, "needs rising lengths for all " + classes + " classes of the samples");
        }
        double width = edges.get(edges.size() - 1) - edges.get(edges.size() - 2);
        if (key.equals("cal mids")) {
            edges.replaceAll(middle -> Math.max(0, middle - width / 2));
        }
        if (edges.size() == classes || key.equals("cal mids")) {
            edges.add(edges.get(edges.size() - 1) + width);
        }
        return edges;
    }

    /** Files with the older row names may count ages from 1, which shows in one value too few in every sample. */
    private void startAtAgeZero(NavigableMap<Integer, List<Double>> samples) {
        double lastAge = scalar(Datum.MAXIMUM_AGE);
        if (rows.older
                && !samples.isEmpty()
                && samples.values().stream().allMatch(counts -> counts.size() == lastAge)) {
            samples.replaceAll((year, counts) ->
                    Stream.concat(Stream.of(0.0), counts.stream()).toList());
            findings.note("The age samples have " + (int) lastAge + " values each, and were taken to start at age 1.");
        } else if (rows.get("first age") == null
                && samples.values().stream().anyMatch(counts -> counts.size() != lastAge + 1)) {
            int most = samples.values().stream().mapToInt(List::size).max().orElseThrow();
            findings.note(
                    "The age samples have up to " + most + " values"
                            + (Double.isNaN(lastAge) ? "" : " for the ages 0 to " + (int) lastAge)
                            + ", and were taken to start at age 0. If they start later, put a 0 for each younger age before them.");
        }
    }

    private List<DataSet.Series> indices(int ages) {
        List<DataSet.Series> indices = new ArrayList<>(List.of(
                series("Abundance index", "abundance index", IndexBasis.BIOMASS),
                series(
                        "Spawning Abundance index",
                        "spawning abundance index",
                        new IndexBasis(Index.Portion.SSB, List.of(), false)),
                series(
                        "Vulnerable Abundance index",
                        "vulnerable abundance index",
                        new IndexBasis(Index.Portion.VULNERABLE, List.of(), false))));
        indices.removeIf(index -> index.values().isEmpty());
        // An index that is named keeps its place before it has values, so that no other is taken for it.
        Grid.Row names = rows.get("index names");
        Set<String> keys = new LinkedHashSet<>();
        IntStream.range(1, names == null ? 0 : names.cells().size()).forEach(number -> keys.add("index " + number));
        keys.addAll(rows.keys());
        for (String key : keys) {
            Matcher numbered = NUMBERED_INDEX.matcher(key);
            if (numbered.matches()) {
                indices.add(numberedIndex(key, Integer.parseInt(numbered.group(1)), ages));
            }
        }
        rows.ownIndices.forEach((key, guessed) -> {
            DataSet.Series own =
                    series(Headings.name(Objects.requireNonNull(rows.get(key)).cell(0)), key, IndexBasis.BIOMASS);
            indices.add(new DataSet.Series(
                    own.name(), own.values(), own.cvs(), own.basis(), guessed ? List.of(own.name()) : List.of()));
        });
        return List.copyOf(indices);
    }

    /** AddIndType is 1 for biomass, 2 for SSB and 3 for vulnerable biomass; AddIunits is 0 for numbers. */
    private DataSet.Series numberedIndex(String key, int number, int ages) {
        List<Double> selectivity = byAge("vuln " + key);
        if (ages > 0 && !selectivity.isEmpty() && selectivity.size() != ages) {
            throw fault("vuln " + key, "needs " + ages + " values, one for each age, but has " + selectivity.size());
        }
        double type = at("addindtype", number - 1);
        Index.Portion portion =
                type == 2 ? Index.Portion.SSB : type == 3 ? Index.Portion.VULNERABLE : Index.Portion.BIOMASS;
        Grid.Row names = rows.get("index names");
        String name =
                names == null || names.cell(number).isEmpty() ? "Index " + number : Headings.name(names.cell(number));
        return series(name, key, new IndexBasis(portion, selectivity, at("addiunits", number - 1) == 0));
    }

    /** Maturity is logistic in age, with a50 = min(A/2, age at L50) and a95 = max(a50 + 0.5, age at L95), scaled to a maximum of 1. */
    private LifeHistory lifeHistory() {
        double first = scalar("[0, 50]", "first age");
        int firstAge = Double.isNaN(first) ? 0 : (int) first;
        double lastAge = scalar("[" + (firstAge + 1) + ", " + OLDEST + "]", "maximum age");
        double linf = scalar("(0, )", "von bertalanffy linf parameter");
        double k = scalar("(0, 10]", "von bertalanffy k parameter");
        double t0 = scalar("[-20, 5]", "von bertalanffy t0 parameter");
        double a = scalar(Datum.WEIGHT_A);
        double b = scalar(Datum.WEIGHT_B);
        double mortality = scalar(Datum.NATURAL_MORTALITY);
        DoubleUnaryOperator ageAt = length -> t0 - Portable.log(1 - Math.min(1, length / linf)) / k;
        double age50 = Math.min(lastAge / 2, ageAt.applyAsDouble(scalar(Datum.LENGTH_50)));
        double age95 = Math.max(age50 + 0.5, ageAt.applyAsDouble(scalar(Datum.LENGTH_95)));
        DoubleUnaryOperator ogive = age ->
                Double.isInfinite(age95) ? Double.NaN : 1 / (1 + Portable.pow(19, (age50 - age) / (age95 - age50)));
        int ages = Double.isNaN(lastAge) ? 0 : (int) lastAge - firstAge + 1;
        return new LifeHistory(
                firstAge,
                schedule("m at age", firstAge, ages, age -> mortality),
                schedule("weight at age", firstAge, ages, new Growth(linf, k, t0, a, b)::weight),
                schedule(
                        "maturity at age",
                        firstAge,
                        ages,
                        age -> age == 0 ? 0 : ogive.applyAsDouble(age) / ogive.applyAsDouble(lastAge)),
                linf,
                k,
                t0,
                scalar("(0.2, 5]", "steepness"),
                scalar("[0, 5]", "sigmar"));
    }

    /** The row of values at age where there is one, else those of the curve; empty where the curve lacks a parameter. */
    private List<Double> schedule(String key, int firstAge, int ages, DoubleUnaryOperator curve) {
        List<Double> given = byAge(key);
        if (!given.isEmpty() && given.size() != ages) {
            throw fault(key, "needs one value for each age up to the row \"Maximum age\"");
        }
        List<Double> derived = IntStream.range(0, ages)
                .mapToObj(i -> curve.applyAsDouble(firstAge + i))
                .toList();
        return !given.isEmpty() || !derived.stream().allMatch(Double::isFinite) ? given : derived;
    }

    private NavigableMap<Integer, List<Double>> samples(String kind) {
        NavigableMap<Integer, List<Double>> samples = new TreeMap<>();
        for (String key : rows.keys()) {
            Matcher sample = SAMPLE.matcher(key);
            if (sample.matches() && sample.group(1).equals(kind)) {
                int year = Integer.parseInt(sample.group(2));
                if (Collections.min(years) - year > DataDefinition.MOST_YEARS) {
                    findings.note("Samples that are numbered were not used: a row needs its year, as in "
                            + Words.quote(kind.toUpperCase(Locale.ROOT) + " " + Collections.max(years)) + ".");
                } else {
                    samples.put(year, byAge(key));
                }
            }
        }
        return samples;
    }

    /** A series and its CVs; a single CV holds for every year. */
    private DataSet.Series series(String name, String key, IndexBasis basis) {
        NavigableMap<Integer, Double> values = byYear(key);
        NavigableMap<Integer, Double> cvs = byYear("cv " + key);
        if (values("cv " + key).length == 1) {
            values.keySet().forEach(year -> cvs.put(year, at("cv " + key, 0)));
        }
        cvs.keySet().retainAll(values.keySet());
        CvScale.settle(cvs, "CV " + name, findings);
        return new DataSet.Series(name, values, cvs, basis);
    }

    private NavigableMap<Integer, Double> byYear(String key) {
        double[] values = nonNegative(key);
        if (values.length > years.size()) {
            throw fault(key, "has " + values.length + " values for " + years.size() + " years");
        }
        NavigableMap<Integer, Double> series = new TreeMap<>();
        IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .forEach(i -> series.put(years.get(i), values[i]));
        return series;
    }

    private List<Double> byAge(String key) {
        return Arrays.stream(nonNegative(key))
                .mapToObj(value -> Double.isNaN(value) ? 0 : value)
                .toList();
    }

    private double[] nonNegative(String key) {
        double[] values = values(key);
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            throw fault(key, "must not hold a negative number; write NA for a missing value");
        }
        return values;
    }

    private double scalar(Datum datum) {
        DatumRow row = DatumRow.of(datum);
        return scalar(row.range(), row.keys().get(0));
    }

    /** A row's one number, which words may follow; NaN where there is none. */
    private double scalar(String range, String key) {
        Grid.Row row = rows.get(key);
        if (row == null) {
            return Double.NaN;
        }
        double value = numbers.read(row.cell(1), place(row, 1));
        boolean more = row.cells().stream().skip(2).anyMatch(Numbers::isNumber);
        if (more || (!Double.isNaN(value) && !Range.of(range).contains(value))) {
            throw fault(key, "must be one number " + Range.of(range).describe());
        }
        return value;
    }

    private double at(String key, int position) {
        double[] values = values(key);
        return position >= 0 && position < values.length ? values[position] : Double.NaN;
    }

    /** A row's numbers, without the missing ones at its end; none where there is no such row. */
    private double[] values(String key) {
        Grid.Row row = rows.get(key);
        if (row == null) {
            return new double[0];
        }
        return IntStream.range(1, row.cells().size())
                .mapToDouble(c -> numbers.read(row.cell(c), place(row, c)))
                .toArray();
    }

    private InvalidInputException fault(String key, String message) {
        return new InvalidInputException(place(Objects.requireNonNull(rows.get(key))), message);
    }

    private String place(Grid.Row row, int cell) {
        return place(row) + ", column " + (rows.indent + cell + 1);
    }

    private static String place(Grid.Row row) {
        return "line " + row.line() + ", row " + Words.quote(row.cell(0));
    }
}
