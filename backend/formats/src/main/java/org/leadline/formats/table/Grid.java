package org.leadline.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.leadline.engine.definition.InvalidInputException;

/**
 * The cells of delimited text, from a file or pasted from a spreadsheet. Cells are trimmed and empty rows left out.
 *
 * @param delimiter a space stands for any run of spaces
 */
public record Grid(List<Row> rows, char delimiter) {
    static final int MOST_CELLS = 500_000;
    static final String LIMITS = "a file may have at most 200000 rows, 1000 columns and 500000 cells";

    private static final int MOST_ROWS = 200_000;
    private static final int MOST_COLUMNS = 1000;
    private static final int LONGEST_CELL = 1024 * 1024;
    private static final int LINES_SNIFFED = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)^\"?sep=(.)\"?[ \\t]*\\R");
    private static final Pattern BESIDE_YEAR = Pattern.compile("(?im)^\"?years?\"?([\\t;,])");
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\p{Cf}]++|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]++$");

    /** A row and the line of the text on which it ends, counted from 1. */
    public record Row(int line, List<String> cells) {
        /** The cell, or empty text beyond the row's end. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Counts rows as they are read, and refuses the first that is past a limit. */
    static final class Size {
        private int rows;
        private int cells;

        void add(int width, String place) {
            rows++;
            cells += width;
            if (rows > MOST_ROWS || width > MOST_COLUMNS || cells > MOST_CELLS) {
                throw new InvalidInputException(place, LIMITS);
            }
        }
    }

    static String trimmed(String cell) {
        if (cell.isEmpty()) {
            return "";
        }
        return isVisibleAscii(cell.charAt(0)) && isVisibleAscii(cell.charAt(cell.length() - 1))
                ? cell
                : PADDING.matcher(cell).replaceAll("");
    }

    private static boolean isVisibleAscii(char character) {
        return character > ' ' && character <= '~';
    }

    /** Splits at tabs, semicolons, bars, commas or spaces: the first of these that most lines hold, else the one after "Year". */
    public static Grid of(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.find()) {
            return of("\n" + text.substring(declared.end()), declared.group(1).charAt(0));
        }
        List<String> lines = text.substring(0, Math.min(text.length(), LONGEST_CELL))
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("##"))
                .limit(LINES_SNIFFED)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .toList();
        for (char candidate : "\t;|,".toCharArray()) {
            if (2
                            * lines.stream()
                                    .filter(line -> line.stripTrailing().indexOf(candidate) >= 0)
                                    .count()
                    > lines.size()) {
                return of(text, candidate);
            }
        }
        Matcher heading = BESIDE_YEAR.matcher(text).region(0, Math.min(text.length(), LONGEST_CELL));
        return of(text, heading.find() ? heading.group(1).charAt(0) : ' ');
    }

    /** Splits at a known delimiter; a spreadsheet's clipboard uses tabs. */
    public static Grid of(String text, char delimiter) {
        String content = delimiter == ' ' ? text.replaceAll("[ \\t]+", " ").replaceAll("(?m)^ ", "") : text;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
                .setTrailingData(true)
                .get();
        requireNarrowLines(content, delimiter);
        List<Row> rows = new ArrayList<>();
        Size size = new Size();
        try (CSVParser parser = CSVParser.parse(content, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Grid::trimmed).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    size.add(cells.size(), "line " + parser.getCurrentLineNumber());
                    rows.add(new Row((int) parser.getCurrentLineNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new InvalidInputException(
                    "after line "
                            + (rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line()),
                    "a quotation mark is not closed");
        }
        return new Grid(List.copyOf(rows), delimiter);
    }

    /** The parser holds a whole line before its width is known, and a whole cell before its end. */
    private static void requireNarrowLines(String text, char delimiter) {
        int line = 1;
        int delimiters = 0;
        int cellStart = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            quoted ^= next == '"' && text.charAt(cellStart) == '"';
            if (!quoted && (next == delimiter || next == '\n' || next == '\r')) {
                line += next == '\n' ? 1 : 0;
                delimiters = next == delimiter ? delimiters + 1 : 0;
                cellStart = i + 1;
            }
            if (delimiters > MOST_CELLS || i - cellStart > LONGEST_CELL) {
                throw new InvalidInputException(
                        "line " + line,
                        delimiters > MOST_CELLS
                                ? LIMITS
                                : "a cell has more than 1 MB, or a quotation mark is not closed");
            }
        }
    }
}
