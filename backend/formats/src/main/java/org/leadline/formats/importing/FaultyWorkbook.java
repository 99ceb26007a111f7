package org.leadline.formats.importing;

import java.util.List;
import org.leadline.engine.definition.InvalidInputException;
import java.nio.file.Path;
import java.io.InputStream;
import java.io.IOException;
import org.leadline.engine.definition.Problem;
import java.nio.file.Files;
import java.util.Optional;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * An openMSE workbook that cannot be imported, as far as it could be read.
 *
 * @param draft the OM, which lacks what is missing and holds what is wrong, so that its editor marks both
 * @param problems each with its sheet and row
 */
public record FaultyWorkbook(ObjectNode draft, List<Problem> problems) {
/** Empty for a sound workbook, and for a file that is no OM workbook. */
public static Optional<FaultyWorkbook> of(Path file, String fileName) {
try (InputStream content = Files.newInputStream(file)) {
return ModelWorkbook.open(content, ModelFiles.stem(fileName)).faults();
} catch (IOException | InvalidInputException noWorkbook) {
return Optional.empty();
}
}
}
