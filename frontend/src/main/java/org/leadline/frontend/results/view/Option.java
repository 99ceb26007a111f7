package org.leadline.frontend.results.view;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;

/**
 * A setting of one tab, with its key in the address.
 *
 * @param items what a choice offers
 * @param least the smallest value of a number, and {@code most} the largest
 * @param fallback the value where the address has none; a number may be empty
 * @param clears the keys whose values lose their meaning when this one changes
 */
public record Option(
        String key,
        String label,
        Kind kind,
        List<Item> items,
        double least,
        double most,
        String fallback,
        List<String> clears) {
    public enum Kind {
        CHOICE,
        /** A choice among the metrics. */
        METRIC,
        NUMBER,
        WHOLE_NUMBER,
        SLIDER
    }

    public record Item(String value, String label) {}

    /** Values and labels in turn; the first is the fallback. */
    public static Option choice(String key, String label, String... valuesAndLabels) {
        return choice(
                key,
                label,
                IntStream.range(0, valuesAndLabels.length / 2)
                        .mapToObj(i -> new Item(valuesAndLabels[2 * i], valuesAndLabels[2 * i + 1]))
                        .toList());
    }

    public static Option choice(String key, String label, List<Item> items) {
        return new Option(key, label, Kind.CHOICE, items, 0, 0, items.get(0).value(), List.of());
    }

    /** Any of the run's MPs; by default, the one at a place among those chosen. */
    public static Option procedure(String key, String label, View view, int place) {
        List<ShownProcedure> chosen =
                view.mps().size() > place ? view.mps() : view.subject().contenders();
        return choice(
                        key,
                        label,
                        view.subject().contenders().stream()
                                .map(mp -> new Item(mp.tag(), mp.numberedName()))
                                .toList())
                .withFallback(chosen.get(Math.min(place, chosen.size() - 1)).tag());
    }

    /** Any metric; by default, the first chosen one that is preferred, else the first chosen one. */
    public static Option metric(String key, String label, View view, Predicate<Metric> preferred) {
        MetricFilter filter = view.metrics();
        Metric fallback = Stream.of(
                        filter.chosen().stream().filter(preferred), filter.chosen().stream(), filter.all().stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow();
        List<Item> items = filter.all().stream()
                .map(metric -> new Item(metric.name(), metric.name()))
                .toList();
        return new Option(key, label, Kind.METRIC, items, 0, 0, fallback.name(), List.of());
    }

    public static Option number(String key, String label, Kind kind, double least, double most, String fallback) {
        return new Option(key, label, kind, List.of(), least, most, fallback, List.of());
    }

    public Option withFallback(String value) {
        return new Option(key, label, kind, items, least, most, value, clears);
    }

    public Option clearing(String... keys) {
        return new Option(key, label, kind, items, least, most, fallback, List.of(keys));
    }

    public String in(View view) {
        String value = view.all(key).stream().findFirst().orElse(fallback);
        if (!accepts(value)) {
            throw View.refusal(key, expectation(), value);
        }
        return value;
    }

    public boolean is(View view, String value) {
        return in(view).equals(value);
    }

    /** NaN where it is empty. */
    public double numberIn(View view) {
        return View.number(in(view));
    }

    public Metric metricIn(View view) {
        return view.metrics().named(in(view)).orElseThrow();
    }

    public ShownProcedure procedureIn(View view) {
        return view.subject().contenders().get((int) numberIn(view) - 1);
    }

    public View set(View view, String value) {
        View changed = view.with(key, value);
        for (String other : clears) {
            changed = changed.without(other);
        }
        return changed;
    }

    public boolean accepts(String value) {
        double number = View.number(value);
        boolean within = number >= least && number <= most;
        return switch (kind) {
            case CHOICE, METRIC -> items.stream().anyMatch(item -> item.value().equals(value));
            case NUMBER -> value.isEmpty() || within;
            case WHOLE_NUMBER, SLIDER -> within && number == Math.rint(number);
        };
    }

    public String expectation() {
        return switch (kind) {
            case CHOICE ->
                "one of "
                        + items.stream().map(item -> Words.quote(item.value())).collect(Collectors.joining(", "));
            case METRIC -> "the name of a metric";
            case NUMBER -> "a number from " + Words.number(least) + " to " + Words.number(most);
            case WHOLE_NUMBER, SLIDER -> "a whole number from " + (long) least + " to " + (long) most;
        };
    }
}
