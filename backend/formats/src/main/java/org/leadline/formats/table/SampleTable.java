package org.leadline.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/** A long table of samples: a row for each year and age or length with the number of fish, or a row for each fish. */
final class SampleTable {

    private static final List<Role> CLASSES = List.of(Role.AGE, Role.LENGTH, Role.LENGTH_FROM);
    private static final Pattern AGE = Pattern.compile("(ages?|edad)( (class|group|years?|yrs?))?");
    private static final Pattern LENGTH = Pattern.compile(
            "((fork|total|standard|carapace|mid|lower|min) )?(lengths?|len|lngt|size|talla|taille|fl|tl|lfl|sfl)"
                    + "( ?(class|bin|group|mid(point)?|lower|bound|from|min|cm|mm))*");
    private static final Pattern LOWER = Headings.anyOf("lower|from|min|lngt");
    private static final Pattern COUNT = Pattern.compile(
            "((total|catch|raised|sample) )?(numbers?|num|no|nr|nb|n|counts?|freq(uency)?|fish|individuals|canum|caa|cal|catch"
                    + "|data|values?|prop(ortion)?s?)( (of fish|fish|at (age|length)|caught|measured|sampled))?");
    private static final Pattern RANGE = Pattern.compile("\\[?([\\d.]+) ?[-\u2013] ?[\\d.]+\\)?");
    private static final double LONGEST = 1e6;

    private SampleTable() {}

    /** Where years repeat beside a column of ages or lengths, marks that column and the one of the numbers, and returns true. */
    static boolean recognise(
            TableBody body, int yearColumn, List<Guess> guesses, IntFunction<Optional<Meaning>> correction) {
        List<String> words = body.headings().stream().map(Headings::mainWords).toList();
        boolean repeats = yearColumn >= 0
                && body.filled(yearColumn).distinct().count() < body.rows().size();
        Map<Integer, Role> classes = new HashMap<>();
        for (int c = 0; c < words.size(); c++) {
            String heading = words.get(c);
            Role headed = AGE.matcher(heading).matches()
                    ? Role.AGE
                    : !LENGTH.matcher(heading).matches()
                            ? Role.IGNORED
                            : LOWER.matcher(Headings.words(body.headings().get(c)))
                                                    .find()
                                            || body.filled(c).allMatch(RANGE.asMatchPredicate())
                                    ? Role.LENGTH_FROM
                                    : Role.LENGTH;
            boolean varies = repeats
                    && headed != Role.IGNORED
                    && !body.isText(c)
                    && body.filled(c).distinct().limit(2).count() > 1;
            Role role = correction.apply(c).map(Meaning::role).orElse(varies ? headed : Role.IGNORED);
            if (CLASSES.contains(role)) {
                classes.put(c, role);
            }
        }
        if (classes.isEmpty()) {
            return false;
        }
        boolean counted = IntStream.range(0, words.size())
                .anyMatch(c -> correction
                        .apply(c)
                        .filter(meaning -> meaning.role() == Role.VALUE)
                        .isPresent());
        for (int c = 0; c < words.size(); c++) {
            Guess guess = guesses.get(c);
            if (guess.role() != Role.YEAR && guess.role() != Role.STOCK) {
                boolean count = !counted && COUNT.matcher(words.get(c)).matches() && !body.isText(c);
                guesses.set(c, guess.as(classes.getOrDefault(c, count ? Role.VALUE : Role.IGNORED)));
            }
        }
        return true;
    }

