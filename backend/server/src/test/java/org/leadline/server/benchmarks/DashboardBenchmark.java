package org.leadline.server.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.formats.definition.Examples;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;

/** Times the dashboard of 9 OMs, 10 MPs, 1,000 simulations and 30 years in Chromium, from the click to the drawn page, in ms. */
class DashboardBenchmark {
    private static final int REPEATS = 5;
    /** Clicks the element, and gives the milliseconds until a frame has been drawn with new figures. */
    private static final String TIMED = """
            async (target) => {
              const shown = () => document.querySelector('.dashboard:not(.stale) leadline-exhibit')?.content;
              const frame = () => new Promise(requestAnimationFrame);
              const before = shown();
              const start = performance.now();
              if (target.localName === 'vaadin-number-field') {
                target.value = String(Number(target.value) + 1);
                target.dispatchEvent(new Event('change'));
              } else {
                target.click();
              }
              while (!shown() || shown() === before || document.querySelector('.plot:not(:has(svg))')) {
                if (performance.now() - start > 30000) {
                  throw new Error('Nothing was drawn');
                }
                await frame();
              }
              await frame();
              return Math.round(performance.now() - start);
            }""";

    @Test
    void openAndRedraw(@TempDir Path data) {
        try (var chromium = new Chromium();
                var server = TestServer.withAdmin(data, "--workers", "2");
                var user = new Visitor(chromium)) {
            List<Long> runs = Stream.of(1, 2, 3, 4, 5, 6)
                    .map(seed -> run(server.api(), seed))
                    .toList();
            server.close();
            server.start("--workers", "2");
            Page page = user.page();
            long[] received = {0};
            page.onWebSocket(socket ->
                    socket.onFrameReceived(frame -> received[0] += frame.text().length()));
            page.navigate(server.url() + "/projects/1/runs");
            Chromium.signIn(page, "admin", TestServer.PASSWORD);

            Figures.print("open, first of a new server", List.of(open(user, runs.get(0))));
            Figures.print(
                    "open, read from the database",
                    runs.stream().skip(1).map(run -> open(user, run)).toList());
            Figures.print("open again", Figures.repeat(REPEATS, () -> open(user, runs.get(5))));
            assertThat(page.locator("[data-exhibit=quilt] tbody tr").count()).isEqualTo(10);
            assertThat(page.getByText("use the first").count())
                    .as("the charts use every simulation")
                    .isZero();
            user.see("9,000 simulations");
            page.locator("vaadin-details-summary:has-text('Weights')").click();
            for (String tab : page.locator(".tabs a").allInnerTexts()) {
                if (!List.of("Robustness", "Other run").contains(tab)) {
                    if (!tab.equals("Overview")) {
                        time(page.locator(".tabs").getByText(tab));
                    }
                    received[0] = 0;
                    Figures.print(
                            tab + ", weight",
                            Figures.repeat(
                                    REPEATS,
                                    () -> time(page.locator(".weight vaadin-number-field")
                                            .first())));
                    Figures.print(tab + ", kB pushed for each", received[0] / 1000.0 / REPEATS);
                    Figures.print(
                            tab + ", filter",
                            Figures.repeat(REPEATS, () -> time(user.find(AriaRole.CHECKBOX, "0.69"))));
                    time(user.find(AriaRole.CHECKBOX, "0.69"));
                }
            }
            assertThat(user.errors()).isEmpty();
        }
    }

    private static long run(ApiClient api, int seed) {
        ObjectNode study = Examples.study("swordfish").put("simulations", 1000).put("seed", seed);
        study.withArray("operatingModels").removeIf(member -> member.has("role"));
        JsonNode rule = study.at("/procedures/2");
        for (int i = 0; i < 6; i++) {
            study.withArray("procedures")
                    .add(((ObjectNode) rule.deepCopy())
                            .put("name", "Tuned " + i)
                            .put("tune", 0.75 + 0.1 * i));
        }
        long run = api.post("/runs?project=1", study).required("id").asLong();
        assertThat(api.awaitEnd(run).path("status").asText()).isEqualTo("completed");
        return run;
    }

    private static int open(Visitor user, long run) {
        user.follow("Runs");
        return time(user.page().locator("table a[href$='/runs/" + run + "']"));
    }

    private static int time(Locator target) {
        Visitor.settle(target.page());
        return ((Number) target.evaluate(TIMED)).intValue();
    }
}
