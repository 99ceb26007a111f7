package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Collections;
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
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.PastAdvice;

/** The columns of a table with their roles, and the data that they add up to. */
final class SeriesTable {
    private static final int OLDEST = 200;

    private final ReadingLog findings;
    private final String header;
    private final List<Entry> entries = new ArrayList<>();
    /** By the id of the column that they belong to. */
    private final Map<String, TableColumn> cvs = new HashMap<>();

    private final List<InvalidInputException> faults = new ArrayList<>();
    private int described;

    /** {@code once} is false for a column of a long table that repeats a year's value beside each series. */
    private record Entry(TableColumn column, Meaning meaning, List<Role> roles, boolean once) {
        Role role() {
            return meaning.role();
        }
    }

    SeriesTable(ReadingLog findings, int headerLine) {
        this.findings = findings;
        header = "line " + headerLine;
    }

    /** The role of numbers under a heading, among others with the given keys. */
    static Role roleOf(String key, Set<String> others, boolean besidePlainCatch) {
        if (Headings.isCv(key)) {
            return Role.CV;
        }
        if (Headings.isTac(key)) {
            return Role.TAC;
        }
        if (Headings.isAbc(key)) {
            return Role.ABC;
        }
        if (key.equals("advised effort")) {
            return Role.EFFORT;
        }
        if (Headings.isAgeSample(key)) {
            return Role.AGE_SAMPLE;
        }
        if (Headings.isNoIndex(key, others)) {
            return Role.IGNORED;
        }
        return Headings.mayBeCatch(key, besidePlainCatch) ? Role.CATCH : Role.INDEX;
    }

    void add(TableColumn column, Role guess, List<Role> roles) {
        entries.add(new Entry(column, meaning(column, guess), roles, false));
    }

    void addSeries(TableColumn column, Role guess, List<Role> roles) {
        if (guess == Role.IGNORED
                && findings.correction(column.id(), column.heading()).isEmpty()) {
            findings.note("The series " + Words.quote(column.name()) + " was not used.");
        }
        entries.add(new Entry(column, meaning(column, guess), roles, true));
    }

    private Meaning meaning(TableColumn column, Role guess) {
        return findings.correction(column.id(), column.heading()).orElse(Meaning.of(guess));
    }

    void giveCv(TableColumn series, TableColumn cv) {
        if (!cv.cells().isEmpty()) {
            cvs.put(series.id(), cv);
        }
    }

    Optional<TableColumn> cvOf(TableColumn series) {
        return Optional.ofNullable(cvs.get(series.id()));
    }

    /** Gives each CV among the columns added since the last call to its series, and reports them all. */
    void describe() {
        List<Entry> added = entries.subList(described, entries.size());
        for (int i = 0; i < added.size(); i++) {
            Entry entry = added.get(i);
            TableColumn column = entry.column();
            Meaning meaning = entry.role() == Role.CV ? placeCv(added, i) : entry.meaning();
            findings.fields.add(new DataReading.Field(
                    column.id(),
                    column.heading(),
                    meaning,
                    ReadingLog.examples(column.cells().stream().map(TableColumn.Cell::text)),
                    entry.roles()));
        }
        described = entries.size();
    }

    private Meaning placeCv(List<Entry> peers, int position) {
        TableColumn cv = peers.get(position).column();
        TableColumn owner = ownerOfCv(peers, position).orElse(null);
        if (owner != null && !takesCv(peers, owner)) {
            return Meaning.of(Role.IGNORED);
        }
        TableColumn other = owner == null ? null : cvs.put(owner.id(), cv);
        if (owner == null) {
            faults.add(fault(
                    "the column " + Words.quote(cv.name()) + " must follow the series whose CV it is, or name it"));
        } else if (other != null) {
            faults.add(fault(both(other, cv) + " are both the CV of " + Words.quote(owner.name()) + "; keep one"));
        }
        return new Meaning(Role.CV, owner == null ? "" : owner.id());
    }

    private static boolean takesCv(List<Entry> peers, TableColumn column) {
        return peers.stream()
                .anyMatch(peer ->
                        peer.column().id().equals(column.id()) && peer.role().takesCv());
    }

