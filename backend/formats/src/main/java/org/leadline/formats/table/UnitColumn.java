package org.leadline.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/** A column that gives each row's unit. A series must keep one unit through its years. */
final class UnitColumn {
    private static final Pattern MEASURE =
            Pattern.compile(".*\\b(per|[mc]?m|g|t|kg|tonnes|numbers?|thousands?|millions?)\\b.*");

    private final int position;
    private final String heading;

    /** One to which the user has given a role is not read. */
    UnitColumn(TableBody body, ReadingLog findings) {
        List<String> headings = body.headings();
        position = IntStream.range(0, headings.size())
                .filter(c -> Headings.isUnit(Headings.key(headings.get(c)))
                        && findings.correction(Integer.toString(c + 1), headings.get(c))
                                .isEmpty())
                .findFirst()
                .orElse(-1);
        heading = position < 0 ? "" : headings.get(position);
    }

    /** The first that the rows give. */
    Optional<String> of(List<Grid.Row> rows) {
        return giving(rows).findFirst().map(row -> row.cell(position));
    }

    /** For a table with several quantities in a row, where a "unit" may also be a sex or an area. */
    void requireOneMeasure(List<Grid.Row> rows) {
        if (giving(rows)
                .map(row -> row.cell(position))
                .distinct()
                .anyMatch(unit -> !Double.isNaN(Headings.kilograms(unit))
                        || MEASURE.matcher(Headings.words(unit)).matches())) {
            requireOne("the table", rows);
        }
    }

    void requireOne(String series, List<Grid.Row> rows) {
        List<Grid.Row> given = giving(rows).toList();
        for (Grid.Row row : given) {
            String first = given.get(0).cell(position);
            String unit = row.cell(position);
            if (!unit.equals(first)
                    && !Headings.words(unit).equals(Headings.words(first))
                    && Headings.kilograms(unit) != Headings.kilograms(first)) {
                throw new InvalidInputException(
                        "line " + row.line() + ", column " + Words.quote(heading),
                        series + " is in " + Words.quote(unit) + " here and in " + Words.quote(first) + " on line "
                                + given.get(0).line()
                                + "; convert the values to one unit or, if these are the same, give the column the role ignore");
            }
        }
    }

    private Stream<Grid.Row> giving(List<Grid.Row> rows) {
        return rows.stream().filter(row -> position >= 0 && !Numbers.isMissing(row.cell(position)));
    }
}
