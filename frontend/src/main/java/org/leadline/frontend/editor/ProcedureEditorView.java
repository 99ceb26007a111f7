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

/** The MP editor; the item {@code new} starts one. */
@PermitAll
@Route(value = "projects/:project/mps/:item", layout = MainLayout.class)
public final class ProcedureEditorView extends EditorPage {

    @Inject
    public ProcedureEditorView(
            CurrentUser currentUser,
            Projects projects,
            Library library,
            TunedMarks tuned,
            Background background,
            Discussions discussions) {
        super(EditorKind.PROCEDURE, currentUser, projects, library, tuned, background, discussions);
    }
}
