package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leadline.engine.result.Quantity;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;

/** The stock and the catch under each MP, and how the MPs score. */
final class Overview extends Tab {

    Overview() {
        super("overview", "Overview");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(scale(view), Options.LAYOUT, Options.HISTORY);
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        boolean relative = scale(reading.view()).is(reading.view(), "relative");
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                fans(reading, "ssb", "Spawning biomass", relative ? Quantity.SSB_SSBMSY : Quantity.SSB),
                fans(reading, "f", "Fishing mortality", relative ? Quantity.F_FMSY : Quantity.F),
                fans(reading, "catch", "Catch", relative ? Quantity.CATCH_MSY : Quantity.CATCH),
                Kobe.inBrief(reading)));
        if (!reading.metrics().isEmpty()) {
            exhibits.add(Quilt.table(reading, Optional.empty()));
        }
        exhibits.addAll(Diagnostics.of(reading));
        return exhibits;
    }

    private static Option scale(View view) {
        String target = view.basis().reworded("MSY").equals("MSY") ? "MSY" : "target";
        return Option.choice("scale", "Scale", "relative", "Relative to " + target, "absolute", "Absolute");
    }

    private static Exhibit fans(ViewResults reading, String id, String title, Quantity quantity) {
        List<Facet> facets = Facet.of(reading, Options.LAYOUT.in(reading.view()));
        var style = new Fan.Style(false, facets.get(0).mps().size() == 1 ? 50 : 0, 90);
        Map<String, Double> rules = scale(reading.view()).is(reading.view(), "relative") ? Map.of("", 1.0) : Map.of();
        return new Fans(reading, Fans.Series.of(reading, quantity), style, rules, Fans.Singles.NONE)
                .exhibit(id, title, facets)
                .halved();
    }
}
