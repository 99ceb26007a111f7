package org.leadline.frontend.tuning;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.tunings.MetricEstimate;
import org.leadline.service.tunings.TuningAnswer;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.TuningKind;
import org.leadline.service.tunings.TuningStatus;

/** A project's tunings under their filters. Rows change in place, so that an update takes no tick from the user. */
final class TuningHistory extends Div {

    private static final int MOST_ANSWERS = 3;

    private final long projectId;
    private final TextField search = PageParts.searchField("Names, notes, parameters, metrics");
    private final Map<String, KeySelect> choices = new LinkedHashMap<>();
    private final Div controls = PageParts.styled(new Div(search), "card", "controls", "history");
    private final ListTable table = new ListTable("Tunings", "Tuning", "State", "Answers", "Started by");
    private final Div none = PageParts.emptyState(
            "No tunings yet",
            "A tuning searches an MP's parameters for the values that meet your objective. Press New tuning to start one.");
    private final Div noMatch = PageParts.emptyState("Nothing matches", "Try fewer words, or set a filter to Any.");
    private final Button compare = PageParts.button("Compare", this::compare);
    private final Map<Long, Row> rows = new TreeMap<>();
    private List<TuningEntry> tunings = List.of();
    private HistoryFilter filter = new HistoryFilter(Map.of());

    private record Row(NativeTableRow element, Checkbox chosen, Paragraph note, Div state, Div answers) {}

    TuningHistory(long projectId) {
        this.projectId = projectId;
        addClassName("page");
        search.setLabel("Search");
        follow(HistoryFilter.SEARCH, search);
        choices.put(HistoryFilter.STATUS, new KeySelect("Status"));
        choices.put(HistoryFilter.KIND, new KeySelect("Kind"));
        choices.put(HistoryFilter.PROCEDURE, new KeySelect("MP"));
        choices.put(HistoryFilter.AUTHOR, new KeySelect("Author"));
        choices.forEach((key, choice) -> {
            follow(key, choice);
            controls.add(choice);
        });
        add(
                PageParts.header(
                        "Tunings",
                        "Every search of this project, with all that it evaluated. Tick two or more to set them side by side.",
                        compare,
                        PageParts.primaryLink("New tuning", Links.newTuning(projectId))),
                controls,
                none,
                noMatch,
                table);
    }

    void filter(HistoryFilter wanted) {
        filter = wanted;
        search.setValue(wanted.get(HistoryFilter.SEARCH));
        arrange();
    }

    /** Tunings are never deleted, and the newest comes first. */
    void show(List<TuningEntry> latest) {
        Set<TuningEntry> unchanged = new HashSet<>(tunings);
        tunings = latest;
        for (int i = 0; i < latest.size(); i++) {
            TuningEntry tuning = latest.get(i);
            Row row = rows.get(tuning.id());
            if (row == null) {
                row = rowOf(tuning);
                rows.put(tuning.id(), row);
                table.getBody().getElement().insertChild(i, row.element().getElement());
            }
            if (!unchanged.contains(tuning)) {
                fill(row, tuning);
            }
        }
        arrange();
    }

