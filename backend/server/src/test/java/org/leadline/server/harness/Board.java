package org.leadline.server.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** A results page, as a test uses it. */
public record Board(Visitor user, String url) {
    /** Runs the study in a project, to its end. */
    public static long run(long project, JsonNode study) {
        ApiClient api = SharedServer.api();
        long run = api.post("/runs?project=" + project, study).required("id").asLong();
        assertThat(api.awaitEnd(run).path("status").asText()).isEqualTo("completed");
        return run;
    }

    public static Board of(Visitor user, long project, long run) {
        return new Board(user, SharedServer.url() + "/projects/" + project + "/runs/" + run);
    }

    public Page page() {
        return user.page();
    }

    public Board open(String query) {
        page().navigate(url + query);
        page().locator(".dashboard:not(.stale)").waitFor();
        return this;
    }

    /** Does something that changes the view, and waits until the new one is drawn. */
    public void change(Runnable action) {
        String before = page().url();
        action.run();
        page().waitForCondition(() -> !page().url().equals(before));
        Visitor.settle(page());
        page().locator(".dashboard:not(.stale)").waitFor();
    }

    public void tab(String title) {
        change(() -> page().locator(".tabs").getByText(title).click());
    }

    public void choose(String label, String option) {
        change(() -> user.choose(label, option));
    }

    public void type(String label, String text) {
        user.field(label).fill(text);
        change(() -> user.field(label).press("Enter"));
    }

    public void unfold(String summary) {
        page().locator("vaadin-details-summary:has-text('" + summary + "')").click();
    }

    /** Presses a dialog's button, and waits until the dialog is gone. */
    public void confirm(String button) {
        user.press(button);
        user.awaitNoDialog();
    }

    public Locator card(String exhibit) {
        return page().locator("[data-exhibit='" + exhibit + "']");
    }

    /** What the browser was sent for an exhibit. */
    public JsonNode content(String exhibit) {
        return ApiClient.parse(
                (String) card(exhibit).locator("leadline-exhibit").evaluate("shown => JSON.stringify(shown.content)"));
    }

    /** The text of a table's rows. */
    public List<String> rows(String exhibit) {
        return card(exhibit).locator("tbody tr").allInnerTexts();
    }

    public Path export(String exhibit, String format) {
        return page().waitForDownload(() -> card(exhibit)
                        .getByText(format, new Locator.GetByTextOptions().setExact(true))
                        .click())
                .path();
    }

    /** An exhibit's table, as its spreadsheet has it. */
    public List<List<Cell>> spreadsheet(String exhibit) throws IOException {
        try (var book = new ReadableWorkbook(export(exhibit, "XLSX").toFile())) {
            return book.getFirstSheet().read().stream()
                    .map(row -> row.stream().toList())
                    .toList();
        }
    }
}
