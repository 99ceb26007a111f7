package org.leadline.frontend.results;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import java.io.ByteArrayInputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.result.Spreadsheet;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.ExhibitElement;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** Shows an {@link Exhibit} with its exports, each time in place of the last. */
final class ExhibitCard extends Section {
    private final H2 title = new H2();
    private final Paragraph hint = PageParts.hint("");
    private final Div warnings = PageParts.styled(new Div(), "stack", "reports");
    private final ExhibitElement content = new ExhibitElement();
    private final PictureExports pictures = new PictureExports();
    private final Anchor spreadsheet;
    private final Div tools;
    private volatile Shown shown = new Shown(Exhibit.message("", ""), "");

    private record Shown(Exhibit exhibit, String source) {}

    @Tag("leadline-exports")
    private static final class PictureExports extends Component {}

    /** Without a collector, the card cannot be added to a report. */
    ExhibitCard(@Nullable Consumer<Exhibit> collector) {
        spreadsheet =
                new Anchor(DownloadHandler.fromInputStream(request -> spreadsheet()), AttachmentType.DOWNLOAD, "XLSX");
        spreadsheet.setTitle("Save as a spreadsheet");
        tools = PageParts.div("exports", pictures, spreadsheet);
        if (collector != null) {
            tools.add(PageParts.forEditors(new NativeButton(
                    "Add to report", click -> Feedback.attempt(() -> collector.accept(shown.exhibit())))));
        }
        addClassNames("card", "exhibit");
        add(PageParts.div("heading", title, tools), hint, warnings, content);
    }

    void show(Exhibit exhibit, String source) {
        shown = new Shown(exhibit, source);
        getElement().setAttribute("data-exhibit", exhibit.id());
        setClassName("half", exhibit.half());
        setClassName("message", exhibit.isMessage());
        title.setText(exhibit.title());
        hint.setText(exhibit.hint());
        warnings.removeAll();
        exhibit.warnings().forEach(warning -> warnings.add(PageParts.notice(warning, Tone.CAUTION)));
        tools.setVisible(!exhibit.isMessage());
        pictures.setVisible(!exhibit.plots().isEmpty());
        spreadsheet.setVisible(exhibit.table() != null);
        content.show(exhibit, source);
    }

    private DownloadResponse spreadsheet() {
        Shown now = shown;
        byte[] bytes = now.exhibit().spreadsheet(now.source());
        String name = now.exhibit().id().replaceAll("[^A-Za-z0-9]+", "-") + ".xlsx";
        return new DownloadResponse(new ByteArrayInputStream(bytes), name, Spreadsheet.MEDIA_TYPE, bytes.length);
    }
}
