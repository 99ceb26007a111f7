package org.leadline.frontend.team;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.Optional;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.Topic;
import org.leadline.service.team.Activity;

/** Who did what in a project, brought up to date by push. */
@Route(value = "projects/:project/team", layout = MainLayout.class)
@PermitAll
public final class ActivityView extends TitledPage {
    private final CurrentUser currentUser;
    private final Activity activity;
    private final Background background;

    @Inject
    ActivityView(CurrentUser currentUser, Activity activity, Background background) {
        this.currentUser = currentUser;
        this.activity = activity;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long project = Links.id(event, "project");
        Long before = ActivityTable.before(event);
        var table = new ActivityTable(TeamTabs.ACTIVITY.href(project), entry -> link(project, entry));
        background
                .feed(table, () -> activity.ofProject(user, project, before), table::show)
                .follow(activity, user, project, grown -> true);
        start("Activity");
        add(TeamTabs.ACTIVITY.shown(project));
        add(
                PageParts.header(
                        "Activity",
                        "Every change to the project, as it is made. Nobody can edit or remove an entry, so this is also the audit trail."),
                table);
    }

    private static Optional<String> link(long project, Activity.Entry entry) {
        Topic topic = entry.topic();
        Long id = entry.subjectId();
        if (topic == null || id == null) {
            return Optional.empty();
        }
        return switch (topic) {
            case ITEM -> Optional.ofNullable(entry.kind()).map(kind -> Links.item(project, kind, id));
            case RUN -> Optional.of(Links.run(project, id));
            case TUNING -> Optional.of(Links.tuning(project, id));
            case PROJECT -> Optional.empty();
        };
    }
}
