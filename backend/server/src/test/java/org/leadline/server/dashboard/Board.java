package org.leadline.server.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

/** A results page, as a test uses it. */
record Board(Visitor user, String url) {
    /** Runs the study in a project, to its end. */
    static long run(long project, JsonNode study) {
        ApiClient api = SharedServer.api();
        long run = api.post("/runs?project=" + project, study).required("id").asLong();
        assertThat(api.awaitEnd(run).path("status").asText()).isEqualTo("completed");
        return run;
    }

    static Board of(Visitor user, long project, long run) {
        return new Board(user, SharedServer.url() + "/projects/" + project + "/runs/" + run);
    }

    Page page() {
        return user.page();
    }

    Board open(String query) {
        page().navigate(url + query);
        page().locator(".dashboard:not(.stale)").waitFor();
        return this;
    }

    /** Does something that changes the view, and waits until the new one is drawn. */
    void change(Runnable action) {
        String before = page().url();
        action.run();
        page().waitForCondition(() -> !page().url().equals(before));
        Visitor.settle(page());
        page().locator(".dashboard:not(.stale)").waitFor();
    }

    void tab(String title) {
        change(() -> page().locator(".tabs").getByText(title).click());
    }

    void choose(String label, String option) {
        change(() -> user.choose(label, option));
    }

    void type(String label, String text) {
        user.field(label).fill(text);
        change(() -> user.field(label).press("Enter"));
    }

    void unfold(String summary) {
        page().locator("vaadin-details-summary:has-text('" + summary + "')").click();
        Visitor.settle(page());
    }

    /** Presses a dialog's button, and waits until the dialog is gone. */
    void confirm(String button) {
        user.press(button);
        page().locator("vaadin-dialog-overlay")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
    }

    Locator card(String exhibit) {
        return page().locator("[data-exhibit='" + exhibit + "']");
    }

    /** What the browser was sent for an exhibit. */
    JsonNode content(String exhibit) {
        return ApiClient.parse(
                (String) card(exhibit).locator("leadline-exhibit").evaluate("shown => JSON.stringify(shown.content)"));
    }

    /** The text of a table's rows. */
    List<String> rows(String exhibit) {
        return card(exhibit).locator("tbody tr").allInnerTexts();
    }

    Path export(String exhibit, String format) {
        return page().waitForDownload(() -> card(exhibit)
                        .getByText(format, new Locator.GetByTextOptions().setExact(true))
                        .click())
                .path();
    }

    /** An exhibit's table, as its spreadsheet has it. */
    List<List<Cell>> spreadsheet(String exhibit) throws IOException {
        try (var book = new ReadableWorkbook(export(exhibit, "XLSX").toFile())) {
            return book.getFirstSheet().read().stream()
                    .map(row -> row.stream().toList())
                    .toList();
        }
    }
}
