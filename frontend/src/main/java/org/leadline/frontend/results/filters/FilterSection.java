package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.details.Details;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.results.view.View;

/** A section of the filters. It is filled only once it is open, as a page opens sooner with fewer fields. */
public abstract class FilterSection extends Details {
    private @Nullable View view;

    protected FilterSection(boolean opened) {
        setOpened(opened);
        addClassName("fold");
        addOpenedChangeListener(change -> {
            if (view != null) {
                show(view);
            }
        });
    }

    public final void show(View latest) {
        view = latest;
        setSummaryText(summary(latest));
        if (isOpened()) {
            fill(latest);
        }
    }

    /** The title, which tells what is chosen while the section is closed. */
    protected abstract String summary(View latest);

    /** Brings the fields up to date, in place. */
    protected abstract void fill(View latest);
}
