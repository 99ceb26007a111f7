package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Index;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.PastAdvice;

/** The columns of a table with their roles, and the data that they add up to. */
final class SeriesTable {

    private static final Pattern PERCENT = Headings.anyOf("percent|pct");

    final ErrorColumns errors;

    private final ReadingLog findings;
    private final String header;
    private final List<TableEntry> entries = new ArrayList<>();
    private int described;

    SeriesTable(ReadingLog findings, int headerLine) {
        this.findings = findings;
        errors = new ErrorColumns(findings);
        header = "line " + headerLine;
    }

    /** {@code once} is true for a series of a long table. */
    void add(TableColumn column, Guess guess, List<Role> roles, boolean once) {
        Optional<Meaning> correction = findings.correction(column.id(), column.heading());
        entries.add(new TableEntry(
                column, correction.orElse(Meaning.of(guess.role())), guess, correction.isPresent(), roles, once));
    }

    /**
     * Settles the roles of the columns added since the last call, and reports them.
     *
     * @param obvious those that need no note where they are not used
     */
    void describe(Predicate<TableColumn> obvious) {
        List<TableEntry> added = entries.subList(described, entries.size());
        for (Role single : List.of(Role.CATCH, Role.TAC, Role.ABC)) {
            if (added.stream().anyMatch(entry -> entry.corrected() && entry.role() == single)) {
                added.replaceAll(entry -> entry.role() == single && !entry.corrected()
                        ? entry.unused("another was given its role")
                        : entry);
            }
        }
        for (int i = 0; i < added.size(); i++) {
            TableEntry entry = added.get(i);
            TableColumn column = entry.column();
            Meaning meaning = entry.role().isError() ? errors.place(added, i) : entry.meaning();
            findings.fields.add(new DataReading.Field(
                    column.id(),
                    column.heading(),
                    meaning,
                    ReadingLog.examples(column.cells().stream().map(TableColumn.Cell::text)),
                    entry.roles()));
            if (meaning.role() == Role.IGNORED
                    && !entry.corrected()
                    && !column.cells().isEmpty()
                    && !obvious.test(column)) {
                String reason = entry.guess().reason();
                findings.note((column.heading().isEmpty()
                                ? column.name() + ", which has no heading,"
                                : (entry.once() ? "The series " : "The column ") + Words.quote(column.name()))
                        + " was not used" + (reason.isEmpty() ? "." : ": " + reason + "."));
            }
        }
        described = entries.size();
    }

    List<TableColumn> with(Role role) {
        return having(role).map(TableEntry::column).toList();
    }

    private Stream<TableEntry> having(Role role) {
        return entries.stream().filter(entry -> entry.role() == role);
    }

    /** The one column with a role, if any. */
    Optional<TableColumn> only(Role role, String what) {
        List<TableColumn> found = with(role);
        if (found.size() > 1) {
            throw fault(TableEntry.both(found.get(0), found.get(1)) + " are both the " + what + "; keep one"
                    + (role == Role.CATCH ? ", or have them added up" : "") + ". To keep "
                    + Words.quote(found.get(0).name()) + ", give "
                    + Words.quote(found.get(1).name()) + " the role ignore");
        }
        return found.stream().findFirst();
    }

    Stream<String> cellsToRead() {
        Set<Role> unread = EnumSet.of(Role.IGNORED, Role.SERIES, Role.YEAR, Role.STOCK);
        return entries.stream()
                .filter(entry -> !unread.contains(entry.role()))
                .flatMap(entry -> entry.column().cells().stream())
                .map(TableColumn.Cell::text);
    }

