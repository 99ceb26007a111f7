package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.analysis.Figure;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Study;
import org.leadline.frontend.chart.RowPlot;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.exhibit.Table;
import org.leadline.frontend.results.view.Contender;
import org.leadline.frontend.results.view.ModelFilter;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Parts.Tone;

/** How each MP's metric changes from the reference set to each robustness OM. */
final class Robustness implements Tab {
    @Override
    public String key() {
        return "robustness";
    }

    @Override
    public String title() {
        return "Robustness";
    }

    @Override
    public List<Option> options(View view) {
        return List.of(Options.focus(view));
    }

    @Override
    public List<Exhibit> exhibits(Reading reading) {
        Study study = reading.study();
        List<Integer> tests = IntStream.range(0, study.operatingModels().size())
                .filter(om -> !ModelFilter.isReference(study, om))
                .boxed()
                .toList();
        if (tests.isEmpty()) {
            return List.of(Exhibit.message(
                    "This run has no robustness OMs",
                    "In a set or in the run form, give some OMs the role Robustness, and start a new run."));
        }
        Metric metric = Options.focus(reading.view()).metricIn(reading.view());
        Scale scale = reading.scale(metric);
        Weights reference = reading.view().models().overReferenceSet().weights();
        List<Table.Column> levels =
                new ArrayList<>(List.of(Table.Column.of("Procedure"), Table.Column.of("Reference set", scale.unit())));
        List<Table.Column> changes = new ArrayList<>(levels);
        List<RowPlot> plots = new ArrayList<>();
        for (int om : tests) {
            String name = study.model(om).name();
            levels.add(Table.Column.of(name, scale.unit()));
            changes.add(Table.Column.of(name, scale.differenceUnit()));
            var plot = new RowPlot("Change in " + metric.name() + ": " + name, scale.differenceAxis()).vertical(0, "");
            plot.entitle(name);
            plots.add(plot);
        }
        var levelTable = new Table(levels);
        var changeTable = new Table(changes);
        for (Contender mp : reading.mps()) {
            Figure base =
                    reading.sample().scores(metric, mp.position(), reference).figure();
            List<Cell> levelRow = new ArrayList<>(List.of(Cell.of(mp), checked(reading, scale, base.estimate())));
            List<Cell> changeRow = new ArrayList<>(List.of(Cell.of(mp), scale.cell(base.estimate())));
            for (int t = 0; t < tests.size(); t++) {
                int om = tests.get(t);
                Figure tested = reading.sample()
                        .scores(metric, mp.position(), Weights.only(study, om))
                        .figure();
                Estimate change = tested.minus(base).estimate();
                String href = Simulations.of(
                                ModelFilter.scopes(study).set(reading.view(), Integer.toString(om + 1)), mp, metric)
                        .href();
                levelRow.add(checked(reading, scale, tested.estimate()));
                changeRow.add(scale.changeCell(change));
                plots.get(t).row(mp.label().linkedTo(href)).estimate("Change", mp.colour(), scale.of(change));
            }
            levelTable.add(levelRow);
            changeTable.add(changeRow);
        }
        RowPlot.shareAxis(plots);
        return List.of(
                Exhibit.table(
                        "changes",
                        "Change in " + metric.name() + " from the reference set",
                        scale.explanation()
                                + " Orange is worse and blue better, by more than the Monte Carlo error. To see a test's effect alone, tick only the factor levels that it was built on.",
                        changeTable),
                Exhibit.charts(
                        "change plots",
                        "Change in " + metric.name() + " under each test",
                        "Bars are 95% Monte Carlo intervals. A robustness OM has its own futures, so they include the error of both sides."
                                + Reading.beyondMost(plots.size()),
                        plots.subList(0, Math.min(plots.size(), Reading.MOST_APART))),
                Exhibit.table(
                        "levels",
                        metric.name() + " under each test",
                        scale.explanation() + Verdicts.standards(reading),
                        levelTable));
    }

    private static Cell checked(Reading reading, Scale scale, Estimate estimate) {
        Cell cell = scale.cell(estimate);
        reading.standardsOf(scale.metric()).stream()
                .filter(standard -> !Double.isNaN(estimate.value()) && !standard.isMetBy(estimate))
                .forEach(standard -> cell.marked("Fails", Tone.BAD, scale.text(standard)));
        return cell;
    }
}
