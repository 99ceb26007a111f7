package org.leadline.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;

/** Reads the files that commands are given, placing each problem in its file. */
final class InputFiles {

    private InputFiles() {}

    static <T> T from(Path file, Supplier<T> reader) {
        return Definitions.from(file.toString(), reader);
    }

    static Procedure procedure(Path file) {
        return from(file, () -> Definitions.procedure(Json.read(file)));
    }

    static void requireWithin(String option, int value, int least, int most) {
        require(value >= least && value <= most, option, "must be from " + least + " to " + most);
    }

    static void require(boolean holds, String option, String message) {
        if (!holds) {
            throw new InvalidInputException(option, message);
        }
    }
}
