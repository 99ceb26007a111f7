package org.leadline.frontend.results.tabs;

import java.util.List;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;

/** One way to look at a run's results. */
public abstract class Tab {
    private final String key;
    private final String title;

    /** The key is its name in addresses, which never changes. */
    Tab(String key, String title) {
        this.key = key;
        this.title = title;
    }

    public final String key() {
        return key;
    }

    public final String title() {
        return title;
    }

    /** Its settings, which may depend on each other. */
    public abstract List<Option> options(View view);

    /** There is at least one MP, and one OM with results. */
    public abstract List<Exhibit> exhibits(ViewResults reading);

    /** The positions of the OMs that its figures rest on. */
    public List<Integer> models(View view) {
        return view.models().weights().models();
    }

    /** Whether it has nothing to show unless a metric is chosen. */
    public boolean needsMetrics() {
        return false;
    }
}
