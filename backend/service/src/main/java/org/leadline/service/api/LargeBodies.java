package org.leadline.service.api;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.leadline.formats.importing.ModelFiles;

/**
 * Gives the routes that write their bodies to disk a limit of their own, above the one for all other requests. Quarkus
 * has only that one, which it applies to a declared length at once, and to a body without one as it is read.
 */
@ApplicationScoped
class LargeBodies {
    void register(@Observes Router router) {
        allow(router, "/api/v1/projects/:id/imports", ModelFiles.LARGEST);
    }

    private static void allow(Router router, String path, long limit) {
        router.post(path)
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1)
                .handler(request -> hideLength(request, limit));
        router.post(path)
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1)
                .handler(request -> request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, limit)
                        .next());
    }

    /** A length beyond the route's own limit stays, and so is refused before the body is read. */
    private static void hideLength(RoutingContext context, long limit) {
        String length = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) <= limit) {
            context.request().headers().remove(HttpHeaders.CONTENT_LENGTH);
        }
        context.next();
    }
}