    static FileContent read(
            TableBody body, SeriesTable table, Map<Integer, Integer> yearOfLine, Numbers numbers, ReadingLog findings) {
        TableColumn counts = table.only(Role.VALUE, "numbers of fish").orElse(null);
        for (DataReading.Field field : findings.fields) {
            Role role = field.meaning().role();
            if (!CLASSES.contains(role)
                    && !List.of(Role.YEAR, Role.STOCK, Role.VALUE, Role.IGNORED).contains(role)) {
                throw new InvalidInputException(
                        field.place(), "cannot have the role " + role.key() + " in a table of samples");
            }
        }
        if (counts == null) {
            requireSingleFish(body, table, findings);
        }
        if (!findings.joined) {
            throw table.fault("the table holds samples and no catches; add the file that holds the catches");
        }
        if (!table.with(Role.LENGTH).isEmpty() && !table.with(Role.LENGTH_FROM).isEmpty()) {
            throw table.fault("two columns are both the lengths; keep one");
        }
        FileContent part = new FileContent();
        part.years.addAll(yearOfLine.values());
        List<String> apart = table.with(Role.IGNORED).stream()
                .filter(column -> column.cells().stream()
                                .map(TableColumn.Cell::text)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1)
                .map(TableColumn::name)
                .toList();
        boolean crossed =
                CLASSES.stream().filter(role -> !table.with(role).isEmpty()).count() > 1;
        for (Role role : CLASSES) {
            TableColumn classes =
                    table.only(role, role == Role.AGE ? "ages" : "lengths").orElse(null);
            if (classes == null) {
                continue;
            }
            Samples samples = new Samples();
            for (TableColumn.Cell cell : classes.cells()) {
                int year = Objects.requireNonNull(yearOfLine.get(cell.row().line()));
                double size = size(cell.text(), numbers, classes.place(cell));
                double count = counts == null ? 1 : count(counts, cell, numbers);
                if (!Double.isNaN(count) && !samples.add(year, size, count) && counts != null && !crossed) {
                    if (apart.isEmpty()) {
                        throw new InvalidInputException(
                                classes.place(cell),
                                cell.text() + " is there twice for " + year + "; each class needs one row a year");
                    }
                    findings.note("Rows of one year and class were added up, whatever their " + ReadingLog.listed(apart)
                            + ".");
                }
            }
            if (classes.cells().size() < body.rows().size()) {
                findings.note("The " + (body.rows().size() - classes.cells().size()) + " rows without "
                        + Words.quote(classes.name()) + " were left out of those samples.");
            }
            if (role == Role.AGE) {
                samples.addAgesTo(part, "column " + Words.quote(classes.name()));
            } else {
                samples.addLengthsTo(part, role == Role.LENGTH_FROM, findings);
            }
        }
        findings.note(
                counts == null
                        ? "Each row was taken for one fish sampled from the catch."
                        : "The column " + Words.quote(counts.name())
                                + " was taken for the numbers sampled from the catch.");
        return part;
    }

    /** Without a column of counts, any other column of numbers could be it. */
    private static void requireSingleFish(TableBody body, SeriesTable table, ReadingLog findings) {
        List<String> numeric = table.with(Role.IGNORED).stream()
                .filter(column -> !column.heading().isEmpty()
                        && !column.cells().isEmpty()
                        && !body.isText(column.position())
                        && findings.correction(column.id(), column.heading()).isEmpty())
                .map(TableColumn::name)
                .toList();
        if (!numeric.isEmpty()) {
            throw table.fault("which column counts the fish? Give one of " + ReadingLog.listed(numeric)
                    + " the role value or, if each row is one fish, give them the role ignore");
        }
    }

    private static double size(String cell, Numbers numbers, String place) {
        Matcher range = RANGE.matcher(cell);
        double size = numbers.read(range.matches() ? range.group(1) : cell.replaceFirst("(?<=\\d) ?\\+$", ""), place);
        if (!(size >= 0 && size <= LONGEST)) {
            throw new InvalidInputException(place, "must be an age or a length, but is " + Words.quote(cell));
        }
        return size + 0.0;
    }

    private static double count(TableColumn counts, TableColumn.Cell beside, Numbers numbers) {
        String cell = beside.row().cell(counts.position());
        double count = numbers.read(cell, counts.place(beside));
        if (!Double.isNaN(count)) {
            SeriesTable.requireAmount(count, cell, counts.place(beside));
        }
        return count;
    }
}
