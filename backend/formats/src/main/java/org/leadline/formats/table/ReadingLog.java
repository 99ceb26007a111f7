package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.table.DataReading.Field;

/** Gives a reader the user's corrections, and keeps what it has understood for when it has to refuse the rest. */
final class ReadingLog {

    private static final int MOST_NOTES = 30;

    final List<Field> fields = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    /** The keys of the corrections that have named something. */
    final Set<String> applied = new HashSet<>();
    /** Whether other files come with this one, which then need not have catches. */
    final boolean joined;
    /** The name of the sheet or object, or else of the file, without an extension; may be empty. */
    final String title;

    DataReading.Layout layout = DataReading.Layout.WIDE;
    String name = "";
    String unit = "";
    /** Those that the table names; none where it has no column for them. */
    List<String> stocks = List.of();

    private final ReadOptions options;
    private @Nullable Role assumedSubject;

    ReadingLog(ReadOptions options, String title, boolean joined) {
        this.options = options;
        this.title = title;
        this.joined = joined;
    }

    /** The user's choice for a column: one by id, else one by heading, else one that was made for all files. */
    Optional<Meaning> correction(String id, String heading) {
        Optional<Meaning> byId = correction(id);
        Optional<Meaning> byHeading = correction(heading);
        // Confirming an index says nothing of the column with its errors, which has the same heading in another file.
        Optional<Meaning> shared = correction(ReadOptions.ANY_FILE + heading)
                .filter(meaning -> meaning.role() != Role.INDEX
                        || subject().filter(Role::isError).isEmpty());
        return byId.or(() -> byHeading).or(() -> shared);
    }

    private Optional<Meaning> correction(String key) {
        Meaning found = null;
        for (Map.Entry<String, Meaning> entry : options.columns().entrySet()) {
            if (entry.getKey().equalsIgnoreCase(key)) {
                found = entry.getValue();
                applied.add(entry.getKey());
            }
        }
        return Optional.ofNullable(found);
    }

    /** The role of {@link ReadOptions#ALL_SERIES}, as the user has given it or as it is assumed. */
    Optional<Role> subject() {
        Optional<Role> given = correction(ReadOptions.ALL_SERIES).map(Meaning::role);
        if (given.filter(role -> role != Role.CATCH && !ReadOptions.ROLES_OF_ALL.contains(role))
                .isPresent()) {
            throw cannotHave(ReadOptions.ALL_SERIES, given.orElseThrow(), ReadOptions.ROLES_OF_ALL);
        }
        return given.or(() -> Optional.ofNullable(assumedSubject));
    }

    void assumeSubject(Role role) {
        assumedSubject = role;
    }

    boolean isSubjectAssumed() {
        return assumedSubject != null && !options.columns().containsKey(ReadOptions.ALL_SERIES);
    }

    @Nullable
    String stock() {
        return options.stock();
    }

    /** Refuses a correction that names nothing, or gives a role that its column cannot have. */
    void requireSoundCorrections() {
        for (String column : options.columns().keySet()) {
            if (!applied.contains(column) && !column.startsWith(ReadOptions.ANY_FILE)) {
                throw noColumn("has no column ", column, fields);
            }
        }
        for (Field field : fields) {
            if (!field.roles().contains(field.meaning().role())) {
                throw cannotHave(field.place(), field.meaning().role(), field.roles());
            }
        }
    }

    static InvalidInputException noColumn(String lead, String column, List<Field> fields) {
        List<String> known =
                fields.stream().map(Field::title).distinct().limit(50).toList();
        return new InvalidInputException("", lead + Words.quote(column) + "; " + Words.choices(column, known));
    }

    private static InvalidInputException cannotHave(String place, Role role, List<Role> allowed) {
        return new InvalidInputException(
                place,
                "cannot have the role " + role.key() + "; allowed: "
                        + String.join(", ", allowed.stream().map(Role::key).toList()));
    }

    Numbers numbers(Stream<String> cells, char delimiter) {
        return options.decimalComma() == null
                ? Numbers.of(cells, delimiter).offeringChoice()
                : Numbers.with(options.decimalComma());
    }

    void note(String note) {
        if (notes.size() <= MOST_NOTES && !notes.contains(note)) {
            notes.add(notes.size() < MOST_NOTES ? note : "More was passed over than is listed here.");
        }
    }

    static List<String> examples(Stream<String> cells) {
        return cells.filter(cell -> !Numbers.isMissing(cell))
                .limit(3)
                .map(Headings::shortened)
                .toList();
    }

    /** Some names in quotes, and how many more there are. */
    static String listed(Collection<String> names) {
        int shown = Math.min(names.size(), 20);
        return String.join(", ", names.stream().limit(shown).map(Words::quote).toList())
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
