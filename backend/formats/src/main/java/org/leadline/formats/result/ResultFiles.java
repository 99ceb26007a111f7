package org.leadline.formats.result;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Convergence;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.table.Csv;

/** The result files that come from a {@link RunSummary}. {@link TrajectoryWriter} writes the others. */
public enum ResultFiles {
    METRICS("metrics.csv"),
    REFERENCE_POINTS("reference-points.csv"),
    WARNINGS("warnings.csv"),
    CONVERGENCE("convergence.csv");

    private final String fileName;

    ResultFiles(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }

    public byte[] content(RunSummary summary) {
        StringBuilder csv = new StringBuilder();
        switch (this) {
            case METRICS -> metrics(summary, csv);
            case REFERENCE_POINTS -> referencePoints(summary, csv);
            case WARNINGS -> warnings(summary, csv);
            case CONVERGENCE -> convergence(summary, csv);
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void metrics(RunSummary summary, StringBuilder csv) {
        Csv.row(csv, "om", "mp", "metric", "value", "se");
        Study study = summary.study();
        int metrics = summary.metrics().size();
        List<Estimate> estimates = List.of();
        for (int om = RunSummary.ALL; om < study.operatingModels().size(); om++) {
            int model = om;
            // A lone OM is the whole.
            if (om == RunSummary.ALL || study.operatingModels().size() > 1) {
                estimates = IntStream.range(0, study.procedures().size() * metrics)
                        .parallel()
                        .mapToObj(i -> summary.estimate(model, i / metrics, i % metrics))
                        .toList();
            }
            for (int i = 0; i < estimates.size(); i++) {
                Estimate estimate = estimates.get(i);
                if (!Double.isNaN(estimate.value())) {
                    Csv.row(
                            csv,
                            model(study, om),
                            procedure(study, i / metrics),
                            Csv.text(summary.metrics().get(i % metrics).name()),
                            Csv.rounded(estimate.value()),
                            Csv.rounded(estimate.standardError()));
                }
            }
        }
    }

    private static void referencePoints(RunSummary summary, StringBuilder csv) {
        Csv.row(csv, "om", "sim", "ssb0", "msy", "f_msy", "ssb_msy", "basis");
        for (int om = 0; om < summary.study().operatingModels().size(); om++) {
            String name = model(summary.study(), om);
            String basis = Csv.text(summary.study().model(om).referencePoints().inWords());
            for (RunSummary.SimulationReferences points : summary.references(om)) {
                Csv.row(
                        csv,
                        name,
                        Integer.toString(points.simulation()),
                        Csv.number(points.ssb0()),
                        Csv.number(points.msy()),
                        Csv.number(points.fMsy()),
                        Csv.number(points.ssbMsy()),
                        basis);
            }
        }
    }

    private static void warnings(RunSummary summary, StringBuilder csv) {
        Csv.row(csv, "om", "mp", "kind", "simulations", "years", "first_sim", "first_year", "message");
        for (Warning warning : summary.warnings()) {
            Csv.row(
                    csv,
                    model(summary.study(), warning.om()),
                    procedure(summary.study(), warning.mp()),
                    warning.kind(),
                    count(warning.simulations()),
                    count(warning.years()),
                    count(warning.firstSimulation()),
                    count(warning.firstYear()),
                    Csv.text(warning.message()));
        }
    }

    private static void convergence(RunSummary summary, StringBuilder csv) {
        Csv.row(csv, "om", "mp", "year", "assessments", "converged");
        for (int om = 0; om < summary.study().operatingModels().size(); om++) {
            for (Convergence count : summary.convergence(om)) {
                Csv.row(
                        csv,
                        model(summary.study(), om),
                        procedure(summary.study(), count.mp()),
                        Integer.toString(count.year()),
                        Integer.toString(count.assessments()),
                        Integer.toString(count.converged()));
            }
        }
    }

    private static String count(long value) {
        return value == 0 ? "" : Long.toString(value);
    }

    private static String model(Study study, int om) {
        return om < 0 ? Study.ALL : Csv.text(study.model(om).name());
    }

    private static String procedure(Study study, int mp) {
        return mp < 0 ? "" : Csv.text(study.procedures().get(mp).name());
    }
}
