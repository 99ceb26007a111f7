package org.leadline.formats.importing;

import java.io.IOException;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;
import org.leadline.formats.synthesis.CovarFile;
import org.leadline.formats.synthesis.StockSynthesis;

/** A Stock Synthesis report. It takes any file, and says what that lacks. */
final class ReportImporter implements Importer<ModelFile> {
    @Override
    public String kind() {
        return "a Stock Synthesis report";
    }

    @Override
    public boolean recognises(ModelFile file) {
        return true;
    }

    @Override
    public ImportedModel read(ModelFile file, String name, ImportOptions options) throws IOException {
        if (file.content().opensWith(CovarFile.HEADER)) {
            throw new InvalidInputException(
                    "",
                    "is a covar.sso, not a report; import its Report.sso with uncertainty, and give this as the covar file");
        }
        Unpacked.Opener covar = file.covar();
        if (covar == null) {
            return StockSynthesis.read(file.content().text(), name, options, null);
        }
        try (CovarText correlations = new CovarText(covar)) {
            return StockSynthesis.read(file.content().text(), name, options.withUncertainty(), correlations);
        }
    }
}
