package org.leadline.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/**
 * The sheets of an xlsx workbook. A row's line is its number in the sheet. A formula gives the value that was saved with
 * it, a date comes as 2025-12-31, and a number in a form that {@link Numbers} can read in one way only.
 *
 * @param sheets by name, in the workbook's order
 */
public record Workbook(Map<String, Grid> sheets) {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\[\\]]*]|\\\\.");

    /** Whether the file starts as an xlsx does, or as the older xls, which {@link #read} refuses by name. */
    public static boolean isWorkbook(byte[] bytes) {
        return isOlderFormat(bytes) || (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3);
    }

    private static boolean isOlderFormat(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == (byte) 0xd0 && bytes[1] == (byte) 0xcf && bytes[2] == 0x11;
    }

    /** Reads every sheet, within the limits of {@link Grid} for all of them together. */
    public static Workbook read(byte[] bytes) {
        if (isOlderFormat(bytes)) {
            throw new InvalidInputException(
                    "", "is an xls workbook or has a password; save it as xlsx or CSV, without a password");
        }
        try {
            boolean styled = WorkbookLimits.check(bytes);
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
                Map<String, Grid> sheets = new LinkedHashMap<>();
                Grid.Size size = new Grid.Size();
                for (Sheet sheet : book.getSheets().toList()) {
                    sheets.put(sheet.getName(), grid(sheet, size));
                }
                return new Workbook(Collections.unmodifiableMap(sheets));
            }
        } catch (InvalidInputException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            // The library reports a damaged part with whatever its parsers throw.
            throw new InvalidInputException("", "is not an xlsx workbook, or is damaged; save it again as xlsx or CSV");
        }
    }

    /** The sheet with this name, in any letter case. */
    public Optional<Grid> sheet(String name) {
        return sheets.entrySet().stream()
                .filter(sheet -> sheet.getKey().strip().equalsIgnoreCase(name.strip()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static Grid grid(Sheet sheet, Grid.Size size) throws IOException {
        List<Grid.Row> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            int line = 0;
            for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                Row row = each.next();
                line = Math.max(line + 1, row.getRowNum());
                List<String> cells = cells(row);
                if (!cells.isEmpty()) {
                    size.add(cells.size(), "sheet " + Words.quote(sheet.getName()) + ", row " + line);
                    rows.add(new Grid.Row(line, cells));
                }
            }
        }
        return new Grid(List.copyOf(rows), '\t');
    }

    /** The cells up to the last one that holds something. */
    private static List<String> cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.getCell(column);
            String text = cell == null ? "" : text(cell);
            if (!text.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(text);
            }
        }
        return List.copyOf(cells);
    }

    private static String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return isDate(cell) ? cell.asDate().toLocalDate().toString() : number(number.doubleValue());
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (cell.getRawValue() == null) {
            // A formula that was never calculated must not pass for an empty cell.
            return cell.getFormula() == null ? "" : "=" + cell.getFormula();
        }
        return Grid.trimmed(cell.getRawValue());
    }

    private static boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        return cell.getType() == CellType.NUMBER
                && format != null
                && format.length() < 100
                && LITERALS.matcher(format).replaceAll("").matches("(?is).*yy.*");
    }

    /** A number as a cell that {@link Numbers} can read in one way only. */
    static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.isFinite(value) ? Csv.exact(value) : "#NUM!";
        return LIKE_THOUSANDS.matcher(text).matches() ? text + "0" : text;
    }
}
