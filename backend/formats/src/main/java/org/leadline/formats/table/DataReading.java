package org.leadline.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.observation.DataSet;

/**
 * How a data file was understood, as far as that went. There are either data or problems.
 *
 * @param sheets the names of a workbook's sheets; none for text
 * @param sheet the one that was read; empty for text
 * @param firstRows the top left corner of the table, as it is in the file
 * @param notes what was passed over or assumed
 * @param objects those of an R file that hold data; {@code sheet} is then the one that was read
 * @param stocks those of a table that has several
 * @param name of the stock, where the file gives one; else empty, as is {@code unit}
 */
public record DataReading(
        Layout layout,
        List<String> sheets,
        String sheet,
        List<Grid.Row> firstRows,
        List<Field> fields,
        List<String> notes,
        List<Problem> problems,
        String name,
        String unit,
        @Nullable DataSet data,
        List<String> objects,
        List<String> stocks) {

    public DataReading(
            Layout layout,
            List<String> sheets,
            String sheet,
            List<Grid.Row> firstRows,
            List<Field> fields,
            List<String> notes,
            List<Problem> problems,
            String name,
            String unit,
            @Nullable DataSet data) {
        this(layout, sheets, sheet, firstRows, fields, notes, problems, name, unit, data, List.of(), List.of());
    }

    public enum Layout implements Keyed {
        WIDE("wide", "a table with a row for each year"),
        LONG("long", "a table with a row for each year and series"),
        OPENMSE("openmse", "the openMSE Data layout, with a row for each quantity"),
        SAMPLES("samples", "a table of samples, with a row for each year and age or length"),
        LOWESTOFT("lowestoft", "a Lowestoft file");

        private final String key;
        private final String label;

        Layout(String key, String label) {
            this.key = key;
            this.label = label;
        }

        @Override
        public String key() {
            return key;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /**
     * A column, a series of a long table or a row of the openMSE layout.
     *
     * @param id a column's number from 1, {@code series NAME} or {@code row NUMBER}
     * @param examples its first values
     * @param roles those that it may be given
     */
    public record Field(String id, String heading, Meaning meaning, List<String> examples, List<Role> roles) {
        /** Such as "column 3" or "row 15". */
        public String place() {
            return Character.isDigit(id.charAt(0)) ? "column " + id : id;
        }

        /** The heading, or the place where there is none. */
        public String title() {
            return heading.isEmpty() ? place() : heading;
        }
    }

    /** The name that the file gives, else its own without the extension. */
    public String nameOr(String fileName) {
        return name.isEmpty() ? Headings.name(fileName.replaceFirst("(?<=.)\\.\\w{1,4}$", "")) : name;
    }

    /** The data; refuses where there are problems. */
    public DataSet require() {
        if (data == null) {
            throw new InvalidInputException(problems);
        }
        return data;
    }
}
