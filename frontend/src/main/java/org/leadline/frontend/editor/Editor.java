package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.Uses;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.text.Json;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.form.Draft;
import org.leadline.frontend.form.SectionForm;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.accounts.User;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.support.RefusedException;

/** One OM or MP, open for editing: its form, its live plots, and saving it as a new version. */
@Uses(Chart.class)
final class Editor<P> extends Div {
    private static final int REFUSAL_MILLIS = 6000;

    /**
     * The project and the person on whose behalf a definition is saved.
     *
     * @param marks those of each tuned version, by its id
     * @param comments the card for an item, by its id
     */
    record Desk(
            Library library,
            User user,
            long project,
            boolean mayWrite,
            LeaveGuard guard,
            LongFunction<List<Component>> marks,
            LongFunction<Component> comments) {}

    private record Outcome<P>(
            JsonNode definition, @Nullable P computed, List<Problem> problems, List<String> changedInVain) {}

    private final EditorKind subject;
    private final Desk desk;
    private final Preview<P> preview;
    private final Draft draft;
    private final SectionForm form;
    private final Feed<Outcome<P>> feed;
    private final H1 title = new H1();
    private final Div status = PageParts.div("row");
    private final Div notices = PageParts.notice("", PageParts.Tone.INFO);
    private final Paragraph stale = PageParts.hint("The plots wait until the problems are fixed.");
    private final Div comments = new Div();
    private final ModelNotices headNotices = new ModelNotices();
    private final Button undo;
    private final JsonNode opened;
    private @Nullable LibraryVersion saved;

    /** The draft as it was when it was last the same as {@link #saved}. */
    private JsonNode savedDraft;

    /** Until then there are no plots to show. */
    private boolean hasBeenValid;

    Editor(EditorKind subject, Desk desk, @Nullable LibraryVersion version, Preview<P> preview, Background background) {
        this.subject = subject;
        this.desk = desk;
        this.preview = preview;
        saved = version;
        draft = new Draft(
                subject.type(),
                version == null ? subject.fresh() : subject.writtenOut((ObjectNode) version.definition()));
        savedDraft = draft.snapshot();
        opened = savedDraft;
        form = new SectionForm(draft, subject.sections(), subject.fields());
        undo = new Button("Undo", click -> draft.undo());
        undo.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        feed = background.feed(this, this::compute, this::show);
        layOut();
        if (version != null) {
            comments.add(desk.comments().apply(version.itemId()));
        }
        form.onSection(section -> {
            preview.follow(section);
            writeOutPreset();
            notices.setVisible(false);
            getElement().executeJs("scrollBy(0, Math.min(0, this.getBoundingClientRect().top))");
        });
        form.onUnreadText(this::showStatus);
        draft.onChange(this::changed);
        check();
    }

    /** Shows the first problem in the form, and under the title where the problems come from. */
    void revealProblems(Component origin) {
        addComponentAtIndex(1, origin);
        form.revealFirst();
    }

    private void layOut() {
        addClassNames("editor", "stack");
        notices.getElement().setAttribute("role", "status");
        Div actions = PageParts.div(
                "actions",
                undo,
                JsonFiles.importer(definition -> draft.replace(subject.writtenOut(definition), null)),
                JsonFiles.exporter(draft::snapshot),
                PageParts.forEditors(PageParts.primaryButton("Save", this::save)));
        if (subject.hasPresets()) {
            actions.addComponentAtIndex(
                    1,
                    PageParts.button(
                            "Start from a preset",
                            () -> new PresetDialog(preset -> draft.replace(preset, null)).open()));
        }
        Div header = PageParts.div("page-header", new Div(title, new Paragraph(subject.purpose())), status);
        Div main =
                PageParts.styled(new Div(form, PageParts.div("editor-foot", notices, form.summary())), "editor-main");
        Aside plots = PageParts.styled(new Aside(stale, preview.view()), "editor-plots");
        plots.getElement().setAttribute("aria-label", "Plots");
        plots.getElement().setAttribute("tabindex", "0");
        add(
                header,
                headNotices,
                PageParts.div("editor-bar", form.tabs(), actions),
                PageParts.div("editor-columns", main, plots),
                comments);
    }

    /** For a preset that was typed in the JSON tab. */
    private void writeOutPreset() {
        ObjectNode whole = subject.writtenOut(draft.json());
        if (!Json.same(whole, draft.json())) {
            draft.replace(whole, null);
        }
    }

    private void changed(Draft.Change change) {

        if (!change.notices().isEmpty() || change.redraw()) {
            notices.setText(String.join(" ", change.notices()));
            notices.setVisible(!change.notices().isEmpty());
        }
        if (check()) {
            feed.refreshNow();
        }
        if (notices.isVisible() || form.summary().isVisible()) {
            // These lie over the foot of the form, where the cursor may be.
            getElement().executeJs("this.querySelector('input:focus')?.scrollIntoView({block: 'nearest'})");
        }
    }

