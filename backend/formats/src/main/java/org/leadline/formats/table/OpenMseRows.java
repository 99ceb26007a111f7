package org.leadline.formats.table;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.Datum;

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
    private static final Pattern SERIES =
            Pattern.compile("(cv )?(catch|" + INDEX + ")|year|tac|abc|advised effort|fixed tac");
    private static final Pattern BY_CLASS = Pattern.compile("(caa|cal|vuln|addi\\w+)( .*)?|.* at age");
    private static final Pattern GROWTH = Pattern.compile("von b(?:ertalanffy)? (linf|k|t0)( parameter)?");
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

    private static final Set<String> SINGLE = Stream.concat(
                    DatumRow.ALL.stream()
                            .filter(row -> row.datum().form() != Datum.Form.YEARLY)
                            .flatMap(row -> row.keys().stream()),
                    Stream.of(
                            "last historical year",
                            "previous tac",
                            "first managed year",
                            "first age",
                            "steepness",
                            "sigmar",
                            "von bertalanffy linf parameter",
                            "von bertalanffy k parameter",
                            "von bertalanffy t0 parameter"))
            .collect(Collectors.toUnmodifiableSet());

    /** How many columns stand before the names. */
    final int indent;
    /** Whether the file has the row names of DLMtool. */
    final boolean older;
    /** The keys of indices that openMSE has no name for, and whether each is a guess. */
    final Map<String, Boolean> ownIndices = new LinkedHashMap<>();

    private final Set<String> read = new HashSet<>(Set.of("name", "units"));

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
        boolean indexed =
                named.stream().anyMatch(row -> INDEX.matcher(key(row.cell(0))).matches());
        RoleFinder finder = new RoleFinder(
                named.stream()
                        .filter(row -> row.cells().stream().skip(1).anyMatch(Numbers::isNumber))
                        .map(row -> row.cell(0))
                        .limit(1000)
                        .toList(),
                findings);
        Function<Grid.Row, Guess> guesser = row -> {
            Guess guess = finder.guess(new TableColumn(
                    "", Headings.name(row.cell(0)), "", "", List.of(new TableColumn.Cell(row, "", row.cell(1)))));
            boolean holds =
                    guess.role() == Role.INDEX ? plain || !(indexed || guess.unsure()) : ROLES.contains(guess.role());
            return holds ? guess : Guess.of(Role.IGNORED);
        };
        Map<String, Long> counts = named.stream()
                .filter(row -> Numbers.isNumber(row.cell(1)) && isSingle(key(row.cell(0))))
                .map(row -> List.of(key(row.cell(0)), row.cell(1)))
                .distinct()
                .collect(Collectors.groupingBy(pair -> pair.get(0), Collectors.counting()));
        int years = named.stream()
                .filter(row -> key(row.cell(0)).equals("year"))
                .mapToInt(row -> withoutRemark(row, firstWords(row, 2)).cells().size() - 1)
                .max()
                .orElse(0);
        String previous = "";
        for (Grid.Row whole : named) {
            String key = key(whole.cell(0));
            key = key.equals("cv") ? "cv " + previous : key.replaceFirst("^(.+) cv$", "cv $1");
            Grid.Row row =
                    key.matches("name|units|index names") ? whole : withoutRemark(whole, valuesEnd(key, whole, years));
            if (whole.cells().stream().skip(row.cells().size()).anyMatch(Numbers::isNumber)) {
                findings.note("On line " + row.line() + ", the numbers after the values of " + Words.quote(row.cell(0))
                        + " were passed over.");
            }
            if (row.cells().stream().skip(1).allMatch(Numbers::isMissing)) {
                blankLines.putIfAbsent(key, row.line());
            } else if (counts.getOrDefault(key, 0L) > 1) {
                offerRepeat(key, row, findings);
            } else if (!(key.equals("name") && row.cell(1).equalsIgnoreCase("data"))) {
                take(key, row, guesser, findings);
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
        boolean yearsDown = grid.rows().stream()
                .filter(row -> row.line() > header.line())
                .limit(1)
                .anyMatch(row -> row.cell(indent).matches("\\d{4}"));
        return !catchColumn && (catchRow || (!yearsDown && Numbers.isNumber(header.cell(indent + 1))));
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
        Matcher growth = GROWTH.matcher(bare);
        if (growth.matches()) {
            return "von bertalanffy " + growth.group(1) + " parameter";
        }
        if (isSingle(bare)) {
            return bare;
        }
        if ((Headings.isAbc(bare) || Headings.isCatch(bare) || Headings.isTac(bare))
                && EnumSet.of(HeadingKind.DOUBTFUL_LIMIT, HeadingKind.DOUBTFUL_CATCH)
                        .contains(HeadingKind.of(name))) {
            return key;
        }
        if (Headings.isAbc(bare)) {
            return "abc";
        }
        return Headings.isCatch(bare) ? "catch" : Headings.isTac(bare) ? "tac" : OLDER.getOrDefault(key, key);
    }

    /** Whether a row of this name has one value. */
    private static boolean isSingle(String key) {
        return SINGLE.contains(key);
    }

    /**
     * Where a row's values end. A single value ends at words or at a gap, and so does a single CV. A series ends at words after
     * the last year. A word among a series' values is no remark, and stays to be refused.
     */
    private static int valuesEnd(String key, Grid.Row row, int years) {
        int words = firstWords(row, 2);
        boolean alone = row.cells().stream().limit(words).skip(2).allMatch(String::isEmpty);
        boolean lastWords = row.cells().stream().skip(words).noneMatch(Numbers::isNumber);
        if (isSingle(key) || (key.startsWith("cv ") && !SERIES.matcher(key).matches() && alone)) {
            return row.cell(2).isEmpty() && row.cell(3).isEmpty() ? 2 : words;
        }
        if (key.startsWith("cv ") && alone && (lastWords || row.cell(words + 1).isEmpty())) {
            return words;
        }
        return BY_CLASS.matcher(key).matches()
                ? lastWords ? words : row.cells().size()
                : firstWords(row, key.equals("year") ? 2 : years + 1);
    }

    private static int firstWords(Grid.Row row, int from) {
        return IntStream.range(from, row.cells().size())
                .filter(c -> isWords(row.cell(c)) && !Numbers.isMissing(row.cell(c)))
                .findFirst()
                .orElse(row.cells().size());
    }

    /** The row up to its last value before a position. */
    private static Grid.Row withoutRemark(Grid.Row row, int position) {
        int end = Math.min(position, row.cells().size());
        while (end > 1 && Numbers.isMissing(row.cell(end - 1))) {
            end--;
        }
        return new Grid.Row(row.line(), row.cells().subList(0, end));
    }

    static boolean isWords(String cell) {
        return WORD.matcher(cell).find() && !Numbers.startsLikeNumber(cell) && !cell.startsWith("#");
    }

    /** Lets the user choose among rows that give one quantity different values. */
    private void offerRepeat(String key, Grid.Row row, ReadingLog findings) {
        String id = "row " + row.line();
        Meaning meaning = findings.correction(id, id).orElse(Meaning.of(Role.AS_NAMED));
        findings.fields.add(new DataReading.Field(
                id,
                Headings.name(row.cell(0)),
                meaning,
                ReadingLog.examples(row.cells().stream().skip(1)),
                List.of(Role.AS_NAMED, Role.IGNORED)));
        if (meaning.role() == Role.AS_NAMED) {
            put(key, row);
        }
    }

    private void take(String key, Grid.Row row, Function<Grid.Row, Guess> guesser, ReadingLog findings) {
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
        boolean unsure = false;
        if (ownSeries && !isSingle(key) && !key.matches("(total|sum|mean|average)\\b.*")) {
            Guess found = guesser.apply(row);
            guess = found.role();
            unsure = found.unsure();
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
                if (!INDEX.matcher(own).matches()) {
                    ownIndices.putIfAbsent(
                            own, unsure && findings.correction(id, heading).isEmpty());
                }
                put(own, row);
            }
            default -> {
                if (ownSeries && !DatumRow.isSeries(key)) {
                    // A parameter that has several values must still be refused as such.
                    put(key, row);
                }
            }
        }
    }

    private void put(String key, Grid.Row row) {
        Grid.Row earlier = rows.putIfAbsent(key, row);
        if (earlier != null
                && !earlier.cells()
                        .subList(1, earlier.cells().size())
                        .equals(row.cells().subList(1, row.cells().size()))) {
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
        read.add(key);
        if (row != null && repeat != null) {
            throw new InvalidInputException(
                    "line " + repeat.line(),
                    "the row " + Words.quote(repeat.cell(0)) + " is also on line " + row.line()
                            + "; keep one, as by giving " + Words.quote("row " + repeat.line()) + " the role ignore");
        }
        return row;
    }

    /** Names the rows with numbers that nothing has asked for. */
    void noteUnread(ReadingLog findings) {
        List<String> unread = rows.entrySet().stream()
                .filter(row ->
                        !read.contains(row.getKey()) && !row.getKey().matches("(caa|cal) \\d+|cal (bins|mids)|addi.*|"))
                .map(Map.Entry::getValue)
                .filter(row -> row.cells().stream().skip(1).anyMatch(Numbers::isNumber))
                .map(row -> row.cell(0))
                .toList();
        if (!unread.isEmpty()) {
            findings.note(
                    unread.size() == 1
                            ? "The row " + ReadingLog.listed(unread) + " was not used."
                            : "These rows were not used: " + ReadingLog.listed(unread) + ".");
        }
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
