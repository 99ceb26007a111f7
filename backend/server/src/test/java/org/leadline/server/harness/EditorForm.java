package org.leadline.server.harness;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;

/** The form of an OM, an MP or an assessment. Its rows go by their paths in the definition. */
public record EditorForm(Visitor user) {
    public Locator row(String path) {
        return user.page().locator("[data-path='" + path + "']");
    }

    public void tab(String title) {
        user.page()
                .locator("vaadin-tab", new Page.LocatorOptions().setHasText(title))
                .click();
    }

    public void choose(String path, String option) {
        user.choose(row(path).locator("vaadin-select").first(), option);
    }

    public void paste(String label, String text) {
        Locator cell = user.field(label);
        cell.focus();
        cell.evaluate("""
                (cell, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  cell.dispatchEvent(new ClipboardEvent('paste', {clipboardData, cancelable: true}));
                }""", text);
    }

    public void importJson(Path file) {
        user.page().waitForFileChooser(() -> user.press("Import JSON")).setFiles(file);
    }

    /** Waits until a chart is drawn from data that hold the text. */
    public void awaitPlot(String label, String text) {
        user.page()
                .waitForFunction(
                        "([label, text]) => [...document.querySelectorAll('leadline-chart')].some(chart =>"
                                + " chart.ariaLabel === label && chart.plot.includes(text) && chart.querySelector('svg, canvas'))",
                        List.of(label, text));
    }

    public void saveAs(int version) {
        user.press("Save");
        user.see("Saved as version " + version);
    }

    /** Presses Save before the field has reported its text, as a quick typist does. */
    public void typeAndSaveAtOnce(String label, String text) {
        Visitor.settle(user.page());
        Patient.behind(user.field(label)).fill(text);
        Patient.behind(user.find(AriaRole.BUTTON, "Save")).click();
    }
}
