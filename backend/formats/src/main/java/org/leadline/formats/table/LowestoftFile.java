package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Index;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.LifeHistory;

/**
 * Reads a file in the Lowestoft format of ICES's VPA suite. After a title, one quantity has a line each for its code, its
 * years, its ages and its shape, and then its values. A file of surveys has 100 plus their number, and then a block for each.
 */
final class LowestoftFile {

    private static final int MOST_TITLE_LINES = 5;
    private static final int SURVEYS = 100;
    private static final int OLDEST = 200;
    private static final int YEARS_AVERAGED = 3;
    private static final List<Role> ROLES = List.of(Role.INDEX, Role.IGNORED);

    private final List<Grid.Row> rows = new ArrayList<>();
    private final ReadingLog findings;
    private final Numbers numbers;
    private final FileContent part = new FileContent();
    private int next;

    /** The first and the last of some years or ages. */
    private record Span(int first, int last) {
        int count() {
            return last - first + 1;
        }
    }

    private LowestoftFile(String text, ReadingLog findings) {
        this.findings = findings;
        LowestoftLines lines = new LowestoftLines(text);
        for (Grid.Row row = lines.next(); row != null; row = lines.next()) {
            rows.add(row);
        }
        numbers = findings.numbers(rows.stream().flatMap(row -> LowestoftLines.numbersIn(row).stream()), ' ');
        next = start(rows);
    }

    /** The file's first lines, or none where it is no Lowestoft file. */
    static List<Grid.Row> opening(String text) {
        LowestoftLines lines = new LowestoftLines(text.substring(0, Math.min(text.length(), 2000)));
        List<Grid.Row> first = Stream.generate(lines::next)
                .takeWhile(Objects::nonNull)
                .limit(MOST_TITLE_LINES + 7L)
                .toList();
        return start(first) < 0 ? List.of() : first;
    }

    static FileContent read(String text, ReadingLog findings) {
        findings.layout = DataReading.Layout.LOWESTOFT;
        return new LowestoftFile(text, findings).part();
    }

    /** The position of the line after the title, or -1. */
    private static int start(List<Grid.Row> rows) {
        for (int r = 0; r <= MOST_TITLE_LINES && r + 4 < rows.size(); r++) {
            int[] code = LowestoftLines.integersIn(rows.get(r));
            boolean quantity = code.length == 2
                    && code[0] <= 3
                    && code[1] <= 20
                    && isYears(rows.get(r + 1))
                    && LowestoftLines.integersIn(rows.get(r + 3)).length == 1;
            boolean surveys =
                    code.length == 1 && code[0] > SURVEYS && code[0] < 2 * SURVEYS && isYears(rows.get(r + 2));
            if (quantity || surveys) {
                return r;
            }
        }
        return -1;
    }

    private static boolean isYears(Grid.Row row) {
        int[] years = LowestoftLines.integersIn(row);
        return years.length == 2 && years[0] >= 1800 && years[1] >= 1800;
    }

    private FileContent part() {
        String title = Headings.words(rows.subList(0, next).stream()
                .flatMap(row -> row.cells().stream())
                .collect(Collectors.joining(" ")));
        Grid.Row codes = line("its code");
        int[] code = LowestoftLines.integersIn(codes);
        if (code.length == 1) {
            for (int survey = SURVEYS; survey < code[0]; survey++) {
                survey();
            }
        } else {
            String place = "line " + codes.line();
            quantity(LowestoftName.codeOf(code[1], title, place, findings), title, place);
        }
        findings.requireSoundCorrections();
        if (next < rows.size()) {
            if (!LowestoftLines.numbersIn(rows.get(next)).isEmpty()) {
                throw new InvalidInputException(
                        "line " + rows.get(next).line(),
                        "is a row more than the file's years call for; correct the years at its top");
            }
            findings.note("Line " + rows.get(next).line() + " and those after it were passed over.");
        }
        return part;
    }

