package org.leadline.server.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A browser without pages: it keeps cookies, follows no redirect, and sends the headers it is told to. */
public final class WebClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String url;
    private final Map<String, String> cookies = new HashMap<>();

    public WebClient(String url) {
        this.url = url;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    /** Headers come as a name, then its value. */
    public HttpResponse<String> signIn(String username, String password, String... headers) {
        return post(
                "/j_security_check",
                "username=" + URLEncoder.encode(username, UTF_8) + "&password=" + URLEncoder.encode(password, UTF_8),
                headers);
    }

    public HttpResponse<String> post(String path, String form, String... headers) {
        return send(request(path, headers)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    public HttpResponse<String> get(String path, String... headers) {
        return send(request(path, headers));
    }

    /** The name of the account that the cookies stand for. */
    public Optional<String> account() {
        HttpResponse<String> me = get("/api/v1/me");
        return me.statusCode() == 401
                ? Optional.empty()
                : Optional.of(ApiClient.parse(me.body()).required("username").asText());
    }

    public static String location(HttpResponse<String> redirect) {
        assertThat(redirect.statusCode()).as(redirect.body()).isEqualTo(302);
        return redirect.headers().firstValue("Location").orElseThrow();
    }

    /** Opens a page as Vaadin's client does, and returns what the server sends to draw it. */
    public String view(String address) {
        String[] parts = (address.substring(1) + "?").split("\\?", 3);
        JsonNode start = ApiClient.parse(
                        get("/?v-r=init&location=" + parts[0] + "&query=" + URLEncoder.encode(parts[1], UTF_8))
                                .body())
                .required("appConfig");
        String navigate = """
      {"csrfToken": %s, "syncId": 0, "clientId": 0, "rpc": [{"type": "event", "node": 1, "event": "ui-navigate",
       "data": {"route": "%s", "query": "%s", "appShellTitle": "", "historyState": {}, "trigger": ""}}]}""".formatted(start.at("/uidl/Vaadin-Security-Key"), parts[0], parts[1]);
        return send(request("/?v-r=uidl&v-uiId=" + start.required("v-uiId"))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(navigate)))
                .body();
    }

    private HttpRequest.Builder request(String path, String... headers) {
        var request = HttpRequest.newBuilder(URI.create(url + path)).timeout(LeadlineProcess.PATIENCE);
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        return headers.length == 0 ? request : request.headers(headers);
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            for (String cookie : response.headers().allValues("Set-Cookie")) {
                String[] parts = cookie.split("[=;]", 3);
                cookies.put(parts[0], parts[1]);
            }
            return response;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
