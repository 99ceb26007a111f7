package org.leadline.frontend.imports;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import org.leadline.formats.importing.FaultyWorkbook;
import org.leadline.frontend.editor.UnfinishedModel;

/** Opens a workbook that was refused in the OM editor. */
final class MendButton extends Button {
    MendButton(FaultyWorkbook workbook, String fileName) {
        super("Open in the editor");
        setAriaLabel("Open in the editor: " + fileName);
        addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        addClickListener(click -> {
            UI ui = UI.getCurrent();
            // The address of a new OM differs from that of the import in its last part.
            String newModel = ui.getActiveViewLocation().getPath().replaceFirst("[^/]+/?$", "new");
            new UnfinishedModel(workbook.draft(), fileName, workbook.problems()).open(ui, newModel);
        });
    }
}
