package org.leadline.frontend.advice;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.leadline.engine.definition.Problem;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;

/** What follows from a form. It keeps its height, dimmed, while the next answer is worked out. */
final class FormResult extends Div {
    FormResult(String doing) {
        addClassName("page");
        getElement().setAttribute("aria-busy", "true");
        add(PageParts.emptyState(doing, "The result will appear here in a moment."));
    }

    void waitForMore() {
        addClassName("outdated");
        getElement().setAttribute("aria-busy", "true");
    }

    void show(List<Component> content) {
        removeAll();
        removeClassName("outdated");
        getElement().removeAttribute("aria-busy");
        add(content);
    }

    void refuse(String heading, List<Problem> problems) {
        var list = new ProblemList();
        show(List.of(list));
        list.show(heading, problems);
    }
}
