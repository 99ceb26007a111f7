package org.leadline.server.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Calls the REST API. Paths are relative to {@code /api/v1}. */
public record ApiClient(String url, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Returns whatever the server answers. A null token or body is left out. */
    public HttpResponse<String> send(String method, String path, Object body) {
        return send(method, path, "application/json", body);
    }

    public HttpResponse<String> send(String method, String path, String contentType, Object body) {
        return exchange(method, "/api/v1" + path, contentType, body);
    }

    /** Gets a path from the server's root. */
    public HttpResponse<String> fetch(String path) {
        return exchange("GET", path, "", null);
    }

    private HttpResponse<String> exchange(String method, String path, String contentType, Object body) {
        var request = HttpRequest.newBuilder(URI.create(url + path)).timeout(LeadlineProcess.PATIENCE);
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            if (body == null) {
                request.method(method, HttpRequest.BodyPublishers.noBody());
            } else {
                String json = body instanceof String text ? text : JSON.writeValueAsString(body);
                request.header("Content-Type", contentType).method(method, HttpRequest.BodyPublishers.ofString(json));
            }
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public JsonNode get(String path) {
        return parse(text(path));
    }

    public JsonNode post(String path, Object body) {
        return parse(successful(send("POST", path, body)));
    }

    public String text(String path) {
        return successful(send("GET", path, null));
    }

    /** Waits until the run has ended, in whatever way, and returns it. */
    public JsonNode awaitEnd(long runId) {
        return await().atMost(LeadlineProcess.PATIENCE)
                .until(() -> get("/runs/" + runId), run -> run.hasNonNull("finishedAt"));
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String successful(HttpResponse<String> response) {
        assertThat(response.statusCode())
                .as("%s: %s", response.uri(), response.body())
                .isBetween(200, 299);
        return response.body();
    }

    /** The number that people know a run by. */
    public int numberOfRun(long id) {
        return get("/runs/" + id).required("number").asInt();
    }
}