    /**
     * The series that the user or the heading names. Else the one before, unless the CV fits another's years exactly and
     * not its own. The CV of a column that is not used is not used either.
     */
    private Optional<TableColumn> ownerOfCv(List<Entry> peers, int position) {
        Entry cv = peers.get(position);
        String given = cv.meaning().of();
        String subject = Headings.subjectOfCv(cv.column().key());
        Optional<TableColumn> named = peers.stream()
                .filter(peer -> peer.role() != Role.CV && peer.role() != Role.SERIES)
                .filter(peer -> given.isEmpty()
                        ? !subject.isEmpty()
                                && (peer.column().key().equals(subject)
                                        || (peer.role() == Role.CATCH && Headings.isCatch(subject)))
                        : given.equalsIgnoreCase(peer.column().id())
                                || given.equalsIgnoreCase(peer.column().heading()))
                .map(Entry::column)
                .findFirst();
        if (named.isPresent() || !given.isEmpty()) {
            return named;
        }
        List<TableColumn> free = peers.stream()
                .filter(peer ->
                        peer.role().takesCv() && !cvs.containsKey(peer.column().id()))
                .filter(peer -> peer.role() != Role.CATCH || !subject.equals("index"))
                .map(Entry::column)
                .toList();
        Optional<TableColumn> before = peers.subList(0, position).stream()
                .filter(peer -> peer.role().takesCv() || peer.role() == Role.CATCH_PART || isDropped(peer))
                .filter(peer -> peer.role() != Role.CATCH || !subject.equals("index"))
                .map(Entry::column)
                .reduce((first, second) -> second);
        Set<String> years = cv.column().years();
        if (before.filter(column -> years.isEmpty() || column.years().equals(years))
                .isPresent()) {
            return before;
        }
        List<TableColumn> fitting = free.stream()
                .filter(column -> column.cells().size() == cv.column().cells().size()
                        && column.years().equals(years))
                .toList();
        if (fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        return before.or(() -> free.size() == 1 ? Optional.of(free.get(0)) : Optional.empty());
    }

    /** Whether the user has taken out a series. */
    private boolean isDropped(Entry entry) {
        return entry.role() == Role.IGNORED
                && findings.correction(entry.column().id(), entry.column().heading())
                        .isPresent();
    }

    List<TableColumn> with(Role role) {
        return entries.stream()
                .filter(entry -> entry.role() == role)
                .map(Entry::column)
                .toList();
    }

    /** The one column with a role, if any. */
    Optional<TableColumn> only(Role role, String what) {
        List<TableColumn> found = with(role);
        if (found.size() > 1) {
            throw fault(both(found.get(0), found.get(1)) + " are both the " + what + "; keep one"
                    + (role == Role.CATCH ? ", or have them added up" : ""));
        }
        return found.stream().findFirst();
    }

    private static String both(TableColumn first, TableColumn second) {
        return Character.isDigit(first.id().charAt(0))
                        && Character.isDigit(second.id().charAt(0))
                ? "columns " + first.id() + " and " + second.id()
                : "the series " + Words.quote(first.name()) + " and " + Words.quote(second.name());
    }

    Stream<String> cellsToRead() {
        return entries.stream()
                .filter(entry ->
                        entry.role() != Role.IGNORED && entry.role() != Role.SERIES && entry.role() != Role.YEAR)
                .flatMap(entry -> entry.column().cells().stream())
                .map(TableColumn.Cell::text);
    }

    DataSet data(YearCells years, Map<Integer, Integer> yearOfLine, Numbers numbers) {
        Function<TableColumn, NavigableMap<Integer, Double>> read = column -> values(column, yearOfLine, numbers);
        List<TableColumn> parts = Stream.concat(only(Role.CATCH, "catch").stream(), with(Role.CATCH_PART).stream())
                .toList();
        Optional<TableColumn> tacs = only(Role.TAC, "TAC");
        Optional<TableColumn> abcs = only(Role.ABC, "ABC");
        if (parts.isEmpty()) {
            List<String> names = entries.stream()
                    .map(entry -> entry.column().name())
                    .limit(30)
                    .toList();
            throw fault("there is no column \"Catch\" among " + String.join(", ", names));
        }
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        requireOneUnit(Stream.concat(parts.stream(), Stream.concat(tacs.stream(), abcs.stream()))
                .toList());
        NavigableMap<Integer, Double> catches = new TreeMap<>();
        parts.forEach(part -> read.apply(part).forEach((year, value) -> catches.merge(year, value, Double::sum)));
        if (catches.isEmpty()) {
            throw fault("the column " + Words.quote(parts.get(0).name()) + " has no values");
        }
        findings.unit = parts.get(0).unit();
        return new DataSet(
                years.first(),
                years.last(),
                catches.lastKey(),
                new DataSet.Series("Catch", catches, parts.size() == 1 ? cvs(parts.get(0), read) : new TreeMap<>()),
                tacs.map(read).orElseGet(TreeMap::new),
                indices(read),
                ageSamples(read),
                new TreeMap<>(),
                null,
                Knowledge.NONE,
                new PastAdvice(
                        null,
                        abcs.map(read).orElseGet(TreeMap::new),
                        only(Role.EFFORT, "advised effort").map(read).orElseGet(TreeMap::new),
                        new TreeMap<>()));
    }

    private void requireOneUnit(List<TableColumn> amounts) {
        List<TableColumn> known = amounts.stream()
                .filter(column -> !Double.isNaN(Headings.kilograms(column.unit())))
                .toList();
        for (TableColumn column : known) {
            TableColumn first = known.get(0);
            if (Headings.kilograms(column.unit()) != Headings.kilograms(first.unit())) {
                throw fault(both(first, column) + " are in " + first.unit() + " and in " + column.unit()
                        + "; give catches and TACs in one unit");
            }
        }
    }

    private List<DataSet.Series> indices(Function<TableColumn, NavigableMap<Integer, Double>> read) {
        List<DataSet.Series> indices = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (TableColumn column : with(Role.INDEX)) {
            if (!names.add(column.name().toLowerCase(Locale.ROOT))) {
                throw fault("two columns are called " + Words.quote(column.name()) + "; rename one");
            }
            if (column.cells().isEmpty()) {
                findings.note("The index " + Words.quote(column.name()) + " has no values.");
            }
            indices.add(new DataSet.Series(column.name(), read.apply(column), cvs(column, read)));
        }
        return List.copyOf(indices);
    }

    private NavigableMap<Integer, Double> cvs(
            TableColumn series, Function<TableColumn, NavigableMap<Integer, Double>> read) {
        return cvOf(series).map(read).orElseGet(TreeMap::new);
    }

    /** From age 0, with none at the ages that have no column. */
    private NavigableMap<Integer, List<Double>> ageSamples(Function<TableColumn, NavigableMap<Integer, Double>> read) {
        NavigableMap<Integer, TableColumn> byAge = new TreeMap<>();
        for (TableColumn column : with(Role.AGE_SAMPLE)) {
            int age = Headings.age(column.key()).orElse(Integer.MAX_VALUE);
            if (age > OLDEST || byAge.put(age, column) != null) {
                throw fault(
                        "the heading " + Words.quote(column.name()) + " must give an age of its own, up to " + OLDEST);
            }
        }
        NavigableMap<Integer, List<Double>> samples = new TreeMap<>();
        byAge.forEach((age, column) -> read.apply(column)
                .forEach((year, count) -> samples.computeIfAbsent(
                                year, key -> new ArrayList<>(Collections.nCopies(byAge.lastKey() + 1, 0.0)))
                        .set(age, count)));
        return samples;
    }

    private NavigableMap<Integer, Double> values(
            TableColumn column, Map<Integer, Integer> yearOfLine, Numbers numbers) {
        boolean isCv = cvs.values().stream().anyMatch(cv -> cv.id().equals(column.id()));
        boolean once = entries.stream()
                .anyMatch(entry -> entry.once() && entry.column().id().equals(column.id()));
        NavigableMap<Integer, Double> values = new TreeMap<>();
        Map<Integer, Integer> lines = new HashMap<>();
        for (TableColumn.Cell cell : column.cells()) {
            String place = column.place(cell);
            boolean percent =
                    isCv && (cell.text().endsWith("%") || column.unit().equals("%"));
            double value = percent
                    ? numbers.read(Grid.trimmed(cell.text().replace("%", "")), place) / 100
                    : numbers.read(cell.text(), place);
            if (!(value >= 0)) {
                throw new InvalidInputException(
                        place,
                        "must be at least 0, but is " + Words.quote(cell.text())
                                + "; leave the cell empty for a missing value");
            }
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
        return values;
    }

    private InvalidInputException fault(String message) {
        return new InvalidInputException(header, message);
    }
}
