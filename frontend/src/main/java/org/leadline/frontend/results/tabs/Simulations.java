package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Scores;
import org.leadline.engine.analysis.Simulation;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Charts;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.replay.ReplayPosition;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts.Tone;

/** The way from a summary down to one simulation: an MP's simulations from worst to best, each with its replay. */
final class Simulations extends Tab {
    private static final String KEY = "simulations";
    private static final String MODEL = "of";
    private static final Option NUMBER =
            Option.number("sim", "Simulation", Option.Kind.WHOLE_NUMBER, 1, Study.MOST_SIMULATIONS, "1");
    private static final double[] SHARES = {0, 0.05, 0.25, 0.5, 0.75, 0.95, 1};
    private static final List<String> CASES = List.of(
            "Worst", "5th percentile", "25th percentile", "Median", "75th percentile", "95th percentile", "Best");

    static View of(View view, ShownProcedure mp) {
        View here = view.with(View.TAB, KEY).with("mp", mp.tag()).without(MODEL).without(NUMBER.key());
        return here.all(Options.FOCUS).isEmpty() ? here : here.fittedTo(List.of(Options.focus(view)));
    }

    static View of(View view, ShownProcedure mp, Metric metric) {
        return of(view, mp).with(Options.FOCUS, metric.name());
    }

    static View of(View view, ShownProcedure mp, Simulation simulation) {
        return of(view, mp)
                .with(MODEL, Integer.toString(simulation.om() + 1))
                .with(NUMBER.key(), Integer.toString(simulation.number()));
    }

    static String name(Study study, Simulation simulation) {
        return "Simulation " + simulation.number() + " of "
                + study.model(simulation.om()).name();
    }

    Simulations() {
        super(KEY, "Simulations");
    }

    @Override
    public List<Option> options(View view) {
        List<Option> options = new ArrayList<>(List.of(Options.procedure(view), Options.focus(view), model(view)));
        if (!view.query().text(MODEL).orElse("").isEmpty()) {
            options.add(NUMBER);
        }
        return options;
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        View view = reading.view();
        ShownProcedure mp = Options.procedure(view).procedureIn(view);
        Metric metric = Options.focus(view).metricIn(view);
        Scale scale = reading.scale(metric);
        List<Scores.Entry> ladder = reading.scores(metric, mp).ladder(SHARES);
        Simulation shown = shown(reading, ladder);
        int position = reading.sample().position(shown);
        if (position < 0) {
            return List.of(Exhibit.message(name(reading.study(), shown) + " has no results", "Choose another above."));
        }
        var table = new FigureTable(
                FigureTable.Column.of("Case"),
                FigureTable.Column.of("Simulation"),
                scale.column(),
                FigureTable.Column.of("Year by year"));
        double score = reading.sample()
                .scores(metric, mp.position(), Weights.only(reading.study(), shown.om()))
                .at(shown.om(), position);
        table.add(row(reading, mp, scale, Cell.text("").marked("Drawn below", Tone.INFO, ""), shown, score));
        for (int i = 0; i < ladder.size(); i++) {
            Scores.Entry entry = ladder.get(i);
            Simulation simulation = reading.sample().simulation(entry.om(), entry.position());
            table.add(row(reading, mp, scale, Cell.text(CASES.get(i)), simulation, entry.value()));
        }
        List<Exhibit> exhibits = new ArrayList<>(List.of(Exhibit.table(
                "cases",
                "Simulations of " + mp.name() + ", from worst to best in " + metric.name(),
                "Choose one to draw it. Its replay shows the data that the MP saw, and each step to its advice. "
                        + scale.explanation(),
                table)));
        for (Quantity quantity : List.of(Quantity.SSB_SSBMSY, Quantity.F_FMSY, Quantity.CATCH, Quantity.RECRUITS)) {
            exhibits.add(among(reading, mp, shown, quantity));
        }
        return exhibits;
    }

    private static Exhibit among(ViewResults reading, ShownProcedure mp, Simulation simulation, Quantity quantity) {
        Study study = reading.study();
        String name = name(study, simulation);
        ViewResults own = reading.only(simulation.om());
        String label = own.basis().label(quantity);
        NavigableMap<Integer, Double> values = reading.sample()
                .trajectory(quantity, mp.position(), simulation)
                .tailMap(study.model(simulation.om()).years().lastHistorical() + 1 - Fans.RECENT_YEARS, true);

        var style = new Fan.Style(false, 50, 90);
        Charts charts = reading.sample().charts(Weights.only(study, simulation.om()));
        Fan fan = Fan.of(charts, quantity, mp.position(), values.firstKey(), values.lastKey(), style);
        double highest = values.values().stream().filter(Double::isFinite).reduce(0.0, Math::max);
        AxisLimit reach = AxisLimit.of(fan.years(), highest, Fans.REACH);
        var plot = new Plot(
                        label + " in one simulation",
                        PlotAxis.years(),
                        PlotAxis.of(label, reading.unit(quantity)).between(0, reach.end()))
                .vertical(study.model(simulation.om()).years().lastHistorical(), "End of history");
        fan.draw(plot, Label.of("Median of its OM", mp.colour()), style);
        plot.line(
                Label.of("Simulation " + simulation.number(), Colour.INK).linkedTo(replay(reading, mp, simulation)),
                fan.column(Fan.Year::year),
                values.values().stream().mapToDouble(value -> value).toArray());
        return Exhibit.chart(
                        "single " + quantity.key(),
                        label,
                        name + " under " + mp.name() + ", over that OM's median and its middle 50% and 90%."
                                + (reach.cuts() ? " Cut off at the top." : "") + own.basisOf(quantity),
                        plot.withLegend())
                .warning(own.caveats(quantity))
                .halved();
    }

    private static List<Cell> row(
            ViewResults reading, ShownProcedure mp, Scale scale, Cell heading, Simulation simulation, double score) {
        return List.of(
                heading,
                Cell.text(name(reading.study(), simulation))
                        .linkedTo(of(reading.view(), mp, simulation).href()),
                scale.cell(new Estimate(score, Double.NaN)),
                Cell.text("Replay").linkedTo(replay(reading, mp, simulation)));
    }

    private static String replay(ViewResults reading, ShownProcedure mp, Simulation simulation) {
        int year = ReplayPosition.firstAdvice(reading.study(), simulation.om(), mp.position())
                .year();
        return new ReplayPosition(simulation.om(), mp.position(), simulation.number(), year)
                .href(reading.view().subject().run());
    }

    private static Simulation shown(ViewResults reading, List<Scores.Entry> ladder) {
        View view = reading.view();
        if (!model(view).is(view, "")) {
            return new Simulation((int) model(view).numberIn(view) - 1, (int) NUMBER.numberIn(view));
        }
        if (ladder.isEmpty()) {
            return reading.sample().simulation(reading.models().get(0), 0);
        }
        Scores.Entry median = ladder.get(ladder.size() / 2);
        return reading.sample().simulation(median.om(), median.position());
    }

    private static Option model(View view) {
        Study study = view.study();
        return Option.choice(
                MODEL,
                "Draw",
                Stream.concat(
                                Stream.of(new Option.Item("", "The median case")),
                                IntStream.range(0, study.operatingModels().size())
                                        .mapToObj(om -> new Option.Item(
                                                Integer.toString(om + 1),
                                                study.model(om).name())))
                        .toList());
    }
}
