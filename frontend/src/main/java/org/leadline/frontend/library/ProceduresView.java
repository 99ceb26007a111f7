package org.leadline.frontend.library;

import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.tuning.TunedMarks;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;

/** A project's library of MPs. */
@Route(value = "projects/:project/mps", layout = MainLayout.class)
@PermitAll
public final class ProceduresView extends LibraryPage {

    @Inject
    public ProceduresView(CurrentUser currentUser, Library library, ProcedureColours colours, TunedMarks tuned) {
        super(
                currentUser,
                library,
                colours,
                tuned,
                ItemKind.PROCEDURE,
                "Management procedures",
                "A management procedure (MP) turns the fishery's data into a catch limit. Open one to edit it, or duplicate it to try a variant.");
    }
}
