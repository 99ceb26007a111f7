package org.leadline.formats.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;

/** Writes workbooks for tests. */
public final class Books {
    private Books() {}

    public static byte[] of(Consumer<org.dhatim.fastexcel.Workbook> content) {
        var bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
            content.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Fills a sheet from text with commas and no quotes, storing numbers as numbers. */
    public static void fill(Worksheet sheet, String csv) {
        int row = 0;
        for (String line : csv.lines().toList()) {
            int column = 0;
            for (String cell : line.split(",", -1)) {
                if (cell.matches("-?[\\d.]+([eE][+-]?\\d+)?")) {
                    sheet.value(row, column, Double.valueOf(cell));
                } else if (!cell.isEmpty()) {
                    sheet.value(row, column, cell);
                }
                column++;
            }
            row++;
        }
    }

    /** The workbook with the XML of its first sheet changed. */
    static byte[] edited(byte[] book, UnaryOperator<String> change) {
        var bytes = new ByteArrayOutputStream();
        try (var in = ZipFile.builder().setByteArray(book).get();
                var out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write((part.getName().endsWith("sheet1.xml") ? change.apply(xml) : xml)
                        .getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
