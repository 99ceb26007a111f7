package org.leadline.server.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Someone who uses the pages by what they say, and notes every error in the browser's console. Each action, also on the
 * page and the locators handed out here, waits for Vaadin to be idle before and after.
 */
public final class Visitor implements AutoCloseable {
    private final Page page;
    private final List<String> errors = new ArrayList<>();

    public Visitor(Chromium chromium) {
        page = chromium.newPage();
        page.setViewportSize(1440, 1000);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text());
            }
        });
    }

    /** Takes a login without loading the sign-in page. */
    public Visitor signedIn(String url, String username) {
        var client = new WebClient(url);
        assertThat(WebClient.location(client.signIn(username, TestServer.PASSWORD)))
                .isEqualTo("/");
        page.context()
                .addCookies(client.cookies().entrySet().stream()
                        .filter(cookie -> !cookie.getValue().isEmpty())
                        .map(cookie -> new Cookie(cookie.getKey(), cookie.getValue())
                                .setUrl(url)
                                .setHttpOnly(true))
                        .toList());
        return this;
    }

    public Page page() {
        return page;
    }

    public List<String> errors() {
        return errors;
    }

    public Locator find(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    public void press(String button) {
        find(AriaRole.BUTTON, button).click();
    }

    public void follow(String link) {
        find(AriaRole.LINK, link).first().click();
    }

    public Locator field(String label) {
        return find(AriaRole.TEXTBOX, label).or(find(AriaRole.SPINBUTTON, label));
    }

    /** Waits for Vaadin to be idle, for a test that only looks. */
    public static void settle(Page page) {
        Patient.awaitIdle(page);
    }

    public void choose(String label, String option) {
        choose(page.locator(select(label)), option);
    }

    public void choose(Locator select, String option) {
        select.click();
        find(AriaRole.OPTION, option).click();
    }

    /** Chooses, in a group of fields, the option that holds the text. */
    public void chooseIn(String group, String label, String part) {
        find(AriaRole.GROUP, group).locator(select(label)).click();
        page.getByRole(AriaRole.OPTION)
                .filter(new Locator.FilterOptions().setHasText(part))
                .click();
    }

    private static String select(String label) {
        return "vaadin-select:has(label:text-is('" + label + "')) vaadin-select-value-button";
    }

    public void awaitNoDialog() {
        page.locator("vaadin-dialog-overlay")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
    }

    /** Waits until the text shows. */
    public Locator see(String text) {
        Locator found = page.getByText(text).locator("visible=true").first();
        found.waitFor();
        return found;
    }

    public void upload(String fileName, String content) {
        page.waitForFileChooser(() -> press("Upload JSON files"))
                .setFiles(new FilePayload(fileName, "application/json", content.getBytes(StandardCharsets.UTF_8)));
    }

    public void uploadData(String fileName, String content) {
        page.waitForFileChooser(() -> press("Upload a data file"))
                .setFiles(new FilePayload(fileName, "text/csv", content.getBytes(StandardCharsets.UTF_8)));
    }

    public Path download(String link) {
        return page.waitForDownload(() -> follow(link)).path();
    }

    /** Waits until the chart whose label starts so is drawn. */
    public Locator chart(String label) {
        Locator chart =
                page.locator("leadline-chart[aria-label^='" + label + "']").first();
        chart.locator("svg").waitFor();
        return chart;
    }

    /** The rows that a chart draws for the series of that name. */
    public JsonNode series(String chartLabel, String name) {
        return ApiClient.parse((String) chart(chartLabel).evaluate("chart => chart.plot"))
                .get("series")
                .valueStream()
                .filter(series -> series.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("rows");
    }

    /** What axe-core finds serious or critical in the page as it is now. */
    public List<String> barriers() {
        return barriersIn("html");
    }

    /** The same within a part of the page. It leaves out the insides of charts, and notifications, which fade. */
    public List<String> barriersIn(String selector) {
        settle(page);
        // A change of theme fades colours, and their contrast is to be judged once they have arrived.
        page.waitForFunction("""
                () => {
                  const fades = (root) => [
                    ...root.getAnimations().filter((animation) => animation instanceof CSSTransition),
                    ...[...root.querySelectorAll('*')].flatMap((element) => element.shadowRoot ? fades(element.shadowRoot) : [])];
                  const running = fades(document);
                  running.forEach((fade) => fade.finish());
                  return running.length === 0;
                }""");
        if (!(Boolean) page.evaluate("'axe' in window")) {
            page.evaluate(AxeBuilder.getAxeScript());
        }
        // AxeBuilder.analyze opens a further page, and sends every check that passed from one to the other.
        Object found = page.evaluate("""
                async (include) => (await axe.run({ include, exclude: ['.plot svg', 'vaadin-notification-container'] }, { resultTypes: ['violations'] })).violations
                  .flatMap((rule) => rule.nodes
                    .filter((node) => ['serious', 'critical'].includes(node.impact))
                    .map((node) => `${rule.id}: ${node.html} ${node.failureSummary}`))""", selector);
        return ((List<?>) found).stream().map(String::valueOf).toList();
    }

    @Override
    public void close() {
        if (page.url().startsWith("http")) {
            page.evaluate("localStorage.clear()");
        }
        page.close();
    }
}
