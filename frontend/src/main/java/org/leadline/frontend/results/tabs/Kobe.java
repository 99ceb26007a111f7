package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Quadrant;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Charts;
import org.leadline.engine.summary.MeaninglessMsy;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Links;
import org.leadline.service.library.ItemKind;

/** Stock status against the target SSB and F, in one year and over time. OMs whose MSY has no meaning are left out. */
final class Kobe extends Tab {
    private static final double REACH = 1.6;
    private static final Option BARS =
            Option.choice("bars", "Bars", "90", "Middle 90%", "80", "Middle 80%", "50", "Middle 50%", "0", "None");
    private static final Option PATHS = Option.choice("paths", "Trajectories", "shown", "Shown", "hidden", "Hidden");

    private record Zone(Quadrant quadrant, String name, Colour colour) {}

    private static final List<Zone> ZONES = List.of(
            new Zone(Quadrant.HEALTHY, "Healthy", Colour.GOOD),
            new Zone(Quadrant.OVERFISHED, "Overfished", Colour.CAUTION),
            new Zone(Quadrant.OVERFISHING, "Overfishing", Colour.ALERT),
            new Zone(Quadrant.BOTH, "Both", Colour.BAD));

    /** The median status by year; the last is the one that is marked. */
    private record Path(Label label, Fan ssb, Fan f) {}

    Kobe() {
        super("kobe", "Kobe");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(year(view), Options.LAYOUT, BARS, PATHS);
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        if (reading.basis().withoutMsy().isEmpty()) {
            return status(reading);
        }
        ViewResults rest = withMsy(reading);
        if (rest.models().isEmpty()) {
            return List.of(withoutMsy(reading, "kobe"));
        }
        return Stream.concat(
                        Stream.of(withoutMsy(reading, "no kobe")),
                        status(rest).stream().map(exhibit -> exhibit.warning(leftOut(reading))))
                .toList();
    }

    /** The plot alone, for the overview. */
    static Exhibit inBrief(ViewResults reading) {
        ViewResults rest = withMsy(reading);
        return rest.models().isEmpty()
                ? withoutMsy(reading, "kobe")
                : plot(rest, year(reading.view()).fallback(), 90, false, Options.TOGETHER)
                        .warning(leftOut(reading))
                        .halved();
    }

    private static ViewResults withMsy(ViewResults reading) {
        return reading.where(om -> !reading.basis().withoutMsy().containsKey(om));
    }

    private static List<String> leftOut(ViewResults reading) {
        Set<Integer> models = reading.basis().withoutMsy().keySet();
        return models.isEmpty()
                ? List.of()
                : List.of("This leaves out " + reading.names(models) + ", where MSY has no meaning.");
    }

    private static Exhibit withoutMsy(ViewResults reading, String id) {
        ShownRun subject = reading.view().subject();
        var table = new FigureTable(
                FigureTable.Column.of("Operating model"),
                FigureTable.Column.of("Cause"),
                FigureTable.Column.of("What to do"));
        reading.basis()
                .withoutMsy()
                .forEach((om, cause) -> table.add(
                        Cell.text(reading.study().model(om).name()),
                        Cell.text(cause.cause()),
                        subject.inputs().stream()
                                .filter(input -> input.kind() == ItemKind.OPERATING_MODEL && input.position() == om)
                                .findFirst()
                                .map(input -> Cell.text("Choose a proxy")
                                        .linkedTo(Links.item(subject.run().projectId(), input.kind(), input.itemId())))
                                .orElseGet(() -> Cell.text("Choose a proxy in its file"))));
        return Exhibit.table(
                id,
                "No Kobe plot where MSY has no meaning",
                "It would show a healthy stock however few spawners are left. " + MeaninglessMsy.REMEDY
                        + ". Then start a new run.",
                table);
    }

