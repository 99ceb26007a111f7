package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.List;
import java.util.Optional;
import org.leadline.engine.definition.Problem;
import org.leadline.frontend.shell.PageParts;

/**
 * An OM on its way from another page to the editor, to be mended there. It is stored nowhere until it is saved.
 *
 * @param source the name of the file that it comes from
 * @param problems as that file has them
 */
public record UnfinishedModel(ObjectNode draft, String source, List<Problem> problems) {
    /** Goes to the address of a new OM, which then starts as this one. */
    public void open(UI ui, String newModel) {
        ComponentUtil.setData(ui, UnfinishedModel.class, this);
        ui.navigate(newModel);
    }

    /** The one that was sent to the editor in this browser tab, once. */
    static Optional<UnfinishedModel> take(UI ui) {
        UnfinishedModel sent = ComponentUtil.getData(ui, UnfinishedModel.class);
        ComponentUtil.setData(ui, UnfinishedModel.class, null);
        return Optional.ofNullable(sent);
    }

    Component notice() {
        return PageParts.notice(
                "This OM comes from " + source
                        + ". Mend what is marked in the form, then save. The file has these problems:",
                PageParts.Tone.INFO,
                problems.stream().map(Problem::toString).toList());
    }
}
