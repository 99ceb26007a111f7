package org.leadline.server.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** The browser that the environment variable {@code CHROMIUM} names, or else the system's Chromium. */
public final class Chromium implements AutoCloseable {
    /** With {@code -Dleadline.pictures}, the tests leave pictures of the pages for a person to look at. */
    public static final boolean PICTURES = Boolean.getBoolean("leadline.pictures");

    private static final Path HEADLESS_SHELL = Path.of("/usr/bin/chromium-headless-shell");
    private static final Path IDLE = LeadlineProcess.ROOT.resolve("backend/server/src/test/resources/idle.js");

    private final Playwright playwright;
    private final Browser browser;

    /** Profiles whose page was closed. Their caches spare the next page the download of Vaadin's bundle. */
    private final Deque<BrowserContext> vacant = new ArrayDeque<>();

    /** Skips the calling test when there is no browser. */
    public Chromium() {
        String usual = Files.isExecutable(HEADLESS_SHELL) ? HEADLESS_SHELL.toString() : "/usr/bin/chromium";
        Path program = Path.of(System.getenv().getOrDefault("CHROMIUM", usual));
        Assumptions.assumeTrue(Files.isExecutable(program), "No browser at " + program + "; set CHROMIUM");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(
                                List.of("--disable-gpu", "--disable-gpu-rasterization", "--disable-smooth-scrolling")));
    }

    /** A page with cookies of its own. Outside benchmarks, which time the page themselves, it is {@link Patient}. */
    public Page newPage() {
        BrowserContext profile = vacant.isEmpty() ? newProfile() : vacant.pop();
        profile.clearCookies();
        Page page = profile.newPage();
        if (LeadlineProcess.BENCHMARK) {
            return page;
        }
        page.onClose(closed -> vacant.push(profile));
        return Patient.of(page);
    }

    private BrowserContext newProfile() {
        BrowserContext profile = browser.newContext();
        profile.setDefaultTimeout(60_000);
        profile.addInitScript(IDLE);
        // Vaadin repeats a field's error for screen readers a moment later, after which its text would be found twice.
        profile.addInitScript(
                "new MutationObserver(() => document.querySelector('body > div[aria-live]')?.remove()).observe(document, {childList: true, subtree: true})");
        return profile;
    }

    /** Fills in the sign-in form that the page shows, and waits until it is left. */
    public static void signIn(Page page, String username, String password) {
        page.locator("input[name=username]").fill(username);
        page.locator("input[name=password]").fill(password);
        page.locator("input[name=password]").press("Enter");
        page.waitForURL(url -> !url.endsWith("/login"));
    }

    /** Saves a picture of the page under {@code target/screenshots}, if {@link #PICTURES} are wanted. */
    public static void screenshot(Page page, String name) {
        if (PICTURES) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setPath(LeadlineProcess.ROOT.resolve("backend/server/target/screenshots/" + name + ".png")));
        }
    }

    @Override
    public void close() {
        playwright.close();
    }
}
