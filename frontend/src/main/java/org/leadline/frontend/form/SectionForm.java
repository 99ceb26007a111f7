package org.leadline.frontend.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Problem;

/** A draft as tabs of fields, with a last tab for its JSON. Only the open tab is built. */
@StyleSheet("context://editors/editors.css")
public final class SectionForm extends Div {
    private static final int MOST_LISTED = 50;

    private final Draft draft;
    private final Fields fields;
    private final List<FormTab> sections;
    private final Tabs tabs = FormRow.styled(new Tabs(), "form-tabs");
    private final List<Span> marks = new ArrayList<>();
    private final Div summary = FormRow.styled(new Div(), "form-summary");
    private final JsonEditor jsonEditor;
    private List<PlacedProblem> findings = List.of();
    private int drawnTab;

    public SectionForm(Draft draft, List<FormTab> sections, Fields fields) {
        this.draft = draft;
        this.fields = fields;
        this.sections = FormTab.covering(draft.root(), sections);
        jsonEditor = new JsonEditor(draft, this::markTabs);
        addClassName("form");
        Stream.concat(this.sections.stream().map(FormTab::title), Stream.of("JSON"))
                .forEach(title -> {
                    Span mark = FormRow.styled(new Span(), "form-tab-mark");
                    marks.add(mark);
                    tabs.add(new Tab(new Span(title), mark));
                });
        tabs.addSelectedChangeListener(change -> {
            // The server hears of a new tab before the events sent with it, and an edit to a table that is gone is
            // lost.
            getUI().ifPresentOrElse(ui -> ui.beforeClientResponse(this, context -> drawIfBehind()), this::draw);
        });
        draft.onChange(change -> {
            if (change.redraw() && drawnTab != this.sections.size()) {
                draw();
            }
        });
        summary.getElement().setAttribute("role", "region").setAttribute("aria-label", "Problems");
        draw();
        show(List.of());
    }

    /** The tabs, for the page to place. */
    public Component tabs() {
        return tabs;
    }

    /** The list of all problems, each leading to its field, for the page to place. It hides while there is none. */
    public Component summary() {
        return summary;
    }

    /** Calls back with the open tab's title, now and whenever another opens. */
    public void onSection(Consumer<String> listener) {
        Runnable tell = () -> listener.accept(
                showsJson() ? "JSON" : sections.get(tabs.getSelectedIndex()).title());
        tabs.addSelectedChangeListener(change -> tell.run());
        tell.run();
    }

    /** Whether the JSON tab holds text that could not be taken into the draft. */
    public boolean hasUnreadText() {
        return jsonEditor.isBroken();
    }

    public void onUnreadText(Runnable listener) {
        jsonEditor.onBroken(listener);
    }

    public List<PlacedProblem> findings() {
        return findings;
    }

    public void show(List<Problem> problems) {
        findings = problems.stream()
                .map(problem -> PlacedProblem.of(draft.root(), problem))
                .toList();
        markFields();
        markTabs();
        summary.removeAll();
        summary.setVisible(!findings.isEmpty());
        int count = findings.size();
        String many = count >= MOST_LISTED ? "The first " + count + " problems" : count + " problems";
        summary.add(FormRow.styled(new Div((count == 1 ? "1 problem" : many) + " to fix before saving"), "form-label"));
        for (PlacedProblem finding : findings) {
            Div line = new Div(new NativeButton(finding.toString(), click -> reveal(finding)));
            finding.remedy().ifPresent(line::add);
            summary.add(line);
        }
    }

    /** Goes to what most needs mending: unreadable JSON, or else the first problem. */
    public void revealFirst() {
        if (hasUnreadText()) {
            tabs.setSelectedIndex(sections.size());
        } else if (!findings.isEmpty()) {
            reveal(findings.get(0));
        }
    }

    private void reveal(PlacedProblem finding) {
        tabs.setSelectedIndex(tabOf(finding));
        drawIfBehind();
        Optional<FormRow> row = rowOf(finding, FormRow.within(this).toList());
        while (row.isPresent() && row.get().open()) {
            row = rowOf(finding, FormRow.within(this).toList());
        }
        row.ifPresent(FormRow::focusInput);
    }

    private int tabOf(PlacedProblem finding) {
        return IntStream.range(0, sections.size())
                .filter(i -> sections.get(i).holds(finding.path()))
                .findFirst()
                .orElse(sections.size());
    }

    private static Optional<FormRow> rowOf(PlacedProblem finding, List<FormRow> rows) {
        return rows.stream()
                .filter(row ->
                        DraftPlace.isWithin(finding.slot().path(), row.slot().path()))
                .reduce((outer, inner) ->
                        inner.slot().path().length() >= outer.slot().path().length() ? inner : outer);
    }

    void markFields() {
        FormRow.within(this).toList().forEach(FormRow::follow);
        List<FormRow> rows = FormRow.within(this).toList();
        Map<FormRow, List<PlacedProblem>> byRow = new HashMap<>();
        findings.forEach(finding -> rowOf(finding, rows)
                .ifPresent(row ->
                        byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(finding)));
        rows.forEach(row -> row.show(byRow.getOrDefault(row, List.of())));
        rows.forEach(row -> row.setClassName("form-idle", !byRow.containsKey(row) && fields.isIdle(row.slot())));
    }

    private void markTabs() {
        int[] counts = new int[marks.size()];
        findings.forEach(finding -> counts[tabOf(finding)]++);
        counts[sections.size()] += hasUnreadText() ? 1 : 0;
        for (int i = 0; i < counts.length; i++) {
            marks.get(i).setText(String.valueOf(counts[i]));
            marks.get(i).setTitle("Problems in this tab");
            marks.get(i).setVisible(counts[i] > 0);
        }
    }

    private boolean showsJson() {
        return tabs.getSelectedIndex() == sections.size();
    }

    private void drawIfBehind() {
        if (drawnTab != tabs.getSelectedIndex()) {
            draw();
        }
    }

    private void draw() {
        drawnTab = tabs.getSelectedIndex();
        removeAll();
        if (showsJson()) {
            add(jsonEditor.open());
            return;
        }
        List<DraftPlace> slots = draft.root().children();
        for (String key : sections.get(tabs.getSelectedIndex()).keys()) {
            slots.stream().filter(slot -> slot.key().equals(key)).forEach(slot -> add(fields.row(slot)));
        }
        markFields();
    }
}
