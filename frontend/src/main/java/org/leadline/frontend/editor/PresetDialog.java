package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.function.Consumer;
import org.leadline.formats.definition.Presets;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;

/** Lists the presets, and hands over the chosen one as a whole MP. */
final class PresetDialog extends Dialog {
    PresetDialog(Consumer<ObjectNode> take) {
        setHeaderTitle("Start from a preset");
        setWidth("52rem");
        var listing = new Div();
        var search = new TextField();
        search.setAriaLabel("Search the presets");
        search.setPlaceholder("Search names, descriptions and sources");
        search.setWidthFull();
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(change -> list(listing, change.getValue(), take));
        list(listing, "", take);
        add(PageParts.div(
                "stack",
                PageParts.hint(
                        "A preset replaces everything in the form, and can then be changed. Undo brings your values back."),
                search,
                listing));
        search.focus();
        getFooter().add(new Button("Cancel", click -> close()));
    }

    private void list(Div listing, String words, Consumer<ObjectNode> take) {
        var table = PageParts.styled(new ListTable("Presets", "Name", "What it is", ""), "preset-list");
        List<Presets.Preset> found =
                Presets.list().stream().filter(preset -> preset.matches(words)).toList();
        for (Presets.Preset preset : found) {
            Div about = new Div(new Span(preset.description() + " "));
            if (preset.procedure().rule().usesTruth()) {
                about.add(PageParts.truthTag());
            }
            table.addRow(
                    PageParts.styled(new Span(preset.name()), "name"),
                    about,
                    PageParts.rowButton("Use", preset.name(), () -> {
                        close();
                        take.accept(preset.json());
                    }));
        }
        listing.removeAll();
        listing.add(found.isEmpty() ? PageParts.hint("No preset matches.") : table);
    }
}
