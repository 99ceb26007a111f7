package org.leadline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.formats.result.AdviceJson;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Runs one simulation of a study again, and prints each step to each year's advice.")
@SuppressWarnings("NullAway.Init")
final class ReplayCommand extends PrintingCommand implements Runnable {

    @Parameters(paramLabel = "STUDY", description = "A study file.")
    private Path studyFile;

    @Option(names = "--om", paramLabel = "NAME", description = "Default: the first OM.")
    private @Nullable String model;

    @Option(names = "--mp", paramLabel = "NAME", description = "Default: the first MP.")
    private @Nullable String procedure;

    @Option(names = "--sim", paramLabel = "N", description = "The simulation. Default: 1.")
    private int simulation = 1;

    @Option(
            names = "--data-for",
            paramLabel = "Y",
            description = "Prints instead the data that the MP saw for year Y, in the openMSE Data layout.")
    private @Nullable Integer dataYear;

    @Override
    public void run() {
        InputFiles.require(simulation >= 1, "--sim", "must be at least 1");
        Study study = InputFiles.from(studyFile, () -> Definitions.study(StudyFiles.resolve(studyFile)));
        int om = position(
                "--om",
                "OM",
                model,
                study.operatingModels().stream()
                        .map(member -> member.model().name())
                        .toList());
        int mp = position(
                "--mp",
                "MP",
                procedure,
                study.procedures().stream().map(Procedure::name).toList());
        Replay replay = Simulator.of(study, om).replay(simulation, mp);
        if (dataYear == null) {
            ObjectNode json = Json.object();
            json.putArray("advice")
                    .addAll(replay.advice().stream().map(AdviceJson::of).toList());
            print(json);
        } else {
            int first = replay.advice().get(0).year();
            int last = first + study.projectionYears() - 1;
            InputFiles.require(
                    dataYear >= first && dataYear <= last,
                    "--data-for",
                    "must be a year from " + first + " to " + last);
            out().print(DataFiles.openMseLayout(replay.seenFor(dataYear)));
        }
    }

    static int position(String option, String what, @Nullable String name, List<String> names) {
        if (name == null) {
            return 0;
        }
        Problems problems = new Problems();
        problems.at(option).requireKnown(what, name, names);
        problems.throwIfAny();
        return names.indexOf(name);
    }
}
