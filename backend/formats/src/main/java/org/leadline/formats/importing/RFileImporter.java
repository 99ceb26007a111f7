package org.leadline.formats.importing;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.atage.AsapImporter;
import org.leadline.formats.atage.BamImporter;
import org.leadline.formats.atage.FlStockImporter;
import org.leadline.formats.atage.SamImporter;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;
import org.leadline.formats.hist.HistImporter;
import org.leadline.formats.r.RFile;
import org.leadline.formats.r.RValue;

/** A file of R, whose chosen object goes to the importer of its kind. */
final class RFileImporter implements Importer<ModelFile> {
    private static final List<Importer<RValue>> OF_OBJECTS = List.of(
            new HistImporter(), new FlStockImporter(), new SamImporter(), new AsapImporter(), new BamImporter());

    @Override
    public String kind() {
        return "a file of R";
    }

    @Override
    public boolean recognises(ModelFile file) {
        return RFile.recognises(file.stored());
    }

    @Override
    public ImportedModel read(ModelFile file, String name, ImportOptions options) throws IOException {
        file.refuseCovar(kind());
        RFile.Candidate chosen = RFile.read(file.stored())
                .choose(
                        options.object(),
                        RFileImporter::kindOf,
                        "one of these: "
                                + OF_OBJECTS.stream().map(Importer::kind).collect(Collectors.joining(", ")));
        return Objects.requireNonNull(importerOf(chosen.value()))
                .read(chosen.value(), options.object() == null ? name : ModelFiles.stem(chosen.name()), options);
    }

    static @Nullable String kindOf(RValue object) {
        Importer<RValue> importer = importerOf(object);
        return importer == null ? null : importer.kind();
    }

    private static @Nullable Importer<RValue> importerOf(RValue object) {
        return Importer.of(object, OF_OBJECTS);
    }
}
