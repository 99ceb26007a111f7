package org.leadline.formats.tuning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.tuning.Answer;
import org.leadline.engine.tuning.Evaluation;
import org.leadline.engine.tuning.Pareto;
import org.leadline.engine.tuning.Progress;
import org.leadline.engine.tuning.Tuning;
import org.leadline.formats.result.AdviceJson;
import org.leadline.formats.table.Csv;
import org.leadline.formats.text.Json;

/** The files of a tuning. An MP that did not reach its aim is written under a name that says so. */
public final class TuningReport {
    public static final String FILE = "tuning.json";
    /** The names of the MP files that any tuning may write. */
    public static final Pattern PROCEDURE_FILES = Pattern.compile("(nearest-)?procedure(-\\d+)?\\.json");

    private final Tuner tuner;
    private final Progress progress;

    private TuningReport(Tuner tuner, Progress progress) {
        this.tuner = tuner;
        this.progress = progress;
    }

    /** The content of each file by name: {@code tuning.json}, {@code evaluations.csv}, and an MP for each answer that has one. */
    public static Map<String, byte[]> files(Tuner tuner, Progress progress) {
        TuningReport report = new TuningReport(tuner, progress);
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(FILE, Json.file(report.json()));
        files.put("evaluations.csv", report.csv().getBytes(StandardCharsets.UTF_8));
        for (int i = 0; i < progress.answers().size(); i++) {
            Answer answer = progress.answers().get(i);
            if (answer.best() != null) {
                files.put(report.fileOf(i), Json.file(tuner.tunedProcedure(answer)));
            }
        }
        return files;
    }

    private String fileOf(int answer) {
        return (progress.answers().get(answer).status().isSuccess() ? "" : "nearest-") + "procedure"
                + (progress.answers().size() == 1 ? "" : "-" + (answer + 1)) + ".json";
    }

    /** A single answer stands at the top as well as in {@code results}. */
    private ObjectNode json() {
        List<ObjectNode> results = IntStream.range(0, progress.answers().size())
                .mapToObj(this::answer)
                .toList();
        ObjectNode json = Json.object().put("status", progress.status().key());
        if (results.size() == 1) {
            json.setAll(results.get(0));
        }
        json.put("kind", tuner.tuning().kind().key())
                .put("seed", tuner.study().seed())
                .put("simulations", tuner.study().simulations())
                .put("engineVersion", Engine.VERSION)
                .put("evaluationCount", progress.evaluations().size());
        AdviceJson.putRemarks(tuner.warnings(), false, json);
        json.putArray("results").addAll(results);
        ArrayNode evaluations = json.putArray("evaluations");
        for (Evaluation evaluation : progress.evaluations()) {
            ObjectNode entry = evaluations
                    .addObject()
                    .put("procedure", evaluation.candidate().procedure());
            parameters(evaluation, entry);
            ObjectNode metrics = entry.putObject("metrics");
            evaluation.metrics().forEach((name, estimate) -> metrics.put(name, rounded(estimate.value())));
            if (evaluation.problem() != null) {
                entry.put("problem", evaluation.problem());
            }
        }
        return json;
    }

    private ObjectNode answer(int position) {
        Answer answer = progress.answers().get(position);
        ObjectNode json = Json.object()
                .put("status", answer.status().key())
                .put("message", answer.message())
                .put("procedure", answer.procedure());
        Evaluation best = answer.best();
        if (answer.target() != null) {
            json.put("target", answer.target().value());
        }
        if (best == null) {
            return json;
        }
        if (best.candidate().values().size() == 1) {
            json.put("value", best.candidate().values().get(0));
        }
        parameters(best, json);
        estimate(best, answer.metric(), json.put("metric", answer.metric()));
        if (answer.binding() != null) {
            json.put("binding", answer.binding().metric());
        }
        if (answer.confirmation() != null) {
            estimate(
                    answer.confirmation(),
                    answer.metric(),
                    json.putObject("confirmation")
                            .put("confirmed", answer.confirmed())
                            .put("seed", tuner.seed(answer.confirmation().candidate())));
        }
        if (tuner.tuning().kind() == Tuning.Kind.OPTIMISE) {
            front(answer).forEach(json.putArray("paretoFront")::add);
        }
        return json.put("file", fileOf(position));
    }

    /** The front in the optimised and constrained metrics, as numbers of evaluations counted from 1. */
    private List<Integer> front(Answer answer) {
        List<Metric> metrics = Stream.concat(
                        Stream.of(answer.metric()),
                        tuner.tuning().constraints().stream().map(Tuning.Constraint::metric))
                .flatMap(name -> tuner.study().allMetrics().stream()
                        .filter(metric -> metric.name().equals(name)))
                .toList();
        List<Evaluation> own = progress.evaluations().stream()
                .filter(evaluation -> evaluation.candidate().procedure().equals(answer.procedure()))
                .toList();
        return Pareto.front(own, metrics).stream()
                .map(evaluation -> progress.evaluations().indexOf(evaluation) + 1)
                .toList();
    }

    private static void estimate(Evaluation evaluation, @Nullable String metric, ObjectNode json) {
        if (metric != null) {
            json.put("achieved", rounded(evaluation.value(metric)))
                    .put("se", rounded(evaluation.estimate(metric).standardError()));
        }
    }

    private void parameters(Evaluation evaluation, ObjectNode json) {
        ObjectNode values = json.putObject("parameters");
        List<Tunables.Tunable> parameters =
                tuner.parameters(evaluation.candidate().procedure());
        IntStream.range(0, parameters.size())
                .forEach(i -> values.put(
                        parameters.get(i).path(),
                        evaluation.candidate().values().get(i)));
    }

    /** As {@code metrics.csv} gives it. */
    private static @Nullable Double rounded(double value) {
        return Double.isFinite(value) ? Double.valueOf(Csv.rounded(value)) : null;
    }

    private String csv() {
        StringBuilder csv = new StringBuilder("evaluation,mp,");
        tuner.tuning()
                .parameters()
                .forEach(parameter -> csv.append(Csv.text(parameter.path())).append(','));
        csv.append("metric,value,se\n");
        for (int i = 0; i < progress.evaluations().size(); i++) {
            Evaluation evaluation = progress.evaluations().get(i);
            String lead = (i + 1) + "," + Csv.text(evaluation.candidate().procedure()) + ","
                    + evaluation.candidate().values().stream().map(Csv::exact).collect(Collectors.joining(","));
            evaluation
                    .metrics()
                    .forEach((name, estimate) -> Csv.row(
                            csv,
                            lead,
                            Csv.text(name),
                            Csv.rounded(estimate.value()),
                            Csv.rounded(estimate.standardError())));
        }
        return csv.toString();
    }
}