    private boolean check() {
        headNotices.show(draft.snapshot());
        List<Problem> problems = subject.problemsOf(draft.json());
        showProblems(problems);
        showStatus();
        return problems.isEmpty();
    }

    private void showProblems(List<Problem> problems) {
        hasBeenValid |= problems.isEmpty();
        form.show(problems);
        stale.setVisible(!problems.isEmpty());
        preview.view().setClassName("editor-stale", !problems.isEmpty());
        preview.view().setVisible(hasBeenValid);
    }

    private Outcome<P> compute() {
        JsonNode definition = draft.snapshot();
        try {
            return new Outcome<>(
                    definition, preview.compute(definition), List.of(), ModelNotices.changedInVain(opened, definition));
        } catch (InvalidInputException invalid) {
            return new Outcome<>(definition, null, invalid.problems(), List.of());
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void show(Outcome<P> outcome) {
        P computed = outcome.computed();
        if (computed != null) {
            preview.show(computed);
            headNotices.show(draft.snapshot(), outcome.changedInVain());
        } else if (outcome.definition() == draft.snapshot()) {
            showProblems(outcome.problems());
        }
    }

    private void showStatus() {
        String name = draft.json().path("name").asText("");
        title.setText(name.isBlank() ? "Unnamed " + subject.kind().label() : name);
        boolean unsaved = form.hasUnreadText() || !Json.same(draft.snapshot(), savedDraft);
        desk.guard().setUnsaved(unsaved && desk.mayWrite());
        undo.setEnabled(draft.canUndo());
        status.removeAll();
        if (saved == null) {
            status.add(PageParts.tag("Not saved yet", PageParts.Tone.CAUTION));
            return;
        }
        status.add(desk.marks().apply(saved.id()));
        if (unsaved) {
            status.add(PageParts.tag(
                    desk.mayWrite() ? "Unsaved changes" : "Trying values: a viewer cannot save",
                    PageParts.Tone.CAUTION));
        }
        status.add(
                PageParts.tag("Version " + saved.number(), PageParts.Tone.PLAIN),
                Moment.by(saved.author(), saved.createdAt()),
                new Anchor(Links.history(desk.project(), subject.kind(), saved.itemId()), "History"));
    }

    private void save() {
        if (form.hasUnreadText()) {
            form.revealFirst();
            notSaved("The text in the JSON tab cannot be read.");
        } else {
            saveAfter(saved == null ? 0 : saved.number());
        }
    }

    private void saveAfter(int basedOn) {
        LibraryVersion before = saved;
        try {
            stored(
                    before == null
                            ? desk.library().create(desk.user(), desk.project(), subject.kind(), draft.snapshot())
                            : desk.library().save(desk.user(), before.itemId(), basedOn, draft.snapshot(), null));
        } catch (InvalidInputException invalid) {
            showProblems(invalid.problems());
            form.revealFirst();
            notSaved(form.findings().get(0).toString());
        } catch (RefusedException refused) {
            if (before == null || refused.reason() != RefusedException.Reason.CONFLICT) {
                throw refused;
            }
            LibraryVersion theirs = desk.library().latest(desk.user(), before.itemId());
            new ConflictDialog(
                            before,
                            theirs,
                            draft.snapshot(),
                            new ConflictDialog.Ways(
                                    merged -> goOnFrom(theirs, merged),
                                    this::saveCopy,
                                    () -> saveAfter(theirs.number())))
                    .open();
        }
    }

    private void goOnFrom(LibraryVersion theirs, ObjectNode merged) {
        saved = theirs;
        savedDraft = subject.writtenOut((ObjectNode) theirs.definition());
        draft.replace(merged, null);
        Feedback.done("The form now has the changes of both. Check it, then save.");
    }

    private void saveCopy() {
        ObjectNode copy = draft.json().deepCopy();
        draft.replace(
                copy.put("name", copy.path("name").asText() + " (" + desk.user().username() + ")"), null);
        saved = null;
        saveAfter(0);
    }

    /** The form goes on showing the cause, so this message can fade. */
    private static void notSaved(String cause) {
        Notification.show("Not saved. " + cause, REFUSAL_MILLIS, Notification.Position.BOTTOM_END)
                .addThemeVariants(NotificationVariant.LUMO_ERROR);
    }

    private void stored(LibraryVersion version) {
        if (saved == null) {
            UI.getCurrent()
                    .getPage()
                    .getHistory()
                    .replaceState(null, Links.item(desk.project(), subject.kind(), version.itemId()));
            comments.removeAll();
            comments.add(desk.comments().apply(version.itemId()));
        }
        boolean same = saved != null && saved.id() == version.id();
        Feedback.done((same ? "Nothing has changed since version " : "Saved as version ") + version.number() + ".");
        saved = version;
        savedDraft = draft.snapshot();
        showStatus();
    }
}
