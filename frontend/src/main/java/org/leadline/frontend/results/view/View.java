package org.leadline.frontend.results.view;

import com.vaadin.flow.router.QueryParameters;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.shell.Query;
import org.leadline.service.support.RefusedException;
import org.leadline.service.views.ViewAddress;

/**
 * Everything that a results page shows, as its address holds it. Addresses count OMs and MPs from 1, and name metrics.
 * A value that makes no sense is refused when it is read, never replaced by another.
 */
public final class View {
    public static final String TAB = "view";
    public static final String MPS = "mps";
    /** The run to compare with. */
    public static final String OTHER_RUN = "with";

    private static final List<String> FILTER_KEYS = Stream.of(ModelFilter.KEYS, List.of(MPS), MetricFilter.KEYS)
            .flatMap(List::stream)
            .toList();

    private final ShownRun subject;
    private final Map<String, List<String>> values;
    private volatile @Nullable ModelFilter models;
    private volatile @Nullable MetricFilter metrics;

    private View(ShownRun subject, Map<String, List<String>> values) {
        this.subject = subject;
        this.values = values;
    }

    public static View of(ShownRun subject, QueryParameters query) {
        return new View(subject, new TreeMap<>(query.getParameters()));
    }

    public static View of(ShownRun subject, ViewAddress address) {
        View view = of(subject, QueryParameters.fromString(address.query()));
        return address.otherRunId() == null
                ? view
                : view.with(OTHER_RUN, address.otherRunId().toString());
    }

    /** To be stored. */
    public ViewAddress address() {
        return new ViewAddress(
                subject.run().id(),
                without(OTHER_RUN).parameters().getQueryString(),
                query().text(OTHER_RUN)
                        .filter(id -> id.matches("\\d{1,18}"))
                        .map(Long::valueOf)
                        .orElse(null));
    }

    public ShownRun subject() {
        return subject;
    }

    public Study study() {
        return subject.study();
    }

    public QueryParameters parameters() {
        return new QueryParameters(values);
    }

    public Query query() {
        return new Query(parameters());
    }

    public String href() {
        return values.isEmpty()
                ? subject.path()
                : subject.path() + "?" + parameters().getQueryString();
    }

    public ModelFilter models() {
        ModelFilter read = models;
        if (read == null) {
            read = ModelFilter.of(this);
            models = read;
        }
        return read;
    }

    /** What the chosen OMs judge status against, as far as their definitions tell. */
    public StatusBasis basis() {
        return StatusBasis.of(study(), models().weights().models());
    }

    public MetricFilter metrics() {
        MetricFilter read = metrics;
        if (read == null) {
            read = MetricFilter.of(this);
            metrics = read;
        }
        return read;
    }

    /** The chosen MPs, in the study's order. */
    public List<ShownProcedure> mps() {
        return query().numbers(MPS, 1, subject.contenders().size())
                .map(chosen -> subject.contenders().stream()
                        .filter(mp -> chosen.contains(mp.position() + 1))
                        .toList())
                .orElse(subject.contenders());
    }

    public View withMps(Collection<ShownProcedure> chosen) {
        return chosen.size() == subject.contenders().size()
                ? without(MPS)
                : with(
                        MPS,
                        subject.contenders().stream()
                                .filter(chosen::contains)
                                .map(ShownProcedure::tag)
                                .collect(Collectors.joining(",")));
    }

    /** Every value of a key; none where the address lacks it. */
    public List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    public View with(String key, String value) {
        return with(key, List.of(value));
    }

    public View with(String key, List<String> newValues) {
        Map<String, List<String>> changed = new TreeMap<>(values);
        if (newValues.isEmpty()) {
            changed.remove(key);
        } else {
            changed.put(key, newValues);
        }
        return new View(subject, changed);
    }

    public View without(String key) {
        return with(key, List.of());
    }

    /** Without the values that these options would refuse, as when another tab had more to choose from. */
    public View fittedTo(List<Option> options) {
        View fitted = this;
        for (Option option : options) {
            fitted = all(option.key()).stream().allMatch(option::accepts) ? fitted : fitted.without(option.key());
        }
        return fitted;
    }

    /** The choice of OMs, MPs and metrics, and nothing else. */
    public View filtersAlone() {
        return new View(subject, Map.of()).withFiltersOf(this);
    }

    public View withFiltersOf(View other) {
        View filtered = this;
        for (String key : FILTER_KEYS) {
            filtered = filtered.with(key, other.all(key));
        }
        return filtered;
    }

    static RefusedException refusal(String key, String expectation, String value) {
        return RefusedException.notFound(
                "In the address, " + key + " must be " + expectation + ", but is " + Words.quote(value) + ".");
    }

    /** A number as addresses write it; NaN for anything else. */
    static double number(String text) {
        return text.matches("-?\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?") ? Double.parseDouble(text) : Double.NaN;
    }

    public static String text(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
