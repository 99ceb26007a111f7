package org.leadline.server.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** The system's Chromium, or the browser that the environment variable {@code CHROMIUM} names. */
public final class Chromium implements AutoCloseable {
    private final Playwright playwright;
    private final Browser browser;

    /** Skips the calling test when there is no browser. */
    public Chromium() {
        Path program = Path.of(System.getenv().getOrDefault("CHROMIUM", "/usr/bin/chromium"));
        Assumptions.assumeTrue(Files.isExecutable(program), "No browser at " + program + "; set CHROMIUM");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(List.of("--disable-gpu", "--disable-gpu-rasterization")));
    }

    /** A page with cookies of its own. */
    public Page newPage() {
        Page page = browser.newPage();
        page.setDefaultTimeout(60_000);
        return page;
    }

    /** Fills in the sign-in form that the page shows, and waits until it is left. */
    public static void signIn(Page page, String username, String password) {
        page.locator("input[name=username]").fill(username);
        page.locator("input[name=password]").fill(password);
        page.locator("input[name=password]").press("Enter");
        page.waitForURL(url -> !url.endsWith("/login"));
    }

    /** Saves a picture of the page under {@code target/screenshots}. */
    public static void screenshot(Page page, String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(LeadlineProcess.ROOT.resolve("backend/server/target/screenshots/" + name + ".png")));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
