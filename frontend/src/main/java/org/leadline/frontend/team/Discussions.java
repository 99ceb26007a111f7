package org.leadline.frontend.team;

import com.vaadin.flow.component.Component;
import jakarta.enterprise.context.ApplicationScoped;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.Topic;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.team.Activity;
import org.leadline.service.team.Comments;

/** Makes the card of comments for any page. It shows what others write as they write it. */
@ApplicationScoped
public class Discussions {
    private final Comments comments;
    private final Activity activity;
    private final Access access;
    private final Background background;

    Discussions(Comments comments, Activity activity, Access access, Background background) {
        this.comments = comments;
        this.activity = activity;
        this.access = access;
        this.background = background;
    }

    public Component of(User user, long projectId, Topic topic, long subjectId) {
        var discussion =
                new Discussion(comments, user, access.has(user, projectId, MemberRole.OWNER), topic, subjectId);
        background
                .feed(discussion, () -> comments.list(user, topic, subjectId), discussion::show)
                .follow(activity, user, projectId, grown -> true);
        return PageParts.card("Comments", "Every member of the project can read and write here.", discussion);
    }
}
