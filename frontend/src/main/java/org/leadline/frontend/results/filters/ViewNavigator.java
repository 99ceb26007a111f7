package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.PageParts;

/** Takes a results page to another view. */
@FunctionalInterface
public interface ViewNavigator {
    /** Changes the view that the page has now. A view that makes no sense is refused, and the page stays as it is. */
    void change(UnaryOperator<View> change);

    /** Has the user's changes of a field change the view, and shows a refusal. */
    default <T> void follow(HasValue<?, T> field, BiFunction<View, T, View> change) {
        field.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                Feedback.attempt(() -> change(view -> change.apply(view, event.getValue())));
            }
        });
    }

    /** A small button, whose subject completes its name for screen readers. */
    default Button button(String text, String subject, UnaryOperator<View> change) {
        return PageParts.rowButton(text, subject, () -> change(change));
    }
}
