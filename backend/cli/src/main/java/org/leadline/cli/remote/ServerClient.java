package org.leadline.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.leadline.cli.output.ResultFolder;
import org.leadline.engine.Engine;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.text.Json;

/** Calls a server's REST API. Once the server has answered, calls outlast its absence. */
final class ServerClient {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration LONGEST_UPLOAD = Duration.ofHours(6);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final String token;
    private final PrintWriter err;
    private boolean reached;

    /** Reads a successful response. It is called again if the connection breaks. */
    @FunctionalInterface
    interface BodyReader<T> {
        T read(InputStream body) throws IOException;
    }

    /** A failure on this side, such as a full disk, which waiting would not cure. */
    private static final class LocalFailure extends IllegalStateException {
        LocalFailure(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    ServerClient(String url, @Nullable String token, PrintWriter err) {
        this.url = checked(url);
        if (token == null || !token.strip().matches("[!-~]+")) {
            throw new InvalidInputException(
                    "LEADLINE_TOKEN", "set this environment variable to an API token of your account on the server");
        }
        this.token = token.strip();
        this.err = err;
    }

    String url() {
        return url;
    }

    /** Warns if a run or a tuning is on another engine than this program's. */
    void checkEngine(JsonNode started) {
        String version = started.path("engineVersion").asText();
        if (!version.equals(Engine.VERSION)) {
            err.println("Warning: the server has engine version " + version + " and this program has " + Engine.VERSION
                    + ", so a local run may give other numbers");
        }
    }

    byte[] bytes(String path) throws InterruptedException {
        return call(request(path).build(), InputStream::readAllBytes);
    }

    JsonNode get(String path) throws InterruptedException {
        return call(request(path).build(), this::json);
    }

    /** Posts under one key, so that the server acts once however often the request is sent. */
    JsonNode post(String path, JsonNode body) throws InterruptedException {
        return call(
                request(path)
                        .header("Content-Type", "application/json")
                        .header("Idempotency-Key", UUID.randomUUID().toString())
                        .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
                        .build(),
                this::json);
    }

    /** Sends a file once only, since the server would act on it again. Storing a large one can take long. */
    JsonNode upload(String path, Path file) throws FileNotFoundException, InterruptedException {
        HttpRequest request = request(path)
                .timeout(LONGEST_UPLOAD)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofFile(file))
                .build();
        try {
            return once(request, this::json);
        } catch (IOException e) {
            throw new IllegalStateException("The upload to " + url + " broke off (" + e.getMessage() + ")", e);
        }
    }

    void download(String path, ResultFolder folder, String name) throws InterruptedException {
        call(request(path).build(), body -> {
            byte[] buffer = new byte[1 << 16];
            boolean receiving = false;
            try (OutputStream file = folder.create(name)) {
                for (int count = 0; count >= 0; ) {
                    file.write(buffer, 0, count);
                    receiving = true;
                    count = body.read(buffer);
                    receiving = false;
                }
            } catch (IOException e) {
                if (receiving) {
                    throw e;
                }
                throw new LocalFailure(e);
            }
            return name;
        });
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + "/api/v1" + path))
                .timeout(Duration.ofMinutes(5))
                .header("Authorization", "Bearer " + token);
    }

    private <T> T call(HttpRequest request, BodyReader<T> reader) throws InterruptedException {
        Instant deadline = null;
        while (true) {
            try {
                return once(request, reader);
            } catch (IOException e) {
                String cause = e.getMessage() == null ? "no connection" : e.getMessage();
                if (!reached || (deadline != null && Instant.now().isAfter(deadline))) {
                    throw new IllegalStateException("The server at " + url + " does not answer (" + cause + ")", e);
                }
                if (deadline == null) {
                    deadline = Instant.now().plus(PATIENCE);
                    err.println("The server does not answer (" + cause + "). Waiting for up to " + PATIENCE.toMinutes()
                            + " minutes.");
                }
                Thread.sleep(PAUSE.toMillis());
            }
        }
    }

    private <T> T once(HttpRequest request, BodyReader<T> reader) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = response.body()) {
            int status = response.statusCode();
            if (status >= 500) {
                throw new IOException("HTTP status " + status);
            }
            if (status >= 300) {
                throw refusal(response, body);
            }
            reached = true;
            return reader.read(body);
        }
    }

    private InvalidInputException refusal(HttpResponse<?> response, InputStream body) throws IOException {
        if (response.statusCode() == 413) {
            return new InvalidInputException(
                    url,
                    (response.uri().getPath().endsWith("/archives") ? "the archive" : "the study")
                            + " is larger than the server accepts");
        }
        if (!response.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json")) {
            return notLeadline("it answers with HTTP status " + response.statusCode());
        }
        if (response.statusCode() == 401) {
            return new InvalidInputException("LEADLINE_TOKEN", "the server does not accept this token");
        }
        JsonNode details = json(body);
        List<Problem> problems = details.path("problems")
                .valueStream()
                .map(problem -> new Problem(
                        problem.path("path").asText(), problem.path("message").asText()))
                .toList();
        return problems.isEmpty()
                ? new InvalidInputException(url, details.path("detail").asText())
                : new InvalidInputException(problems).in(url);
    }

    private JsonNode json(InputStream body) throws IOException {
        try {
            return Json.parse(body.readAllBytes());
        } catch (InvalidInputException e) {
            throw notLeadline("it does not answer in JSON");
        }
    }

    private InvalidInputException notLeadline(String sign) {
        return new InvalidInputException("--server", url + " is not the address of a Leadline server: " + sign);
    }

    private static String checked(String url) {
        var invalid = new InvalidInputException("--server", "must be an address such as http://127.0.0.1:8080");
        try {
            var uri = new URI(url);
            if (!url.matches("(?i)https?://[^?#]+") || uri.getHost() == null || uri.getPort() > 65_535) {
                throw invalid;
            }
            return url.replaceFirst("/+$", "");
        } catch (URISyntaxException e) {
            throw invalid;
        }
    }
}
