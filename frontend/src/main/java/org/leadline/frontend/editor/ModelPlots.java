package org.leadline.frontend.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.summary.Charts;
import org.leadline.engine.summary.ModelPreview;
import org.leadline.engine.summary.ModelPreview.Curve;
import org.leadline.engine.summary.ModelPreview.Point;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.engine.summary.StructurePreview;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.Figures;

/** Turns an OM's preview into plots. */
final class ModelPlots {
    private static final int DIGITS = 3;

    /** A plot with its title and caption, and the tabs whose values shape it most. */
    record Figure(String title, String caption, Plot plot, List<String> sections) {}

    private final ModelPreview preview;
    private final StructurePreview structure;
    private final ReferenceBasis basis;
    private final int lastHistoricalYear;
    private final String biomass;
    private final String numbers;
    private final String length;
    private final boolean twoSexes;

    ModelPlots(OperatingModel model) {
        preview = ModelPreview.of(model);
        structure = StructurePreview.of(model);
        basis = model.referencePoints();
        lastHistoricalYear = model.years().lastHistorical();
        twoSexes = model.sexes().size() > 1;
        biomass = Objects.requireNonNullElse(model.units().biomass(), "");
        numbers = Objects.requireNonNullElse(model.units().numbers(), "");
        length = Objects.requireNonNullElse(model.units().length(), "");
    }

