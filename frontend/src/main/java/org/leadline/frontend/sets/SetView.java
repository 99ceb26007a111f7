package org.leadline.frontend.sets;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.editor.LeaveGuard;
import org.leadline.frontend.form.TypedText;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelSet;
import org.leadline.service.library.ModelSets;
import org.leadline.service.library.SetDefinition;
import org.leadline.service.support.RefusedException;

/** Edits a set; the item {@code new} makes one, by crossing factors or from OMs of the library. */
@PermitAll
@Route(value = "projects/:project/sets/:item", layout = MainLayout.class)
@StyleSheet("context://editors/editors.css")
public final class SetView extends TitledPage implements BeforeLeaveObserver {
    private final User user;
    private final Library library;
    private final ModelSets sets;
    private final LeaveGuard guard = new LeaveGuard(this);
    private final TextField name = new TextField("Name of the set");
    private final TextField description = new TextField("Description");
    private final ProblemList problems = new ProblemList();

    @Inject
    public SetView(CurrentUser currentUser, Library library, ModelSets sets) {
        this.user = currentUser.get();
        this.library = library;
        this.sets = sets;
        description.setPlaceholder("optional");
        for (TextField field : List.of(name, description)) {
            TypedText.follow(field);
            field.addValueChangeListener(change -> edited());
        }
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        long project = Links.id(event, "project");
        if (event.getRouteParameters().get("item").orElse("").equals("new")) {
            showNew(project, Query.of(event).text("base"));
            return;
        }
        ModelSet set = sets.get(user, Links.id(event, "item"));
        if (set.projectId() != project) {
            throw RefusedException.notFound("set", set.id());
        }
        show(set);
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        guard.beforeLeave(event);
    }

    private void edited() {
        guard.setUnsaved(true);
    }

    private List<LibraryItem> models(long project) {
        return library.inUse(user, project, ItemKind.OPERATING_MODEL);
    }

    private void showNew(long project, Optional<String> base) {
        List<LibraryItem> models = models(project);
        start("New set");
        String purpose =
                "Run procedures against several views of the stock at once, each weighted by how plausible it is.";
        if (models.isEmpty()) {
            add(
                    PageParts.header("New set", purpose),
                    PageParts.emptyState(
                            "There is no operating model yet",
                            "A set is made of operating models. Describe one first, then vary it here.",
                            PageParts.primaryLink("New operating model", Links.section(project, "oms/new"))));
            return;
        }
        CrossForm cross =
                new CrossForm(bases(project, models, base), item -> sets.toCross(user, item.versionId()), this::edited);
        MemberTable members = new MemberTable(List.of(), models, this::edited);
        members.setVisible(false);
        Tabs ways = new Tabs(new Tab("Cross factors"), new Tab("Choose from the library"));
        ways.addSelectedChangeListener(change -> {
            cross.setVisible(ways.getSelectedIndex() == 0);
            members.setVisible(!cross.isVisible());
        });
        Button create = saveButton("Create set", () -> {
            if (!cross.isVisible()) {
                return sets.create(user, project, definition(members));
            }
            CrossForm.Plan plan = cross.plan();
            return sets.cross(
                    user,
                    project,
                    name.getValue(),
                    description.getValue(),
                    plan.baseVersionId(),
                    plan.factors(),
                    plan.role());
        });
        add(PageParts.header("New set", purpose, create), problems, naming("", ""), ways, cross, members);
    }

    /** The OMs and sets, led by the one whose id the address gives. */
    private List<LibraryItem> bases(long project, List<LibraryItem> models, Optional<String> first) {
        Predicate<LibraryItem> named = item -> first.equals(Optional.of(Long.toString(item.id())));
        List<LibraryItem> items = Stream.concat(
                        models.stream(), library.inUse(user, project, ItemKind.MODEL_SET).stream())
                .sorted(Comparator.comparing(item -> !named.test(item)))
                .toList();
        if (first.isPresent() && !named.test(items.get(0))) {
            throw RefusedException.notFound("This project has no OM or set " + Words.quote(first.get()) + " in use.");
        }
        return items;
    }

    private void show(ModelSet set) {
        start(set.name());
        LibraryItem item = library.get(user, set.id());
        MemberTable members = new MemberTable(set.members(), models(set.projectId()), this::edited);
        Button save = saveButton("Save", () -> save(set, members));
        add(
                PageParts.header(
                        set.name(),
                        "Weigh the operating models by how plausible they are, then choose this set in a run.",
                        PageParts.tag("Version " + set.version(), PageParts.Tone.PLAIN),
                        Moment.by(item.updatedBy(), item.updatedAt()),
                        PageParts.forEditors(PageParts.linkButton(
                                "Cross with a stress",
                                Links.section(set.projectId(), "sets/new") + "?base=" + set.id())),
                        PageParts.linkButton("New run", Links.newRun(set.projectId())),
                        save),
                problems,
                naming(set.name(), set.description()),
                members);
    }

    private Div naming(String givenName, String givenDescription) {
        name.setValue(givenName);
        description.setValue(givenDescription);
        problems.setVisible(false);
        guard.setUnsaved(false);
        return PageParts.div("card", PageParts.div("set-naming", name, description));
    }

    private SetDefinition definition(MemberTable members) {
        return new SetDefinition(name.getValue(), description.getValue(), members.members());
    }

    private Button saveButton(String text, Supplier<ModelSet> store) {
        return PageParts.forEditors(PageParts.primaryButton(
                text, () -> problems.attempt("The set was not saved:", () -> saved(store.get()))));
    }

    /** After a conflict the form stays as it is, and can still be saved. */
    private ModelSet save(ModelSet set, MemberTable members) {
        try {
            return sets.save(user, set.id(), set.version(), definition(members), null);
        } catch (RefusedException refused) {
            if (refused.reason() == RefusedException.Reason.CONFLICT) {
                int latest = library.get(user, set.id()).version();
                Prompt.open(
                        "There is a later version",
                        refused.getMessage()
                                + " Open the set in another tab to see it. If you save, that version is kept, but its changes will not be in yours.",
                        "Save as version " + (latest + 1),
                        () -> saved(sets.save(user, set.id(), latest, definition(members), null)));
            }
            throw refused;
        }
    }

    private void saved(ModelSet set) {
        UI.getCurrent().getPage().getHistory().replaceState(null, Links.section(set.projectId(), "sets/" + set.id()));
        show(set);
        Feedback.done("Saved as version " + set.version() + ".");
    }
}
