package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Sample;
import org.leadline.engine.analysis.Simulation;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;

/** Any quantity by year. */
final class TimeSeriesTab extends Tab {
    private static final double LARGEST_RULE = 1e15;
    private static final String QUANTITY = "quantity";
    private static final Option LAYOUT = Options.LAYOUT.withFallback(Options.APART);
    private static final Option CENTRE = Option.choice("centre", "Line", "median", "Median", "mean", "Mean");
    private static final Option INNER_BAND = Option.choice(
            "inner", "Inner band", "50", "Middle 50%", "60", "Middle 60%", "75", "Middle 75%", "0", "None");
    private static final Option SINGLES =
            Option.number("singles", "Single simulations", Option.Kind.WHOLE_NUMBER, 0, 10, "0");

    TimeSeriesTab() {
        super("series", "Time series");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(
                quantities(view),
                LAYOUT,
                CENTRE,
                INNER_BAND,
                Options.OUTER_BAND,
                Options.HISTORY,
                SINGLES,
                target(view),
                limit(view));
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        View view = reading.view();
        String key = quantities(view).in(view);
        Quantity quantity = Arrays.stream(Quantity.values())
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElseThrow();
        var style = new Fan.Style(
                CENTRE.is(view, "mean"), (int) INNER_BAND.numberIn(view), (int) Options.OUTER_BAND.numberIn(view));
        var rules = new TreeMap<>(Map.of(
                "Target", target(view).numberIn(view), "Limit", limit(view).numberIn(view)));
        int singles = (int) SINGLES.numberIn(view);
        return List.of(new Fans(
                        reading,
                        Fans.Series.of(reading, quantity),
                        style,
                        rules,
                        weights -> first(singles, reading.sample(), weights))
                .exhibit("series", reading.basis().label(quantity) + " by year", Facet.of(reading, LAYOUT.in(view))));
    }

    /** The same futures under every MP: the first simulations of OMs spread evenly over those chosen. */
    private static List<Simulation> first(int count, Sample sample, Weights weights) {
        List<Integer> models = weights.models().stream()
                .filter(om -> sample.simulations(om) > 0)
                .toList();
        List<Simulation> simulations = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int om = models.get((2 * i + 1) * models.size() / (2 * count));
            int position =
                    (int) simulations.stream().filter(taken -> taken.om() == om).count();
            if (position < sample.simulations(om)) {
                simulations.add(sample.simulation(om, position));
            }
        }
        return simulations;
    }

    private static Option quantities(View view) {
        StatusBasis basis = view.basis();
        return Option.choice(
                        QUANTITY,
                        "Quantity",
                        Arrays.stream(Quantity.values())
                                .filter(quantity -> quantity != Quantity.BIOMASS_ERROR && quantity != Quantity.F_ERROR)
                                .map(quantity -> new Option.Item(quantity.key(), basis.label(quantity)))
                                .toList())
                .withFallback(Quantity.SSB_SSBMSY.key())
                .clearing("target", "limit");
    }

    private static Option target(View view) {
        boolean ratio = Stream.of(Quantity.SSB_SSBMSY, Quantity.F_FMSY, Quantity.CATCH_MSY)
                .anyMatch(quantity -> shows(view, quantity));
        return Option.number("target", "Target line", Option.Kind.NUMBER, 0, LARGEST_RULE, ratio ? "1" : "");
    }

    private static Option limit(View view) {
        String lrp = shows(view, Quantity.SSB_SSBMSY) ? "0.4" : "";
        return Option.number("limit", "Limit line", Option.Kind.NUMBER, 0, LARGEST_RULE, lrp);
    }

    private static boolean shows(View view, Quantity quantity) {
        return view.query().text(QUANTITY).orElse(Quantity.SSB_SSBMSY.key()).equals(quantity.key());
    }
}
