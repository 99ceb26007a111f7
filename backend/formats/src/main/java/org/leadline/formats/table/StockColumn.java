package org.leadline.formats.table;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/** The column that tells the stocks of a table apart, as in CMSY's and ICES's tables. */
final class StockColumn {

    private static final Pattern HEADING =
            Pattern.compile("(fish ?)?stocks?( ?(key ?label|id|code|name))?|species( (code|name))?|especie|espece");

    /** Its position, or -1 where there is none. */
    final int position;

    private final TableBody body;
    private final ReadingLog findings;
    private final int yearColumn;
    private final boolean overlaps;

    StockColumn(TableBody body, int yearColumn, IntFunction<Optional<Meaning>> correction, ReadingLog findings) {
        this.body = body;
        this.yearColumn = yearColumn;
        this.findings = findings;
        int width = body.headings().size();
        position = IntStream.concat(
                        IntStream.range(0, width)
                                .filter(c -> correction
                                        .apply(c)
                                        .filter(meaning -> meaning.role() == Role.STOCK)
                                        .isPresent()),
                        IntStream.range(0, width)
                                .filter(c -> correction.apply(c).isEmpty()
                                        && HEADING.matcher(Headings.mainWords(
                                                        body.headings().get(c)))
                                                .matches())
                                .filter(c -> body.filled(c).anyMatch(cell -> !Numbers.isNumber(cell)))
                                .boxed()
                                .sorted(Comparator.comparingLong(
                                        c -> -body.filled(c).distinct().count()))
                                .mapToInt(c -> c))
                .findFirst()
                .orElse(-1);
        Map<String, String> byYear = new HashMap<>();
        overlaps = position >= 0
                && yearColumn >= 0
                && body.rows().stream()
                        .filter(row -> !Numbers.isMissing(row.cell(position)))
                        .anyMatch(row -> !byYear.computeIfAbsent(row.cell(yearColumn), year -> row.cell(position))
                                .equals(row.cell(position)));
        if (position >= 0) {
            findings.stocks =
                    body.filled(position).map(Headings::name).distinct().toList();
        }
    }

    /** The rows of the stock that the user has named; else all. */
    TableBody chosenRows() {
        String name = chosen().orElse(null);
        if (name == null || findings.stocks.size() == 1) {
            return body;
        }
        for (Grid.Row row : body.rows()) {
            if (Numbers.isMissing(row.cell(position))) {
                throw new InvalidInputException(
                        "line " + row.line(), "must name its stock in column " + (position + 1));
            }
        }
        findings.name = name;
        findings.note("Of " + findings.stocks.size() + " stocks, only " + Words.quote(name) + " was read.");
        Map<String, Set<String>> years = body.rows().stream()
                .collect(Collectors.groupingBy(
                        this::nameIn,
                        Collectors.mapping(row -> row.cell(Math.max(0, yearColumn)), Collectors.toSet())));
        List<String> slips = findings.stocks.stream()
                .filter(other -> !other.equals(name) && letters(other).equals(letters(name)))
                .filter(other ->
                        Collections.disjoint(years.getOrDefault(other, Set.of()), years.getOrDefault(name, Set.of())))
                .toList();
        if (!slips.isEmpty()) {
            findings.note("The rows of " + ReadingLog.listed(slips) + " were taken for the same stock.");
        }
        return body.withRows(body.rows().stream()
                .filter(row -> nameIn(row).equals(name) || slips.contains(nameIn(row)))
                .toList());
    }

    private String nameIn(Grid.Row row) {
        return Headings.name(row.cell(position));
    }

    /** What is left of a name without its letter case, accents and punctuation. */
    private static String letters(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd}]", "");
    }

    /** Asks which stock is meant, where the table has several and none of them was named. */
    void requireChoice() {
        String asked = findings.stock();
        if (chosen().isPresent() || position < 0) {
            return;
        }
        if (asked != null) {
            throw new InvalidInputException(
                    "",
                    "has no stock " + Words.quote(asked) + "; "
                            + Words.nearest(asked, findings.stocks)
                                    .map(near -> "did you mean " + Words.quote(near) + "? ")
                                    .orElse("")
                            + "It has " + ReadingLog.listed(findings.stocks));
        }
        if (overlaps) {
            throw new InvalidInputException(
                    "",
                    "holds " + findings.stocks.size() + " stocks; choose one, in commands with --stock NAME: "
                            + ReadingLog.listed(findings.stocks));
        }
        if (findings.stocks.size() > 1) {
            findings.note("The stocks " + ReadingLog.listed(findings.stocks) + " share no year, and were read as one.");
        }
    }

    private Optional<String> chosen() {
        String asked = findings.stock();
        return asked == null
                ? Optional.empty()
                : Stream.concat(
                                findings.stocks.stream().filter(asked::equals),
                                findings.stocks.stream().filter(asked::equalsIgnoreCase))
                        .findFirst();
    }
}
