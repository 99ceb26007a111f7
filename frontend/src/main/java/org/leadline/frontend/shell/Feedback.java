package org.leadline.frontend.shell;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.support.RefusedException;

/** Tells the user how an action ended. A form shows its problems in a {@link ProblemList} instead. */
public final class Feedback {
    private static final int DONE_MILLIS = 4000;

    private Feedback() {}

    /** Runs the action, and shows why if it is refused. Returns whether it went through. */
    public static boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RefusedException | InvalidInputException e) {
            refused(String.valueOf(e.getMessage()));
            return false;
        }
    }

    public static void done(String message) {
        Notification.show(message, DONE_MILLIS, Notification.Position.BOTTOM_CENTER)
                .addThemeVariants(NotificationVariant.LUMO_CONTRAST);
    }

    /** Shows a message until the user closes it. */
    public static void refused(String message) {
        var notification = new Notification();
        var close = new Button("Close", click -> notification.close());
        close.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
        var text = new Span(message);
        text.getStyle().set("white-space", "pre-line");
        notification.add(PageParts.div("row", text, close));
        notification.addThemeVariants(NotificationVariant.LUMO_ERROR);
        notification.setPosition(Notification.Position.TOP_CENTER);
        notification.setAssertive(true);
        notification.open();
    }
}