    private void quantity(int code, String title, String place) {
        Span years = span("years", DataDefinition.MOST_YEARS, 3000);
        Span ages = span("ages", OLDEST, OLDEST);
        if (code < 1 || code > 6 || (code <= 3 && title.matches(".*\\b(fractions?|proportions?|ratio)\\b.*"))) {
            throw new InvalidInputException(
                    place,
                    "a data set has no place for this quantity. Of Lowestoft files it takes landings (1), catch numbers (2), catch weights (3),"
                            + " stock weights (4), natural mortality (5), maturity (6) and surveys");
        }
        NavigableMap<Integer, List<Double>> values = values(years, code == 1 ? 1 : ages.count());
        if (code <= 3 && title.matches("(?!.*\\b(catch|landings?)\\b).*\\bdiscards?\\b.*")) {
            findings.note("The title speaks of discards, but the file was read as the whole catch.");
        }
        switch (code) {
            case 1 -> {
                values.forEach((year, row) -> part.catches.values().put(year, row.get(0)));
                part.catches.values().values().removeIf(value -> value.isNaN());
                part.years.addAll(values.keySet());
                findings.note("It holds landings, which were taken for the catch.");
            }
            case 2 -> {
                part.ageSamples = fromAgeZero(values, ages);
                part.agesAreCatch = true;
                part.years.addAll(values.keySet());
                findings.note("It holds the catch in numbers at ages " + ages.first() + " to " + ages.last()
                        + ", which was taken for the age samples.");
            }
            case 3 -> {
                part.catchWeights = fromAgeZero(values, ages);
                findings.note("It holds the weights at age in the catch.");
            }
            default -> lifeHistory(code, values, years, ages);
        }
    }

    private void lifeHistory(int code, NavigableMap<Integer, List<Double>> values, Span years, Span ages) {
        int from = Math.max(years.first(), years.last() - YEARS_AVERAGED + 1);
        List<Double> means = new ArrayList<>();
        for (int a = 0; a < ages.count(); a++) {
            int age = a;
            // A weight of 0 stands for an age that was not seen.
            OptionalDouble mean = values.tailMap(from).values().stream()
                    .mapToDouble(row -> row.get(age))
                    .filter(value -> code == 4 ? value > 0 : value >= 0)
                    .average();
            if (mean.isEmpty() && a > 0) {
                findings.note("An age without a value in those years got that of the age before.");
            }
            means.add(mean.orElse(a == 0 ? 0 : means.get(a - 1)));
        }
        List<Double> none = List.of();
        part.lifeHistory = new LifeHistory(
                ages.first(),
                code == 5 ? means : none,
                code == 4 ? means : none,
                code == 6 ? means : none,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN);
        findings.note("It holds "
                + List.of("stock weights", "natural mortality", "maturity").get(code - 4)
                + " at age, of which the means of " + from + " to " + years.last() + " were taken.");
    }

    /** The shapes are 1 for a row each year, 2 for one row for all years, 3 for one value, and 5 for a value each year. */
    private NavigableMap<Integer, List<Double>> values(Span years, int ages) {
        Grid.Row given = line("its shape");
        int shape = LowestoftLines.integersIn(given)[0];
        if (!List.of(1, 2, 3, 5).contains(shape)) {
            throw new InvalidInputException("line " + given.line(), "the shape must be 1, 2, 3 or 5, but is " + shape);
        }
        NavigableMap<Integer, List<Double>> values = new TreeMap<>();
        List<Double> row = List.of();
        for (int year = years.first(); year <= years.last(); year++) {
            if (row.isEmpty() || shape == 1 || shape == 5) {
                row = row(shape <= 2 ? ages : 1, year);
            }
            values.put(year, shape <= 2 ? row : Collections.nCopies(ages, row.get(0)));
        }
        return values;
    }

