package org.leadline.service.api;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.ProblemDetails;

/** Answers 503 while the database is away, without a stack trace for each request: the service loops report it. */
@ApplicationScoped
class Outages {
    static final String MESSAGE = "The database does not answer. Try again shortly.";

    /** SQL states of the classes "connection exception" and "operator intervention". */
    static boolean isBehind(@Nullable Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).matches("08...|57P.."));
    }

    /** Authentication reads the database before any exception mapper applies. */
    void guard(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(context -> {
            if (isBehind(context.failure()) && !context.response().headWritten()) {
                ProblemDetails.end(context.response(), 503, MESSAGE);
            } else {
                context.next();
            }
        });
    }
}
