package org.leadline.service.api;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.service.support.ProblemDetails;
import org.leadline.service.support.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure of an API call into problem+json. */
class ErrorResponses {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorResponses.class);

    @ServerExceptionMapper
    Response invalid(InvalidInputException e) {
        return problem(Response.Status.BAD_REQUEST, String.valueOf(e.getMessage()), e.problems());
    }

    @ServerExceptionMapper
    Response refused(RefusedException e) {
        Response.Status status = switch (e.reason()) {
            case NOT_FOUND -> Response.Status.NOT_FOUND;
            case FORBIDDEN -> Response.Status.FORBIDDEN;
            case CONFLICT -> Response.Status.CONFLICT;
            case TOO_MANY -> Response.Status.TOO_MANY_REQUESTS;
        };
        return problem(status, String.valueOf(e.getMessage()), List.of());
    }

    @ServerExceptionMapper
    Response unmatched(WebApplicationException e) {
        return problem(
                e.getResponse().getStatusInfo(),
                "The API does not take this request. /api/v1/openapi describes those that it does.",
                List.of());
    }

    @ServerExceptionMapper
    Response unexpected(RuntimeException e) {
        if (Outages.isBehind(e)) {
            return problem(Response.Status.SERVICE_UNAVAILABLE, Outages.MESSAGE, List.of());
        }
        LOG.error("An API call failed", e);
        return problem(Response.Status.INTERNAL_SERVER_ERROR, "The server failed. Its log has the cause.", List.of());
    }

    private static Response problem(Response.StatusType status, String detail, List<Problem> problems) {
        return Response.status(status)
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(ProblemDetails.of(status.getStatusCode(), detail, problems))
                .build();
    }
}
