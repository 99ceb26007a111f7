package org.leadline.service.support;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpServerResponse;
import java.util.List;
import org.leadline.engine.definition.Problem;

/**
 * An error, as RFC 9457 has it.
 *
 * @param problems for invalid input, each place and its cause
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDetails(String title, int status, String detail, List<Problem> problems) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static ProblemDetails of(int status, String detail, List<Problem> problems) {
        return new ProblemDetails(HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, problems);
    }

    /** For handlers that answer before the REST layer does. */
    public static void end(HttpServerResponse response, int status, String detail) {
        response.setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(JsonText.of(JsonText.tree(of(status, detail, List.of()))));
    }
}
