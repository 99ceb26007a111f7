package org.leadline.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;

/** Reads the files that commands are given, placing each problem in its file. */
final class InputFiles {
    private static final int MOST_THREADS = 1024;

    private InputFiles() {}

    static <T> T from(Path file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException invalid) {
            throw invalid.in(file.toString());
        }
    }

    static Procedure procedure(Path file) {
        return from(file, () -> Definitions.procedure(Json.read(file)));
    }

    static void requireThreads(int threads) {
        require(threads >= 1 && threads <= MOST_THREADS, "--threads", "must be from 1 to " + MOST_THREADS);
    }

    static void require(boolean holds, String option, String message) {
        if (!holds) {
            throw new InvalidInputException(option, message);
        }
    }
}
