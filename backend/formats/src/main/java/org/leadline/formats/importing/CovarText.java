package org.leadline.formats.importing;

import java.io.IOException;
import java.io.Reader;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.synthesis.CovarFile;

/** The text of a covar file, whose failures name it, since they come while its report is being read. */
final class CovarText extends Reader {
    private final Unpacked content;
    private final Reader text;

    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }

    CovarText(Unpacked.Opener file) {
        content = named(file::open);
        text = named(content::text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        return named(() -> text.read(buffer, offset, length));
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private static <T> T named(Step<T> step) {
        try {
            return step.run();
        } catch (IOException e) {
            throw Unpacked.unreadable(e).in(CovarFile.PLACE);
        } catch (InvalidInputException invalid) {
            throw invalid.in(CovarFile.PLACE);
        }
    }
}
