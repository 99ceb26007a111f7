package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.leadline.formats.definition.DrawSummary;
import org.leadline.frontend.shell.PageParts;

/** What to know before editing an OM: its caveats, and what its draws take the place of. Hidden where there is neither. */
final class ModelNotices extends Div {
    private List<Object> shown = List.of();

    ModelNotices() {
        addClassName("stack");
    }

    void show(JsonNode definition) {
        List<String> caveats = definition
                .path("caveats")
                .valueStream()
                .map(caveat -> caveat.asText(""))
                .filter(text -> !text.isBlank())
                .toList();
        DrawSummary draws = DrawSummary.of(definition.path("draws"));
        if (shown.equals(List.of(caveats, draws))) {
            return;
        }
        shown = List.of(caveats, draws);
        removeAll();
        if (!caveats.isEmpty()) {
            add(PageParts.notice(
                    "Every run of this OM repeats these caveats, which are under General:",
                    PageParts.Tone.CAUTION,
                    caveats));
        }
        if (!draws.parts().isEmpty()) {
            add(PageParts.notice(
                    "This OM has " + draws.inWords() + ". What a draw gives takes the place of the value in the form.",
                    PageParts.Tone.INFO));
        }
        setVisible(getComponentCount() > 0);
    }
}
