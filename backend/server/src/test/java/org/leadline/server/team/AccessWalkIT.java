package org.leadline.server.team;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Colleague;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.WebClient;
import org.leadline.server.team.AccessRule.Standing;

/** Tries each line of {@code access.txt} as an anonymous user, a non-member and each role. */
class AccessWalkIT {
    private static final String REFUSAL = "This page cannot be shown";
    private static final String FORM =
            "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"empty\"\r\n\r\nnothing\r\n--b--\r\n";
    private static final String SIGN_IN = "vaadin-login-form";
    private static final Pattern WRITING = Pattern.compile(
            "(Save(?! as HTML)|Run|New|Upload JSON|Rename|Delete|Remove$|Archive|Restore|Duplicate|Repeat|Extend|Continue|Tune"
                    + "|Import$|Share|Invite|Adopt|Add (a member|a candidate|to report)|Edit)( .*)?");

    private static final List<Caller> CALLERS = new ArrayList<>();
    private static WalkedProject project;

    private record Caller(Standing standing, ApiClient api, WebClient browser) {}

    @BeforeAll
    static void fillAProject() {
        Map<String, Colleague> members = Map.of(
                "owner",
                Colleague.regular("ada"),
                "editor",
                Colleague.regular("ben"),
                "viewer",
                Colleague.regular("vera"));
        project = new WalkedProject(members);
        CALLERS.clear();
        CALLERS.add(new Caller(
                Standing.ANYONE, new ApiClient(SharedServer.url(), null), new WebClient(SharedServer.url())));
        Colleague outsider = Colleague.regular("otto");
        join(Standing.ACCOUNT, outsider.username(), outsider.api());
        for (Standing role : List.of(Standing.VIEWER, Standing.EDITOR, Standing.OWNER)) {
            Colleague member = members.get(role.name().toLowerCase(Locale.ROOT));
            join(role, member.username(), member.api());
        }
        join(Standing.ADMINISTRATOR, "admin", SharedServer.api());
    }

    private static void join(Standing standing, String username, ApiClient api) {
        var browser = new WebClient(SharedServer.url());
        browser.signIn(username, TestServer.PASSWORD);
        CALLERS.add(new Caller(standing, api, browser));
    }

    /** An administrator is an owner, so is only tried where nobody else may. */
    private static List<Caller> callers(AccessRule rule) {
        return CALLERS.stream()
                .filter(caller -> caller.standing() != Standing.ADMINISTRATOR || rule.least() == Standing.ADMINISTRATOR)
                .toList();
    }

    static Stream<AccessRule> routes() throws IOException {
        return AccessRule.all().stream().filter(rule -> !rule.isView());
    }

    static Stream<AccessRule> views() throws IOException {
        return AccessRule.all().stream().filter(AccessRule::isView);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aRouteServesThoseWhoMayUseItAndNobodyElse(AccessRule rule) {
        for (Caller caller : callers(rule)) {
            String path = project.filled(rule.path(), caller.api());
            String body = rule.body() == null ? null : project.filled(rule.body(), caller.api());
            boolean reads = rule.method().equals("GET");
            long before = reads || rule.allows(caller.standing()) ? 0 : project.latestActivity();
            HttpResponse<String> response = send(caller.api(), rule.method(), path, body);
            var status =
                    assertThat(response.statusCode()).as("%s as %s: %.300s", rule, caller.standing(), response.body());
            if (rule.allows(caller.standing())) {
                status.isIn(reads ? List.of(200) : List.of(200, 201, 204, 400, 409));
            } else {
                status.isEqualTo(refusal(rule, caller.standing()));
                assertThat(response.body()).doesNotContain(WalkedProject.MARK);
                assertThat(reads ? 0 : project.latestActivity())
                        .as("a refused call changes nothing")
                        .isEqualTo(before);
            }
            if (reads) {
                assertThat(caller.browser().get("/api/v1" + path).statusCode())
                        .as("%s as %s, by cookie", rule, caller.standing())
                        .isEqualTo(response.statusCode());
            }
        }
    }

    private static HttpResponse<String> send(ApiClient api, String method, String path, String body) {
        return switch (String.valueOf(body)) {
            case "form" -> api.send(method, path, "multipart/form-data; boundary=b", FORM);
            case "bytes" -> api.send(method, path, "application/octet-stream", body);
            default -> api.send(method, path, body);
        };
    }

    /** Someone who is no member does not learn that the thing exists. */
    private static int refusal(AccessRule rule, Standing caller) {
        return caller == Standing.ANYONE
                ? 401
                : caller == Standing.ACCOUNT && rule.least() != Standing.ADMINISTRATOR ? 404 : 403;
    }

    @ParameterizedTest
    @MethodSource("views")
    void aViewOpensForThoseWhoMaySeeItAndNobodyElse(AccessRule rule) {
        for (Caller caller : callers(rule)) {
            var page = assertThat(caller.browser().view(project.filled(rule.path(), caller.api())))
                    .as("%s as %s", rule, caller.standing());
            page.doesNotContain("could not be opened", "There is no such page");
            if (!rule.allows(caller.standing())) {
                page.contains(caller.standing() == Standing.ANYONE ? SIGN_IN : REFUSAL);
            } else if (!rule.path().equals("/login")) {
                page.doesNotContain(SIGN_IN, REFUSAL).contains("\"h1\"");
            }
            if (caller.standing().compareTo(Standing.VIEWER) < 0 && rule.least() != Standing.ANYONE) {
                page.doesNotContain(WalkedProject.MARK);
            }
        }
    }

    @Test
    void aViewerIsOfferedNothingThatWouldBeRefused() throws IOException {
        Colleague viewer = Colleague.regular("vera");
        Page page = viewer.opens("/projects").page();
        viewer.visitor().see("Examples");
        for (AccessRule rule :
                views().filter(view -> view.least() == Standing.VIEWER).toList()) {
            String path = project.filled(rule.path(), viewer.api());
            // Within the loaded application, which is several times quicker than loading it again.
            page.evaluate("""
                path => {
                  document.querySelector('main > *').classList.add('left');
                  const link = Object.assign(document.createElement('a'), {href: path});
                  document.body.append(link);
                  link.click();
                  link.remove();
                }""", path);
            page.waitForURL(SharedServer.url() + path);
            page.locator("main > :not(.left) h1").waitFor();
            assertThat(page.locator("main :is(vaadin-button, button, a.button):not(.comment *):visible")
                            .allInnerTexts())
                    .as("%s", rule)
                    .noneMatch(text -> WRITING.matcher(text.strip()).matches());
        }
    }
}
