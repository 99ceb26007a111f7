package org.leadline.engine.observation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.Words;

/** Which years of which series a method has read, so that the data that it passed over can be named. */
public final class ReadLog {
    static final String CATCHES = "the catch";

    private final DataSet data;
    private final Map<String, NavigableSet<Integer>> read = new HashMap<>();
    private final Set<String> readLately = new HashSet<>();

    public ReadLog(DataSet data) {
        this.data = data;
    }

    /** The data, as a method is to be given them. */
    public Data watched() {
        return new LaggedData(data, this);
    }

    /** Starts the step that the remarks are about. What was read before it still counts as read. */
    public void startLastStep() {
        readLately.clear();
    }

    void add(String series, int year) {
        read.computeIfAbsent(series, key -> new TreeSet<>()).add(year);
        readLately.add(series);
    }

    static String ofIndex(String name) {
        return "the index " + Words.quote(name);
    }

    /**
     * Warns of the values that a method passed over in a series that it reads: the newest, and those from before the
     * catches. Notes the series that it does not read, and the values from after the last year that it may see.
     */
    public List<Remark> passedOver(int lastSeen) {
        List<String> skipped = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        List<String> later = new ArrayList<>();
        int firstCatch = data.catches().values().firstKey();
        yearsBySeries().forEach((series, all) -> {
            NavigableSet<Integer> seen = all.headSet(lastSeen, true);
            NavigableSet<Integer> asked = read.get(series);
            if (asked != null && readLately.contains(series)) {
                // A rule that calibrates on the history has no use for later catches.
                name(series, seen.tailSet(asked.last(), false), series.equals(CATCHES) ? unread : skipped);
                if (asked.first() == firstCatch) {
                    name(series, seen.headSet(firstCatch, false), skipped);
                }
            } else if (!series.equals(CATCHES)) {
                name(series, seen, unread);
            }
            name(series, all.tailSet(lastSeen, false), later);
        });
        List<Remark> remarks = new ArrayList<>();
        if (!skipped.isEmpty()) {
            remarks.add(Remark.warning(
                    "data-passed-over",
                    "The method passed over " + String.join("; ", skipped)
                            + (readsAllCatches()
                                    ? ". It is fitted only to the years from the first catch to the last"
                                    : "")));
        }
        if (!unread.isEmpty()) {
            remarks.add(Remark.note("data-not-read", "Not read: " + String.join("; ", unread)));
        }
        if (!later.isEmpty()) {
            remarks.add(Remark.note(
                    "data-too-new",
                    "Only data through " + lastSeen + " may be used, which leaves out " + String.join("; ", later)));
        }
        return remarks;
    }

    /**
     * Warns of each series that the method has read and that is only a guess at its column's meaning.
     *
     * @param named whether the method asks for an index by its name, which settles the guess
     */
    public List<Remark> guesses(Predicate<DataSet.Series> named) {
        List<Remark> remarks = new ArrayList<>();
        DataSet.Series catches = data.catches();
        if (catches.isGuess() && read.containsKey(CATCHES)) {
            remarks.add(guess(catches, "the catch", catches.guessedColumns().size() > 1 ? "add-to-catch" : "catch"));
        }
        data.indices().stream()
                .filter(index -> index.isGuess() && read.containsKey(ofIndex(index.name())) && !named.test(index))
                .forEach(index -> remarks.add(guess(index, "an index of abundance", "index")));
        return remarks;
    }

    private static Remark guess(DataSet.Series series, String meaning, String role) {
        List<String> columns = series.guessedColumns();
        return Remark.warning(
                "column-guessed",
                "The result rests on a guess: "
                        + (columns.size() > 1 ? "the sum of the columns " : "the column ")
                        + String.join(", ", columns.stream().map(Words::quote).toList())
                        + " was taken for " + meaning + ". Confirm that with --column "
                        + Words.quote(columns.get(0) + "=" + role)
                        + ", or give that role to the right column. A stored data set is confirmed on its page");
    }

    private boolean readsAllCatches() {
        return read.getOrDefault(CATCHES, new TreeSet<>())
                .containsAll(data.catches().values().keySet());
    }

    private Map<String, NavigableSet<Integer>> yearsBySeries() {
        Map<String, NavigableSet<Integer>> years = new LinkedHashMap<>();
        years.put(CATCHES, data.catches().values().navigableKeySet());
        data.indices()
                .forEach(
                        index -> years.put(ofIndex(index.name()), index.values().navigableKeySet()));
        years.put(Datum.AGE_SAMPLES.label(), data.ageSamples().navigableKeySet());
        if (data.knowledge().series().containsKey(Datum.MEAN_LENGTH) || !read.containsKey(Datum.MEAN_LENGTH.label())) {
            years.put(Datum.LENGTH_SAMPLES.label(), data.lengthSamples().navigableKeySet());
        } else {
            years.put(Datum.MEAN_LENGTH.label(), data.lengthSamples().navigableKeySet());
        }
        for (Datum datum : List.of(Datum.MEAN_LENGTH, Datum.RECRUITMENT)) {
            Optional.ofNullable(data.knowledge().series().get(datum))
                    .ifPresent(values -> years.put(datum.label(), values.navigableKeySet()));
        }
        return years;
    }

    private static void name(String series, NavigableSet<Integer> years, List<String> names) {
        if (!years.isEmpty()) {
            names.add(series + " for " + years.first() + (years.size() > 1 ? " to " + years.last() : ""));
        }
    }
}
