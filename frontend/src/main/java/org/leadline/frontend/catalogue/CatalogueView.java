package org.leadline.frontend.catalogue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.Datum;
import org.leadline.formats.definition.Catalogue;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.catalogue.Screenings;
import org.leadline.service.data.DataSets;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunSuggestions;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

/** The presets, which of them can run on a data set, an OM or a set, and the screening of all that can. */
@Route(value = "projects/:project/catalogue", layout = MainLayout.class)
@PermitAll
public final class CatalogueView extends TitledPage {
    private static final int SIMULATIONS = 48;
    private static final int INTERVAL = 4;

    private final CurrentUser currentUser;
    private final Library library;
    private final DataSets dataSets;
    private final Screenings screenings;
    private final RunSuggestions suggestions;
    private final Background background;
    private final Select<String> subject = new Select<>();
    private final Select<String> advice = new Select<>();
    private final Select<String> needs = new Select<>();
    private final TextField search = new TextField("Search");
    private final Checkbox onlyFeasible = new Checkbox("Only those that can run");
    private final Div listing = PageParts.div("stack");
    private final Map<String, LibraryItem> subjects = new LinkedHashMap<>();
    private long projectId = -1;
    private boolean advised;

    @Inject
    public CatalogueView(
            CurrentUser currentUser,
            Library library,
            DataSets dataSets,
            Screenings screenings,
            RunSuggestions suggestions,
            Background background) {
        this.currentUser = currentUser;
        this.library = library;
        this.dataSets = dataSets;
        this.screenings = screenings;
        this.suggestions = suggestions;
        this.background = background;
        subject.setLabel("Check against");
        subject.setWidth("20rem");
        offer(advice, "Advice", Map.of("", "Any"), Catalogue.Kind.values());
        offer(
                needs,
                "Data needed",
                new TreeMap<>(Map.of("", "Any", CatalogueQuery.CATCHES, "Nothing but catches")),
                Datum.Group.values());
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(subject, advice, needs, search, onlyFeasible)) {
            field.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    go(advised && field != subject);
                }
            });
        }
    }

    private static void offer(Select<String> select, String label, Map<String, String> first, Keyed[] others) {
        Map<String, String> labels = new LinkedHashMap<>(first);
        Stream.of(others).forEach(other -> labels.put(other.key(), other.label()));
        select.setLabel(label);
        select.setItemLabelGenerator(key -> labels.getOrDefault(key, key));
        select.setItems(labels.keySet());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long entered = Links.id(event, "project");
        if (entered != projectId) {
            build(user, entered);
        }
        CatalogueQuery choice = CatalogueQuery.of(Query.of(event));
        if (!choice.subject().isEmpty() && !subjects.containsKey(choice.subject())) {
            throw RefusedException.notFound(
                    "This project has no data set, OM or set " + Words.quote(choice.subject()) + " in use.");
        }
        subject.setValue(choice.subject());
        advice.setValue(choice.advice());
        needs.setValue(choice.needs());
        search.setValue(choice.search());
        onlyFeasible.setValue(choice.onlyFeasible());
        onlyFeasible.setEnabled(!choice.subject().isEmpty());
        advised = choice.advised();
        list(user, choice, subjects.get(choice.subject()));
    }

    private void build(User user, long project) {
        subjects.clear();
        for (ItemKind kind : List.of(ItemKind.DATA_SET, ItemKind.MODEL_SET, ItemKind.OPERATING_MODEL)) {
            library.inUse(user, project, kind).forEach(item -> subjects.put(Long.toString(item.id()), item));
        }
        projectId = project;
        subject.setItemLabelGenerator(id -> {
            LibraryItem item = subjects.get(id);
            return item == null ? "Nothing" : item.name() + " (" + item.kind().label() + ")";
        });
        subject.setItems(
                Stream.concat(Stream.of(""), subjects.keySet().stream()).toList());
        start("Catalogue");
        add(
                PageParts.header(
                        "Catalogue",
                        "Ready-made procedures, with openMSE's names. Open one to change or tune it, or try all that your data or OMs can feed."),
                PageParts.styled(
                        PageParts.div("row", subject, advice, needs, search, onlyFeasible), "catalogue-filters"),
                listing);
    }

    private void go(boolean withAdvice) {
        var choice = new CatalogueQuery(
                subject.getValue(),
                advice.getValue(),
                needs.getValue(),
                search.getValue(),
                onlyFeasible.getValue(),
                withAdvice);
        UI.getCurrent().navigate(Links.catalogue(projectId), choice.parameters());
    }

    private void list(User user, CatalogueQuery choice, @Nullable LibraryItem on) {
        List<Catalogue.Entry> shown = screenings.catalogue(user, projectId, on == null ? null : on.versionId()).stream()
                .filter(choice::includes)
                .toList();
        listing.removeAll();
        if (shown.isEmpty()) {
            listing.add(PageParts.emptyState("No procedure matches", "Try fewer words, or set a filter back to Any."));
            return;
        }
        var table = new Div(PresetTable.of(projectId, shown, on != null, Map.of(), ""));
        if (on != null && on.kind() == ItemKind.DATA_SET && choice.advised()) {
            long project = projectId;
            String unit = dataSets.version(user, on.versionId()).unit();
            table.addClassName("outdated");
            background.feed(table, () -> screenings.advise(user, project, on.versionId(), shown), answers -> {
                table.removeClassName("outdated");
                table.removeAll();
                table.add(PresetTable.of(project, shown, true, answers, unit));
            });
        }
        listing.add(summary(user, shown, on), table);
    }

    private Component summary(User user, List<Catalogue.Entry> shown, @Nullable LibraryItem on) {
        if (on == null) {
            return PageParts.hint(Figures.count(shown.size(), "procedure") + ". "
                    + (subjects.isEmpty() ? "Add a data set or an OM" : "Choose something under Check against")
                    + " to see which can run.");
        }
        List<String> feasible = shown.stream()
                .filter(Catalogue.Entry::canRun)
                .map(Catalogue.Entry::name)
                .toList();
        boolean onData = on.kind() == ItemKind.DATA_SET;
        Button screen = PageParts.primaryButton(
                "Screen all feasible procedures", onData ? () -> go(true) : () -> screen(user, on, feasible));
        screen.setEnabled(!feasible.isEmpty());
        String next = onData
                ? " Screening shows the advice of each. Only simulations show which to trust: condition an OM on the data for that."
                : " Screening runs them together, and opens the results.";
        long unfed = shown.stream()
                .filter(entry -> entry.canBeChosen() && !entry.canRun())
                .count();
        if (unfed > 0) {
            next += " It leaves out " + unfed
                    + " that would need data which this fishery does not have. To include them, say under Observation in the OM how well those will be known; or open one, save it and run it.";
        }
        return PageParts.styled(
                PageParts.div(
                        "row",
                        new Span(feasible.size() + " of " + Figures.count(shown.size(), "procedure") + " can run."
                                + next),
                        onData ? screen : PageParts.forEditors(screen)),
                "catalogue-summary");
    }

    private void screen(User user, LibraryItem on, List<String> names) {
        IntegerField simulations = field("Simulations for each OM", SIMULATIONS);
        IntegerField years = field(
                "Projection years", suggestions.forProject(user, projectId).projectionYears());
        IntegerField interval = field("Years between updates", INTERVAL);
        Prompt.open(
                "Screen " + Figures.count(names.size(), "procedure"),
                "On " + Words.quote(on.name())
                        + ". The MPs are kept in the library's archive, from where you can restore the promising ones.",
                "Run",
                () -> {
                    Run run = screenings.screen(
                            user,
                            projectId,
                            new Screenings.Request(
                                    on.versionId(),
                                    TextChecks.required("simulations", simulations.getValue()),
                                    TextChecks.required("projectionYears", years.getValue()),
                                    TextChecks.required("interval", interval.getValue()),
                                    names));
                    UI.getCurrent().navigate(Links.run(projectId, run.id()), QueryParameters.of("view", "trade-off"));
                },
                simulations,
                years,
                interval);
    }

    private static IntegerField field(String label, int value) {
        var field = new IntegerField(label);
        field.setValue(value);
        return field;
    }
}
