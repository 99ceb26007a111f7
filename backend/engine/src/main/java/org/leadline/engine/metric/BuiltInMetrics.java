package org.leadline.engine.metric;

import static org.leadline.engine.metric.Metric.Direction.HIGHER;
import static org.leadline.engine.metric.Metric.Direction.LOWER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.metric.Metric.Comparison;
import org.leadline.engine.metric.Metric.Condition;
import org.leadline.engine.metric.Metric.Direction;
import org.leadline.engine.metric.Metric.OverSimulations;
import org.leadline.engine.metric.Metric.OverYears;
import org.leadline.engine.result.Quantity;

/** The metrics that every run reports. */
public final class BuiltInMetrics {
    private record Window(String suffix, int from, @Nullable Integer to) {
        String words() {
            if (to == null) {
                return "";
            }
            return from == to ? ", in year " + from : ", in years " + from + " to " + to;
        }
    }

    private static final Window WHOLE = new Window("", 1, null);
    private static final List<Window> DECADES =
            List.of(new Window("_short", 1, 10), new Window("_med", 11, 20), new Window("_long", 21, 30));
    private static final List<Window> ALL_WINDOWS = Stream.of(
                    List.of(WHOLE), DECADES, List.of(new Window("_30", 30, 30)))
            .flatMap(List::stream)
            .toList();

    /** The metrics by theme, each theme and its metrics in the order of reports. */
    public static final Map<String, List<Metric>> BY_THEME = themes();

    public static final List<Metric> ALL =
            BY_THEME.values().stream().flatMap(List::stream).toList();

    private BuiltInMetrics() {}

    private static Map<String, List<Metric>> themes() {
        Map<String, List<Metric>> themes = new LinkedHashMap<>();
        themes.put("Status", status());
        themes.put("Safety", safety());
        themes.put("Yield", yields());
        themes.put("Stability", stability());
        themes.put("Stock structure", structure());
        return Collections.unmodifiableMap(themes);
    }

    private static List<Metric> status() {
        List<Metric> metrics = new ArrayList<>();
        Draft green = new Draft(Quantity.GREEN, HIGHER);
        for (Window window : ALL_WINDOWS) {
            metrics.add(green.named("PGK", "Probability of SSB above SSBMSY with F below FMSY", window));
        }
        metrics.add(new Draft(Quantity.F_FMSY, LOWER)
                .when(Comparison.ABOVE, 1)
                .named("POF", "Probability of overfishing: F above FMSY"));
        metrics.add(new Draft(Quantity.F_FMSY, HIGHER)
                .when(Comparison.AT_MOST, 1)
                .named("PNOF", "Probability of not overfishing"));
        for (int percent : new int[] {10, 50, 100}) {
            metrics.add(new Draft(Quantity.SSB_SSBMSY, HIGHER)
                    .when(Comparison.ABOVE, percent / 100.0)
                    .named("P" + percent, "Probability of SSB above " + percent + "% of SSBMSY"));
        }
        return List.copyOf(metrics);
    }

    private static List<Metric> safety() {
        List<Metric> metrics = new ArrayList<>();
        for (Window window : ALL_WINDOWS) {
            metrics.add(new Draft(Quantity.SSB_SSBMSY, LOWER)
                    .when(Comparison.BELOW, 0.4)
                    .over(OverYears.MAX, OverSimulations.MEAN)
                    .named("LRP", "Probability of SSB ever falling below 40% of SSBMSY", window));
        }
        metrics.add(new Draft(Quantity.DEPLETION, HIGHER)
                .over(OverYears.MIN, OverSimulations.MEDIAN)
                .named("MinDepletion", "Lowest SSB over unfished SSB, in the median simulation"));
        metrics.add(new Draft(Quantity.SSB_SSBMSY, LOWER)
                .when(Comparison.AT_LEAST, 1)
                .over(OverYears.YEARS_UNTIL, OverSimulations.MEAN)
                .named(
                        "YearsToRebuild",
                        "Mean years until SSB first reaches SSBMSY, counting all years where it never does"));
        metrics.add(new Draft(Quantity.TAC, LOWER)
                .when(Comparison.AT_MOST, 0)
                .named("PClosed", "Share of years with a TAC of zero"));
        return List.copyOf(metrics);
    }

    private static List<Metric> yields() {
        List<Metric> metrics = new ArrayList<>();
        Draft tac = new Draft(Quantity.TAC, HIGHER).over(OverYears.MEDIAN, OverSimulations.MEDIAN);
        metrics.add(tac.named("TAC", "Median TAC", new Window("1", 1, 1)));
        for (Window window : DECADES) {
            metrics.add(tac.named("AvTAC", "Median TAC", window));
        }
        metrics.add(new Draft(Quantity.CATCH, HIGHER).named("MeanCatch", "Mean landings"));
        metrics.add(new Draft(Quantity.CATCH_MSY, HIGHER).named("Catch_MSY", "Mean dead catch relative to MSY"));
        return List.copyOf(metrics);
    }

    private static List<Metric> stability() {
        return List.of(
                new Draft(Quantity.TAC_CHANGE, LOWER)
                        .over(OverYears.MEDIAN, OverSimulations.MEDIAN)
                        .named("VarC", "Median change in TAC between management cycles"),
                new Draft(Quantity.TAC_CHANGE, LOWER)
                        .over(OverYears.MAX, OverSimulations.MAX)
                        .named("MaxVarC", "Largest change in TAC between management cycles"),
                new Draft(Quantity.CATCH_CHANGE, LOWER)
                        .over(OverYears.MEAN, OverSimulations.MEDIAN)
                        .named("AAVY", "Average yearly change in catch, in the median simulation"));
    }

    private static List<Metric> structure() {
        return List.of(
                new Draft(Quantity.MEAN_AGE, HIGHER).named("MeanAge", "Mean age of the stock, by numbers"),
                new Draft(Quantity.OLD_SHARE, HIGHER).named("OldFish", "Share of the biomass in old fish"));
    }

    /** A metric without its name and window. It starts as the mean over years and simulations. */
    private record Draft(
            Quantity quantity, Direction better, @Nullable Condition condition, OverYears years, OverSimulations sims) {
        Draft(Quantity quantity, Direction better) {
            this(quantity, better, null, OverYears.MEAN, OverSimulations.MEAN);
        }

        Draft when(Comparison is, double value) {
            return new Draft(quantity, better, new Condition(is, value), years, sims);
        }

        Draft over(OverYears overYears, OverSimulations overSimulations) {
            return new Draft(quantity, better, condition, overYears, overSimulations);
        }

        Metric named(String name, String description) {
            return named(name, description, WHOLE);
        }

        Metric named(String name, String description, Window window) {
            String words = description + window.words();
            return new Metric(
                    name + window.suffix(),
                    words,
                    quantity,
                    condition,
                    window.from(),
                    window.to(),
                    years,
                    sims,
                    better);
        }
    }
}
