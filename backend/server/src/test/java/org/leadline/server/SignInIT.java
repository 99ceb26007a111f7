package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.TestServer;

@Tag("slow")
class SignInIT {
    @Test
    void onlyThePrintedLinkCreatesTheFirstAccountAndOnlyOnce(@TempDir Path scratch) {
        try (Page first = SharedServer.browser().newPage();
                Page second = SharedServer.browser().newPage();
                var server = TestServer.with(
                        Map.of("LEADLINE_SETUP_KEY", "the key"), scratch.resolve("my data"), "--workers", "0")) {
            assertThat(server.printedLink()).endsWith("/welcome?key=the+key");
            first.navigate(server.url() + "/welcome?key=guess");
            first.getByText("open the link that the server printed").waitFor();
            assertThat(first.getByText("Create account").isVisible()).isFalse();
            first.navigate(server.printedLink());
            first.getByLabel("Username").fill("Ada");
            first.locator("input[type=password]").fill("short");
            first.getByText("Create account").click();
            first.getByText("must have at least 8 characters").waitFor();
            Chromium.screenshot(first, "first-account");
            first.locator("input[type=password]").fill(TestServer.PASSWORD);
            first.getByText("Create account").click();
            first.waitForURL(url -> !url.contains("/welcome"));
            assertThat(first.request().get(server.url() + "/api/v1/openapi").status())
                    .as("a login is good for reading the API")
                    .isEqualTo(200);
            assertThat(first.request().post(server.url() + "/api/v1/projects").status())
                    .as("but not for changes")
                    .isEqualTo(401);

            second.navigate(server.printedLink());
            second.waitForURL("**/login");
            Chromium.signIn(second, "ada", "the wrong password");
            second.getByText("Incorrect username or password").waitFor();
            Chromium.screenshot(second, "sign-in");
            assertThat(second.request().get(server.url() + "/api/v1/openapi").status())
                    .isEqualTo(401);

            second.navigate(server.url() + "/?from=link");
            Chromium.signIn(second, "ada", TestServer.PASSWORD);
            assertThat(second.url()).endsWith("?from=link");
        }
    }
}
