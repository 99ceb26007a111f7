package org.leadline.formats.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;

/**
 * Finds what a file holds where only its name says so. JABBA's file of standard errors has the very headings of its file
 * of indices, and a file of catches may be headed by fleet.
 */
final class FileSubjects {

    private static final Pattern ERRORS = Headings.anyOf("ses?|cvs?|sd|stderr|errors?");
    private static final Pattern CVS = Headings.anyOf("cvs?");
    private static final Pattern CATCHES = Headings.anyOf("catch(es)?|landings?|caton|capturas?|captures?");
    private static final Pattern INDICES = Headings.anyOf("cpue|lpue|rates?|index|indices|surveys?");
    /** Hardly any index has a typical CV above this. */
    private static final double LARGEST_CV = 0.7;

    private FileSubjects() {}

    /** Reads again each file whose name and numbers agree on something that its headings do not say. */
    static void assume(List<DataReader> readers) {
        List<DataReader> open = readers.stream()
                .filter(reader -> reader.findings().subject().isEmpty()
                        && !indicesOf(reader).isEmpty()
                        && Objects.requireNonNull(reader.part())
                                .catches
                                .values()
                                .isEmpty())
                .toList();
        if (readers.stream()
                .map(reader -> Objects.requireNonNull(reader.part()))
                .allMatch(part -> part.catches.values().isEmpty() && part.catchWeights.isEmpty())) {
            open.stream()
                    .filter(reader -> isNamed(reader, CATCHES) && !isNamed(reader, INDICES) && !isNamed(reader, ERRORS))
                    .forEach(reader -> reader.read(Role.CATCH, "By its name, it was taken to hold the catches."));
        }
        List<DataSet.Series> indices = readers.stream()
                .filter(reader -> !(open.contains(reader) && isNamed(reader, ERRORS)))
                .flatMap(reader -> indicesOf(reader).stream())
                .toList();
        open.stream().filter(reader -> isNamed(reader, ERRORS)).forEach(reader -> assumeErrors(reader, indices));
    }

    private static void assumeErrors(DataReader reader, List<DataSet.Series> indices) {
        List<DataSet.Series> own = indicesOf(reader);
        boolean sameNames =
                own.stream().anyMatch(errors -> namesake(errors, indices).isPresent());
        if (!sameNames
                && (own.size() != indices.size()
                        || own.size() < 2
                        || !own.stream().allMatch(DataSet.Series::isGuess))) {
            return;
        }
        double[] values = own.stream()
                .flatMap(errors -> errors.values().values().stream())
                .mapToDouble(value -> value)
                .sorted()
                .toArray();
        String column = "--column " + Words.quote(reader.source.prefix() + ReadOptions.ALL_SERIES + "=ROLE");
        if (values.length > 0 && values[values.length / 2] < LARGEST_CV) {
            reader.read(
                    Role.CV,
                    isNamed(reader, CVS)
                            ? "By its name, it was taken to hold the CVs of the indices."
                            : "By its name, it was taken to hold the standard errors of the indices' logarithms, as in JABBA, which serve as their CVs. For errors in the indices' units, give the role se with "
                                    + column + ".");
        } else if (!isNamed(reader, CVS)
                && own.stream()
                        .allMatch(errors -> namesake(errors, indices)
                                .filter(index -> isWellBelow(errors, index))
                                .isPresent())) {
            reader.read(
                    Role.SE,
                    "By its name, it was taken to hold standard errors in the units of the indices. Another role can be given with "
                            + column + ".");
        }
    }

    private static boolean isWellBelow(DataSet.Series errors, DataSet.Series index) {
        return errors.values().entrySet().stream()
                .allMatch(year -> year.getValue()
                        < LARGEST_CV * index.values().getOrDefault(year.getKey(), Double.POSITIVE_INFINITY));
    }

    private static Optional<DataSet.Series> namesake(DataSet.Series errors, List<DataSet.Series> indices) {
        return indices.stream()
                .filter(index -> index.name().equalsIgnoreCase(errors.name()))
                .findFirst();
    }

    private static List<DataSet.Series> indicesOf(DataReader reader) {
        FileContent part = reader.part();
        return part == null ? List.of() : part.indices;
    }

    private static boolean isNamed(DataReader reader, Pattern words) {
        return words.matcher(Headings.words(reader.findings().title)).find();
    }
}
