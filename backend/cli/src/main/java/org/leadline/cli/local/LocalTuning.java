package org.leadline.cli.local;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.ScoreBlock;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Evaluation;
import org.leadline.engine.tuning.Progress;
import org.leadline.engine.tuning.Tuning;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.tuning.Tuner;

/** Runs a tuning on this machine's threads, with a line on stderr for each evaluation. */
public final class LocalTuning {
    private LocalTuning() {}

    public static Progress run(Tuner tuner, int threads, PrintWriter err) throws IOException, InterruptedException {
        Map<Candidate, Evaluation> known = new HashMap<>();
        try (BlockRunner blocks = new BlockRunner(threads, err)) {
            while (true) {
                Progress progress = tuner.advance(candidate -> Optional.ofNullable(known.get(candidate)));
                if (progress.isDone()) {
                    return progress;
                }
                for (Candidate candidate : progress.wanted()) {
                    Evaluation evaluation = Evaluation.of(
                            candidate, evaluate(Definitions.study(tuner.evaluationStudy(candidate)), blocks));
                    known.put(candidate, evaluation);
                    err.println(describe(tuner, evaluation));
                }
            }
        }
    }

    private static RunSummary evaluate(Study study, BlockRunner blocks) throws IOException, InterruptedException {
        RunSummary summary = RunSummary.withoutCharts(study);
        blocks.run(
                study,
                block -> ScoreBlock.of(study, block.simulator().simulateForMetrics(block.first(), block.count())),
                summary::add);
        return summary;
    }

    /** The line that reports an evaluation. */
    public static String describe(Tuner tuner, Evaluation evaluation) {
        Tuning tuning = tuner.tuning();
        Candidate candidate = evaluation.candidate();
        Stream<String> parameters = IntStream.range(0, tuning.parameters().size())
                .mapToObj(i -> tuning.parameters().get(i).path() + " "
                        + Words.number(candidate.values().get(i)));
        Stream<String> metrics = Stream.of(
                        tuning.targets().stream().map(Tuning.Target::metric),
                        Stream.ofNullable(tuning.optimise()),
                        tuning.constraints().stream().map(Tuning.Constraint::metric))
                .flatMap(names -> names)
                .distinct()
                .map(name -> name + " " + Words.brief(evaluation.value(name)));
        return candidate.procedure()
                + (candidate.confirmation() ? ", on fresh simulations: " : ": ")
                + Stream.concat(parameters, metrics).collect(Collectors.joining(", "));
    }
}
