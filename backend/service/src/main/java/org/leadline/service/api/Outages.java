package org.leadline.service.api;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.ProblemResponse;

/** Answers 503 while the database is away, without a stack trace for each request: the service loops report it. */
@ApplicationScoped
class Outages {
    static final ProblemDetails PROBLEM = new ProblemDetails(
            "Service Unavailable", 503, "The database does not answer. Try again shortly.", List.of());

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
                ProblemResponse.end(context.response(), PROBLEM.status(), PROBLEM.detail());
            } else {
                context.next();
            }
        });
    }
}