    /** A year's index is its numbers over its effort, summed over the ages. Only the user knows whether that sum follows the stock. */
    private void survey() {
        String name = Headings.name(String.join(" ", line("a survey's name").cells()));
        Span years = span("years", DataDefinition.MOST_YEARS, 3000);
        line("a survey's timing");
        Grid.Row agesLine = line("a survey's ages");
        // A survey of biomass gives its ages as -1.
        boolean biomass = agesLine.cell(0).startsWith("-");
        Span ages = biomass ? new Span(0, 0) : span(agesLine, "ages", OLDEST, OLDEST);
        NavigableMap<Integer, List<Double>> byYear = new TreeMap<>();
        for (int year = years.first(); year <= years.last(); year++) {
            byYear.put(year, row(ages.count() + 1, year));
        }
        int[] seen = IntStream.rangeClosed(1, ages.count())
                .filter(a ->
                        byYear.values().stream().anyMatch(row -> !row.get(a).isNaN()))
                .toArray();
        NavigableMap<Integer, Double> sums = new TreeMap<>();
        byYear.forEach((year, row) ->
                sums.put(year, IntStream.of(seen).mapToDouble(row::get).sum() / row.get(0)));
        sums.values().removeIf(sum -> !(sum > 0 && sum <= Range.LARGEST));
        Optional<Meaning> correction = findings.correction("series " + name, name);
        Meaning meaning = correction.orElse(Meaning.of(findings.subject().orElse(Role.INDEX)));
        findings.fields.add(new DataReading.Field(
                "series " + name,
                name,
                meaning,
                ReadingLog.examples(sums.values().stream().map(Words::brief)),
                ROLES));
        if (meaning.role() != Role.INDEX) {
            return;
        }
        if (part.indices.stream().anyMatch(index -> index.name().equalsIgnoreCase(name))) {
            throw new InvalidInputException(
                    "line " + agesLine.line(), "two surveys are called " + Words.quote(name) + "; rename one");
        }
        boolean sure = biomass || correction.isPresent() || findings.subject().isPresent();
        part.indices.add(new DataSet.Series(
                name,
                sums,
                new TreeMap<>(),
                new IndexBasis(Index.Portion.BIOMASS, List.of(), !biomass),
                sure ? List.of() : List.of(name)));
        part.years.addAll(byYear.keySet());
        findings.note("The index " + Words.quote(name) + " is "
                + (biomass
                        ? "the biomass"
                        : "the numbers at ages " + ages.first() + " to " + ages.last() + " together,")
                + " over the effort"
                + (sums.size() < byYear.size()
                        ? ". The " + (byYear.size() - sums.size()) + " years that lack a value were left out."
                        : "."));
    }

    /** A row may go on over further lines. A negative number is a missing one. */
    private List<Double> row(int count, int year) {
        List<Double> values = new ArrayList<>();
        while (values.size() < count) {
            Grid.Row row = line("the values for " + year);
            String place = "line " + row.line();
            List<String> cells = LowestoftLines.numbersIn(row);
            boolean commented = cells.size() < row.cells().size();
            if (values.isEmpty()
                    ? commented && cells.size() < count
                    : commented || values.size() + cells.size() > count) {
                throw new InvalidInputException(
                        place,
                        "the row for " + year + " needs " + count + " numbers"
                                + (commented
                                        ? ", but has " + Words.quote(row.cell(cells.size()))
                                        : ", but has " + values.size() + " before this line"));
            }
            if (cells.size() > count) {
                requireSameSurplus(row, cells.size(), count);
            }
            cells.stream()
                    .limit(count)
                    .map(cell -> numbers.read(cell, place))
                    .forEach(value -> values.add(value < 0 ? Double.NaN : value));
        }
        return values;
    }

    /** Files often keep older ages beyond those that they declare. One long row alone has a number that a space has split. */
    private void requireSameSurplus(Grid.Row row, int width, int count) {
        boolean likeNeighbour = IntStream.of(next - 2, next)
                .filter(r -> r < rows.size())
                .anyMatch(r -> LowestoftLines.numbersIn(rows.get(r)).size() == width);
        if (!likeNeighbour || row.cells().stream().limit(width).anyMatch(cell -> cell.matches("0\\d\\d(\\D.*)?"))) {
            throw new InvalidInputException(
                    "line " + row.line(), "has " + width + " numbers, where " + count + " are needed");
        }
        findings.note("Values beyond the declared ages were passed over.");
    }

    private static NavigableMap<Integer, List<Double>> fromAgeZero(
            NavigableMap<Integer, List<Double>> values, Span ages) {
        NavigableMap<Integer, List<Double>> padded = new TreeMap<>(values);
        padded.values().removeIf(row -> row.stream().noneMatch(value -> value > 0));
        padded.replaceAll((year, row) -> Stream.concat(
                        Collections.nCopies(ages.first(), 0.0).stream(),
                        row.stream().map(value -> value.isNaN() ? 0 : value))
                .toList());
        return padded;
    }

    private Span span(String what, int most, int largest) {
        return span(line("its " + what), what, most, largest);
    }

    private static Span span(Grid.Row row, String what, int most, int largest) {
        int[] ends = LowestoftLines.integersIn(row);
        if (ends.length < 2 || ends[1] < ends[0] || ends[1] - ends[0] >= most || ends[1] > largest) {
            throw new InvalidInputException(
                    "line " + row.line(), "must give the first and the last of at most " + most + " " + what);
        }
        return new Span(ends[0], ends[1]);
    }

    private Grid.Row line(String what) {
        if (next == rows.size()) {
            throw new InvalidInputException("after line " + rows.get(next - 1).line(), "the file ends before " + what);
        }
        return rows.get(next++);
    }
}
