package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/**
 * The rows of the openMSE Data layout under their present names, after the user's corrections. A plain table that was
 * turned on its side has the same shape, and there every row of its own naming is an index.
 */
final class OpenMseRows {
    private static final int NAME_COLUMNS_TRIED = 3;
    private static final List<Role> ROLES = List.of(Role.CATCH, Role.TAC, Role.INDEX, Role.IGNORED);
    private static final Pattern INDEX = Pattern.compile("((spawning|vulnerable) )?abundance index|index \\d{1,2}");
    private static final Pattern NOT_BY_YEAR = Pattern.compile(
            "|year|(cv|caa|cal|vuln|addi\\w+)( .*)?|.* (at age|cv)|index names|abc|advised effort|fixed tac");
    private static final Pattern HALLMARK = Pattern.compile(
            "m|steepness|maximum age|last historical year|previous tac|effort|recruitment( index)?|(caa|cal)( .*)?"
                    + "|(mean|modal) length.*|" + INDEX);
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    /** The names in files from DLMtool, and those of the slots of a Data object. */
    private static final Map<String, String> OLDER = Map.ofEntries(
            Map.entry("lhyear", "last historical year"),
            Map.entry("mprec", "previous tac"),
            Map.entry("cat", "catch"),
            Map.entry("cv cat", "cv catch"),
            Map.entry("ind", "abundance index"),
            Map.entry("cv ind", "cv abundance index"),
            Map.entry("spind", "spawning abundance index"),
            Map.entry("cv spind", "cv spawning abundance index"),
            Map.entry("vind", "vulnerable abundance index"),
            Map.entry("cv vind", "cv vulnerable abundance index"),
            Map.entry("mort", "m"),
            Map.entry("maxage", "maximum age"),
            Map.entry("steep", "steepness"),
            Map.entry("vblinf", "von bertalanffy linf parameter"),
            Map.entry("vbk", "von bertalanffy k parameter"),
            Map.entry("vbt0", "von bertalanffy t0 parameter"),
            Map.entry("wla", "length-weight parameter a"),
            Map.entry("wlb", "length-weight parameter b"),
            Map.entry("l50", "length at 50% maturity"),
            Map.entry("l95", "length at 95% maturity"));

    /** How many columns stand before the names. */
    final int indent;
    /** Whether the file has the row names of DLMtool. */
    final boolean older;
    /** The keys of indices that openMSE has no name for. */
    final List<String> ownIndices = new ArrayList<>();

    private final Map<String, Grid.Row> rows = new LinkedHashMap<>();
    private final Map<String, Grid.Row> repeats = new HashMap<>();
    private final Map<String, Integer> blankLines = new HashMap<>();

    OpenMseRows(Grid grid, ReadingLog findings) {
        indent = indent(grid);
        for (Grid.Row row : grid.rows()) {
            if (indent > 0
                    && key(row.cell(indent)).equals("year")
                    && row.cell(indent - 1).matches("(19|20)\\d\\d")) {
                throw new InvalidInputException(
                        "line " + row.line(),
                        "has a year before the name \"Year\"; put the rows' names before all of their values");
            }
        }
        List<Grid.Row> named = grid.rows().stream()
                .filter(row -> row.cells().size() > indent)
                .map(row -> new Grid.Row(
                        row.line(), row.cells().subList(indent, row.cells().size())))
                .toList();
        older = named.stream().anyMatch(row -> row.cell(0).equalsIgnoreCase("lhyear"));
        boolean plain = named.stream()
                .noneMatch(row -> HALLMARK.matcher(key(row.cell(0))).matches());
        int years = named.stream()
                .filter(row -> key(row.cell(0)).equals("year"))
                .mapToInt(row -> withoutRemark(row, 1).cells().size() - 1)
                .max()
                .orElse(0);
        String previous = "";
        for (Grid.Row whole : named) {
            String key = key(whole.cell(0));
            key = key.equals("cv") ? "cv " + previous : key.replaceFirst("^(.+) cv$", "cv $1");
            Grid.Row row = key.matches("name|units|index names") ? whole : withoutRemark(whole, years);
            if (row.cells().stream().skip(1).allMatch(Numbers::isMissing)) {
                blankLines.putIfAbsent(key, row.line());
            } else if (!(key.equals("name") && row.cell(1).equalsIgnoreCase("data"))) {
                take(key, row, plain, findings);
                previous = key;
            }
        }
    }

    /** Whether the years run along a row, and not down a column. */
    static boolean recognises(Grid grid) {
        int indent = indent(grid);
        if (indent < 0) {
            return false;
        }
        Grid.Row header = grid.rows().get(Math.max(0, TableBody.yearHeader(grid)));
        boolean catchColumn = header.cells().stream().anyMatch(cell -> Headings.isCatch(Headings.key(cell)));
        boolean catchRow =
                grid.rows().stream().anyMatch(row -> key(row.cell(indent)).equals("catch"));
        return !catchColumn && (catchRow || Numbers.isNumber(header.cell(indent + 1)));
    }