    private void follow(String key, HasValue<?, String> field) {
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                String value = Objects.requireNonNullElse(change.getValue(), "");
                filter = filter.with(key, field instanceof KeySelect && !value.isEmpty() ? value.substring(1) : value);
                UI.getCurrent()
                        .getPage()
                        .getHistory()
                        .replaceState(
                                null, new Location(Links.tunings(projectId), QueryParameters.simple(filter.values())));
                arrange();
            }
        });
    }

    private void arrange() {
        offer(HistoryFilter.STATUS, Stream.of(TuningStatus.values()), HistoryFilter::key, TuningWording::status);
        offer(HistoryFilter.KIND, Stream.of(TuningKind.values()), HistoryFilter::key, TuningWording::kind);
        offer(
                HistoryFilter.PROCEDURE,
                tunings.stream().flatMap(tuning -> tuning.procedures().stream()).sorted(),
                name -> name,
                name -> name);
        offer(HistoryFilter.AUTHOR, tunings.stream().map(TuningEntry::author).sorted(), name -> name, name -> name);
        Set<Long> matching =
                tunings.stream().filter(filter::matches).map(TuningEntry::id).collect(Collectors.toSet());
        rows.forEach((id, row) -> row.element().setVisible(matching.contains(id)));
        controls.setVisible(!tunings.isEmpty());
        compare.setVisible(tunings.size() > 1);
        none.setVisible(tunings.isEmpty());
        noMatch.setVisible(!tunings.isEmpty() && matching.isEmpty());
        table.setVisible(!matching.isEmpty());
    }

    /** Each option starts with "=", which alone stands for any. What the address asks for is always among them. */
    private <T> void offer(String key, Stream<T> values, Function<T, String> keyOf, Function<T, String> labelOf) {
        Map<String, String> labels = new LinkedHashMap<>(Map.of("=", "Any"));
        values.forEachOrdered(value -> labels.put("=" + keyOf.apply(value), labelOf.apply(value)));
        labels.putIfAbsent("=" + filter.get(key), filter.get(key));
        KeySelect choice = Objects.requireNonNull(choices.get(key));
        choice.offer(labels);
        choice.setValue("=" + filter.get(key));
    }

    private Row rowOf(TuningEntry tuning) {
        var chosen = new Checkbox();
        chosen.setAriaLabel("Choose tuning " + tuning.number());
        chosen.addValueChangeListener(change -> compare.setText(
                chosen().isEmpty() ? "Compare" : "Compare " + Figures.count(chosen().size(), "tuning")));
        Paragraph note = PageParts.styled(PageParts.hint(""), "one-line", "remark");
        Div state = new Div();
        Div answers = new Div();
        var name = new Div(
                PageParts.styled(new Anchor(Links.tuning(projectId, tuning.id()), tuning.name()), "name"),
                PageParts.hint("Tuning " + tuning.number() + " · " + TuningWording.kind(tuning.kind()) + " · "
                        + String.join(", ", tuning.parameters()) + " · " + TuningWording.size(tuning)),
                note);
        return new Row(
                ListTable.row(
                        PageParts.div("chosen-tuning", chosen, name),
                        state,
                        answers,
                        Moment.by(tuning.author(), tuning.createdAt())),
                chosen,
                note,
                state,
                answers);
    }

    private static void fill(Row row, TuningEntry tuning) {
        row.note().setText(tuning.note());
        row.state().removeAll();
        Div tags = PageParts.div("outcomes", TuningWording.tag(tuning));
        if (tuning.stale()) {
            tags.add(TuningWording.staleTag());
        }
        row.state().add(tags, PageParts.hint(TuningWording.work(tuning)));
        row.answers().removeAll();
        tuning.answers().stream()
                .limit(MOST_ANSWERS)
                .forEach(answer -> row.answers().add(PageParts.hint(brief(answer))));
        if (tuning.answers().size() > MOST_ANSWERS) {
            row.answers().add(PageParts.hint("and " + (tuning.answers().size() - MOST_ANSWERS) + " more"));
        }
    }

    private static String brief(TuningAnswer answer) {
        MetricEstimate achieved = answer.achieved();
        return answer.name() + ": "
                + (answer.status().isSuccess() && achieved != null
                        ? answer.metric() + " " + TuningWording.value(achieved.value())
                                + TuningWording.error(achieved.toEstimate())
                        : TuningWording.status(answer.status()).toLowerCase(Locale.ROOT));
    }

    private List<String> chosen() {
        return rows.entrySet().stream()
                .filter(row -> row.getValue().chosen().getValue())
                .map(row -> row.getKey().toString())
                .toList();
    }

    private void compare() {
        List<String> ids = chosen();
        if (ids.size() < 2 || ids.size() > ComparisonView.MOST) {
            Feedback.done("Tick from 2 to " + ComparisonView.MOST + " tunings first.");
        } else {
            UI.getCurrent()
                    .navigate(Links.tunings(projectId) + "/compare", QueryParameters.of("ids", String.join(",", ids)));
        }
    }
}
