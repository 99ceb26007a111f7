package org.leadline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedDatabase;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.MockProvider;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;
import org.leadline.server.harness.WebClient;

/** A server as an institute runs it: upgraded from a database without roles, with single sign-on and limits of its own. */
@Tag("slow")
class InstituteIT {
    @TempDir
    static Path data;

    private static MockProvider provider;
    private static TestServer server;
    private static int discoveriesAtStart;

    @BeforeAll
    static void upgrade() throws IOException, InterruptedException, SQLException, JOSEException {
        DataDirectory directory = DataDirectory.claim(LeadlineProcess.withUnpackedDatabase(data));
        EmbeddedDatabase database = EmbeddedDatabase.start(directory);
        try (directory;
                database) {
            var source = EmbeddedDatabase.addressIn(directory).dataSource();
            Flyway.configure()
                    .dataSource(source)
                    .locations("filesystem:" + LeadlineProcess.ROOT.resolve("migrations"))
                    .target("2")
                    .load()
                    .migrate();
            try (Connection connection = source.getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute(Files.readString(
                                LeadlineProcess.ROOT.resolve("backend/server/src/test/resources/before-roles.sql"))
                        .replace("{password}", BcryptUtil.bcryptHash(TestServer.PASSWORD)));
            }
        }
        provider = new MockProvider();
        server = TestServer.with(
                Map.of(
                        "LEADLINE_OIDC_ISSUER",
                        provider.issuer(),
                        "LEADLINE_OIDC_CLIENT_ID",
                        MockProvider.CLIENT,
                        "LEADLINE_OIDC_CLIENT_SECRET",
                        MockProvider.SECRET,
                        "LEADLINE_OIDC_NAME",
                        "the institute",
                        "LEADLINE_MOST_QUEUED_RUNS",
                        "2",
                        "LEADLINE_MOST_QUEUED_TRAJECTORIES",
                        "1000"),
                data,
                "--workers",
                "0");
        discoveriesAtStart = provider.discoveries();
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
        if (provider != null) {
            provider.close();
        }
    }

    private static ApiClient as(String username) {
        return new ApiClient(server.url(), "token-of-" + username);
    }

    private static int update(String command) throws SQLException {
        try (Connection connection = EmbeddedDatabase.addressIn(DataDirectory.join(data))
                        .dataSource()
                        .getConnection();
                Statement statement = connection.createStatement()) {
            return statement.executeUpdate(command);
        }
    }

    @Test
    void accountsFromBeforeRolesKeepTheirAccessAndNewOnesHaveNone() {
        assertThat(as("ben").get("/projects/1").path("role").asText()).isEqualTo("editor");
        assertThat(as("ben").get("/projects/2").path("role").asText()).isEqualTo("owner");
        assertThat(as("ada").get("/projects/2").path("role").asText()).isEqualTo("editor");
        assertThat(as("ben").get("/projects/1/runs").findValuesAsText("name")).contains("First look");
        assertThat(as("ben").get("/items/1/versions/2/differences").findValuesAsText("after"))
                .containsExactly("0.8");
        assertThat(as("ben")
                        .post("/items/1/versions/1/restore", null)
                        .path("number")
                        .asInt())
                .isEqualTo(3);
        var ada = new WebClient(server.url());
        ada.signIn("ada", TestServer.PASSWORD);
        assertThat(ada.account()).contains("ada");

        as("admin").post("/accounts", Map.of("username", "cleo", "password", TestServer.PASSWORD));
        var cleo = new WebClient(server.url());
        cleo.signIn("cleo", TestServer.PASSWORD);
        assertThat(cleo.get("/api/v1/projects").body()).isEqualTo("[]");
    }

    @Test
    void theLastAdministratorStays() {
        assertThat(as("admin")
                        .send("PUT", "/accounts/1", Map.of("disabled", true))
                        .statusCode())
                .isEqualTo(409);
        assertThat(as("admin")
                        .send("PUT", "/accounts/1", Map.of("administrator", false))
                        .statusCode())
                .isEqualTo(409);
        assertThat(as("admin").get("/me").path("administrator").asBoolean()).isTrue();
    }

    @Test
    void workPastTheLimitsIsRefusedUntilSomeHasEnded() {
        ApiClient ada = as("ada");
        long first = ada.post("/runs?project=2", Studies.small("First", 50))
                .path("id")
                .asLong();
        HttpResponse<String> large = ada.send("POST", "/runs?project=2", Studies.small("Too much", 50));
        assertThat(large.statusCode()).isEqualTo(429);
        assertThat(large.body()).contains("at most 1000 trajectories", "would make 1200");
        assertThat(ada.send("POST", "/runs/" + first + "/extend", Map.of("simulations", 100))
                        .statusCode())
                .isEqualTo(429);
        assertThat(ada.get("/runs/" + first).path("simulations").asInt()).isEqualTo(50);

        ada.post("/runs?project=2", Studies.small("Second", 2));
        assertThat(ada.send("POST", "/runs?project=2", Studies.small("Third", 2))
                        .body())
                .contains("at most 2 unfinished");
        var tuning = Map.of(
                "study",
                Studies.small("Tuned", 2),
                "procedure",
                "Index rate",
                "parameter",
                "tune",
                "range",
                List.of(0.5, 2),
                "target",
                Map.of("metric", "PGK", "value", 0.6));
        assertThat(ada.send("POST", "/tunings?project=2", tuning).body()).contains("at most 2 unfinished");
        assertThat(ada.get("/projects/2/runs").findValuesAsText("name")).containsExactly("Second", "First");
        as("ben").post("/runs?project=2", Studies.small("Of another", 50));
        assertThat(as("ben").send("DELETE", "/projects/2", null).body()).contains("work under way");
        assertThat(ada.send("DELETE", "/runs/" + first, null).statusCode()).isEqualTo(409);
        ada.post("/runs/" + first + "/cancel", null);
        ada.post("/runs?project=2", Studies.small("Third", 2));
    }

