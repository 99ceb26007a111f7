package org.leadline.frontend.results;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.replay.ReplayPosition;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.filters.FilterSection;
import org.leadline.frontend.results.filters.MetricFold;
import org.leadline.frontend.results.filters.ModelFold;
import org.leadline.frontend.results.filters.OptionBar;
import org.leadline.frontend.results.filters.ProcedureFold;
import org.leadline.frontend.results.filters.SavedFold;
import org.leadline.frontend.results.filters.StandardFold;
import org.leadline.frontend.results.tabs.Tab;
import org.leadline.frontend.results.tabs.Tabs;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.runs.RunProgress;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.support.RefusedException;
import org.leadline.service.views.ViewAddress;

/** The body of a results page: the filters, the tabs, and each {@link DashboardContent} in place of the last. */
public final class Dashboard extends Div {
    private final @Nullable SavingServices keeping;
    private final ProcedureFold procedures;
    private final List<FilterSection> folds = new ArrayList<>();
    private final Map<Tab, Anchor> tabs = new LinkedHashMap<>();
    private final OptionBar options = new OptionBar(this::change);
    private final RunProgress progress = new RunProgress();
    private final Anchor replay = PageParts.linkButton("Replay a simulation", "");
    private final Paragraph source = PageParts.hint("");
    private final Div caveats = PageParts.styled(new Div(), "stack", "reports");
    private final Div key = PageParts.scrolling("legend", "group", "Colours of the MPs");
    private final Div exhibits = PageParts.div("exhibits");
    private final List<ExhibitCard> cards = new ArrayList<>();
    private final RunFacts facts;
    private volatile View view;
    /** That of the exhibits on the page, which lags behind {@link #view} while the next are computed. */
    private View shown;

    /**
     * A dashboard that waits for its first snapshot.
     *
     * @param keeping none for a reader who may keep nothing
     * @param actions for the page's header
     */
    public Dashboard(View first, @Nullable SavingServices keeping, Component... actions) {
        this.keeping = keeping;
        view = first;
        shown = first;
        ShownRun subject = first.subject();
        facts = new RunFacts(subject);
        procedures = new ProcedureFold(subject.contenders(), this::change);
        folds.addAll(List.of(
                new ModelFold(subject.study(), this::change),
                procedures,
                new MetricFold(subject.study(), this::change),
                new StandardFold(this::change)));
        if (keeping != null) {
            folds.add(new SavedFold(keeping.views(), keeping.user(), this::change));
        }
        Aside filters = PageParts.styled(new Aside(folds.toArray(Component[]::new)), "card", "filters");
        filters.getElement().setAttribute("aria-label", "Filters");
        Nav nav = PageParts.styled(new Nav(), "tabs");
        nav.setAriaLabel("Views of the results");
        Tabs.ALL.forEach(tab -> tabs.put(tab, new Anchor("", tab.title())));
        tabs.values().forEach(nav::add);
        var toggle = new Button("Hide filters");
        toggle.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        nav.add(toggle);
        toggle.addClickListener(click -> {
            filters.setVisible(!filters.isVisible());
            toggle.setText(filters.isVisible() ? "Hide filters" : "Show filters");
        });
        addClassNames("page", "dashboard");
        add(
                PageParts.header(
                        subject.run().name(),
                        "Run " + subject.run().number()
                                + ". Compare the procedures view by view. Click one in a chart to see its simulations.",
                        Stream.concat(Stream.of(progress, replay), Stream.of(actions))
                                .toArray(Component[]::new)),
                nav,
                PageParts.div(
                        "board", filters, PageParts.div("stack", options, caveats, key, exhibits, source, facts)));
        progress.show(subject.run());
        showExhibits(List.of(Exhibit.message("Reading the results", "They will appear here in a moment.")), "");
        select(first);
    }

    /** Safe to call from any thread. */
    public View view() {
        return view;
    }

    /** Sets the controls. The figures are dimmed until a snapshot of this view arrives. */
    public void select(View chosen) {
        Tab current = Tabs.of(chosen);
        view = chosen;
        folds.forEach(fold -> fold.show(chosen));
        options.show(chosen, current.options(chosen));
        tabs.forEach((tab, link) -> {
            link.setHref(Tabs.open(tab, chosen).href());
            link.getElement().setAttribute("aria-current", tab.equals(current) ? "page" : "false");
        });
        addClassName("stale");
        int om = chosen.models().weights().models().stream().findFirst().orElse(0);
        int mp = chosen.mps().stream()
                .mapToInt(ShownProcedure::position)
                .findFirst()
                .orElse(0);
        replay.setHref(ReplayPosition.firstAdvice(chosen.study(), om, mp)
                .href(chosen.subject().run()));
    }

    public void show(DashboardContent snapshot) {
        if (!snapshot.view().equals(view)) {
            return;
        }
        shown = view;
        removeClassName("stale");
        progress.show(snapshot.run());
        procedures.offer(snapshot.shortlists());
        source.setText(snapshot.source());
        caveats.removeAll();
        snapshot.caveats().forEach(caveat -> caveats.add(PageParts.notice(caveat.text(), caveat.tone())));
        boolean overview = Tabs.of(view).equals(Tabs.ALL.get(0));
        exhibits.setClassName("keyed", overview);
        key.setVisible(overview);
        key.removeAll();
        view.mps().forEach(mp -> key.add(mp.key()));
        showExhibits(snapshot.exhibits(), snapshot.source());
        facts.setVisible(overview);
        facts.show(snapshot);
    }

    private void showExhibits(List<Exhibit> all, String line) {
        while (cards.size() > all.size()) {
            exhibits.remove(cards.remove(cards.size() - 1));
        }
        for (int i = 0; i < all.size(); i++) {
            if (i == cards.size()) {
                SavingServices keeper = keeping;
                cards.add(new ExhibitCard(keeper == null ? null : exhibit -> keeper.collect(shown, exhibit)));
                exhibits.add(cards.get(i));
            }
            cards.get(i).show(all.get(i), line);
        }
    }

    private void change(UnaryOperator<View> change) {
        View changed = change.apply(view);
        if (changed.equals(view)) {
            return;
        }
        View next = Tabs.open(Tabs.named(changed), changed);
        Tabs.of(next);
        if (next.href().length() > ViewAddress.LONGEST_QUERY) {
            throw RefusedException.conflict(
                    "This view is too much for an address. Choose fewer metrics, or shorten their names and descriptions.");
        }
        UI.getCurrent().navigate(next.subject().path(), next.parameters());
    }
}
