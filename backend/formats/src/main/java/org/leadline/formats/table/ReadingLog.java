package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.table.DataReading.Field;

/** Gives a reader the user's corrections, and keeps what it has understood for when it has to refuse the rest. */
final class ReadingLog {
    private static final int MOST_NOTES = 30;

    final List<Field> fields = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    DataReading.Layout layout = DataReading.Layout.WIDE;
    String name = "";
    String unit = "";

    private final ReadOptions options;
    private final Set<String> applied = new HashSet<>();

    ReadingLog(ReadOptions options) {
        this.options = options;
    }

    /** The user's choice for a column. One by id comes before one by heading. */
    Optional<Meaning> correction(String id, String heading) {
        Meaning byHeading = null;
        Meaning byId = null;
        for (Map.Entry<String, Meaning> entry : options.columns().entrySet()) {
            if (entry.getKey().equalsIgnoreCase(id)) {
                byId = entry.getValue();
                applied.add(entry.getKey());
            } else if (entry.getKey().equalsIgnoreCase(heading)) {
                byHeading = entry.getValue();
                applied.add(entry.getKey());
            }
        }
        return Optional.ofNullable(byId == null ? byHeading : byId);
    }

    /** Refuses a correction that names nothing, or gives a role that its column cannot have. */
    void requireSoundCorrections() {
        for (String column : options.columns().keySet()) {
            if (!applied.contains(column)) {
                List<String> known = fields.stream().map(Field::title).limit(50).toList();
                throw new InvalidInputException(
                        "", "has no column " + Words.quote(column) + "; " + Words.choices(column, known));
            }
        }
        for (Field field : fields) {
            if (!field.roles().contains(field.meaning().role())) {
                List<String> roles = field.roles().stream().map(Role::key).toList();
                throw new InvalidInputException(
                        field.place(),
                        "cannot have the role " + field.meaning().role().key() + "; allowed: "
                                + String.join(", ", roles));
            }
        }
    }

    Numbers numbers(Stream<String> cells, char delimiter) {
        return options.decimalComma() == null ? Numbers.of(cells, delimiter) : Numbers.with(options.decimalComma());
    }

    void note(String note) {
        if (notes.size() <= MOST_NOTES) {
            notes.add(notes.size() < MOST_NOTES ? note : "More was passed over than is listed here.");
        }
    }

    static List<String> examples(Stream<String> cells) {
        return cells.filter(cell -> !Numbers.isMissing(cell))
                .limit(3)
                .map(Headings::shortened)
                .toList();
    }
}
