package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.PastAdvice;

/** Joins what several files hold, by year, into one data set. A single file goes the same way. */
final class DataJoin {

    private static final int ENDED_AFTER = 3;

    private final List<Named> parts;
    private final Agreed all;
    private final Consumer<String> notes;

    /** A part, with what starts a correction that is meant for its file. */
    record Named(String prefix, FileContent part) {
        String name() {
            return prefix.replaceFirst(":$", "");
        }
    }

    DataJoin(List<Named> parts, Consumer<String> notes) {
        this.parts = parts;
        this.notes = notes;
        all = new Agreed(parts);
    }

    DataSet data() {
        DataSet.Series catches = catches();
        if (catches.values().isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "there are no catches; "
                            + (each().anyMatch(part -> part.agesAreCatch)
                                    ? "add the file of landings, or that of catch weights at age, by which the numbers become a catch"
                                    : "give a column the role catch, or add the file that holds them"));
        }
        NavigableSet<Integer> years =
                each().flatMap(part -> part.years.stream()).collect(Collectors.toCollection(TreeSet::new));
        if (years.last() - years.first() >= DataDefinition.MOST_YEARS) {
            throw new InvalidInputException(
                    "",
                    "the years may span at most " + DataDefinition.MOST_YEARS + ", but run from " + years.first()
                            + " to " + years.last());
        }
        List<DataSet.Series> series = new ArrayList<>(List.of(catches));
        series.addAll(indices());
        parts.forEach(named -> addErrors(named, series));
        JoinedBiology biology = new JoinedBiology(all, notes);
        Integer lastHistorical = all.value("the last historical year", part -> part.lastHistoricalYear);
        return new DataSet(
                years.first(),
                years.last(),
                lastHistorical == null ? catches.values().lastKey() : lastHistorical,
                series.get(0),
                all.byYear("the TAC", part -> part.tacs),
                ranked(series.subList(1, series.size()), catches.values().lastKey()),
                biology.ageSamples(),
                all.byYear("the length sample", part -> part.lengthSamples),
                biology.lifeHistory(),
                biology.knowledge(),
                new PastAdvice(
                        all.value("the first managed year", part -> part.pastAdvice.firstYear()),
                        all.byYear("the ABC", part -> part.pastAdvice.abcs()),
                        all.byYear("the advised effort", part -> part.pastAdvice.efforts()),
                        all.byYear("the fixed TAC", part -> part.pastAdvice.fixedTacs())));
    }

    private Stream<FileContent> each() {
        return parts.stream().map(Named::part);
    }

    private DataSet.Series catches() {
        Agreed whole = new Agreed(
                parts.stream().filter(named -> !named.part().addsToCatch).toList());
        NavigableMap<Integer, Double> values = whole.byYear(
                "the catch",
                part -> part.catches.values(),
                ", or have them added up with --column \"FILE:HEADING=add-to-catch\"");
        List<FileContent> added = each().filter(
                        part -> part.addsToCatch && !part.catches.values().isEmpty())
                .toList();
        if (added.size() + (values.isEmpty() ? 0 : 1) > 1) {
            notes.accept("The catches of several files were added up, with 0 for a year that one of them lacks.");
        }
        added.forEach(part -> part.catches.values().forEach((year, value) -> values.merge(year, value, Double::sum)));
        NavigableMap<Integer, List<Double>> weights = all.byYear("the catch weights", part -> part.catchWeights);
        if (!weights.isEmpty() && values.isEmpty()) {
            values.putAll(weighed(weights));
        } else if (!weights.isEmpty()) {
            notes.accept("The catch weights at age were not used, since the catch is given.");
        }
        return new DataSet.Series(
                "Catch",
                values,
                added.isEmpty() ? whole.byYear("the CV of the catch", part -> part.catches.cvs()) : new TreeMap<>(),
                IndexBasis.BIOMASS,
                each().flatMap(part -> part.catches.guessedColumns().stream()).toList());
    }

    private Map<Integer, Double> weighed(NavigableMap<Integer, List<Double>> weights) {
        Map<Integer, Double> catches = new TreeMap<>();
        all.<List<Double>>byYear("the catch numbers", part -> part.agesAreCatch ? part.ageSamples : Map.of())
                .forEach((year, numbers) -> {
                    List<Double> weight = weights.getOrDefault(year, List.of());
                    if (weight.size() != numbers.size()) {
                        throw new InvalidInputException(
                                "",
                                "the catch numbers and the catch weights must have the same years and ages, but differ in "
                                        + year);
                    }
                    catches.put(
                            year,
                            IntStream.range(0, numbers.size())
                                    .mapToDouble(age -> numbers.get(age) * weight.get(age))
                                    .sum());
                });
        notes.accept(
                "The catch is the sum of the numbers at age times their weights: tonnes, if those are thousands and kg.");
        return catches;
    }

    /** An index of one name in several files is one index. */
    private List<DataSet.Series> indices() {
        if (parts.size() == 1) {
            return parts.get(0).part().indices;
        }
        Map<String, List<DataSet.Series>> byName = each().flatMap(part -> part.indices.stream())
                .collect(Collectors.groupingBy(
                        index -> index.name().toLowerCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()));
        return byName.values().stream()
                .map(pieces -> pieces.size() == 1 ? pieces.get(0) : spliced(pieces))
                .toList();
    }

    private DataSet.Series spliced(List<DataSet.Series> pieces) {
        DataSet.Series first = pieces.get(0);
        String name = Words.quote(first.name());
        Function<FileContent, Optional<DataSet.Series>> own = part -> part.indices.stream()
                .filter(index -> index.name().equalsIgnoreCase(first.name()))
                .findFirst();
        notes.accept("The index " + name + " was put together from " + pieces.size()
                + " files, which must have it on one scale.");
        return first.with(
                all.byYear(
                        name,
                        part -> own.apply(part).map(DataSet.Series::values).orElseGet(TreeMap::new),
                        ", or rename one. If the second holds the errors of the first, say so with --column \"FILE:*=cv\" or \"FILE:*=se\""),
                all.byYear(
                        "the CV of " + name,
                        part -> own.apply(part).map(DataSet.Series::cvs).orElseGet(TreeMap::new)));
    }

    /** Errors go to the series that they name. Where none of a file's names one, they go to the indices in their order. */
    private void addErrors(Named named, List<DataSet.Series> series) {
        List<FileContent.Errors> errors = named.part().errors;
        boolean inOrder =
                errors.size() == series.size() - 1 && errors.stream().allMatch(one -> ownerOf(one, series) < 0);
        for (int i = 0; i < errors.size(); i++) {
            FileContent.Errors one = errors.get(i);
            int position = inOrder ? i + 1 : ownerOf(one, series);
            if (position < 0 && one.subject().isEmpty()) {
                throw new InvalidInputException(
                        named.name(),
                        "whose errors are " + Words.quote(one.heading())
                                + "? Give the column the role cv:INDEX or se:INDEX");
            }
            if (position < 0) {
                notes.accept("The errors " + Words.quote(one.heading()) + " of " + named.name()
                        + " were not used: there is no such index.");
                continue;
            }
            DataSet.Series owner = series.get(position);
            if (inOrder) {
                notes.accept("The column " + Words.quote(one.heading()) + " of " + named.name()
                        + " was taken for the errors of " + Words.quote(owner.name()) + ".");
            }
            NavigableMap<Integer, Double> cvs = one.cvsOf(owner.values());
            owner.cvs().forEach((year, cv) -> {
                if (!cv.equals(cvs.computeIfAbsent(year, key -> cv))) {
                    throw new InvalidInputException(
                            named.name(),
                            Words.quote(owner.name()) + " already has another CV for " + year + "; keep one");
                }
            });
            series.set(position, owner.with(owner.values(), cvs));
        }
    }

    private static int ownerOf(FileContent.Errors errors, List<DataSet.Series> series) {
        String words = Headings.words(errors.subject());
        return Stream.<Predicate<String>>of(
                        errors.subject()::equalsIgnoreCase,
                        name -> !words.isEmpty()
                                && (Headings.words(name).equals(words)
                                        || Headings.mainWords(name).equals(words)))
                .flatMapToInt(names -> IntStream.range(0, series.size())
                        .filter(i -> names.test(series.get(i).name())))
                .findFirst()
                .orElseGet(() -> {
                    int[] alike = IntStream.range(0, series.size())
                            .filter(i ->
                                    FurtherWords.singlesOut(words, series.get(i).name()))
                            .toArray();
                    return alike.length == 1 ? alike[0] : -1;
                });
    }

    /** The first index is the default of MPs, so guesses come last, and among them SSB before any other biomass. */
    private List<DataSet.Series> ranked(List<DataSet.Series> indices, int lastCatch) {
        boolean spawners = indices.stream().anyMatch(index -> HeadingKind.of(index.name()) == HeadingKind.SPAWNERS);
        List<DataSet.Series> ranked = indices.stream()
                .sorted(Comparator.comparingInt(index ->
                        !index.isGuess() ? 0 : spawners && HeadingKind.of(index.name()) == HeadingKind.BIOMASS ? 2 : 1))
                .toList();
        List<String> guessed = ranked.stream()
                .filter(DataSet.Series::isGuess)
                .map(DataSet.Series::name)
                .toList();
        if (!guessed.isEmpty()) {
            notes.accept(ReadingLog.listed(guessed)
                    + (guessed.size() == 1 ? " was taken for an index" : " were taken for indices")
                    + " of abundance by a guess."
                    + (guessed.size() < ranked.size() ? " What is plainly an index comes first." : "")
                    + " The role index confirms a guess, and ignore takes it back.");
        }
        ranked.stream()
                .filter(index -> index.isGuess()
                        && HeadingKind.of(index.name()) == HeadingKind.SPAWNERS
                        && !index.values().tailMap(lastCatch + 1, false).isEmpty())
                .forEach(index -> notes.accept(Words.quote(index.name()) + " goes on to "
                        + index.values().lastKey() + ", past the last catch in " + lastCatch
                        + "; those years may be forecasts."));
        noteEndedDefault(ranked);
        return ranked;
    }

    private void noteEndedDefault(List<DataSet.Series> indices) {
        List<DataSet.Series> filled =
                indices.stream().filter(index -> !index.values().isEmpty()).toList();
        int latest = filled.stream()
                .mapToInt(index -> index.values().lastKey())
                .max()
                .orElse(0);
        if (!filled.isEmpty() && filled.get(0).values().lastKey() < latest - ENDED_AFTER) {
            notes.accept("The first index, " + Words.quote(filled.get(0).name()) + ", ends in "
                    + filled.get(0).values().lastKey() + ", and others go on to " + latest
                    + ". An MP that names no index reads the first, so name one in the MP, or put another first.");
        }
    }
}