    List<String> warnings() {
        return preview.warnings().stream()
                .map(warning -> warning.message() + " (" + warning.simulations() + " of " + ModelPreview.SIMULATIONS
                        + " trial simulations)")
                .toList();
    }

    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        figures.add(history(Quantity.SSB, "Spawning biomass", biomass));
        figures.add(history(Quantity.CATCH, "Catch", biomass));
        figures.add(history(Quantity.F, "Fishing mortality", "per year"));
        figures.add(selectivity());
        figures.add(stockRecruit());
        figures.add(yieldCurve());
        if (!preview.length().isEmpty()) {
            figures.add(atAge("Growth", PlotAxis.of("Length", length), preview.length(), "Biology"));
        }
        figures.add(atAge("Maturity", PlotAxis.of("Share mature", "").between(0, 1), preview.maturity(), "Biology"));
        String weight = biomass.isEmpty() || numbers.isEmpty() ? "" : biomass + " / " + numbers;
        figures.add(atAge("Weight", PlotAxis.of("Weight", weight), preview.weight(), "Biology"));
        figures.add(atAge("Natural mortality", PlotAxis.of("M", "per year"), preview.naturalMortality(), "Biology"));
        figures.addAll(bySeasonAndArea());
        figures.addAll(overTheYears(weight));
        return figures;
    }

    private List<Figure> bySeasonAndArea() {
        PlotAxis season = PlotAxis.whole("Season", "");
        String last = "In the last historical year of simulation 1.";
        return Stream.of(
                        lines(
                                "Seasonal effort",
                                last,
                                season,
                                PlotAxis.of("Share of the year's F", ""),
                                structure.effort(),
                                "Seasons",
                                "Fleets"),
                        lines(
                                "Settlement",
                                last,
                                season,
                                PlotAxis.of("Share of the recruits", ""),
                                structure.settlement(),
                                "Seasons"),
                        lines(
                                "Movement",
                                "Over the last year of simulation 1" + (twoSexes ? ", for the first sex." : "."),
                                PlotAxis.whole("Age", "years"),
                                PlotAxis.of("Share that moves", ""),
                                structure.movement(),
                                "Areas"),
                        lines(
                                "Biomass by area",
                                "At the start of each year of simulation 1.",
                                PlotAxis.years(),
                                PlotAxis.of("Biomass", biomass),
                                structure.biomass(),
                                "Areas"))
                .flatMap(Optional::stream)
                .toList();
    }

    private List<Figure> overTheYears(String weight) {
        String caption = "The mean over the ages in simulation 1, with " + StructurePreview.PROJECTION_YEARS
                + " years of projection.";
        PlotAxis year = PlotAxis.years();
        List<Figure> figures = Stream.of(
                        lines(
                                "Natural mortality by year",
                                caption,
                                year,
                                PlotAxis.of("M", "per year"),
                                structure.naturalMortality(),
                                "Future",
                                "Biology"),
                        lines(
                                "Weight by year",
                                caption,
                                year,
                                PlotAxis.of("Weight", weight),
                                structure.weight(),
                                "Future",
                                "Biology"),
                        lines(
                                "Maturity by year",
                                caption,
                                year,
                                PlotAxis.of("Share mature", ""),
                                structure.maturity(),
                                "Future",
                                "Biology"),
                        lines(
                                "Selectivity by year",
                                caption,
                                year,
                                PlotAxis.of("Share caught", ""),
                                structure.selectivity(),
                                "Future",
                                "Fleets"))
                .flatMap(Optional::stream)
                .toList();
        figures.forEach(figure -> figure.plot().vertical(lastHistoricalYear + 1, "Projection"));
        return figures;
    }

    /** Empty where there is no line. */
    private static Optional<Figure> lines(
            String title,
            String caption,
            PlotAxis x,
            PlotAxis y,
            List<StructurePreview.Line> lines,
            String... sections) {
        Plot plot = new Plot(title, x, y);
        for (int i = 0; i < lines.size(); i++) {
            List<Pair> points = lines.get(i).points();
            plot.line(
                    lines.get(i).name(), Palette.series(i), column(points, Pair::first), column(points, Pair::second));
        }
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(title, caption, plot.withLegend(), List.of(sections)));
    }

    private Figure history(Quantity quantity, String title, String unit) {
        List<Charts.Band> bands = preview.history().history(quantity);
        double[] years = column(bands, Charts.Band::year);
        Colour colour = Palette.series(0);
        Plot plot = new Plot("Simulated history: " + title, PlotAxis.years(), PlotAxis.of(quantity.label(), unit))
                .band("90%", colour, years, column(bands, Charts.Band::p5), column(bands, Charts.Band::p95))
                .band("50%", colour, years, column(bands, Charts.Band::p25), column(bands, Charts.Band::p75))
                .line("Median", colour, years, column(bands, Charts.Band::median));
        String caption = "Median, middle 50% and 90% of " + ModelPreview.SIMULATIONS + " simulated histories.";
        return new Figure(title, caption, plot, List.of("History", "Draws"));
    }

    private Figure selectivity() {
        Figure figure =
                atAge("Selectivity", PlotAxis.of("Share caught", "").between(0, 1), preview.selectivity(), "Fleets");
        List<String> names = preview.selectivity().stream().map(Curve::name).toList();
        for (Curve kept : preview.retained()) {
            figure.plot()
                    .withLegend()
                    .dashedLine(
                            kept.name() + ", landed",
                            Palette.series(names.indexOf(kept.name())),
                            column(kept.points(), Point::age),
                            column(kept.points(), Point::median));
        }
        return figure;
    }

    private Figure atAge(String title, PlotAxis y, List<Curve> curves, String section) {
        Plot plot = new Plot(title + " at age", PlotAxis.whole("Age", "years"), y);
        boolean varies = false;
        for (int i = 0; i < curves.size(); i++) {
            List<Point> points = curves.get(i).points();
            double[] ages = column(points, Point::age);
            if (points.stream().anyMatch(point -> point.lowest() < point.highest())) {
                varies = true;
                plot.band("", Palette.series(i), ages, column(points, Point::lowest), column(points, Point::highest));
            }
            plot.line(curves.get(i).name(), Palette.series(i), ages, column(points, Point::median));
        }
        String caption = "In the last historical year" + (varies ? ": median and range of the simulations." : ".");
        return new Figure(title, caption, curves.size() > 1 || twoSexes ? plot.withLegend() : plot, List.of(section));
    }

    private Figure stockRecruit() {
        List<Pair> points = preview.recruitPoints();
        List<Pair> curve = preview.stockRecruit();
        Plot plot = new Plot("Recruits against SSB", PlotAxis.of("SSB", biomass), PlotAxis.of("Recruits", numbers))
                .dots("Historical years", Colour.NEUTRAL, column(points, Pair::first), column(points, Pair::second))
                .line("Expected", Palette.series(0), column(curve, Pair::first), column(curve, Pair::second));
        return new Figure(
                "Stock and recruits",
                "The curve and the historical years of simulation 1.",
                plot,
                List.of("Recruitment"));
    }

    private Figure yieldCurve() {
        RunSummary.SimulationReferences points = preview.references();
        List<Pair> curve = preview.yield();
        String symbol = basis.target().symbol();
        String targetF = StatusBasis.name("FMSY", symbol);
        Plot plot = new Plot(
                        "Equilibrium yield against F", PlotAxis.of("F", "per year"), PlotAxis.of("Dead catch", biomass))
                .line("Dead catch", Palette.series(0), column(curve, Pair::first), column(curve, Pair::second))
                .vertical(points.fMsy(), targetF);
        String caption =
                "Simulation 1: " + targetF + " " + rounded(points.fMsy()) + ", " + StatusBasis.name("MSY", symbol) + " "
                        + rounded(points.msy()) + ", " + StatusBasis.name("SSBMSY", symbol) + " "
                        + rounded(points.ssbMsy()) + ", SSB0 "
                        + rounded(points.ssb0()) + (biomass.isEmpty() ? "." : " (" + biomass + ").") + " Target: "
                        + basis.inWords() + ".";
        return new Figure("Yield curve", caption, plot, List.of("Recruitment", "Fleets", "Reference points"));
    }

    private static String rounded(double value) {
        return Figures.significant(value, DIGITS);
    }

    static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
        return rows.stream().mapToDouble(value).toArray();
    }
}
