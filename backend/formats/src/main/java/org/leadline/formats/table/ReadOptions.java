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
 * @param sheet of a workbook; null for the one that holds data
 * @param decimalComma null to learn the decimal mark from the numbers
 * @param columns by {@link DataReading.Field#id} or by heading
 */
public record ReadOptions(@Nullable String sheet, @Nullable Boolean decimalComma, Map<String, Meaning> columns) {
    public static final ReadOptions NONE = new ReadOptions(null, null, Map.of());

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