    private static List<Exhibit> status(ViewResults reading) {
        View view = reading.view();
        String year = year(view).in(view);
        Charts charts = reading.sample().charts(reading.weights());
        int first = charts.lastHistoricalYear();
        Map<ShownProcedure, List<List<Estimate>>> shares = new LinkedHashMap<>();
        for (ShownProcedure mp : reading.mps()) {
            shares.put(
                    mp,
                    ZONES.parallelStream()
                            .map(zone -> charts.byYear(
                                    zone.quadrant(), mp.position(), first, charts.lastYear(), (y, in) -> in.mean()))
                            .toList());
        }
        int marked = within(year, charts);
        return List.of(
                plot(reading, year, (int) BARS.numberIn(view), PATHS.is(view, "shown"), Options.LAYOUT.in(view)),
                overTime(reading, shares, first),
                inYear(reading, shares, marked, marked - first));
    }

    /** By default, the last of the years that the metrics cover. */
    static Option year(View view) {
        Study study = view.study();
        IntSummaryStatistics starts = study.operatingModels().stream()
                .mapToInt(member -> member.model().years().lastHistorical())
                .summaryStatistics();
        int last = starts.getMax() + study.projectionYears();
        int om = view.models().weights().models().stream().findFirst().orElse(0);
        int windowEnd = study.firstUpdates(om)[0] - 1 + view.metrics().to();
        String fallback = Integer.toString(Math.min(last, windowEnd));
        return Option.number("year", "Year", Option.Kind.WHOLE_NUMBER, starts.getMin(), last, fallback);
    }

    private static Exhibit plot(ViewResults reading, String wantedYear, int bars, boolean paths, String layout) {
        int year = within(wantedYear, reading.sample().charts(reading.weights()));
        List<Facet> facets = Facet.of(reading, layout);
        Map<Facet, List<Path>> all = new LinkedHashMap<>();
        Facet.drawn(facets).forEach(facet -> all.put(facet, paths(reading, facet, year, bars, paths)));
        AxisLimit right = reach(all.values(), Path::ssb);
        AxisLimit top = reach(all.values(), Path::f);
        List<Plot> plots = new ArrayList<>();
        all.forEach((facet, own) -> {
            Plot plot = facet.framed(new Plot(
                            "Kobe plot: stock status in " + year + facet.suffix(),
                            PlotAxis.of(reading.basis().label(Quantity.SSB_SSBMSY), "")
                                    .between(0, right.end()),
                            PlotAxis.of(reading.basis().label(Quantity.F_FMSY), "")
                                    .between(0, top.end()))
                    .withKobeZones());

            for (Path path : own) {
                plot.point(
                        path.label(), spread(path.ssb().last()), spread(path.f().last()), Plot.Outline.FILLED);
                if (paths) {
                    plot.thinLine(path.label(), "trajectory", centres(path.ssb()), centres(path.f()));
                }
            }
            plots.add(plot);
        });
        return Exhibit.charts(
                "kobe",
                "Kobe plot, " + year,
                new Fan.Style(false, 0, bars).words() + " Grey is the end of the history."
                        + (paths ? " Thin lines join the medians of the years before." : "")
                        + (right.cuts() || top.cuts() ? " Cut off at the edge." : "")
                        + ViewResults.beyondMost(facets.size()) + reading.basisOf(Quantity.GREEN),
                plots);
    }

    private static List<Path> paths(ViewResults reading, Facet facet, int year, int bars, boolean whole) {
        Charts charts = reading.sample().charts(facet.weights());
        if (charts.isEmpty()) {
            return List.of();
        }
        int start = charts.lastHistoricalYear();
        int from = whole ? Math.min(start, Math.max(charts.firstYear(), start + 1 - Fans.RECENT_YEARS)) : start;
        Path history = path(charts, Label.of("The stock in " + start, Colour.NEUTRAL), 0, from, start, 0);
        List<Path> projections = facet.mps().parallelStream()
                .map(mp -> path(
                        charts, reading.label(mp), mp.position(), whole ? Math.min(start, year) : year, year, bars))
                .toList();
        return Stream.concat(Stream.of(history), projections.stream()).toList();
    }

