package org.leadline.frontend.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Query;
import org.leadline.service.team.Activity;

/** One page of an audit trail, with a link to the page before it. */
final class ActivityTable extends Div {
    private final String address;
    private final Function<Activity.Entry, Optional<String>> linkOf;

    ActivityTable(String address, Function<Activity.Entry, Optional<String>> linkOf) {
        this.address = address;
        this.linkOf = linkOf;
        addClassName("stack");
    }

    /** The entry before which the address asks the page to start. */
    static @Nullable Long before(BeforeEnterEvent event) {
        return Query.of(event)
                .number("before", 1, Integer.MAX_VALUE)
                .map(Long::valueOf)
                .orElse(null);
    }

    void show(List<Activity.Entry> entries) {
        removeAll();
        if (entries.isEmpty()) {
            add(PageParts.emptyState("Nothing here", "Changes are listed as they are made."));
            return;
        }
        var table = new ListTable("Activity", "What happened", "When");
        for (Activity.Entry entry : entries) {
            Component what = linkOf.apply(entry)
                    .<Component>map(href -> new Anchor(href, entry.text()))
                    .orElseGet(() -> new Span(entry.text()));
            table.addRow(
                    new Div(PageParts.styled(new Span(entry.author() + " "), "name"), what),
                    PageParts.styled(new Moment(entry.createdAt()), "hint"));
        }
        add(table);
        if (entries.size() == Activity.PAGE) {
            add(new Div(PageParts.linkButton(
                    "Earlier",
                    address + "?before=" + entries.get(entries.size() - 1).id())));
        }
    }
}
