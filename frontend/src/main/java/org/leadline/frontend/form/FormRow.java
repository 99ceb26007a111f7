package org.leadline.frontend.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One place in a form: its label and help, its controls beside them, then its problems and its parts. */
public final class FormRow extends Div {
    private static final int MOST_MESSAGES = 3;

    private final DraftPlace slot;
    private final Span label = styled(new Span(), "form-label");
    private final Div title = styled(new Div(label), "form-title");
    private final Div caption = styled(new Div(title), "form-caption");
    private final Div inputs = styled(new Div(), "form-inputs");
    private final Div controls = styled(new Div(inputs), "form-controls");
    private final Div messages = styled(new Div(), "form-messages");
    private final Div body = styled(new Div(), "form-body");
    private List<String> shown = List.of();
    private @Nullable Runnable opener;
    private Runnable follower = () -> {};

    FormRow(DraftPlace slot) {
        this.slot = slot;
        addClassName("form-row");
        getElement().setAttribute("data-path", slot.path());
        label.setText(slot.label());
        if (!slot.unit().isEmpty()) {
            title.add(styled(new Span(slot.unit()), "form-unit"));
        }
        slot.param().ifPresent(param -> {
            Div help = styled(new Div(param.help()), "form-help");
            if (!param.openMse().isEmpty()) {
                help.add(new Text(" "), styled(new Span("openMSE: " + param.openMse()), "form-alias"));
            }
            caption.add(help);
        });
        messages.getElement().setAttribute("aria-live", "polite");
        add(styled(new Div(caption, controls), "form-head"), messages, body);
    }

    static <T extends Component> T styled(T component, String className) {
        component.addClassName(className);
        return component;
    }

    /** Adds controls beside the label. */
    public void addInputs(Component... components) {
        inputs.add(components);
    }

    /** Adds parts under the label, at full width. */
    public void addParts(Component... components) {
        body.add(components);
    }

    /** Adds a control that stays when the row is emptied. */
    void addFixture(Component component) {
        controls.add(component);
    }

    void replaceLabel(Component... components) {
        title.removeAll();
        title.add(components);
    }

    void empty() {
        inputs.removeAll();
        body.removeAll();
        follower = () -> {};
        opener = null;
    }

    /** Has this row's content drawn again whenever something elsewhere in the draft that it shows has changed. */
    void redrawOnChangeOf(Supplier<Object> shownHere, Runnable redraw) {
        AtomicReference<Object> drawn = new AtomicReference<>(shownHere.get());
        follower = () -> {
            Object now = shownHere.get();
            if (!now.equals(drawn.getAndSet(now))) {
                redraw.run();
            }
        };
    }

    void follow() {
        follower.run();
    }

    /** Puts a button in the place of parts that are many, and builds them when it is pressed. */
    void defer(String text, Runnable build) {
        Button show = Buttons.quiet(text, this::open);
        show.addClassName("form-add");
        show.setAriaLabel(text + " of " + slot.trail());
        body.add(show);
        opener = () -> {
            opener = null;
            body.remove(show);
            build.run();
        };
    }

    /** Makes this a card whose parts are built when it is first opened. */
    void fold(boolean open, Runnable build) {
        NativeButton toggle = styled(new NativeButton(), "form-fold");
        replaceLabel(toggle);
        toggle.add(label);
        toggle.addClickListener(click -> unfold(!body.isVisible(), toggle, build));
        unfold(open, toggle, build);
    }

    private void unfold(boolean open, NativeButton toggle, Runnable build) {
        if (open && body.getComponentCount() == 0) {
            build.run();
        }
        body.setVisible(open);
        opener = open ? null : () -> unfold(true, toggle, build);
        toggle.getElement().setAttribute("aria-expanded", Boolean.toString(open));
        findAncestorForm().ifPresent(SectionForm::markFields);
    }

    Optional<SectionForm> findAncestorForm() {
        return Optional.ofNullable(findAncestor(SectionForm.class));
    }

    /** Opens a closed card or builds deferred parts, and returns whether there was either. */
    boolean open() {
        if (opener == null) {
            return false;
        }
        opener.run();
        return true;
    }

    DraftPlace slot() {
        return slot;
    }

    void show(List<PlacedProblem> findings) {
        label.setText(slot.label());
        controlsIn(this).forEach(control -> control.mark(findings));
        List<String> texts =
                findings.stream().map(found -> found.seenFrom(slot)).toList();
        if (texts.equals(shown)) {
            return;
        }
        shown = texts;
        messages.removeAll();
        for (int i = 0; i < Math.min(MOST_MESSAGES, texts.size()); i++) {
            Div message = new Div(new Span(texts.get(i)));
            findings.get(i).remedy().ifPresent(message::add);
            messages.add(message);
        }
        if (texts.size() > MOST_MESSAGES) {
            messages.add(new Div("More problems follow these."));
        }
    }

    private static Stream<ProblemMarker> controlsIn(Component component) {
        return component
                .getChildren()
                .filter(child -> !(child instanceof FormRow))
                .flatMap(child -> child instanceof ProblemMarker marked ? Stream.of(marked) : controlsIn(child));
    }

    /** The rows on screen within a component, outer ones first. */
    static Stream<FormRow> within(Component component) {
        return component
                .getChildren()
                .filter(child -> !(child instanceof Text) && child.isVisible())
                .flatMap(child ->
                        Stream.concat(child instanceof FormRow row ? Stream.of(row) : Stream.empty(), within(child)));
    }

    /** Scrolls here and puts the cursor in the first input that is at fault, or else in the first. */
    void focusInput() {
        getElement().executeJs("""
                setTimeout(() => {
                  if (this.contains(document.activeElement) && document.activeElement.matches('input')) return;
                  const input = this.querySelector('[invalid] input, [aria-invalid=true]')
                      ?? this.querySelector('input, textarea, vaadin-select, vaadin-button');
                  (input ?? this).scrollIntoView({block: 'center'});
                  input?.focus({preventScroll: true});
                }, 50)""");
    }
}
