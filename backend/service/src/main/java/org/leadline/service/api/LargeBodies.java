package org.leadline.service.api;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.leadline.service.archive.ProjectArchives;

/**
 * Gives the route that takes an archive a limit of its own, above the one for all other requests. Quarkus has only that
 * one, which it applies to a declared length at once, and to a body without one as it is read.
 */
@ApplicationScoped
class LargeBodies {
    private static final String PATH = "/api/v1/archives";
    private static final long LIMIT = ProjectArchives.LARGEST;

    void register(@Observes Router router) {
        router.post(PATH).order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(LargeBodies::hideLength);
        router.post(PATH)
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1)
                .handler(request -> request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, LIMIT)
                        .next());
    }

    /** A length beyond the route's own limit stays, and so is refused before the body is read. */
    private static void hideLength(RoutingContext context) {
        String length = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) <= LIMIT) {
            context.request().headers().remove(HttpHeaders.CONTENT_LENGTH);
        }
        context.next();
    }
}