    @Test
    void linksAndLoginsExpireAndOnlyTheirHashesAreStored() throws SQLException {
        String invitation = as("ada")
                .post("/projects/1/invitations", Map.of("name", "Dan", "role", "owner", "days", 1))
                .path("path")
                .asText()
                .replace("invitation/", "");
        String link = as("ada")
                .post("/runs/1/links", Map.of("name", "Press", "days", 1))
                .path("path")
                .asText()
                .replace("shared/", "");
        var browser = new WebClient(server.url());
        browser.signIn("ben", TestServer.PASSWORD);
        String hashed = " where token_hash = encode(sha256('%s'), 'hex')";
        assertThat(update("update invitation set expires_at = expires_at - interval '1 day'"
                        + hashed.formatted(invitation)))
                .isOne();
        assertThat(update("update guest_link set expires_at = expires_at - interval '1 day'" + hashed.formatted(link)))
                .isOne();
        assertThat(update("update login set seen_at = seen_at - interval '12 hours'"
                        + hashed.formatted(browser.cookies().get("leadline-login"))))
                .isOne();
        assertThat(as("ben")
                        .send("POST", "/invitations/accept", Map.of("secret", invitation))
                        .body())
                .contains("has expired");
        assertThat(as("ada").get("/runs/1/links")).isEmpty();
        assertThat(browser.account()).isEmpty();
        assertThatThrownBy(() -> update("delete from activity")).hasMessageContaining("immutable");
    }

    @Test
    void theEmbeddedDatabaseNeedsItsPasswordAndItsFilesArePrivate() throws IOException {
        DatabaseAddress database = EmbeddedDatabase.addressIn(DataDirectory.join(data));
        assertThat(database.password()).hasSizeGreaterThan(40);
        assertThatThrownBy(() -> DriverManager.getConnection(database.url(), database.user(), "postgres")
                        .close())
                .hasMessageContaining("password authentication failed");
        for (String name : List.of("server.properties", "postgres", "kafka")) {
            assertThat(Files.getPosixFilePermissions(data.resolve(name)))
                    .as(name)
                    .allMatch(permission -> permission.name().startsWith("OWNER"));
        }
    }

    @Test
    void singleSignOnLeadsBackToThePageAndNeverIntoAnExistingAccount() {
        assertThat(discoveriesAtStart)
                .as("the provider is not asked until somebody signs in")
                .isZero();
        provider.willClaim(Map.of("sub", "4711", "preferred_username", "Ada"));
        try (var visitor = new Visitor(SharedServer.browser())) {
            visitor.page().navigate(server.url() + "/account");
            visitor.see("Sign in with the institute");
            Chromium.screenshot(visitor.page(), "single-sign-on");
            visitor.follow("Sign in with the institute");
            visitor.see("You are signed in as ada-2.");
            visitor.see("You use single sign-on");
            assertThat(visitor.errors()).isEmpty();
        }
        provider.willClaim(Map.of("sub", "4711", "preferred_username", "renamed"));
        assertThat(throughProvider().account()).contains("ada-2");
        assertThat(WebClient.location(new WebClient(server.url()).signIn("ada-2", "")))
                .isEqualTo("/login?error");

        long id = ApiClient.parse(throughProvider().get("/api/v1/me").body())
                .path("id")
                .asLong();
        as("admin").send("PUT", "/accounts/" + id, Map.of("disabled", true));
        assertThat(throughProvider().account()).isEmpty();
    }

    @Test
    void aTokenThatIsNotForThisServerNowOrFromItsProviderSignsNobodyIn() {
        Map<String, Object> faults =
                Map.of("aud", "another-client", "iss", provider.issuer() + "/other", "nonce", "replayed", "exp", 1000);
        faults.forEach((claim, value) -> {
            provider.willClaim(Map.of("sub", "1", claim, value));
            assertThat(throughProvider().account()).as(claim).isEmpty();
        });
        provider.willClaim(Map.of("sub", "1"));
        provider.willForge();
        assertThat(throughProvider().account()).isEmpty();

        provider.willClaim(Map.of("sub", "1", "email", "Eva@example.org"));
        var asker = new WebClient(server.url());
        String callback = callback(asker);
        var bystander = new WebClient(server.url());
        callback(bystander);
        assertThat(WebClient.location(bystander.get(callback))).isEqualTo("/login?error=provider");
        asker.get(callback);
        assertThat(asker.account()).contains("eva@example.org");
    }

    private static WebClient throughProvider() {
        var browser = new WebClient(server.url());
        browser.get(callback(browser));
        return browser;
    }

    private static String callback(WebClient browser) {
        String there = WebClient.location(browser.get("/oidc/start")).replace(provider.issuer(), "");
        return WebClient.location(new WebClient(provider.issuer()).get(there)).replace(server.url(), "");
    }
}
