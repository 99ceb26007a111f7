package org.leadline.frontend.conditioning;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.conditionings.Conditioning;
import org.leadline.service.conditionings.ConditioningEvents;
import org.leadline.service.conditionings.Conditionings;

/** A project's conditionings, kept up to date by push. */
@Route(value = "projects/:project/conditionings", layout = MainLayout.class)
@PermitAll
public final class ConditioningsView extends TitledPage {
    private final CurrentUser currentUser;
    private final Conditionings conditionings;
    private final ConditioningEvents events;
    private final Background background;
    private List<Conditioning> shown = List.of();

    @Inject
    ConditioningsView(
            CurrentUser currentUser, Conditionings conditionings, ConditioningEvents events, Background background) {
        this.currentUser = currentUser;
        this.conditionings = conditionings;
        this.events = events;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        Div list = new Div();
        show(list, projectId, conditionings.list(user, projectId));
        background
                .feed(list, () -> conditionings.list(user, projectId), now -> {
                    if (!now.equals(shown)) {
                        show(list, projectId, now);
                    }
                })
                .follow(events, user, projectId, changed -> true);
        start("Conditioning");
        add(
                PageParts.header(
                        "Conditioning",
                        "Fit operating models to a fishery's catches, indices and age samples, so that procedures are"
                                + " tested on stocks that agree with the data.",
                        newLink(projectId)),
                list);
    }

    private static Anchor newLink(long projectId) {
        return PageParts.forEditors(PageParts.primaryLink("New conditioning", Links.newConditioning(projectId)));
    }

    private void show(Div list, long projectId, List<Conditioning> all) {
        shown = all;
        list.removeAll();
        if (all.isEmpty()) {
            list.add(PageParts.emptyState(
                    "Nothing has been fitted yet",
                    "It takes a data set with catches and an index, and a few life-history numbers."));
            return;
        }
        ListTable table = new ListTable("Conditionings", "Conditioning", "State", "Saved as", "Started by");
        for (Conditioning one : all) {
            Conditioning.Item saved = one.saved();
            table.addRow(
                    new Div(
                            PageParts.styled(new Anchor(Links.conditioning(projectId, one.id()), one.name()), "name"),
                            PageParts.hint(
                                    "Conditioning " + one.number() + ", on " + ConditioningWording.label(one.data()))),
                    ConditioningWording.of(one),
                    saved == null ? new Span("Not saved") : ConditioningWording.link(projectId, saved),
                    Moment.by(one.author(), one.createdAt()));
        }
        list.add(table);
    }
}
