package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;

/**
 * How the files of one data set were understood.
 *
 * @param files each one's own reading, without data
 * @param notes those of joining them, and of the guesses
 * @param whole the data or the problems, with all notes. Of a single file it has the columns too; of several, each message names its file
 */
public record JoinedReading(List<DataSource> sources, List<DataReading> files, List<String> notes, DataReading whole) {

    static JoinedReading of(List<DataSource> sources) {
        DataSource.requireCount(sources.size());
        boolean several = sources.size() > 1;
        List<DataReader> readers =
                sources.stream().map(source -> new DataReader(source, several)).toList();
        List<String> joiningNotes = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        DataSet data = null;
        for (DataReader reader : readers) {
            FileContent part = reader.part();
            if (part != null && part.isEmpty()) {
                reader.refuse(new InvalidInputException(
                        "", "has nothing that a data set uses; give its columns their roles, or leave it out"));
            }
        }
        if (areSound(readers) && several) {
            FileSubjects.assume(readers);
        }
        if (areSound(readers)) {
            try {
                requireSoundOptions(readers);
                requireOneUnit(readers);
                data = new DataJoin(
                                readers.stream()
                                        .map(reader -> new DataJoin.Named(
                                                reader.source.prefix(), Objects.requireNonNull(reader.part())))
                                        .toList(),
                                joiningNotes::add)
                        .data();
            } catch (InvalidInputException invalid) {
                problems.addAll(invalid.problems());
            }
        }
        List<DataReading> files = readers.stream().map(DataReader::reading).toList();
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            DataSource source = sources.get(i);
            files.get(i).notes().forEach(note -> notes.add(several ? source.label() + ": " + note : note));
            problems.addAll(
                    several
                            ? new InvalidInputException(files.get(i).problems())
                                    .in(source.name())
                                    .problems()
                            : files.get(i).problems());
        }
        notes.addAll(joiningNotes);
        DataReading first = files.get(0);
        return new JoinedReading(
                sources,
                files,
                List.copyOf(joiningNotes),
                new DataReading(
                        first.layout(),
                        first.sheets(),
                        first.sheet(),
                        first.firstRows(),
                        several ? List.of() : first.fields(),
                        List.copyOf(notes),
                        List.copyOf(problems),
                        firstGiven(files, DataReading::name),
                        firstGiven(files, DataReading::unit),
                        data,
                        first.objects(),
                        first.stocks()));
    }

    private static boolean areSound(List<DataReader> readers) {
        return readers.stream().allMatch(reader -> reader.part() != null);
    }

    private static String firstGiven(List<DataReading> files, Function<DataReading, String> text) {
        return files.stream()
                .map(text)
                .filter(given -> !given.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Refuses an option that was meant for any of the files and fits none. */
    private static void requireSoundOptions(List<DataReader> readers) {
        List<ReadingLog> logs = readers.stream().map(DataReader::findings).toList();
        for (DataReader reader : readers) {
            for (String column : reader.source.options().columns().keySet()) {
                if (column.startsWith(ReadOptions.ANY_FILE)
                        && logs.stream().noneMatch(log -> log.applied.contains(column))) {
                    throw ReadingLog.noColumn(
                            "no file has a column ",
                            column.substring(ReadOptions.ANY_FILE.length()),
                            logs.stream().flatMap(log -> log.fields.stream()).toList());
                }
            }
            String stock = reader.source.options().stock();
            if (stock != null && logs.stream().allMatch(log -> log.stocks.isEmpty())) {
                throw new InvalidInputException(
                        "",
                        "no column names stocks, so there is no stock " + Words.quote(stock)
                                + "; give that column the role stock");
            }
        }
    }

    private static void requireOneUnit(List<DataReader> readers) {
        List<DataReader> known = readers.stream()
                .filter(reader -> !Double.isNaN(Headings.kilograms(reader.findings().unit)))
                .toList();
        for (DataReader reader : known) {
            DataReader first = known.get(0);
            if (Headings.kilograms(reader.findings().unit) != Headings.kilograms(first.findings().unit)) {
                throw new InvalidInputException(
                        "",
                        first.source.label() + " is in " + first.findings().unit + " and " + reader.source.label()
                                + " in " + reader.findings().unit + "; give catches and TACs in one unit");
            }
        }
    }
}
