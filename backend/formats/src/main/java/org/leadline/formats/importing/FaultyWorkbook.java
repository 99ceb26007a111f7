package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;

/**
 * An openMSE workbook that cannot be imported, as far as it could be read.
 *
 * @param draft the OM, which lacks what is missing and holds what is wrong, so that its editor marks both
 * @param problems each with its sheet and row
 */
public record FaultyWorkbook(ObjectNode draft, List<Problem> problems) {
    /** Empty for a sound workbook, and for a file that is no OM workbook. */
    public static Optional<FaultyWorkbook> of(Path file, String fileName) {
        try (Unpacked content = Unpacked.of(file)) {
            return !content.startsWith('P', 'K')
                    ? Optional.empty()
                    : ModelWorkbook.open(content.bytes(), ModelFiles.stem(fileName))
                            .faults();
        } catch (IOException | InvalidInputException noWorkbook) {
            return Optional.empty();
        }
    }
}
