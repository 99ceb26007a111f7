package org.leadline.frontend.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import io.vertx.core.http.HttpClosedException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.support.RefusedException;

/** Catches what a listener throws, so that no action fails in silence. */
@ApplicationScoped
public class UnexpectedErrors {
    private static final Logger LOG = Logger.getLogger(UnexpectedErrors.class);

    /** What to tell the user. A fault of ours is logged, under a reference that the message gives. */
    public static String explain(Throwable error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof RefusedException || cause instanceof InvalidInputException) {
                return String.valueOf(cause.getMessage());
            }
        }
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.errorf(error, "Unexpected error %s", reference);
        return "Something went wrong on the server. Try again; the server's log has the cause under " + reference + ".";
    }

    void register(@Observes ServiceInitEvent event) {
        event.getSource().addSessionInitListener(init -> init.getSession().setErrorHandler(UnexpectedErrors::show));
    }

    /** A browser that is closed in the middle of a request is no fault, and is not there to be told. */
    private static boolean isDisconnection(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .anyMatch(HttpClosedException.class::isInstance);
    }

    private static void show(ErrorEvent event) {
        if (isDisconnection(event.getThrowable())) {
            return;
        }
        String message = explain(event.getThrowable());
        if (UI.getCurrent() != null) {
            Feedback.refused(message);
        }
    }
}
