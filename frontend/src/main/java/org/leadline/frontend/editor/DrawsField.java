package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.Draw;
import org.leadline.formats.definition.DrawSummary;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.DraftPlace;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;

/** An OM's draws, as a summary with ways to download, replace and remove them. */
final class DrawsField extends Div {
    private static final int MOST_NAMES = 6;

    private final DraftPlace slot;
    private final Div summary = PageParts.div("stack");
    private final Button upload = new Button();
    private final Anchor download;
    private final Button remove;

    DrawsField(DraftPlace slot) {
        this.slot = slot;
        addClassName("stack");
        download = PageParts.styled(
                PageParts.download(
                        "Download draws",
                        "draws.json",
                        "application/json",
                        () -> Json.pretty(slot.wholeDefinition().path(slot.key()))),
                "button");
        remove = PageParts.button("Remove draws", () -> set(NullNode.getInstance()));
        add(
                summary,
                PageParts.div("actions", JsonFiles.importer(upload, this::take), download, remove),
                PageParts.hint("The file is a JSON list of at most " + Figures.whole(Draw.MOST)
                        + " draws, or an OM that has them, of at most " + (Json.LARGEST >> 20) + " MB."));
        show();
    }

    void take(JsonNode file) {
        JsonNode draws = file.isObject() ? file.path(slot.key()) : file;
        if (!draws.isArray() || draws.isEmpty() || !draws.valueStream().allMatch(JsonNode::isObject)) {
            throw new InvalidInputException(
                    "", "must hold a list of draws, each in curly brackets, or an OM that has such a list");
        }
        set(draws);
    }

    private void set(JsonNode draws) {
        slot.set(draws);
        show();
    }

    private void show() {
        boolean any = !slot.value().isMissingNode();
        upload.setText(any ? "Replace from a file" : "Add from a file");
        download.setVisible(any);
        remove.setVisible(any);
        summary.removeAll();
        DrawSummary draws = DrawSummary.of(slot.value());
        if (draws.count() == 0) {
            summary.add(
                    new Paragraph(
                            "This OM has no draws. A posterior or a bootstrap can give each simulation its own numbers at age, F, biology, recruitment deviations and observation errors."));
            return;
        }
        var table = new ListTable("What the draws hold", "What", "For", "Years", "In");
        for (DrawSummary.Part part : draws.parts()) {
            table.addRow(
                    new Span(part.label()),
                    new Span(part.names().isEmpty() ? Figures.NONE : Figures.some(part.names(), ", ", MOST_NAMES)),
                    new Span(part.years().isEmpty() ? Figures.NONE : part.years()),
                    new Span(part.draws() == draws.count() ? "all" : Figures.count(part.draws(), "draw")));
        }
        summary.add(new Paragraph(Figures.count(draws.count(), "draw") + ", which hold:"), table);
    }
}
