package org.leadline.frontend.editor;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.frontend.team.Discussions;
import org.leadline.frontend.tuning.TunedMarks;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.Topic;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.projects.Projects;
import org.leadline.service.support.RefusedException;

/** Opens the OM or MP that the address names, or a new one. */
abstract class EditorPage extends TitledPage implements BeforeLeaveObserver {
    private final EditorKind subject;
    private final CurrentUser currentUser;
    private final Projects projects;
    private final Library library;
    private final TunedMarks tuned;
    private final Background background;
    private final Discussions discussions;
    private @Nullable LeaveGuard guard;

    EditorPage(
            EditorKind subject,
            CurrentUser currentUser,
            Projects projects,
            Library library,
            TunedMarks tuned,
            Background background,
            Discussions discussions) {
        this.discussions = discussions;
        this.subject = subject;
        this.currentUser = currentUser;
        this.projects = projects;
        this.library = library;
        this.tuned = tuned;
        this.background = background;
    }

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long project = Links.id(event, "project");
        boolean mayWrite = projects.get(user, project).role().includes(MemberRole.EDITOR);
        LibraryVersion version = null;
        if (!event.getRouteParameters().get("item").orElse("").equals("new")) {
            version = library.latest(user, Links.id(event, "item"));
            if (version.projectId() != project || version.kind() != subject.kind()) {
                throw RefusedException.notFound(subject.kind().label(), version.itemId());
            }
        }
        start(version == null ? "New " + subject.kind().label() : version.name());
        if (guard == null) {
            guard = new LeaveGuard(this);
        }
        Optional<UnfinishedModel> unfinished = UnfinishedModel.take(event.getUI());
        Editor<?> editor = new Editor<>(
                unfinished
                        .map(model -> subject.startingAs(model.draft()))
                        .or(() -> Query.of(event).text("preset").map(subject::startingFrom))
                        .orElse(subject),
                new Editor.Desk(
                        library,
                        user,
                        project,
                        mayWrite,
                        guard,
                        tuned.inProject(user, project),
                        item -> discussions.of(user, project, Topic.ITEM, item)),
                version,
                subject.newPreview(),
                background);
        add(editor);
        unfinished.ifPresent(model -> editor.revealProblems(model.notice()));
    }

    @Override
    public final void beforeLeave(BeforeLeaveEvent event) {
        if (guard != null) {
            guard.beforeLeave(event);
        }
    }
}
