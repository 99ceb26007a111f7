package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.function.Consumer;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.history.Differences;
import org.leadline.service.history.Merge;
import org.leadline.service.library.LibraryVersion;

/** Shows the second of two people who edited one version what each changed. None of its ways out loses either's work. */
final class ConflictDialog extends Dialog {
    /**
     * What the editor can do about it.
     *
     * @param combine puts both people's changes into the form, unsaved
     * @param copy saves the form as a new item
     * @param replace saves the form as the next version
     */
    record Ways(Consumer<ObjectNode> combine, Runnable copy, Runnable replace) {}

    ConflictDialog(LibraryVersion base, LibraryVersion theirs, JsonNode mine, Ways ways) {
        Merge merge = Merge.of(base.kind(), base.definition(), theirs.definition(), mine);
        String before = "Version " + base.number();
        String after = "Version " + theirs.number();
        setHeaderTitle("There is a later version");
        setWidth("56rem");
        setCloseOnOutsideClick(false);
        Div body = PageParts.div(
                "stack",
                new Paragraph("Your changes are to version " + base.number() + ", but " + theirs.author()
                        + " has saved version " + theirs.number()
                        + ". Yours are still in the form, and theirs stay in the history whatever you choose."),
                new H3("Their changes"),
                new DifferenceTable(
                        "Their changes",
                        before,
                        after,
                        Differences.between(base.kind(), base.definition(), theirs.definition())),
                new H3("Your changes"),
                new DifferenceTable(
                        "Your changes", before, "Yours", Differences.between(base.kind(), base.definition(), mine)));
        if (!merge.clashes().isEmpty()) {
            body.add(
                    new H3("Changed by both"),
                    PageParts.notice("Combining keeps yours for these.", PageParts.Tone.CAUTION),
                    new DifferenceTable("Changed by both", after, "Yours", merge.clashes()));
        }
        add(PageParts.styled(body, "conflict"));
        getFooter()
                .add(
                        new Button("Close", click -> close()),
                        PageParts.button("Save as a copy", closing(ways.copy())),
                        PageParts.button("Save without theirs", closing(ways.replace())),
                        PageParts.primaryButton(
                                "Combine in the form",
                                closing(() -> ways.combine().accept((ObjectNode) merge.definition()))));
    }

    private Runnable closing(Runnable way) {
        return () -> {
            if (isOpened()) {
                close();
                way.run();
            }
        };
    }
}
