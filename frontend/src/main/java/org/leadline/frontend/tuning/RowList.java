package org.leadline.frontend.tuning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.text.Json;
import org.leadline.frontend.shell.PageParts;

/** A numbered list of like rows of fields, to which the user adds and from which they remove. */
final class RowList<R extends RowList.Row> extends Div {

    private final String noun;
    private final List<R> rows = new ArrayList<>();
    private final Div listing = new Div();
    private final Button more;
    private int least;
    private int most = 1;

    /** The fields of one entry. */
    abstract static class Row extends Div {
        final Button remove = new Button("Remove");

        /** The entry as a tuning file has it. Its problems are added under the place. */
        abstract ObjectNode read(String place, List<Problem> found);
    }

    RowList(String noun, Supplier<R> fresh) {
        this.noun = noun;
        more = PageParts.button("Add a " + noun.toLowerCase(Locale.ROOT), () -> append(fresh.get()));
        more.addThemeVariants(ButtonVariant.LUMO_SMALL);
        add(new H3(noun + "s"), listing, more);
    }

    void append(R row) {
        row.addClassNames("row", "entry");
        row.getElement().setAttribute("role", "group");
        row.remove.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        row.remove.addClickListener(click -> {
            rows.remove(row);
            listing.remove(row);
            arrange();
        });
        row.add(row.remove);
        rows.add(row);
        listing.add(row);
        arrange();
    }

    /** Rows past the most are hidden and not read, but keep what was typed. */
    void limit(int fewest, int mostShown) {
        least = fewest;
        most = mostShown;
        setVisible(most > 0);
        arrange();
    }

    List<R> all() {
        return List.copyOf(rows);
    }

    ArrayNode read(List<Problem> found) {
        ArrayNode entries = Json.object().arrayNode();
        for (int i = 0; i < Math.min(most, rows.size()); i++) {
            entries.add(rows.get(i).read(noun + " " + (i + 1), found));
        }
        if (entries.size() < least) {
            found.add(new Problem(noun + "s", "add at least one"));
        }
        return entries;
    }

    private void arrange() {
        for (int i = 0; i < rows.size(); i++) {
            R row = rows.get(i);
            row.setVisible(i < most);
            row.getElement().setAttribute("aria-label", noun + " " + (i + 1));
            row.remove.setAriaLabel("Remove " + noun.toLowerCase(Locale.ROOT) + " " + (i + 1));
            row.remove.setVisible(Math.min(most, rows.size()) > least);
        }
        more.setVisible(rows.size() < most);
    }
}
