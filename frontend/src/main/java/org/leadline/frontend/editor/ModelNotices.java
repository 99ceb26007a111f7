package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.DrawSummary;
import org.leadline.formats.definition.DrawnValues;
import org.leadline.formats.text.Json;
import org.leadline.frontend.shell.PageParts;

/** What to know before editing an OM: its caveats, and what takes the place of the form's values. Hidden where there is nothing. */
final class ModelNotices extends Div {
    private List<Object> shown = List.of();
    private List<String> inVain = List.of();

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
        boolean fixed = definition.at("/fleets/0").has("referenceF")
                || Stream.of("sexes", "fleets", "areas")
                        .anyMatch(part -> definition.path(part).findValue("reference") != null);
        List<Object> now = List.of(caveats, draws, fixed, inVain);
        if (shown.equals(now)) {
            return;
        }
        shown = now;
        removeAll();
        if (!caveats.isEmpty()) {
            add(PageParts.notice(
                    "Every run of this OM repeats these caveats, which edits do not change. They are under General:",
                    PageParts.Tone.CAUTION,
                    caveats));
        }
        if (!draws.parts().isEmpty()) {
            add(PageParts.notice(
                    "This OM has " + draws.inWords() + ". What a draw gives takes the place of the value in the form.",
                    PageParts.Tone.INFO));
        }
        if (!inVain.isEmpty()) {
            add(PageParts.notice(
                    "These changes have no effect where the draws give the values:", PageParts.Tone.CAUTION, inVain));
        }
        if (fixed) {
            add(PageParts.notice(
                    "Reference points take each fleet's relative F, or the schedules marked \"In reference points\", whatever their years. Remove those for the years to count.",
                    PageParts.Tone.INFO));
        }
        setVisible(getComponentCount() > 0);
    }

    void show(JsonNode definition, List<String> changedInVain) {
        inVain = changedInVain;
        show(definition);
    }

    /** The places that were changed though draws replace them. It reads both OMs, so call it without the UI's lock. */
    static List<String> changedInVain(JsonNode before, JsonNode now) {
        if (now.path("draws").isEmpty() || Json.same(before, now)) {
            return List.of();
        }
        try {
            return DrawnValues.changedInVain(Definitions.operatingModel(before), Definitions.operatingModel(now));
        } catch (InvalidInputException unfinished) {
            return List.of();
        }
    }
}
