package org.leadline.frontend.results.view;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leadline.engine.analysis.Standard;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;
import org.leadline.service.support.RefusedException;

/**
 * Which metrics a view shows, over which years, and the standards that MPs must meet.
 *
 * @param all the study's metrics and then the view's own, each over the years that apply to it
 * @param own the definitions of the view's own metrics, as JSON, by name
 * @param from the first year of management for the metrics without a window of their own, and {@code to} the last
 */
public record MetricFilter(
        List<Metric> all,
        List<Metric> chosen,
        Map<String, String> own,
        int from,
        int to,
        Map<Standard, Metric> standards) {
    private static final int MOST_OWN = 20;
    private static final int MOST_STANDARDS = 20;
    private static final Set<String> KEY_METRICS =
            Set.of("PGK", "PGK_short", "LRP", "AvTAC_short", "AvTAC_long", "MeanCatch", "VarC");
    private static final Pattern STANDARD = Pattern.compile("(.+)([<>])=([^=]+)", Pattern.DOTALL);

    private static final String CHOSEN = "metric";
    private static final String OWN = "own";
    private static final String YEARS = "years";
    private static final String STANDARDS = "standard";
    static final List<String> KEYS = List.of(CHOSEN, OWN, YEARS, STANDARDS);

    static MetricFilter of(View view) {
        int years = view.study().projectionYears();
        List<Integer> window = view.query().numbers(YEARS, 1, years).orElse(List.of(1, years));
        if (window.size() != 2 || window.get(0) > window.get(1)) {
            throw View.refusal(
                    YEARS,
                    "a first and a last year, such as 1,10",
                    view.all(YEARS).get(0));
        }
        if (view.all(OWN).size() > MOST_OWN || view.all(STANDARDS).size() > MOST_STANDARDS) {
            throw RefusedException.conflict(
                    "A view can have " + MOST_OWN + " metrics of its own and " + MOST_STANDARDS + " standards.");
        }
        Map<String, Metric> byName = new LinkedHashMap<>();
        view.study().allMetrics().forEach(metric -> byName.put(metric.name(), metric));
        Map<String, String> own = new LinkedHashMap<>();
        for (String definition : view.all(OWN)) {
            Metric metric = parse(definition);
            if (byName.putIfAbsent(metric.name(), metric) != null) {
                throw RefusedException.conflict("There is already a metric named " + Words.quote(metric.name()) + ".");
            }
            own.put(metric.name(), definition);
        }
        if (!window.equals(List.of(1, years))) {
            byName.replaceAll(
                    (name, metric) -> metric.coversAllYears() ? metric.inYears(window.get(0), window.get(1)) : metric);
        }
        List<Metric> all = List.copyOf(byName.values());
        return new MetricFilter(all, chosen(view, byName), own, window.get(0), window.get(1), standards(view, byName));
    }

    public Optional<Metric> named(String name) {
        return all.stream().filter(metric -> metric.name().equals(name)).findFirst();
    }

    /** By name, sets of metrics to choose at once. The first is shown unless the address says otherwise. */
    public static Map<String, Predicate<Metric>> presets(Study study) {
        Map<String, Predicate<Metric>> presets = new LinkedHashMap<>();
        Predicate<Metric> builtIn = among(BuiltInMetrics.ALL);
        presets.put(
                "Key",
                metric -> !builtIn.test(metric)
                        || (KEY_METRICS.contains(metric.name()) && metric.from() <= study.projectionYears()));
        BuiltInMetrics.BY_THEME.forEach((theme, metrics) -> presets.put(theme, among(metrics)));
        presets.put("All", metric -> true);
        return presets;
    }

    public static View withChosen(View view, Predicate<Metric> wanted) {
        List<String> names =
                view.metrics().all().stream().filter(wanted).map(Metric::name).toList();
        return view.with(CHOSEN, names.isEmpty() ? List.of("") : names);
    }

    public static View withYears(View view, int from, int to) {
        return from == 1 && to == view.study().projectionYears()
                ? view.without(YEARS)
                : view.with(YEARS, from + "," + to);
    }

    /** Adds a metric and shows it, in place of an own metric whose name may be given. */
    public static View withOwn(View view, String replaced, JsonNode definition) {
        String name = Definitions.read(Metric.class, definition).name();
        Map<String, String> own = new LinkedHashMap<>(view.metrics().own());
        if (!name.equals(replaced) && view.metrics().named(name).isPresent()) {
            throw new InvalidInputException("name", "another metric has this name");
        }
        own.put(name, definition.toString());
        View added = view.with(OWN, List.copyOf(own.values()));
        if (!view.all(CHOSEN).isEmpty()) {
            added = withChosen(
                    added,
                    metric -> metric.name().equals(name) || view.all(CHOSEN).contains(metric.name()));
        }
        return name.equals(replaced) || replaced.isEmpty() ? added : withoutOwn(added, replaced);
    }

    /** Removes an own metric, and what refers to it. */
    public static View withoutOwn(View view, String name) {
        Map<String, String> own = new LinkedHashMap<>(view.metrics().own());
        own.remove(name);
        View rest = withStandards(
                view,
                view.metrics().standards().keySet().stream()
                        .filter(standard -> !standard.metric().equals(name))
                        .toList());
        if (!view.all(CHOSEN).isEmpty()) {
            rest = withChosen(
                    rest,
                    metric -> !metric.name().equals(name) && view.all(CHOSEN).contains(metric.name()));
        }
        return rest.with(OWN, List.copyOf(own.values()));
    }

    public static View withStandards(View view, Collection<Standard> standards) {
        return view.with(
                STANDARDS,
                standards.stream()
                        .distinct()
                        .map(standard ->
                                standard.metric() + (standard.atMost() ? "<=" : ">=") + View.text(standard.limit()))
                        .toList());
    }

    private static Predicate<Metric> among(List<Metric> metrics) {
        Set<String> names = metrics.stream().map(Metric::name).collect(Collectors.toSet());
        return metric -> names.contains(metric.name());
    }

    private static List<Metric> chosen(View view, Map<String, Metric> byName) {
        List<String> names = view.all(CHOSEN);
        for (String name : names) {
            if (!name.isEmpty() && !byName.containsKey(name)) {
                throw View.refusal(CHOSEN, "the name of a metric", name);
            }
        }
        Predicate<Metric> wanted = names.isEmpty()
                ? presets(view.study()).values().iterator().next()
                : metric -> names.contains(metric.name());
        return byName.values().stream().filter(wanted).toList();
    }

    private static Map<Standard, Metric> standards(View view, Map<String, Metric> byName) {
        Map<Standard, Metric> standards = new LinkedHashMap<>();
        for (String text : view.all(STANDARDS)) {
            Matcher parts = STANDARD.matcher(text);
            Metric metric = parts.matches() ? byName.get(parts.group(1)) : null;
            if (metric == null || Double.isNaN(View.number(parts.group(3)))) {
                throw View.refusal(STANDARDS, "a metric and its limit, such as LRP<=0.15", text);
            }
            standards.put(new Standard(metric.name(), parts.group(2).equals("<"), View.number(parts.group(3))), metric);
        }
        return standards;
    }

    private static Metric parse(String definition) {
        try {
            return Definitions.read(Metric.class, Json.parse(definition));
        } catch (InvalidInputException invalid) {
            throw RefusedException.notFound("In the address, own is no metric: " + invalid.getMessage());
        }
    }
}
