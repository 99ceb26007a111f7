package org.leadline.formats.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/**
 * A user's corrections to how a data file is read.
 *
 * @param sheet of a workbook, or the object of an R file; null for the one that holds data
 * @param decimalComma null to learn the decimal mark from the numbers
 * @param columns by {@link DataReading.Field#id} or by heading, or {@link #ALL_SERIES}
 * @param stock the one to read from a table of several
 */
public record ReadOptions(
        @Nullable String sheet,
        @Nullable Boolean decimalComma,
        Map<String, Meaning> columns,
        @Nullable String stock) {

    /** Stands for every column that would otherwise be an index, or whose heading is only an age or a length. */
    public static final String ALL_SERIES = "*";

    /** The roles that {@link #ALL_SERIES} may be given. */
    public static final List<Role> ROLES_OF_ALL = List.of(
            Role.INDEX,
            Role.CV,
            Role.SE,
            Role.CATCH_PART,
            Role.INDEX_PART,
            Role.AGE_SAMPLE,
            Role.LENGTH_SAMPLE,
            Role.IGNORED);

    /** Marks a correction that is meant for whichever of several files has the column. */
    static final String ANY_FILE = "*:";

    public static final ReadOptions NONE = new ReadOptions(null, null, Map.of());

    public ReadOptions(@Nullable String sheet, @Nullable Boolean decimalComma, Map<String, Meaning> columns) {
        this(sheet, decimalComma, columns, null);
    }

    public ReadOptions withStock(@Nullable String name) {
        return new ReadOptions(sheet, decimalComma, columns, name);
    }

    /**
     * The options as commands and the API take them.
     *
     * @param decimal {@code point} or {@code comma}
     * @param columns each as {@code COLUMN=ROLE}
     */
    public static ReadOptions parse(@Nullable String sheet, @Nullable String decimal, List<String> columns) {
        if (decimal != null && !List.of("point", "comma").contains(decimal)) {
            throw new InvalidInputException("decimal", "must be point or comma, but is " + Words.quote(decimal));
        }
        Map<String, Meaning> meanings = new LinkedHashMap<>();
        for (String column : columns) {
            int sign = column.lastIndexOf('=');
            if (sign < 1) {
                throw new InvalidInputException(
                        "column", "must be COLUMN=ROLE, such as Landings=catch, but is " + Words.quote(column));
            }
            meanings.put(column.substring(0, sign).strip(), Meaning.parse(column.substring(sign + 1), "column"));
        }
        return new ReadOptions(
                sheet, decimal == null ? null : decimal.equals("comma"), Collections.unmodifiableMap(meanings));
    }
}
