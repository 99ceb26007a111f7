package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Stress;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Study;
import org.leadline.frontend.chart.RowPlot;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.ModelFilter;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts.Tone;

/** How each MP's metric changes from each robustness OM's baseline, or from the reference set where it has none. */
final class Robustness extends Tab {
    private static final int MOST_NAMED = 4;

    Robustness() {
        super("robustness", "Robustness");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(Options.focus(view));
    }

    @Override
    public List<Integer> models(View view) {
        Weights reference = view.models().overReferenceSet().weights();
        return Stream.concat(
                        Stream.of(reference),
                        Stress.in(view.study(), reference).stream()
                                .flatMap(test -> Stream.of(test.models(), test.against())))
                .flatMap(weights -> weights.models().stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        Study study = reading.study();
        Weights reference = reading.view().models().overReferenceSet().weights();
        List<Stress> tests = Stress.in(study, reference);
        if (tests.isEmpty()) {
            return List.of(Exhibit.message(
                    "This run has no robustness OMs",
                    "In a set or in the run form, give some OMs the role Robustness, and start a new run."));
        }
        Metric metric = Options.focus(reading.view()).metricIn(reading.view());
        Scale scale = reading.scale(metric);
        List<FigureTable.Column> levels = new ArrayList<>(
                List.of(FigureTable.Column.of("Procedure"), FigureTable.Column.of("Reference set", scale.unit())));
        List<FigureTable.Column> changes = new ArrayList<>(levels);
        List<Weights> columns = new ArrayList<>(List.of(reference));
        List<RowPlot> plots = new ArrayList<>();
        for (Stress test : tests) {
            if (!columns.contains(test.against())) {
                columns.add(test.against());
                levels.add(FigureTable.Column.of("Baseline: " + names(study, test.against()), scale.unit()));
            }
            if (!columns.contains(test.models())) {
                columns.add(test.models());
                levels.add(FigureTable.Column.of(test.name(), scale.unit()));
            }
            String against =
                    test.paired() ? "against " + names(study, test.against()) : "unpaired, against the reference set";
            changes.add(FigureTable.Column.of(
                    test.name(), scale.differenceUnit().isEmpty() ? against : scale.differenceUnit() + ", " + against));
            var plot = new RowPlot("Change in " + metric.name() + ": " + test.name(), scale.differenceAxis())
                    .vertical(0, "");
            plot.entitle(test.name() + (test.paired() ? "" : ", unpaired"));
            plots.add(plot);
        }
        var levelTable = new FigureTable(levels);
        var changeTable = new FigureTable(changes);
        for (ShownProcedure mp : reading.mps()) {
            List<Estimate> estimates = columns.stream()
                    .map(weights -> reading.sample()
                            .scores(metric, mp.position(), weights)
                            .estimate())
                    .toList();
            List<Cell> levelRow = new ArrayList<>(List.of(Cell.of(mp)));
            estimates.forEach(estimate -> levelRow.add(checked(reading, scale, estimate)));
            List<Cell> changeRow = new ArrayList<>(List.of(Cell.of(mp), scale.cell(estimates.get(0))));
            for (int t = 0; t < tests.size(); t++) {
                Stress.Change change = tests.get(t).change(reading.sample(), metric, mp.position());
                String href = Simulations.of(only(reading.view(), tests.get(t).models()), mp, metric)
                        .href();
                changeRow.add(scale.changeCell(change.estimate(), change.clear()));
                plots.get(t)
                        .row(mp.label().linkedTo(href))
                        .estimate("Change", mp.colour(), scale.of(change.estimate()));
            }
            levelTable.add(levelRow);
            changeTable.add(changeRow);
        }
        RowPlot.shareAxis(plots);
        String pairing = tests.stream().anyMatch(Stress::paired)
                ? " A robustness OM meets the same futures as its baseline, and the two are compared in pairs."
                : "";
        return List.of(
                Exhibit.table(
                                "changes",
                                "Change in " + metric.name() + " under each test",
                                scale.explanation() + pairing
                                        + " Orange is worse and blue better, by more than the Monte Carlo error.",
                                changeTable)
                        .warning(unpaired(tests)),
                Exhibit.charts(
                        "change plots",
                        "Change in " + metric.name() + ", test by test",
                        "Bars are 95% Monte Carlo intervals." + pairing + ViewResults.beyondMost(plots.size()),
                        plots.subList(0, Math.min(plots.size(), ViewResults.MOST_APART))),
                Exhibit.table(
                        "levels",
                        metric.name() + " under each test",
                        scale.explanation() + Verdicts.standards(reading),
                        levelTable));
    }

    private static List<String> unpaired(List<Stress> tests) {
        List<String> names =
                tests.stream().filter(test -> !test.paired()).map(Stress::name).toList();
        return names.isEmpty()
                ? List.of()
                : List.of(
                        "Unpaired, for want of a baseline: " + Figures.some(names, "; ", MOST_NAMED)
                                + ". Such an OM has futures of its own, so its change includes chance, and whatever else sets it apart from the reference set. Choose its baseline in the set, and run again.");
    }

    private static String names(Study study, Weights weights) {
        List<Integer> models = weights.models();
        return models.size() == 1
                ? study.model(models.get(0)).name()
                : "the " + models.size() + " OMs without the stress";
    }

    /** The view of some robustness OMs alone. */
    private static View only(View view, Weights weights) {
        Option scopes = ModelFilter.scopes(view.study());
        return weights.models().size() == 1
                ? scopes.set(view, Integer.toString(weights.models().get(0) + 1))
                : ModelFilter.withWeights(scopes.set(view, ModelFilter.ROBUSTNESS), weights);
    }

    private static Cell checked(ViewResults reading, Scale scale, Estimate estimate) {
        Cell cell = scale.cell(estimate);
        reading.standardsOf(scale.metric()).stream()
                .filter(standard -> !Double.isNaN(estimate.value()) && !standard.isMetBy(estimate))
                .forEach(standard -> cell.marked("Fails", Tone.BAD, scale.text(standard)));
        return cell;
    }
}
