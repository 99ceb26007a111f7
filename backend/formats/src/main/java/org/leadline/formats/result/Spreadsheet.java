package org.leadline.formats.result;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as xlsx. Text goes into cells of the type text, which a spreadsheet never takes for a formula. */
public final class Spreadsheet {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 60;

    /**
     * A sheet whose first row holds the headings.
     *
     * @param rows of numbers and text; NaN leaves a cell empty
     */
    public record Sheet(String name, List<List<Object>> rows) {}

    private Spreadsheet() {}

    public static byte[] of(List<Sheet> sheets) {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Leadline", null)) {
            sheets.forEach(sheet -> fill(workbook.newWorksheet(sheet.name()), sheet.rows()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<Object>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                Object cell = rows.get(r).get(c);
                if (cell instanceof Number number) {
                    if (Double.isFinite(number.doubleValue())) {
                        sheet.value(r, c, number);
                    }
                } else {
                    String text = cell.toString();
                    sheet.value(r, c, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
                    // The format "Text" keeps it text when the cell is edited, too.
                    var style = sheet.style(r, c).format("@");
                    (r == 0 ? style.bold() : style).set();
                    widths.merge(c, text.length(), Math::max);
                }
            }
        }
        widths.forEach((column, length) -> sheet.width(column, Math.max(12, Math.min(WIDEST_COLUMN, length + 2))));
        sheet.freezePane(1, 1);
    }
}
