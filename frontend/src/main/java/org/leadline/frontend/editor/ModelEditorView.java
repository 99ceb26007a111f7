package org.leadline.frontend.editor;

import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.team.Discussions;
import org.leadline.frontend.tuning.TunedMarks;
import org.leadline.service.library.Library;
import org.leadline.service.projects.Projects;

/** The OM editor; the item {@code new} starts one. */
@PermitAll
@Route(value = "projects/:project/oms/:item", layout = MainLayout.class)
public final class ModelEditorView extends EditorPage {

    @Inject
    public ModelEditorView(
            CurrentUser currentUser,
            Projects projects,
            Library library,
            TunedMarks tuned,
            Background background,
            Discussions discussions) {
        super(EditorKind.MODEL, currentUser, projects, library, tuned, background, discussions);
    }
}
