package org.leadline.frontend.team;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.Topic;
import org.leadline.service.team.Comments;

/** Threads of comments, and a box for a new one. Updates leave alone what is being typed, and where the focus is. */
final class Discussion extends Div {
    private final Comments comments;
    private final User user;
    private final boolean moderates;
    private final Topic topic;
    private final long subjectId;
    private final Div threads = PageParts.div("threads");
    private final Map<Long, Div> threadOf = new HashMap<>();
    private final Map<Long, Shown> shown = new HashMap<>();

    private record Shown(boolean deleted, Div element) {}

    Discussion(Comments comments, User user, boolean moderates, Topic topic, long subjectId) {
        this.comments = comments;
        this.user = user;
        this.moderates = moderates;
        this.topic = topic;
        this.subjectId = subjectId;
        var text = new TextArea("New comment");
        addClassName("discussion");
        add(threads, text, new Div(PageParts.button("Comment", () -> {
            show(comments.add(user, topic, subjectId, text.getValue(), null));
            text.clear();
        })));
    }

    void show(List<Comments.Comment> all) {
        all.forEach(this::show);
    }

    private void show(Comments.Comment comment) {
        Shown earlier = shown.get(comment.id());
        if (earlier != null && earlier.deleted() == comment.deleted()) {
            return;
        }
        Div element = earlier == null ? place(comment) : earlier.element();
        shown.put(comment.id(), new Shown(comment.deleted(), element));
        Div head = PageParts.div(
                "row",
                Moment.by(comment.author(), comment.createdAt()),
                PageParts.rowButton("Reply", "to " + comment.author(), () -> reply(comment)));
        if (moderates || comment.author().equals(user.username())) {
            head.add(PageParts.rowButton(
                    comment.deleted() ? "Restore" : "Delete",
                    "the comment of " + comment.author(),
                    () -> show(comments.setDeleted(user, comment.id(), !comment.deleted()))));
        }
        element.removeAll();
        element.add(
                head, comment.deleted() ? PageParts.hint("This comment was deleted.") : new Paragraph(comment.text()));
    }

    private Div place(Comments.Comment comment) {
        Div element = PageParts.div("comment");
        threadOf.computeIfAbsent(Objects.requireNonNullElse(comment.replyTo(), comment.id()), opener -> {
                    Div thread = PageParts.div("thread");
                    threads.add(thread);
                    return thread;
                })
                .add(element);
        return element;
    }

    private void reply(Comments.Comment comment) {
        var text = new TextArea("Your reply");
        Prompt.open(
                "Reply to " + comment.author(),
                Words.quote(comment.text()),
                "Send",
                () -> show(comments.add(user, topic, subjectId, text.getValue(), comment.id())),
                text);
    }
}
