package org.leadline.service.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.leadline.engine.Engine;
import org.leadline.engine.analysis.Evidence;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.formats.result.ResultFiles;
import org.leadline.formats.result.TrajectoryWriter;
import org.leadline.formats.result.YearlyFile;
import org.leadline.formats.text.Json;
import org.leadline.service.accounts.User;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

/** What came of a run: its summary, replays of single simulations, and its files. */
@ApplicationScoped
public class Results {
    /** Holds all the other files. */
    public static final String ARCHIVE = "results.zip";

    private static final String STUDY = "study.json";
    /** Formatting is most of a download's work, so other threads do that of the next blocks. */
    private static final int BLOCKS_AHEAD = 2;

    private final Runs runs;
    private final Summaries summaries;
    private final StoredBlocks blocks;

    /** A file that is ready to be written. The stream is the caller's to close. */
    @FunctionalInterface
    public interface Download {
        void writeTo(OutputStream out) throws IOException;
    }

    Results(Runs runs, Summaries summaries, StoredBlocks blocks) {
        this.runs = runs;
        this.summaries = summaries;
        this.blocks = blocks;
    }

    /** The names of a completed run's files. */
    public static List<String> fileNames(Run run, Study study) {
        return Stream.of(
                        Arrays.stream(ResultFiles.values()).map(ResultFiles::fileName),
                        YearlyFile.of(study, run.engineVersion()).stream().map(YearlyFile::fileName),
                        Stream.of(STUDY, ARCHIVE))
                .flatMap(names -> names)
                .toList();
    }

    /** A link to a file, relative to the application's root, that a signed-in browser can follow. */
    public static String downloadPath(long runId, String fileName) {
        return "api/v1/runs/" + runId + "/files/" + fileName;
    }

    /**
     * The summary of all blocks stored so far, in any state of the run. It is cached, and each call adds only what is
     * new. Everyone who looks at the run shares it, so it may grow while it is read, and callers must not add to it.
     */
    public RunSummary summary(User user, long runId) {
        return summary(user, runs.get(user, runId));
    }

    /** The same blocks, to be weighed in other ways than the study's. */
    public Evidence evidence(User user, Run run) {
        runs.get(user, run.id());
        return summaries.upToDate(run, () -> runs.study(user, run));
    }

    /** The run's study, from the same cache. */
    public Study study(User user, long runId) {
        return study(user, runs.get(user, runId));
    }

    /**
     * Simulates one simulation of one MP again, with the data it saw and each step to its advice. That of another
     * engine version is refused unless it comes out as it was stored.
     *
     * @param model the OM's position in the study, from 0
     * @param procedure the MP's position, from 0
     * @param simulation counted from 1
     */
    public Replay replay(User user, long runId, int model, int procedure, int simulation) {
        Run run = runs.get(user, runId);

        TextChecks.within("om", model, 0, run.operatingModels() - 1);
        TextChecks.within("mp", procedure, 0, run.procedures() - 1);
        TextChecks.within("simulation", simulation, 1, run.simulations());
        Replay replay = Simulator.of(study(user, run), model).replay(simulation, procedure);
        if (!run.engineVersion().equals(Engine.VERSION) && !isAsStored(run, replay)) {
            throw RefusedException.conflict("This run used engine version " + run.engineVersion()
                    + ", and version " + Engine.VERSION + " does not give simulation " + simulation + " of \""
                    + study(user, run).model(model).name() + "\" as it was stored. Repeat the run, and use that.");
        }
        return replay;
    }

    private boolean isAsStored(Run run, Replay replay) {
        return blocks.keys(run).stream()
                .filter(key -> key.modelIndex() == replay.block().om()
                        && key.firstSimulation() <= replay.block().firstSimulation())
                .reduce((earlier, last) -> last)
                .filter(key -> replay.agreesWith(blocks.read(run.id(), key)))
                .isPresent();
    }

    /** One of {@link #fileNames}. Until a run is completed, only its study can be had. */
    public Download file(User user, long runId, String name) {
        Run run = runs.get(user, runId);
        if (name.equals(STUDY)) {
            return out -> write(user, run, name, out);
        }
        List<String> names = fileNames(run, study(user, run));
        if (!names.contains(name)) {
            throw RefusedException.notFound("This run's files are " + String.join(", ", names) + "."
                    + (name.equals(YearlyFile.FLEET_CATCHES.fileName())
                            ? " Catches by fleet are kept from engine version 4 on, for OMs with several fleets."
                            : ""));
        }
        if (run.status() != WorkStatus.COMPLETED) {
            throw RefusedException.conflict("Run " + run.number() + " is not completed, so it has no result files.");
        }
        return out -> write(user, run, name, out);
    }

    /** The metrics of the simulations so far, in the order of {@code metrics.csv}. */
    public List<MetricValue> metrics(User user, long runId) {
        return MetricValue.allOf(summary(user, runId));
    }

    private RunSummary summary(User user, Run run) {
        return evidence(user, run).summary();
    }

    private Study study(User user, Run run) {
        return summaries.study(run, () -> runs.study(user, run));
    }

    private void write(User user, Run run, String name, OutputStream out) throws IOException {
        switch (name) {
            case ARCHIVE -> writeArchive(user, run, out);
            case STUDY -> out.write(Json.file(runs.studyJson(user, run)));
            default -> {
                for (YearlyFile file : YearlyFile.values()) {
                    if (file.fileName().equals(name)) {
                        writeYears(user, run, file, out);
                    }
                }
                for (ResultFiles file : ResultFiles.values()) {
                    if (file.fileName().equals(name)) {
                        out.write(file.content(summary(user, run)));
                    }
                }
            }
        }
    }

    private void writeYears(User user, Run run, YearlyFile file, OutputStream out) throws IOException {
        Study study = study(user, run);
        try (var writer = new TrajectoryWriter(study, file, out)) {
            Deque<CompletableFuture<TrajectoryWriter.Rows>> ahead = new ArrayDeque<>();
            for (StoredBlocks.Key key : blocks.keys(run)) {
                ResultBlock block = blocks.read(run.id(), key);
                ahead.add(CompletableFuture.supplyAsync(() -> new TrajectoryWriter.Rows(study, file, block)));
                if (ahead.size() > BLOCKS_AHEAD) {
                    writer.write(ahead.remove().join());
                }
            }
            while (!ahead.isEmpty()) {
                writer.write(ahead.remove().join());
            }
            writer.finish();
        }
    }

    private void writeArchive(User user, Run run, OutputStream out) throws IOException {
        var zip = new ZipOutputStream(out, UTF_8);
        zip.setLevel(java.util.zip.Deflater.BEST_SPEED);
        for (String name : fileNames(run, study(user, run))) {
            if (!name.equals(ARCHIVE)) {
                zip.putNextEntry(new ZipEntry(name));
                write(user, run, name, zip);
            }
        }
        zip.finish();
    }
}