    FileContent part(Map<Integer, Integer> yearOfLine, Numbers numbers) {
        Function<TableColumn, NavigableMap<Integer, Double>> read =
                column -> values(column, false, yearOfLine, numbers);
        Function<ErrorColumns.Found, FileContent.Errors> readErrors = found -> new FileContent.Errors(
                found.column().name(),
                found.subject(),
                found.absolute(),
                values(found.column(), !found.absolute(), yearOfLine, numbers));
        Function<TableColumn, DataSet.Series> series = column -> {
            NavigableMap<Integer, Double> values = read.apply(column);
            return new DataSet.Series(
                    column.name(),
                    values,
                    errors.of(column)
                            .map(readErrors)
                            .map(own -> own.absolute() ? own.cvsOf(values) : own.values())
                            .orElseGet(TreeMap::new),
                    IndexBasis.BIOMASS,
                    guessedAmong(List.of(column)));
        };
        List<TableColumn> catches = Stream.concat(only(Role.CATCH, "catch").stream(), with(Role.CATCH_PART).stream())
                .toList();
        Optional<TableColumn> tacs = only(Role.TAC, "TAC");
        Optional<TableColumn> abcs = only(Role.ABC, "ABC");
        if (catches.isEmpty() && !findings.joined) {
            throw fault("there is no column \"Catch\" among "
                    + String.join(
                            ", ",
                            entries.stream()
                                    .map(entry -> entry.column().name())
                                    .limit(30)
                                    .toList()) + "; give one the role catch, or add the file that holds the catches");
        }
        if (!errors.faults.isEmpty()) {
            throw fault(errors.faults.get(0));
        }
        List<TableColumn> amounts = Stream.of(catches.stream(), tacs.stream(), abcs.stream())
                .flatMap(columns -> columns)
                .toList();
        requireOneUnit(amounts);
        findings.unit = amounts.isEmpty() ? "" : amounts.get(0).unit();

        FileContent part = new FileContent();
        part.years.addAll(yearOfLine.values());
        part.catches = catches(catches, series);
        part.addsToCatch = with(Role.CATCH).isEmpty();
        part.tacs = tacs.map(read).orElseGet(TreeMap::new);
        part.indices.addAll(indices(series));
        summedIndex(read).ifPresent(part.indices::add);
        errors.loose.stream().map(readErrors).forEach(part.errors::add);
        part.pastAdvice = new PastAdvice(
                null,
                abcs.map(read).orElseGet(TreeMap::new),
                only(Role.EFFORT, "advised effort").map(read).orElseGet(TreeMap::new),
                new TreeMap<>());
        part.knowledge = new Knowledge(Map.of(), named(read), List.of());
        samples(Role.AGE_SAMPLE, read).addAgesTo(part, header);
        samples(Role.LENGTH_SAMPLE, read).addLengthsTo(part, false, findings);
        return part;
    }

    private List<String> guessedAmong(List<TableColumn> columns) {
        Set<String> ids = columns.stream().map(TableColumn::id).collect(Collectors.toSet());
        return entries.stream()
                .filter(entry -> entry.isGuess() && ids.contains(entry.column().id()))
                .map(entry -> entry.column().name())
                .toList();
    }

    private DataSet.Series catches(List<TableColumn> columns, Function<TableColumn, DataSet.Series> series) {
        List<DataSet.Series> parts = columns.stream().map(series).toList();
        NavigableMap<Integer, Double> sum = new TreeMap<>();
        parts.forEach(part -> part.values().forEach((year, value) -> sum.merge(year, value, Double::sum)));
        if (sum.isEmpty() && !findings.joined) {
            throw fault("the column " + Words.quote(columns.get(0).name()) + " has no values");
        }
        return new DataSet.Series(
                "Catch",
                sum,
                parts.size() == 1 ? parts.get(0).cvs() : new TreeMap<>(),
                IndexBasis.BIOMASS,
                guessedAmong(columns));
    }

    private void requireOneUnit(List<TableColumn> amounts) {
        List<TableColumn> known = amounts.stream()
                .filter(column -> !Double.isNaN(Headings.kilograms(column.unit())))
                .toList();
        for (TableColumn column : known) {
            TableColumn first = known.get(0);
            if (Headings.kilograms(column.unit()) != Headings.kilograms(first.unit())) {
                throw fault(TableEntry.both(first, column) + " are in " + first.unit() + " and in " + column.unit()
                        + "; give catches and TACs in one unit");
            }
        }
    }

    private List<DataSet.Series> indices(Function<TableColumn, DataSet.Series> series) {
        Set<String> names = new HashSet<>();
        for (TableColumn column : with(Role.INDEX)) {
            if (!names.add(column.name().toLowerCase(Locale.ROOT))) {
                throw fault("two columns are called " + Words.quote(column.name()) + "; rename one");
            }
            if (column.cells().isEmpty()) {
                findings.note("The index " + Words.quote(column.name()) + " has no values.");
            }
        }
        return with(Role.INDEX).stream().map(series).toList();
    }

