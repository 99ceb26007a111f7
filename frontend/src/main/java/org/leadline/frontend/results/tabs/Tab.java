package org.leadline.frontend.results.tabs;

import java.util.List;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;

/** One way to look at a run's results. */
public interface Tab {
    /** Its name in addresses, which never changes. */
    String key();

    String title();

    /** Its settings, which may depend on each other. */
    List<Option> options(View view);

    /** There is at least one MP, and one OM with results. */
    List<Exhibit> exhibits(ViewResults reading);

    /** Whether it has nothing to show unless a metric is chosen. */
    default boolean needsMetrics() {
        return false;
    }
}
