package org.leadline.frontend.results.tabs;

import java.util.List;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;

/** The tabs of a results page. */
public final class Tabs {
    /** In the order of the page; the first is shown unless the address names another. */
    public static final List<Tab> ALL = List.of(
            new Overview(),
            new TimeSeriesTab(),
            new Boxes(),
            new Kobe(),
            new FleetsTab(),
            new Quilt(),
            new Spider(),
            new TradeOffTab(),
            new Ranks(),
            new TwoProcedures(),
            new ConvergenceTab(),
            new Robustness(),
            new Drivers(),
            new TwoRuns(),
            new Simulations());

    private Tabs() {}

    /** The view that a tab shows of the same filters. */
    public static View open(Tab tab, View view) {
        View here = tab.equals(ALL.get(0)) ? view.without(View.TAB) : view.with(View.TAB, tab.key());
        // Options depend on each other, so a value may only be refused once another has gone.
        View fitted = here.fittedTo(tab.options(here));
        return fitted.fittedTo(tab.options(fitted));
    }

    /** The view's tab. Whatever in the view makes no sense is refused here. */
    public static Tab of(View view) {
        Tab tab = named(view);
        view.models();
        view.metrics();
        view.mps();
        tab.options(view).forEach(option -> option.in(view));
        return tab;
    }

    /** The same, without a look at the rest of the view. */
    public static Tab named(View view) {
        String key = Option.choice(
                        View.TAB,
                        "View",
                        ALL.stream()
                                .map(tab -> new Option.Item(tab.key(), tab.title()))
                                .toList())
                .in(view);
        return ALL.stream().filter(tab -> tab.key().equals(key)).findFirst().orElseThrow();
    }
}
