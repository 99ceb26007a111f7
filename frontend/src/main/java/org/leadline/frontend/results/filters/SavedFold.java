package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.User;
import org.leadline.service.views.SavedView;
import org.leadline.service.views.SavedViews;

/** Saves the view, or its filters alone, under a name, and lists what the project has saved for this run. */
public final class SavedFold extends FilterSection {
    private final SavedViews views;
    private final User user;
    private final ViewNavigator steering;
    private final Div listing = new Div();

    public SavedFold(SavedViews views, User user, ViewNavigator steering) {
        super(false);
        this.views = views;
        this.user = user;
        this.steering = steering;
        add(listing);
    }

    @Override
    protected String summary(View view) {
        return "Saved views and presets";
    }

    @Override
    protected void fill(View view) {
        listing.removeAll();
        List<SavedView> all = views.list(user, view.subject().run().id());
        list(
                view,
                all,
                SavedView.Kind.VIEW,
                "Views",
                "Save this view",
                "A view is the whole page: its tab, settings and filters.");
        list(
                view,
                all,
                SavedView.Kind.PRESET,
                "Presets",
                "Save these filters",
                "A preset is the choice of OMs, weights, MPs, metrics and standards, for any tab.");
    }

    private void list(
            View view, List<SavedView> all, SavedView.Kind kind, String title, String action, String meaning) {
        listing.add(PageParts.styled(new Paragraph(title), "name"));
        for (SavedView saved : all) {
            if (saved.kind() == kind) {
                View stored = View.of(view.subject(), saved.address());
                Button apply = steering.button(
                        saved.name(), "", now -> kind == SavedView.Kind.VIEW ? stored : now.withFiltersOf(stored));
                apply.getElement().setAttribute("title", "Saved by " + saved.author());
                listing.add(PageParts.div(
                        "entry",
                        apply,
                        PageParts.forEditors(PageParts.rowButton("Remove", saved.name(), () -> remove(view, saved)))));
            }
        }
        listing.add(PageParts.forEditors(PageParts.button(action, () -> {
            var name = new TextField("Name");
            Prompt.open(
                    action,
                    meaning + " Everyone in the project will see it.",
                    "Save",
                    () -> {
                        views.save(
                                user,
                                kind,
                                name.getValue(),
                                (kind == SavedView.Kind.VIEW ? view : view.filtersAlone()).address());
                        fill(view);
                    },
                    name);
        })));
    }

    private void remove(View view, SavedView saved) {
        Prompt.open(
                "Remove " + Words.quote(saved.name()) + "?",
                "Reports and bookmarks of it stay as they are.",
                "Remove",
                () -> {
                    views.remove(user, saved.address().runId(), saved.id());
                    fill(view);
                });
    }
}
