package org.leadline.frontend.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The parts that pages are made of. A view has the class {@code page} and starts with a {@link #header}. */
public final class PageParts {

    /** How a tag or a notice is coloured. */
    public enum Tone {
        PLAIN,
        INFO,
        GOOD,
        CAUTION,
        BAD;

        String className() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private PageParts() {}

    /** A page's title, what the page is for, and its main actions. */
    public static Div header(String title, String purpose, Component... actions) {
        return div("page-header", new Div(new H1(title), new Paragraph(purpose)), div("actions", actions));
    }

    /** Stands in for content that does not exist yet, and says what to do next. */
    public static Div emptyState(String title, String nextStep, Component... actions) {
        return div("empty-state", new H2(title), new Paragraph(nextStep), div("actions", actions));
    }

    /** A titled panel; the hint may be empty. */
    public static Section card(String title, String hint, Component... content) {
        Section card = styled(new Section(new H2(title)), "card");
        card.getElement().setAttribute("aria-label", title);
        if (!hint.isEmpty()) {
            card.add(hint(hint));
        }
        card.add(content);
        return card;
    }

    public static Paragraph hint(String text) {
        return styled(new Paragraph(text), "hint");
    }

    public static Span tag(String text, Tone tone) {
        return styled(new Span(text), "tag", tone.className());
    }

    /** Marks an MP that could not be applied to a real fishery. */
    public static Span truthTag() {
        Span tag = tag("Uses the truth", Tone.CAUTION);
        tag.setTitle("It reads the true state of the stock, which no real procedure can. Use it as a yardstick.");
        return tag;
    }

    public static Div notice(String text, Tone tone) {
        return styled(new Div(text), "notice", tone.className());
    }

    /** A notice with a list under its heading. */
    public static Div notice(String heading, Tone tone, List<String> lines) {
        Div notice = notice(heading, tone);
        notice.add(bullets(lines));
        return notice;
    }

    public static UnorderedList bullets(List<String> lines) {
        return new UnorderedList(lines.stream().map(ListItem::new).toArray(ListItem[]::new));
    }

    /** A box that scrolls, and so must be named and within reach of the keyboard. */
    public static Div scrolling(String className, String role, String label, Component... content) {
        Div box = div(className, content);
        box.getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", role)
                .setAttribute("aria-label", label);
        return box;
    }

    /** A button whose refusals are shown to the user. */
    public static Button button(String text, Runnable action) {
        return new Button(text, click -> Feedback.attempt(action));
    }

    public static Button primaryButton(String text, Runnable action) {
        Button button = button(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    /** A small button for one row of a list; the row's subject completes its name for screen readers. */
    public static Button rowButton(String text, String subject, Runnable action) {
        Button button = button(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        button.setAriaLabel((text + " " + subject).strip());
        return button;
    }

    /** A field for words to look for, which reports them at each pause in the typing. */
    public static TextField searchField(String placeholder) {
        var search = new TextField();
        search.setPlaceholder(placeholder);
        search.setPrefixComponent(VaadinIcon.SEARCH.create());
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        return search;
    }

    /** A link that looks like a button. */
    public static Anchor linkButton(String text, String href) {
        return styled(new Anchor(href, text), "button");
    }

    /** A link to a text file, which is written when it is asked for and without the UI's lock. */
    public static Anchor download(String text, String fileName, String mediaType, Supplier<String> content) {
        DownloadHandler handler = DownloadHandler.fromInputStream(request -> {
            byte[] bytes = content.get().getBytes(StandardCharsets.UTF_8);
            return new DownloadResponse(
                    new ByteArrayInputStream(bytes), fileName, mediaType + ";charset=utf-8", bytes.length);
        });
        return new Anchor(handler, AttachmentType.DOWNLOAD, text);
    }

    public static Anchor primaryLink(String text, String href) {
        return styled(linkButton(text, href), "primary");
    }

    /** Marks a control that changes the project, so that viewers do not see it. Links to a {@code new} page need no mark. */
    public static <C extends Component> C forEditors(C control) {
        return styled(control, "for-editors");
    }

    /** The same for what only owners may do. */
    public static <C extends Component> C forOwners(C control) {
        return styled(control, "for-owners");
    }

    public static Div div(String className, Component... children) {
        return styled(new Div(children), className);
    }

    public static <C extends Component> C styled(C component, String... classNames) {
        component.addClassNames(classNames);
        return component;
    }
}
