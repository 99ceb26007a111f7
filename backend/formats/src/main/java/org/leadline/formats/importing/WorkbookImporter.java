package org.leadline.formats.importing;

import java.io.IOException;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;

/** An openMSE OM workbook. It gives ranges and no results, so there is nothing to compare its OM with. */
final class WorkbookImporter implements Importer<ModelFile> {
    @Override
    public String kind() {
        return "a workbook";
    }

    @Override
    public boolean recognises(ModelFile file) {
        try {
            return file.content().startsWith('P', 'K') || file.content().startsWith(0xd0, 0xcf);
        } catch (IOException e) {
            throw Unpacked.unreadable(e);
        }
    }

    @Override
    public ImportedModel read(ModelFile file, String name, ImportOptions options) throws IOException {
        file.refuseCovar(kind());
        ImportedModel model = ModelWorkbook.read(file.content().bytes(), name);
        return options.equals(ImportOptions.DEFAULT)
                ? model
                : model.withNote(
                        "The import's options are choices for an assessment, and have no effect on a workbook, which has its own ranges and years.");
    }
}