    /** A sum that lacks a part would look like a fall in the stock, so it has only the years that every part has. */
    private Optional<DataSet.Series> summedIndex(Function<TableColumn, NavigableMap<Integer, Double>> read) {
        List<TableColumn> columns = with(Role.INDEX_PART).stream()
                .filter(column -> !column.cells().isEmpty())
                .toList();
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        List<NavigableMap<Integer, Double>> parts = columns.stream().map(read).toList();
        NavigableMap<Integer, Double> sum = new TreeMap<>();
        parts.forEach(part -> part.forEach((year, value) -> sum.merge(year, value, Double::sum)));
        int years = sum.size();
        parts.forEach(part -> sum.keySet().retainAll(part.keySet()));
        boolean ages = columns.stream().allMatch(column -> Headings.isNumbered(column.heading()));
        String name = findings.title.isEmpty() ? "Summed index" : findings.title;
        findings.note("The index " + Words.quote(name) + " is the sum of " + columns.size() + " columns"
                + (ages ? ", and is taken to count fish" : "")
                + (sum.size() < years
                        ? ". The " + (years - sum.size()) + " years that lack a part were left out."
                        : "."));
        return Optional.of(
                new DataSet.Series(name, sum, new TreeMap<>(), new IndexBasis(Index.Portion.BIOMASS, List.of(), ages)));
    }

    private Map<Datum, NavigableMap<Integer, Double>> named(Function<TableColumn, NavigableMap<Integer, Double>> read) {
        Map<Datum, NavigableMap<Integer, Double>> series = new EnumMap<>(Datum.class);
        for (TableColumn column : with(Role.AS_NAMED)) {
            Datum datum = DatumRow.ofSeries(column.key()).orElseThrow().datum();
            if (!column.cells().isEmpty() && series.put(datum, read.apply(column)) != null) {
                throw fault("two columns are called " + Words.quote(column.name()) + "; keep one");
            }
        }
        return series;
    }

    private Samples samples(Role role, Function<TableColumn, NavigableMap<Integer, Double>> read) {
        Samples samples = new Samples();
        for (TableColumn column : with(role)) {
            double size = Headings.classOf(column.heading());
            if (Double.isNaN(size) || !samples.declare(size)) {
                throw fault("the heading " + Words.quote(column.name()) + " must give "
                        + (role == Role.AGE_SAMPLE ? "an age" : "a length") + " of its own");
            }
            read.apply(column).forEach((year, count) -> samples.add(year, size, count));
        }
        return samples;
    }

    private NavigableMap<Integer, Double> values(
            TableColumn column, boolean isCv, Map<Integer, Integer> yearOfLine, Numbers numbers) {
        boolean once = entries.stream()
                .anyMatch(entry -> entry.once() && entry.column().id().equals(column.id()));
        NavigableMap<Integer, Double> values = new TreeMap<>();
        Map<Integer, Integer> lines = new HashMap<>();
        boolean headedPercent = column.unit().equals("%")
                || PERCENT.matcher(Headings.words(column.source() + " " + column.unit()))
                        .find();

        for (TableColumn.Cell cell : column.cells()) {
            String place = column.place(cell);
            boolean percent = isCv && (cell.text().endsWith("%") || headedPercent);

            double value = percent
                    ? numbers.read(Grid.trimmed(cell.text().replace("%", "")), place) / 100
                    : numbers.read(cell.text(), place);
            requireAmount(value, cell.text(), place);
            int year = Objects.requireNonNull(yearOfLine.get(cell.row().line()));
            Integer earlier = lines.put(year, cell.row().line());
            Double other = values.put(year, value + 0.0);
            if (other != null && (once || other != value)) {
                throw new InvalidInputException(
                        place,
                        Words.quote(column.name()) + " for " + year + " is also on line " + earlier
                                + "; each series needs one value a year");
            }
        }
        if (isCv
                && !headedPercent
                && !column.cells().stream().allMatch(cell -> cell.text().endsWith("%"))) {
            CvScale.settle(values, column.name(), findings);
        }
        return values;
    }

    static void requireAmount(double value, String cell, String place) {
        if (!(value >= 0)) {
            throw new InvalidInputException(
                    place,
                    "must be at least 0, but is " + Words.quote(cell) + "; leave the cell empty for a missing value");
        }
    }

    InvalidInputException fault(String message) {
        return new InvalidInputException(header, message);
    }
}