    /** The column in which "Year" stands before years, or before nothing as in a blank template; else -1. */
    private static int indent(Grid grid) {
        for (int c = 0; c < NAME_COLUMNS_TRIED; c++) {
            for (Grid.Row row : grid.rows()) {
                String next = row.cell(c + 1);
                if (!Numbers.isNumber(row.cell(c))
                        && key(row.cell(c)).equals("year")
                        && (YearCells.looksLikeOne(next)
                                || row.cells().stream().skip(c + 1L).allMatch(Numbers::isMissing))) {
                    return c;
                }
            }
        }
        return -1;
    }

    private static String key(String name) {
        String key = Headings.name(name).toLowerCase(Locale.ROOT).replace('_', ' ');
        String bare = Headings.key(name);
        if (Headings.isYear(bare)) {
            return "year";
        }
        if (Headings.isAbc(bare)) {
            return "abc";
        }
        return Headings.isCatch(bare) ? "catch" : Headings.isTac(bare) ? "tac" : OLDER.getOrDefault(key, key);
    }

    /** The row up to its last value. Words after the last year are a remark. */
    private static Grid.Row withoutRemark(Grid.Row row, int years) {
        int end = row.cells().size();
        while (end > 1 && (Numbers.isMissing(row.cell(end - 1)) || (end - 1 > years && isWords(row.cell(end - 1))))) {
            end--;
        }
        return new Grid.Row(row.line(), row.cells().subList(0, end));
    }

    static boolean isWords(String cell) {
        return WORD.matcher(cell).find() && !Numbers.startsLikeNumber(cell) && !cell.startsWith("#");
    }

    private void take(String key, Grid.Row row, boolean plain, ReadingLog findings) {
        Role guess = key.equals("catch")
                ? Role.CATCH
                : key.equals("tac") ? Role.TAC : INDEX.matcher(key).matches() ? Role.INDEX : Role.IGNORED;
        boolean ownSeries = guess == Role.IGNORED
                && !NOT_BY_YEAR.matcher(key).matches()
                && row.cells().stream().skip(1).filter(Numbers::isNumber).count() > 1;
        if (guess == Role.IGNORED && !ownSeries) {
            put(key, row);
            return;
        }
        if (ownSeries && plain && !key.matches("(total|sum|mean|average)\\b.*")) {
            guess = SeriesTable.roleOf(Headings.key(key), rows.keySet(), true);
        }
        List<Role> roles = ROLES;
        if (guess == Role.IGNORED && DatumRow.isSeries(key)) {
            guess = Role.AS_NAMED;
            roles = Stream.concat(ROLES.stream(), Stream.of(guess)).toList();
        }
        String id = "row " + row.line();
        String heading = Headings.name(row.cell(0));
        Meaning meaning = findings.correction(id, heading).orElse(Meaning.of(guess));
        findings.fields.add(new DataReading.Field(
                id, heading, meaning, ReadingLog.examples(row.cells().stream().skip(1)), roles));
        switch (meaning.role()) {
            case CATCH -> put("catch", row);
            case TAC -> put("tac", row);
            case AS_NAMED -> put(key, row);
            case INDEX -> {
                String own = key.equals("catch") || key.equals("tac") ? id : key;
                if (!INDEX.matcher(own).matches() && !ownIndices.contains(own)) {
                    ownIndices.add(own);
                }
                put(own, row);
            }
            default -> {
                if (ownSeries && !HALLMARK.matcher(key).matches()) {
                    findings.note("The row " + Words.quote(heading) + " was not used.");
                }
                if (ownSeries && !DatumRow.isSeries(key)) {
                    // A parameter that has several values must still be refused as such.
                    put(key, row);
                }
            }
        }
    }

    private void put(String key, Grid.Row row) {
        Grid.Row earlier = rows.putIfAbsent(key, row);
        if (earlier != null && !earlier.cells().equals(row.cells())) {
            repeats.putIfAbsent(key, row);
        }
    }

    Collection<String> keys() {
        return rows.keySet();
    }

    Stream<String> cells() {
        return rows.values().stream().flatMap(row -> row.cells().stream().skip(1));
    }

    /** The row with values under this name. Two that differ are refused, though only when they are needed. */
    Grid.@Nullable Row get(String key) {
        Grid.Row row = rows.get(key);
        Grid.Row repeat = repeats.get(key);
        if (row != null && repeat != null) {
            throw new InvalidInputException(
                    "line " + repeat.line(),
                    "the row " + Words.quote(repeat.cell(0)) + " is also on line " + row.line() + "; keep one");
        }
        return row;
    }

    /** The text beside a name, or empty text. */
    String text(String key) {
        return Optional.ofNullable(rows.get(key))
                .map(row -> Headings.name(row.cell(1)))
                .orElse("");
    }

    /** Refuses the file unless it has values in a row. */
    void require(String key, String name) {
        if (!rows.containsKey(key)) {
            Integer line = blankLines.get(key);
            throw line == null
                    ? new InvalidInputException("", "has no row " + Words.quote(name) + " with values")
                    : new InvalidInputException(
                            "line " + line + ", row " + Words.quote(name),
                            "has no values"
                                    + (rows.containsKey("year") || rows.containsKey("catch")
                                            ? ""
                                            : ", so this is a blank template; fill in at least Year and Catch"));
        }
    }
}
