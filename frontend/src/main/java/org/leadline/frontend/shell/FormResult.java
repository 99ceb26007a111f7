package org.leadline.frontend.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.leadline.engine.definition.Problem;

/** What follows from a form. It keeps its height, dimmed, while the next answer is worked out. */
public final class FormResult extends Div {
    public FormResult(String doing) {
        addClassName("page");
        getElement().setAttribute("aria-busy", "true");
        add(PageParts.emptyState(doing, "The result will appear here in a moment."));
    }

    public void waitForMore() {
        addClassName("outdated");
        getElement().setAttribute("aria-busy", "true");
    }

    public void show(List<Component> content) {
        removeAll();
        removeClassName("outdated");
        getElement().removeAttribute("aria-busy");
        add(content);
    }

    public void refuse(String heading, List<Problem> problems) {
        var list = new ProblemList();
        show(List.of(list));
        list.show(heading, problems);
    }
}
