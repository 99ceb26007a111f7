package org.leadline.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.UploadKt;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.RouteParameters;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.formats.text.Json;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.form.FormRow;
import org.leadline.frontend.shell.TitledPage;

/** One view of project 1 without a browser or a server, used by what it says. */
public final class MockScreen implements AutoCloseable {
    private final TitledPage view;

    public MockScreen(TitledPage view, String address) {
        this.view = view;
        MockVaadin.setup();
        enter(address);
        UI.getCurrent().add(view);
    }

    /** Follows a link that leads to the same view. */
    public void follow(String link) {
        enter(LocatorJ._get(view, Anchor.class, spec -> spec.withText(link)).getHref());
    }

    public void upload(String fileName, String content) {
        UploadKt._upload(
                LocatorJ._get(view, Upload.class), fileName, "text/csv", content.getBytes(StandardCharsets.UTF_8));
    }

    /** Chooses in the first list of the form's row with that path. */
    public void choose(String path, String option) {
        chooseIn(view, path, option);
    }

    /** The same in a form of its own. */
    public static void chooseIn(Component form, String path, String option) {
        FormRow row = LocatorJ._get(
                form,
                FormRow.class,
                spec -> spec.withPredicate(one -> path.equals(one.getElement().getAttribute("data-path"))));
        Select<?> select = LocatorJ._find(row, Select.class).get(0);
        choose(select, option);
    }

    /** Waits until the text shows, which may take a push. */
    public void see(String text) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> {
                    MockVaadin.clientRoundtrip();
                    assertThat(textOf(view)).contains(text);
                });
    }

    public <T extends Component> List<T> all(Class<T> type) {
        return LocatorJ._find(view, type);
    }

    /** What each chart is given to draw. */
    public List<JsonNode> plots() {
        return all(Chart.class).stream()
                .map(chart -> Json.parse(chart.getElement().getProperty("plot")))
                .toList();
    }

    public static String textOf(Component component) {
        return texts(component.getElement()).collect(Collectors.joining(" "));
    }

    @Override
    public void close() {
        MockVaadin.tearDown();
    }

    private void enter(String address) {
        UI ui = UI.getCurrent();
        view.beforeEnter(new BeforeEnterEvent(
                ui.getInternals().getRouter(),
                NavigationTrigger.ROUTER_LINK,
                new Location(address),
                view.getClass(),
                new RouteParameters("project", "1"),
                ui,
                List.of()));
    }

    private static <T> void choose(Select<T> select, String option) {
        LocatorJ._setValue(
                select,
                select.getListDataView()
                        .getItems()
                        .filter(item ->
                                select.getItemLabelGenerator().apply(item).equals(option))
                        .findFirst()
                        .orElseThrow());
    }

    private static Stream<String> texts(Element element) {
        if (element.isTextNode()) {
            return Stream.of(element.getText());
        }
        return element.isVisible() ? element.getChildren().flatMap(MockScreen::texts) : Stream.empty();
    }
}
