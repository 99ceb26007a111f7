package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;

/** The settings of the tab that is shown. A field stays in place for as long as its option does, and keeps the focus. */
public final class OptionBar extends Div {
    private final ViewNavigator steering;
    private final List<OptionField> fields = new ArrayList<>();

    public OptionBar(ViewNavigator steering) {
        this.steering = steering;
        addClassName("options");
    }

    public void show(View view, List<Option> options) {
        for (int i = 0; i < options.size(); i++) {
            Option option = options.get(i);
            if (i < fields.size() && !fields.get(i).fits(option)) {
                dropFrom(i);
            }
            if (i == fields.size()) {
                fields.add(OptionField.of(option, steering));
                add(fields.get(i).component());
            }
            fields.get(i).shows().accept(option.in(view));
        }
        dropFrom(options.size());
    }

    private void dropFrom(int position) {
        while (fields.size() > position) {
            remove(fields.remove(position).component());
        }
    }
}
