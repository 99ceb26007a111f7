package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Figure;
import org.leadline.engine.analysis.Sample;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.RowPlot;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.library.ItemKind;

/** This run's MPs beside those of another run of the project. MPs and OMs are matched by name. */
final class TwoRuns extends Tab {
    /** An MP's position in each run; -1 where the run has none of that name. */
    private record Match(Label label, int here, int there, String note) {}

    TwoRuns() {
        super("runs", "Other run");
    }

    @Override
    public boolean needsMetrics() {
        return true;
    }

    @Override
    public List<Option> options(View view) {
        return List.of(Option.choice(
                View.OTHER_RUN,
                "Compare with",
                Stream.concat(
                                Stream.of(new Option.Item("", "Choose a run")),
                                view.subject().otherRuns().stream()
                                        .map(run -> new Option.Item(
                                                Long.toString(run.id()), "Run " + run.number() + ": " + run.name())))
                        .toList()));
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        ShownRun subject = reading.view().subject();
        String id = options(reading.view()).get(0).in(reading.view());
        if (id.isEmpty()) {
            return List.of(
                    subject.otherRuns().isEmpty()
                            ? Exhibit.message(
                                    "There is no other run",
                                    "Start another run of this project, and compare the two here.")
                            : Exhibit.message(
                                    "Choose a run to compare with",
                                    "Its MPs will stand beside these, in the same metrics."));
        }
        ViewResults.OtherRun other = reading.otherRun(Long.parseLong(id));
        Sample sample = other.evidence().now(reading.metrics());
        var here = new RunDifferences.Side(subject.run(), reading.study(), subject.inputs());
        var there = new RunDifferences.Side(other.run(), sample.study(), other.inputs());
        List<String> warnings = new ArrayList<>(RunDifferences.between(here, there));
        Weights weights = weightsThere(reading, here, there).orElseGet(() -> {
            warnings.add(
                    "Run " + other.run().number()
                            + " lacks some of the chosen OMs, so it is shown over its own reference set, with its own weights.");
            return Weights.of(sample.study());
        });
        StatusBasis basis = other.evidence().summary().basis(weights.models());
        if (!basis.inWords().equals(reading.basis().inWords())) {
            warnings.add("The runs judge status against different reference points. Those of run "
                    + other.run().number() + ": " + basis.inWords() + ".");
        }
        if (!basis.withoutMsy().isEmpty()) {
            warnings.add("MSY has no meaning in some OMs of run " + other.run().number()
                    + ", so its status metrics flatter the stock.");
        }
        boolean paired = sample.sharesFuturesWith(reading.sample());
        String thisRun = "Run " + subject.run().number();
        String thatRun = "Run " + other.run().number();
        var table = new FigureTable(
                FigureTable.Column.of("Procedure"),
                FigureTable.Column.of("Metric"),
                FigureTable.Column.of(thisRun),
                FigureTable.Column.of(thatRun),
                FigureTable.Column.of(thisRun + " less " + id, "percentages in points"));
        List<RowPlot> plots = reading.metrics().stream()
                .map(metric -> new RowPlot(
                        metric.name() + " in the two runs",
                        reading.scale(metric).axis()))
                .toList();
        IntStream.range(0, plots.size())
                .forEach(m -> plots.get(m).entitle(reading.metrics().get(m).name()));
        var none = new Estimate(Double.NaN, Double.NaN);
        for (Match match : matches(reading, here, there)) {
            for (int m = 0; m < plots.size(); m++) {
                Metric metric = reading.metrics().get(m);
                Scale scale = reading.scale(metric);
                Optional<Figure> first = figure(reading.sample(), metric, match.here(), reading.weights());
                Optional<Figure> second = figure(sample, metric, match.there(), weights);
                Estimate own = first.map(Figure::estimate).orElse(none);
                Estimate others = second.map(Figure::estimate).orElse(none);
                Estimate change = paired && first.isPresent() && second.isPresent()
                        ? first.get().minus(second.get()).estimate()
                        : new Estimate(
                                own.value() - others.value(), Math.hypot(own.standardError(), others.standardError()));
                plots.get(m).row(match.label()).estimates(thisRun, scale.of(own), thatRun, scale.of(others));
                Cell name = Cell.text(match.label().name());
                table.add(
                        match.note().isEmpty() || m > 0 ? name : name.marked(match.note(), Tone.PLAIN, ""),
                        scale.nameCell(),
                        scale.cell(own),
                        scale.cell(others),
                        scale.changeCell(change));
            }
        }
        return List.of(
                Exhibit.charts(
                                "run plots",
                                thisRun + " and run " + other.run().number(),
                                "Filled points are " + thisRun.toLowerCase(Locale.ROOT) + ", and hollow ones run "
                                        + other.run().number() + ". Bars are 95% Monte Carlo intervals.",
                                plots)
                        .warning(warnings),
                Exhibit.table(
                                "run table",
                                "Differences between the runs",
                                "Blue is better in this run and orange worse, by more than the Monte Carlo error."
                                        + (paired
                                                ? " The runs met the same futures, so their simulations are compared in pairs."
                                                : ""),
                                table)
                        .warning(warnings));
    }

    private static Optional<Figure> figure(Sample sample, Metric metric, int mp, Weights weights) {
        return mp < 0
                ? Optional.empty()
                : Optional.of(sample.scores(metric, mp, weights).figure());
    }

    /** This view's weights for the OMs of the same names, where the other run has all that count. */
    private static Optional<Weights> weightsThere(
            ViewResults reading, RunDifferences.Side here, RunDifferences.Side there) {
        Map<String, Integer> own = here.models();
        Weights weights = Weights.of(there.study(), om -> {
            Integer twin = own.get(there.study().model(om).name());
            return twin == null ? 0 : reading.weights().at(twin);
        });
        return Optional.of(weights)
                .filter(same ->
                        same.models().size() == reading.weights().models().size());
    }

    /** The chosen MPs, and then those that only the other run has. */
    private static List<Match> matches(ViewResults reading, RunDifferences.Side here, RunDifferences.Side there) {
        List<String> others =
                there.study().procedures().stream().map(Procedure::name).toList();
        List<Match> matches = new ArrayList<>();
        for (ShownProcedure mp : reading.mps()) {
            int twin = others.indexOf(mp.name());
            boolean edited = twin >= 0
                    && !here.study()
                            .procedures()
                            .get(mp.position())
                            .equals(there.study().procedures().get(twin));
            String note = edited
                    ? "Edited: " + here.version(ItemKind.PROCEDURE, mp.position()) + " and "
                            + there.version(ItemKind.PROCEDURE, twin)
                    : "";
            matches.add(new Match(reading.label(mp), mp.position(), twin, note));
        }
        for (int mp = 0; mp < others.size(); mp++) {
            String name = others.get(mp);
            if (here.study().procedures().stream().noneMatch(own -> own.name().equals(name))) {
                matches.add(new Match(Label.of(name, Colour.NEUTRAL), -1, mp, ""));
            }
        }
        return matches;
    }
}
