package org.leadline.formats.importing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.leadline.engine.definition.Problem;

/** What reading a workbook has to tell, each thing once and in the order found. */
final class WorkbookFindings {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Map<String, Set<String>> lists = new LinkedHashMap<>();

    /** What was assumed, or is held in another form. */
    void note(String note) {
        notes.add(note);
    }

    /** Adds an item to the one note that has this opening. */
    void list(String opening, String item) {
        lists.computeIfAbsent(opening, first -> new LinkedHashSet<>()).add(item);
    }

    /** What was made of a placeholder or a slip, and may not be what its author meant. */
    void warn(String warning) {
        warnings.add(warning);
    }

    /** What keeps the workbook from becoming an OM. */
    void refuse(Problem problem) {
        problems.add(problem);
    }

    List<String> notes() {
        return Stream.concat(
                        notes.stream(),
                        lists.entrySet().stream()
                                .map(list -> list.getKey() + ": " + String.join(", ", list.getValue()) + "."))
                .toList();
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }
}
