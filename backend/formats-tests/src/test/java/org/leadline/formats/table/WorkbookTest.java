package org.leadline.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.leadline.engine.definition.InvalidInputException;

class WorkbookTest {
    private static final byte[] SMALL = Books.of(book -> Books.fill(book.newWorksheet("Data"), "Year,Catch\n2000,5"));

    private static byte[] withRows(String xml) {
        return Books.edited(SMALL, sheet -> sheet.replace("</sheetData>", xml + "</sheetData>"));
    }

    private static void assertRefused(byte[] book, String cause) {
        assertThatThrownBy(() -> Workbook.read(book))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void givesEachSheetByNameWithItsOwnRowNumbers() {
        Workbook book = Workbook.read(Books.of(content -> {
            Books.fill(content.newWorksheet("Stock"), "Slot, Values \n\nM,,0.2,1e-9");
            content.newWorksheet("Fleet ").value(0, 1, LocalDate.of(1999, 12, 31));
        }));

        assertThat(book.sheets()).containsOnlyKeys("Stock", "Fleet ");
        assertThat(book.sheet("fleet")).isPresent();
        assertThat(book.sheet("STOCK").orElseThrow().rows())
                .containsExactly(
                        new Grid.Row(1, List.of("Slot", "Values")), new Grid.Row(3, List.of("M", "", "0.2", "1.0E-9")));
    }

    @Test
    void readsDatesAndTheSavedValuesOfFormulas() {
        byte[] dated = Books.of(book -> {
            var sheet = book.newWorksheet("Data");
            sheet.value(0, 0, LocalDate.of(1999, 12, 31));
            sheet.style(0, 0).format("yyyy").set();
        });
        byte[] bytes = Books.edited(
                dated,
                sheet -> sheet.replace(
                        "</sheetData>", "<row><c><f>1+2</f><v>3</v></c><c><f>A1</f></c></row></sheetData>"));

        assertThat(Workbook.read(bytes).sheet("Data").orElseThrow().rows())
                .containsExactly(new Grid.Row(1, List.of("1999-12-31")), new Grid.Row(2, List.of("3", "=A1")));
    }

    @Test
    void aStoredNumberNeverPassesForThousands() {
        Grid.Row row = Workbook.read(withRows("<row><c><v>1.234</v></c></row>"))
                .sheet("Data")
                .orElseThrow()
                .rows()
                .get(2);

        assertThat(Numbers.of(List.of("0,5").stream(), '\t').read(row.cell(0), ""))
                .isEqualTo(1.234);
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertRefused(withRows(" ".repeat(65 << 20)), "unpacks to more than the limit of 64 MB");
        assertRefused(withRows("<row><c><v>1</v></c></row>".repeat(200_000)), "sheet \"Data\", row 200001");
        assertRefused(withRows("<row><c r=\"ALL3\"><v>1</v></c></row>".repeat(501)), "500000 cells");
        assertRefused(withRows("<row><c r=\"ZZZZZZ3\"><v>1</v></c></row>"), "1000 columns");
        assertRefused(withRows("<row>" + "<c/>".repeat(20_000) + "</row>"), "1000 columns");
    }

    @Test
    void emptyFormattedCellsDoNotCount() {
        byte[] bytes = withRows("<row><c r=\"XFD3\" s=\"0\"/></row>");

        assertThat(Workbook.read(bytes)).isEqualTo(Workbook.read(SMALL));
    }

    @Test
    void namesADamagedOrOlderWorkbook() {
        assertRefused(Arrays.copyOf(SMALL, SMALL.length / 2), "is damaged");
        assertRefused(withRows("<row><c t=\"s\"><v>2000000000</v></c></row>"), "is damaged");
        assertRefused(withRows("<row><c>"), "is damaged");
        assertRefused(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}, "save it as xlsx");
    }
}
