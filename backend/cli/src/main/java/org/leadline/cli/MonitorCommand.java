package org.leadline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.monitoring.Monitor;
import org.leadline.engine.monitoring.Prediction;
import org.leadline.engine.monitoring.Protocol;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.formats.result.CircumstancesJson;
import org.leadline.formats.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "monitor",
        description = "Compares new data with what a study predicts for an MP, and prints exceptional circumstances.")
@SuppressWarnings("NullAway.Init")
final class MonitorCommand extends PrintingCommand implements Runnable {

    @Parameters(index = "0", paramLabel = "STUDY", description = "A study file.")
    private Path studyFile;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "DATA", description = DataOptions.FILE)
    private List<Path> dataFiles;

    @Mixin
    private DataOptions dataOptions;

    @Option(names = "--mp", paramLabel = "NAME", description = "The adopted MP. Required where the study has several.")
    private @Nullable String procedure;

    @Option(names = "--interval", paramLabel = "P", description = "Flags an index outside it. Default: 0.9.")
    private @Nullable Double interval;

    @Option(
            names = "--catch-margin",
            paramLabel = "X",
            description = "Flags a catch this far above its TAC. Default: 0.1, for 10%%.")
    private @Nullable Double catchMargin;

    @Option(names = "--missing-updates", paramLabel = "N", description = "Flags so many in a row. Default: 1.")
    private @Nullable Integer missingUpdates;

    @Option(
            names = "--through",
            paramLabel = "Y",
            description = "The last year in which data are due. Default: that of the last catch or index.")
    private @Nullable Integer through;

    @Option(names = "--same-scale", description = "Compares indices as they are, without matching their scales.")
    private boolean sameScale;

    @Option(
            names = "--index",
            paramLabel = "RUN=DATA",
            description = "Pairs an index of the study with one of the data, or with none.")
    private Map<String, String> indices = new LinkedHashMap<>();

    @Option(names = "--simulations", paramLabel = "N", description = "At most so many of each OM. Default: all.")
    private int simulations = Study.MOST_SIMULATIONS;

    @Override
    public void run() {
        InputFiles.require(simulations >= 1, "--simulations", "must be at least 1");
        Protocol protocol = protocol();
        Study study = InputFiles.from(studyFile, () -> Definitions.study(StudyFiles.resolve(studyFile)));
        var names = study.procedures().stream().map(Procedure::name).toList();
        InputFiles.require(
                procedure != null || names.size() == 1, "--mp", "is required: one of " + String.join(", ", names));
        int mp = ReplayCommand.position("--mp", "MP", procedure, names);
        DataSet data = dataOptions.read(dataFiles, err());
        Prediction prediction = Prediction.of(study, mp, Monitor.through(data, protocol), simulations);
        print(CircumstancesJson.of(Monitor.check(prediction, data, Map.of(), protocol)));
    }

    private Protocol protocol() {
        ObjectNode json = Json.object()
                .put("interval", interval)
                .put("catchMargin", catchMargin)
                .put("missingUpdates", missingUpdates)
                .put("through", through)
                .put("rescale", !sameScale);
        indices.forEach(json.putObject("indices")::put);
        return Definitions.read(Protocol.class, json);
    }
}
