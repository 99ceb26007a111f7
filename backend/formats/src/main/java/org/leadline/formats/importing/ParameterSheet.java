package org.leadline.formats.importing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.formats.table.Grid;
import org.leadline.formats.table.Numbers;

/**
 * One sheet of an openMSE OM workbook: a row for each parameter, with its name and then its values. As in openMSE, bounds
 * are the first two cells and a single value the first, and whatever follows is a remark. It knows which rows were read, and
 * reports what is wrong to the findings, so that reading goes on.
 */
final class ParameterSheet {
    private static final Pattern QUOTED = Pattern.compile("^[\"'\u201c\u2018](.*)[\"'\u201d\u2019]$");
    private static final Pattern WITH_REMARK = Pattern.compile("^([-+.,\\deE]*\\d)\\s+[(#].*", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");

    private final String sheet;
    private final WorkbookFindings findings;
    private final Map<String, Slot> slots = new LinkedHashMap<>();

    /** By name: a later row that gives it other values. */
    private final Map<String, Integer> repeats = new HashMap<>();

    private final Set<String> read = new HashSet<>();
    private final Numbers numbers;

    private record Slot(String name, int line, List<String> cells) {
        String cell(int at) {
            return at < cells.size() ? cells.get(at) : "";
        }
    }

    ParameterSheet(String sheet, Grid grid, WorkbookFindings findings) {
        this.sheet = sheet;
        this.findings = findings;
        int column =
                grid.rows().stream().mapToInt(ParameterSheet::firstText).min().orElse(0);
        int[] filled = grid.rows().stream()
                .flatMapToInt(row -> IntStream.range(column + 1, row.cells().size())
                        .filter(at -> !row.cell(at).isEmpty()))
                .distinct()
                .sorted()
                .toArray();
        for (Grid.Row row : grid.rows()) {
            List<String> cells = Arrays.stream(filled)
                    .takeWhile(at -> at < row.cells().size())
                    .mapToObj(at -> unquoted(row.cell(at)))
                    .toList();
            add(new Slot(unquoted(row.cell(column)), row.line(), cells));
        }
        numbers = Numbers.of(slots.values().stream().flatMap(slot -> slot.cells().stream()), grid.delimiter());
    }

    private void add(Slot slot) {
        if (slot.name().isEmpty()
                || slot.name().equalsIgnoreCase("Slot")
                || slot.cells().stream().limit(2).allMatch(Numbers::isMissing)) {
            return;
        }
        Slot earlier = slots.putIfAbsent(key(slot.name()), slot);
        if (earlier != null && !earlier.cells().equals(slot.cells())) {
            repeats.put(key(slot.name()), slot.line());
        }
    }

    /** The column of a row's name, which may stand after empty columns or the row's number. */
    private static int firstText(Grid.Row row) {
        int column = 0;
        while (column < row.cells().size() && row.cell(column).matches("\\d*")) {
            column++;
        }
        return column;
    }

    /** Whether the row has a number, or something meant as one. */
    boolean has(String name) {
        Slot slot = slot(name);
        if (isValue(slot.cell(0)) || isValue(slot.cell(1))) {
            return true;
        }
        if (!Numbers.isMissing(slot.cell(0))) {
            warn(name, "has " + Words.quote(slot.cell(0)) + " in place of a number, and is taken to be left out");
        }
        return false;
    }

    /** The first cell; empty where there is none. */
    String text(String name) {
        String cell = slot(name).cell(0);
        return Numbers.isMissing(cell) ? "" : cell;
    }

    /** A parameter that has one value. */
    Bounds single(String name) {
        if (!require(name)) {
            return Bounds.MISSING;
        }
        int at = isValue(slot(name).cell(0)) ? 0 : 1;
        Bounds value = value(name, at);
        passOver(name, at + 1, value);
        return value;
    }

    /** The same, with openMSE's default. */
    Bounds single(String name, double otherwise) {
        return has(name) ? single(name) : assume(name, otherwise);
    }

    /** The lowest and the highest value, given in any order or as one. */
    Bounds bounds(String name) {
        if (!require(name)) {
            return Bounds.MISSING;
        }
        Slot slot = slot(name);
        if (!isValue(slot.cell(0)) || !isValue(slot.cell(1))) {
            return oneBound(name, isValue(slot.cell(0)) ? 0 : 1);
        }
        Bounds one = value(name, 0);
        Bounds other = value(name, 1);
        Bounds both = !one.isKnown() ? one : !other.isKnown() ? other : Bounds.of(one.low(), other.low());
        passOver(name, 2, both);
        return both;
    }

    /** The same, with openMSE's default. */
    Bounds bounds(String name, double otherwise) {
        return has(name) ? bounds(name) : assume(name, otherwise);
    }

    /** The same, where leaving it out plainly means none of it. */
    Bounds boundsOrZero(String name) {
        return has(name) ? bounds(name) : Bounds.of(0);
    }

    /** How many values stand before the first gap or remark. */
    int count(String name) {
        return (int)
                slot(name).cells().stream().takeWhile(ParameterSheet::isValue).count();
    }

    /** Those values, with NaN for any that cannot be read. */
    double[] series(String name) {
        return IntStream.range(0, count(name))
                .mapToDouble(at -> value(name, at).low())
                .toArray();
    }

    /** Whether values go on after a single cell that has none. */
    boolean hasGap(String name) {
        return isValue(slot(name).cell(count(name) + 1));
    }

    boolean require(String name) {
        boolean given = has(name);
        if (!given) {
            refuse(name, text(name).isEmpty() ? "needs a value" : "needs a number, but has " + Words.quote(text(name)));
        }
        return given;
    }

    /** The names of the parameters that have a value and were not read. */
    Stream<String> unread() {
        return slots.values().stream().map(Slot::name).filter(name -> !read.contains(key(name)));
    }

    /** Has a parameter listed among the unused, although it was looked at. */
    void leaveUnused(String name) {
        read.remove(key(name));
    }

    String place(String name) {
        Slot slot = slots.get(key(name));
        return "sheet " + sheet + (slot == null ? ", " + name : ", row " + slot.line() + " (" + slot.name() + ")");
    }

    void refuse(String name, String message) {
        findings.refuse(new Problem(place(name), message));
    }

    /** The predicate of a sentence about a row. */
    void warn(String name, String predicate) {
        findings.warn("S" + place(name).substring(1) + " " + predicate + ".");
    }

    private Slot slot(String name) {
        Integer repeat = repeats.get(key(name));
        if (read.add(key(name)) && repeat != null) {
            warn(name, "is given again in row " + repeat + ", with other values. As in openMSE, the first row holds");
        }
        return slots.getOrDefault(key(name), new Slot(name, 0, List.of()));
    }

    private Bounds assume(String name, double value) {
        findings.list("These are left out, and take openMSE's default", name + " " + Words.number(value));
        return Bounds.of(value);
    }

    private Bounds oneBound(String name, int at) {
        String other = slot(name).cell(1 - at);
        if (DIGIT.matcher(other).find() || other.matches("(?i)#[A-Z/]+[!?]|[-+]?inf(inity)?")) {
            warn(
                    name,
                    "has " + Words.quote(other)
                            + " in place of a bound. As in openMSE, the other bound holds in every simulation");
        } else {
            findings.list("These have one bound only, and take that value in every simulation", name);
        }
        return value(name, at);
    }

    private void passOver(String name, int at, Bounds taken) {
        String next = slot(name).cell(at);
        double number = parse(next);
        if (taken.isKnown() && !Double.isNaN(number) && number != taken.high()) {
            findings.list("As in openMSE, further numbers in these rows are passed over", name + " (" + next + ")");
        }
    }

    private Bounds value(String name, int at) {
        String cell = slot(name).cell(at);
        try {
            double value = numbers.read(withoutRemark(cell), place(name));
            if (WITH_REMARK.matcher(cell).matches()) {
                findings.list("These have a remark in the cell of a number, which is read without it", name);
            }
            return Bounds.of(value);
        } catch (InvalidInputException unreadable) {
            unreadable.problems().forEach(findings::refuse);
            return Bounds.mistyped(cell);
        }
    }

    /** NaN for what is no number. */
    private double parse(String cell) {
        try {
            return numbers.read(withoutRemark(cell), "");
        } catch (InvalidInputException unreadable) {
            return Double.NaN;
        }
    }

    /** A number, or a mistyped one, which unlike a remark has a digit and no word. */
    private static boolean isValue(String cell) {
        return DIGIT.matcher(cell).find() && !WORD.matcher(withoutRemark(cell)).find();
    }

    private static String withoutRemark(String cell) {
        return WITH_REMARK.matcher(cell).replaceFirst("$1");
    }

    private static String unquoted(String cell) {
        return QUOTED.matcher(cell).replaceFirst("$1").strip();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
