package org.leadline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.Colleague;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;
import org.leadline.server.harness.WebClient;

/** What protects a browser's login, and the accounts behind it. */
@Tag("slow")
class SecurityIT {
    private final ApiClient admin = SharedServer.api();

    private static WebClient browser() {
        return new WebClient(SharedServer.url());
    }

    private JsonNode newAccount() {
        return admin.post("/accounts", Map.of("username", Colleague.freshName("eva"), "password", TestServer.PASSWORD));
    }

    @Test
    void anotherSiteCanNeitherSignABrowserInNorChangeAnythingInItsName() {
        WebClient browser = browser();
        for (List<String> header : List.of(
                List.of("Sec-Fetch-Site", "cross-site"),
                List.of("Sec-Fetch-Site", "same-site"),
                List.of("Origin", "https://elsewhere.example"),
                List.of("Origin", "null"))) {
            assertThat(browser.signIn("admin", TestServer.PASSWORD, header.toArray(String[]::new))
                            .statusCode())
                    .as("%s", header)
                    .isEqualTo(403);
        }
        assertThat(browser.account()).isEmpty();
        browser.signIn("admin", TestServer.PASSWORD, "Origin", SharedServer.url());
        assertThat(browser.account()).contains("admin");
        assertThat(browser.post("/api/v1/examples/swordfish/load", "").statusCode())
                .as("a cookie changes nothing through the API")
                .isEqualTo(401);
        assertThat(browser.post("/?v-r=uidl&v-uiId=0", "", "Sec-Fetch-Site", "cross-site")
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void signingInLeadsOnlyToTheServersOwnPages() {
        Map.of(
                        "projects%3Fa%3D1",
                        "/projects?a=1",
                        "%2Felsewhere.example",
                        "/",
                        "%5Celsewhere.example",
                        "/",
                        "%09%2Felsewhere.example",
                        "/",
                        "%",
                        "/")
                .forEach((asked, expected) -> {
                    WebClient browser = browser();
                    browser.cookies().put("leadline-return", asked);
                    assertThat(WebClient.location(browser.signIn("admin", TestServer.PASSWORD)))
                            .isEqualTo(expected);
                });
    }

    @Test
    void everyCookieIsKeptFromScriptsAndOtherSitesAndOverTlsFromPlainHttp() {
        List<String> plain = Stream.of(browser().get("/login"), browser().signIn("admin", TestServer.PASSWORD))
                .flatMap(response -> response.headers().allValues("Set-Cookie").stream())
                .toList();
        assertThat(plain)
                .anyMatch(cookie -> cookie.startsWith("JSESSIONID="))
                .anyMatch(cookie -> cookie.startsWith("leadline-login="))
                .allMatch(cookie -> cookie.endsWith("; HttpOnly; SameSite=Lax"));
        HttpResponse<String> tls = browser().signIn("admin", TestServer.PASSWORD, "X-Forwarded-Proto", "https");
        assertThat(tls.headers().allValues("Set-Cookie")).isNotEmpty().allMatch(cookie -> cookie.endsWith("; Secure"));
        assertThat(tls.headers().firstValue("Strict-Transport-Security")).isPresent();
    }

    @Test
    void everyKindOfResponseHasTheSecurityHeaders() {
        for (String path : List.of("/login", "/leadline/theme.css", "/api/v1/me", "/q/health/ready", "/no/such/page")) {
            var headers = browser().get(path).headers();
            assertThat(headers.allValues("Content-Security-Policy"))
                    .as(path)
                    .singleElement()
                    .asString()
                    .contains("default-src 'self'", "frame-ancestors 'self'")
                    .doesNotContainPattern("script-src[^;]*unsafe-inline");
            assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
            assertThat(headers.allValues("Referrer-Policy")).containsExactly("same-origin");
        }
    }

    @Test
    void thePolicyStopsAStrayScriptButNotAnExportedChart() {
        try (var visitor = new Visitor(SharedServer.browser())) {
            visitor.page().navigate(SharedServer.url() + "/login");
            visitor.see("No account yet?");
            visitor.page().evaluate("""
                async () => {
                  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
                  for (const src of [URL.createObjectURL(new Blob([svg], {type: 'image/svg+xml'})), 'data:image/svg+xml,' + svg]) {
                    await Object.assign(new Image(), {src}).decode();
                  }
                }""");
            assertThat(visitor.errors()).isEmpty();
            assertThat(visitor.page().evaluate("""
                () => {
                  document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'}));
                  return window.ran === true;
                }""")).isEqualTo(false);
        }
    }

    @Test
    void withoutAProviderThereIsNoSingleSignOn() {
        assertThat(browser().get("/oidc/start").headers().firstValue("Location"))
                .isEmpty();
    }

    @Test
    void afterFiveWrongPasswordsEvenTheRightOneWaitsUntilAReset() {
        JsonNode account = newAccount();
        String name = account.path("username").asText();
        List<Integer> atOnce = IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> browser()
                        .signIn(i % 2 == 0 ? name : name.toUpperCase(Locale.ROOT), "wrong " + i)
                        .statusCode())
                .toList();
        assertThat(atOnce).containsExactlyInAnyOrder(302, 302, 302, 302, 302, 429, 429, 429);
        assertThat(browser().signIn(name, TestServer.PASSWORD).headers().firstValue("Retry-After"))
                .contains("900");
        try (var visitor = new Visitor(SharedServer.browser())) {
            visitor.page().navigate(SharedServer.url() + "/login");
            Chromium.signIn(visitor.page(), name, TestServer.PASSWORD);
            visitor.page().waitForURL("**/login?error=throttled");
            visitor.see("Too many wrong passwords");
        }
        assertThat(WebClient.location(browser().signIn("admin", TestServer.PASSWORD)))
                .isEqualTo("/");
        admin.send("PUT", "/accounts/" + account.path("id") + "/password", Map.of("password", "a new password"));
        assertThat(WebClient.location(browser().signIn(name, "a new password"))).isEqualTo("/");
    }

    @Test
    void changingAPasswordEndsTheOtherLoginsAndDisablingEndsEverything() {
        try (Colleague fay = Colleague.hired("fay")) {
            WebClient elsewhere = browser();
            elsewhere.signIn(fay.username(), TestServer.PASSWORD);
            assertThat(elsewhere.account()).isPresent();
            assertThat(fay.api()
                            .send(
                                    "PUT",
                                    "/me/password",
                                    Map.of("currentPassword", "a guess", "newPassword", "something else"))
                            .body())
                    .contains("currentPassword: is wrong");
            Visitor here = fay.visitor();
            here.press("Change your password");
            here.page().getByLabel("Current password").fill(TestServer.PASSWORD);
            here.page().getByLabel("New password").fill("something else");
            here.press("Change");
            here.see("Your password is changed");
            assertThat(elsewhere.account()).isEmpty();
            assertThat(WebClient.location(elsewhere.signIn(fay.username(), TestServer.PASSWORD)))
                    .isEqualTo("/login?error");
            fay.opens("/projects").press("New project");
            here.field("Name").fill("Too late");
            assertThat(fay.api().get("/me").fieldNames())
                    .toIterable()
                    .containsExactly("id", "username", "administrator");

            admin.send("PUT", "/accounts/" + fay.id(), Map.of("disabled", true));
            here.press("Create");
            here.see("You are not signed in any more");
            assertThat(fay.status("GET", "/me", null)).isEqualTo(401);
            assertThat(WebClient.location(elsewhere.signIn(fay.username(), "something else")))
                    .isEqualTo("/login?error");

            admin.send("PUT", "/accounts/" + fay.id(), Map.of("disabled", false));
            assertThat(fay.api().get("/projects")).isEmpty();
            fay.opens("/projects").see("No account yet?");
            assertThat(admin.get("/activity").findValuesAsText("text"))
                    .contains("changed their password", "disabled " + fay.username(), "enabled " + fay.username());
        }
    }

    @Test
    void anAdministratorManagesAccountsInTheBrowserAndSigningOutEndsTheLogin() {
        String name = newAccount().path("username").asText();
        WebClient theirs = browser();
        theirs.signIn(name, TestServer.PASSWORD);
        assertThat(theirs.get("/api/v1/accounts").statusCode()).isEqualTo(403);
        try (Visitor visitor = SharedServer.admin()) {
            visitor.page().navigate(SharedServer.url() + "/account");
            visitor.press("Change " + name);
            visitor.page().getByLabel("Administrator, who").check();
            visitor.press("Save");
            await().atMost(LeadlineProcess.PATIENCE)
                    .until(() -> theirs.get("/api/v1/accounts").statusCode() == 200);
            visitor.press("Reset password of " + name);
            visitor.page().getByLabel("New password").fill("a new password");
            visitor.press("Reset");
            visitor.see("has a new password");
            assertThat(theirs.account()).isEmpty();
            Chromium.screenshot(visitor.page(), "accounts");

            WebClient copy = browser();
            visitor.page().context().cookies().forEach(cookie -> copy.cookies().put(cookie.name, cookie.value));
            assertThat(copy.account()).contains("admin");
            visitor.press("Sign out");
            visitor.page().waitForURL("**/login");
            assertThat(copy.account()).isEmpty();
        }
    }
}
