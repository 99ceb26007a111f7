package org.leadline.frontend.data;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.LifeHistory;
import org.leadline.engine.observation.PastAdvice;
import org.leadline.formats.table.DataFiles;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.fit.FitCards;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;

/** How a data file was understood. */
public final class DataCard {
    private DataCard() {}

    /** The hint says where the data come from; the unit may be empty. */
    public static Section of(String hint, String unit, DataSet data) {
        Div facts = PageParts.div("facts");
        fact(facts, "Catch", describe(data.catches()));
        data.indices()
                .forEach(index -> fact(
                        facts,
                        "Index",
                        index.name() + ": " + describe(index) + "; " + describe(index.basis())
                                + (index.isGuess() ? "; that it is an index is a guess" : "")));
        if (data.indices().isEmpty()) {
            fact(facts, "Indices", "none");
        }
        if (!data.tacs().isEmpty()) {
            fact(facts, "TACs", years(data.tacs()));
        }
        PastAdvice past = data.pastAdvice();
        Stream.of(
                        Map.entry("ABCs", past.abcs()),
                        Map.entry("Advised efforts", past.efforts()),
                        Map.entry("Fixed TACs", past.fixedTacs()))
                .filter(series -> !series.getValue().isEmpty())
                .forEach(series -> fact(facts, series.getKey(), years(series.getValue())));
        if (past.firstYear() != null) {
            fact(facts, "First managed year", past.firstYear().toString());
        }
        fact(facts, "Age samples", years(data.ageSamples()));
        if (!data.lengthSamples().isEmpty()) {
            fact(
                    facts,
                    "Length samples",
                    years(data.lengthSamples())
                            + (data.lengthEdges().isEmpty()
                                    ? "; no method can use them without the row CAL_bins"
                                    : ""));
        }
        fact(facts, "Life history", describe(data.lifeHistory()));

        if (!describe(data.knowledge()).isEmpty()) {
            fact(facts, "For data-limited MPs", describe(data.knowledge()));
        }
        fact(facts, "Last historical year", Integer.toString(data.lastHistoricalYear()));
        var indices = new Plot(
                        "The indices as read, each over its mean",
                        PlotAxis.years(),
                        PlotAxis.of("Index / its mean", ""))
                .withLegend();
        for (int i = 0; i < data.indices().size(); i++) {
            indices.dots(
                    data.indices().get(i).name(),
                    Palette.series(i),
                    overMean(data.indices().get(i).values()));
        }
        var catches = new Plot("The catch as read", PlotAxis.years(), PlotAxis.of("Catch", unit))
                .withLegend()
                .dots("Catch", Colour.INK, data.catches().values());
        if (!data.tacs().isEmpty()) {
            catches.dashedLine("TAC", Colour.NEUTRAL, data.tacs());
        }
        return PageParts.card(
                "The data",
                hint,
                facts,
                data.indices().isEmpty() ? FitCards.charts(catches) : FitCards.charts(catches, indices),
                PageParts.div(
                        "row",
                        PageParts.download(
                                "Download the data as understood",
                                "data.csv",
                                "text/csv",
                                () -> DataFiles.openMseLayout(data)),
                        PageParts.download(
                                "Download a row for each year",
                                "data-by-year.csv",
                                "text/csv",
                                () -> DataFiles.yearTable(data))));
    }

    private static void fact(Div facts, String name, String value) {
        facts.add(PageParts.hint(name), new Span(value));
    }

    private static String describe(DataSet.Series series) {
        long given = series.values().keySet().stream()
                .filter(series.cvs()::containsKey)
                .count();
        return years(series.values())
                + (given == 0
                        ? ", without CVs"
                        : given == series.values().size() ? ", with CVs" : ", " + given + " with a CV");
    }

    private static String describe(IndexBasis basis) {
        String units = basis.inNumbers() ? " in numbers" : " by weight";
        if (!basis.selectivity().isEmpty()) {
            return "the stock through its own selectivity," + units;
        }
        return switch (basis.portion()) {
                    case BIOMASS -> "the whole stock";
                    case SSB -> "the spawners";
                    case VULNERABLE -> "the vulnerable stock";
                }
                + units;
    }

    private static String describe(Knowledge known) {
        return Stream.concat(
                        new TreeMap<>(known.values())
                                .entrySet().stream()
                                        .filter(value -> value.getKey().group() != Datum.Group.LIFE_HISTORY)
                                        .map(value -> value.getKey().label() + " "
                                                + Figures.significant(value.getValue(), 3)),
                        new TreeMap<>(known.series()).keySet().stream().map(Datum::label))
                .collect(Collectors.joining(", "));
    }

    private static String describe(@Nullable LifeHistory known) {
        if (known == null) {
            return "none";
        }
        List<String> parts = new ArrayList<>();
        if (!known.weight().isEmpty()) {
            parts.add("weight at ages " + known.firstAge() + " to "
                    + (known.firstAge() + known.weight().size() - 1));
        }
        if (!known.maturity().isEmpty()) {
            parts.add("maturity at age");
        }
        if (!known.naturalMortality().isEmpty()) {
            String least = Figures.significant(Collections.min(known.naturalMortality()), 3);
            String most = Figures.significant(Collections.max(known.naturalMortality()), 3);
            parts.add("M " + (least.equals(most) ? least : least + " to " + most));
        }
        if (!Double.isNaN(known.steepness())) {
            parts.add("steepness " + Figures.significant(known.steepness(), 3));
        }
        if (!Double.isNaN(known.sigma())) {
            parts.add("recruitment variability " + Figures.significant(known.sigma(), 3));
        }
        return parts.isEmpty() ? "none that an assessment uses" : String.join(", ", parts);
    }

    private static String years(NavigableMap<Integer, ?> values) {
        if (values.size() == 1) {
            return values.firstKey() + " only";
        }
        return values.isEmpty()
                ? "none"
                : Figures.count(values.size(), "year") + " from " + values.firstKey() + " to " + values.lastKey();
    }

    private static NavigableMap<Integer, Double> overMean(NavigableMap<Integer, Double> values) {
        double mean =
                values.values().stream().mapToDouble(value -> value).average().orElse(1);
        NavigableMap<Integer, Double> scaled = new TreeMap<>(values);
        scaled.replaceAll((year, value) -> value / mean);
        return scaled;
    }
}
