package org.leadline.frontend.data;

import com.vaadin.flow.component.html.UnorderedList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.frontend.shell.PageParts;

/** How one version of a data set differs from another, in words. */
final class DataChanges {
    private DataChanges() {}

    static UnorderedList between(DataSet before, DataSet after) {
        List<String> lines = lines(before, after);
        return PageParts.bullets(lines.isEmpty() ? List.of("The data are the same.") : lines);
    }

    static List<String> lines(DataSet before, DataSet after) {
        List<String> lines = new ArrayList<>();
        compare("Catch", before.catches(), after.catches(), lines);
        compare("TAC", before.tacs(), after.tacs(), lines);
        compare("ABC", before.pastAdvice().abcs(), after.pastAdvice().abcs(), lines);
        compare(
                "Advised effort",
                before.pastAdvice().efforts(),
                after.pastAdvice().efforts(),
                lines);
        compare("Fixed TAC", before.pastAdvice().fixedTacs(), after.pastAdvice().fixedTacs(), lines);
        if (!Objects.equals(before.pastAdvice().firstYear(), after.pastAdvice().firstYear())) {
            lines.add(
                    "First managed year: " + Objects.toString(after.pastAdvice().firstYear(), "removed"));
        }
        Stream.concat(after.indexNames().stream(), before.indexNames().stream())
                .distinct()
                .forEach(name -> compare(name, index(before, name), index(after, name), lines));
        if (!before.indices().isEmpty()
                && !after.indices().isEmpty()
                && !before.indexNames().get(0).equals(after.indexNames().get(0))) {
            lines.add("Default index: " + after.indexNames().get(0) + ", was "
                    + before.indexNames().get(0));
        }
        compare("Age samples", before.ageSamples(), after.ageSamples(), lines);
        compare("Length samples", before.lengthSamples(), after.lengthSamples(), lines);
        Stream.of(Datum.MEAN_LENGTH, Datum.RECRUITMENT)
                .forEach(datum -> compare(
                        datum.label(),
                        before.knowledge().series().getOrDefault(datum, new TreeMap<>()),
                        after.knowledge().series().getOrDefault(datum, new TreeMap<>()),
                        lines));
        if (!Objects.equals(before.lifeHistory(), after.lifeHistory())) {
            lines.add("Life history: " + (after.lifeHistory() == null ? "removed" : "changed"));
        }
        if (before.lastHistoricalYear() != after.lastHistoricalYear()) {
            lines.add("Last historical year: " + after.lastHistoricalYear() + ", was " + before.lastHistoricalYear());
        }
        return lines;
    }

    private static DataSet.Series index(DataSet data, String name) {
        int position = data.indexNames().indexOf(name);
        return position < 0
                ? new DataSet.Series(name, new TreeMap<>(), new TreeMap<>())
                : data.indices().get(position);
    }

    private static void compare(String name, DataSet.Series before, DataSet.Series after, List<String> lines) {
        compare(name, before.values(), after.values(), lines);
        compare("CV of " + name, before.cvs(), after.cvs(), lines);
        if (before.isGuess() && !after.isGuess() && !after.values().isEmpty()) {
            lines.add(name + ": confirmed");
        }
    }

    private static void compare(String name, Map<Integer, ?> before, Map<Integer, ?> after, List<String> lines) {
        String said = Stream.of(
                        years("added", after.keySet().stream().filter(year -> !before.containsKey(year))),
                        years(
                                "revised",
                                after.keySet().stream()
                                        .filter(year -> before.containsKey(year)
                                                && !Objects.equals(before.get(year), after.get(year)))),
                        years("removed", before.keySet().stream().filter(year -> !after.containsKey(year))))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        if (!said.isEmpty()) {
            lines.add(name + ": " + said);
        }
    }

    private static String years(String what, Stream<Integer> which) {
        List<Integer> years = which.sorted().toList();
        if (years.size() > 3) {
            return years.size() + " years from " + years.get(0) + " to " + years.get(years.size() - 1) + " " + what;
        }
        return years.isEmpty()
                ? ""
                : years.stream().map(String::valueOf).collect(Collectors.joining(", ")) + " " + what;
    }
}