    private static Path path(Charts charts, Label label, int mp, int from, int to, int bars) {
        var style = new Fan.Style(false, 0, bars);
        return new Path(
                label,
                Fan.of(charts, Quantity.SSB_SSBMSY, mp, from, to, style),
                Fan.of(charts, Quantity.F_FMSY, mp, from, to, style));
    }

    private static Exhibit overTime(ViewResults reading, Map<ShownProcedure, List<List<Estimate>>> shares, int first) {
        List<Plot> plots = new ArrayList<>();
        for (Facet facet : Facet.drawn(Facet.of(reading, Options.APART))) {
            ShownProcedure mp = facet.mps().get(0);
            List<List<Estimate>> own = Objects.requireNonNull(shares.get(mp));
            Plot plot = facet.titled(new Plot(
                            "Share of each Kobe quadrant by year" + facet.suffix(),
                            PlotAxis.years(),
                            PlotAxis.of("Simulations", "%").between(0, 100))
                    .withLegend());
            double[] years = IntStream.range(first, first + own.get(0).size())
                    .asDoubleStream()
                    .toArray();
            double[] below = new double[years.length];
            for (int z = 0; z < ZONES.size(); z++) {
                List<Estimate> zone = own.get(z);
                double[] floor = below;
                below = IntStream.range(0, years.length)
                        .mapToDouble(y -> floor[y] + 100 * zone.get(y).value())
                        .toArray();
                plot.stack(
                        Label.of(ZONES.get(z).name(), ZONES.get(z).colour())
                                .linkedTo(reading.label(mp).href()),
                        years,
                        floor,
                        below,
                        zone.stream()
                                .mapToDouble(share -> 100 * share.standardError())
                                .toArray());
            }
            plots.add(plot);
        }
        return Exhibit.charts(
                "quadrants",
                "Quadrants over time",
                "The share of simulations in each quadrant, from healthy at the bottom to both overfished and overfishing at the top."
                        + ViewResults.beyondMost(shares.size()) + reading.basisOf(Quantity.GREEN),
                plots);
    }

    private static Exhibit inYear(
            ViewResults reading, Map<ShownProcedure, List<List<Estimate>>> shares, int year, int position) {
        var table = new FigureTable(Stream.concat(
                        Stream.of(FigureTable.Column.of("Procedure")),
                        ZONES.stream().map(zone -> FigureTable.Column.of(zone.name(), "%")))
                .toList());
        shares.forEach((mp, zones) -> table.add(Stream.concat(
                        Stream.of(Cell.of(mp)), zones.stream().map(zone -> Cell.percent(zone.get(position))))
                .toList()));
        return Exhibit.table(
                "quadrant table",
                "Quadrants in " + year,
                reading.basis()
                                .reworded(
                                        "The share of simulations, ± its Monte Carlo standard error. Overfished is SSB at or below SSBMSY; overfishing is F at or above FMSY.")
                        + reading.basisOf(Quantity.GREEN),
                table);
    }

    /** The nearest year that all of the OMs have. */
    private static int within(String year, Charts charts) {
        return Math.max(charts.lastHistoricalYear(), Math.min(charts.lastYear(), (int) Double.parseDouble(year)));
    }

    private static AxisLimit reach(Collection<List<Path>> facets, Function<Path, Fan> axis) {
        List<Fan> fans = facets.stream().flatMap(List::stream).map(axis).toList();
        double highest = fans.stream()
                .flatMapToDouble(fan -> Arrays.stream(centres(fan)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return AxisLimit.of(fans.stream().map(Fan::last).toList(), Math.max(2, highest), REACH);
    }

    private static double[] centres(Fan fan) {
        return fan.column(year -> year.centre().value());
    }

    private static Plot.Spread spread(Fan.Year year) {
        return new Plot.Spread(
                year.outer().from(), year.centre().value(), year.outer().to());
    }
}
