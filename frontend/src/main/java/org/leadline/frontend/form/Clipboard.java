package org.leadline.frontend.form;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.table.Grid;

/** Splits pasted text into cells. An empty line stays, as a row of empty cells, so that nothing below it moves up. */
final class Clipboard {
    private static final int LONGEST = 3_000_000;
    private static final Pattern TWO_WHOLE_NUMBERS = Pattern.compile("(\\d{1,4}),\\d+");

    private Clipboard() {}

    /** Rows of equal length; none where the text holds nothing. */
    static List<List<String>> cells(String text) {
        if (text.length() > LONGEST) {
            throw new InvalidInputException("", "it is longer than " + LONGEST + " characters");
        }
        List<String> lines = new ArrayList<>(text.lines().toList());
        while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
            lines.remove(lines.size() - 1);
        }
        char delimiter = delimiter(lines);
        List<List<String>> rows = lines.stream()
                .map(line -> Grid.of(delimiter == ' ' ? line.strip() : line, delimiter).rows().stream()
                        .flatMap(row -> row.cells().stream())
                        .toList())
                .toList();
        int width = rows.stream().mapToInt(Clipboard::usedWidth).max().orElse(0);
        if ((long) width * rows.size() > LONGEST) {
            throw new InvalidInputException("", "it has more than " + LONGEST + " cells");
        }
        if (delimiter == ' ' && rows.stream().anyMatch(row -> !row.isEmpty() && row.size() != width)) {
            throw new InvalidInputException(
                    "", "its lines have different numbers of values between spaces; copy the cells from a spreadsheet");
        }
        return width == 0
                ? List.of()
                : rows.stream()
                        .map(row -> IntStream.range(0, width)
                                .mapToObj(column -> column < row.size() ? row.get(column) : "")
                                .toList())
                        .toList();
    }

    private static int usedWidth(List<String> row) {
        int width = row.size();
        while (width > 0 && row.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** A comma separates cells only where it cannot be part of a number. The first line may be a heading. */
    private static char delimiter(List<String> lines) {
        for (char mark : "\t;".toCharArray()) {
            if (lines.stream().anyMatch(line -> line.indexOf(mark) >= 0)) {
                return mark;
            }
        }
        List<String> body =
                lines.stream().skip(lines.size() > 1 ? 1 : 0).map(String::strip).toList();
        if (body.stream().flatMap(line -> Stream.of(line.split(" +", -1))).anyMatch(Clipboard::holdsSeparator)) {
            return ',';
        }
        if (body.stream().anyMatch(line -> line.contains(" "))) {
            return ' ';
        }
        if (countsUpBeforeComma(body) && (body.size() > 2 || lines.get(0).contains(","))) {
            throw new InvalidInputException(
                    "",
                    Words.quote(body.get(0)) + " could be one number or two; copy it with its year or age column"
                            + " from a spreadsheet");
        }
        return '\t';
    }

    private static boolean holdsSeparator(String word) {
        return word.endsWith(",")
                || (word.contains(",")
                        && !word.matches("\\d{1,3},\\d{3}")
                        && !TypedText.number(word).isNumber());
    }

    /** As in "1990,12" and "1991,15", which may well be years and values. */
    private static boolean countsUpBeforeComma(List<String> lines) {
        int previous = -1;
        for (String line : lines) {
            Matcher matcher = TWO_WHOLE_NUMBERS.matcher(line);
            int first = matcher.matches() ? Integer.parseInt(matcher.group(1)) : -1;
            boolean years = previous >= 1900 && first > previous && first <= 2200;
            if (first < 0 || (previous >= 0 && first != previous + 1 && !years)) {
                return false;
            }
            previous = first;
        }
        return lines.size() > 1;
    }

    static List<List<String>> transposed(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }
}
