package org.leadline.frontend.results.tabs;

import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;

/** The settings that several tabs share, so that a choice carries over from one to the next. */
final class Options {
    static final String TOGETHER = "together";
    static final String APART = "apart";
    static final String BY_MODEL = "oms";
    static final String FOCUS = "focus";

    static final Option LAYOUT =
            Option.choice("charts", "Charts", TOGETHER, "MPs together", APART, "By MP", BY_MODEL, "By OM");
    static final Option HISTORY =
            Option.choice("history", "History", "recent", "Last " + Fans.RECENT_YEARS + " years", "all", "All years");
    static final Option OUTER_BAND = Option.choice(
            "outer",
            "Outer band",
            "90",
            "Middle 90%",
            "95",
            "Middle 95%",
            "80",
            "Middle 80%",
            "100",
            "Whole range",
            "0",
            "None");

    private Options() {}

    /** A chart for each MP by default, where there are too many for one. */
    static Option layout(View view) {
        return LAYOUT.withFallback(view.mps().size() > Facet.MOST_TOGETHER ? APART : TOGETHER);
    }

    static Option focus(View view) {
        return Option.metric(FOCUS, "Metric", view, metric -> true);
    }

    static Option procedure(View view) {
        return Option.procedure("mp", "Procedure", view, 0);
    }
}
