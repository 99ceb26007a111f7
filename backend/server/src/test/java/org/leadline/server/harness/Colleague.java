package org.leadline.server.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** An ordinary account on the {@link SharedServer}, with a signed-in browser and an API token. */
public record Colleague(long id, String username, Visitor visitor, ApiClient api) implements AutoCloseable {
    private static final Map<String, Colleague> REGULARS = new HashMap<>();

    /** A name that no earlier test has used, on a server that outlives the tests too. */
    public static String freshName(String stem) {
        return stem + "-" + UUID.randomUUID().toString().substring(0, 6);
    }

    /** Someone whose account the test may change, for the caller to close. */
    public static Colleague hired(String stem) {
        String username = freshName(stem);
        long id = SharedServer.api()
                .post("/accounts", Map.of("username", username, "password", TestServer.PASSWORD))
                .required("id")
                .asLong();
        var visitor = new Visitor(SharedServer.browser()).signedIn(SharedServer.url(), username);
        visitor.page().navigate(SharedServer.url() + "/account");
        visitor.press("New token");
        visitor.field("Name").fill("Tests");
        visitor.press("Create");
        return new Colleague(
                id,
                username,
                visitor,
                new ApiClient(
                        SharedServer.url(), visitor.field("Your new token").inputValue()));
    }

    /** Someone whom all tests share. Give them roles, but neither change their account nor close them. */
    public static synchronized Colleague regular(String stem) {
        return REGULARS.computeIfAbsent(stem, Colleague::hired);
    }

    public Colleague joins(long project, String role) {
        assertThat(SharedServer.api()
                        .send("PUT", "/projects/" + project + "/members/" + username, Map.of("role", role))
                        .statusCode())
                .isEqualTo(200);
        return this;
    }

    public Visitor opens(String path) {
        visitor.page().navigate(SharedServer.url() + path);
        return visitor;
    }

    public int status(String method, String path, Object body) {
        return api.send(method, path, body).statusCode();
    }

    @Override
    public void close() {
        visitor.close();
    }
}
