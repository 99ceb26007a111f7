package org.leadline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.study.Simulator;
import org.leadline.formats.definition.Catalogue;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "catalogue", description = "Lists the presets, and which of them can run on an OM or on data.")
@SuppressWarnings("NullAway.Init")
final class CatalogueCommand extends PrintingCommand implements Runnable {

    @Option(names = "--om", paramLabel = "OM", description = "An OM file to check them against.")
    private @Nullable Path modelFile;

    @Option(names = "--data", arity = "1..*", paramLabel = "DATA", description = "Data files to check them against.")
    private List<Path> dataFiles = new ArrayList<>();

    @Mixin
    private DataOptions dataOptions;

    @Option(
            names = "--screen",
            paramLabel = "INTERVAL",
            description = "Prints a study of all that the OM's data can feed, advising every so many years.")
    private @Nullable Integer interval;

    @Override
    public void run() {
        InputFiles.require(interval == null || modelFile != null, "--screen", "needs --om");
        InputFiles.require(interval == null || (interval >= 1 && interval <= 200), "--screen", "must be from 1 to 200");
        List<Setting> settings = new ArrayList<>();
        Path file = modelFile;
        JsonNode model = file == null ? null : InputFiles.from(file, () -> Json.read(file));
        if (file != null && model != null) {
            settings.add(InputFiles.from(file, () -> Simulator.settingOf(Definitions.operatingModel(model))));
        }
        if (!dataFiles.isEmpty()) {
            settings.add(Setting.of(dataOptions.read(dataFiles, err()), DataOptions.label(dataFiles)));
        }
        List<Catalogue.Entry> entries = Catalogue.against(settings);
        long unfed = entries.stream()
                .filter(entry -> entry.canBeChosen() && !entry.canRun())
                .count();
        if (interval != null && unfed > 0) {
            err().println(
                            "Left out " + unfed
                                    + " presets that read data which this fishery does not have. Without --screen, the list says what each would need.");
        }
        print(interval == null || model == null ? Catalogue.json(entries) : study(model, entries, interval));
    }

    private static JsonNode study(JsonNode model, List<Catalogue.Entry> entries, int interval) {
        ObjectNode study = Json.object().put("name", "Screening");
        study.putArray("operatingModels").add(model);
        ArrayNode procedures = study.putArray("procedures");
        entries.stream()
                .filter(Catalogue.Entry::canRun)
                .forEach(entry -> procedures.add(Catalogue.every(interval, entry)));
        return study;
    }
}
