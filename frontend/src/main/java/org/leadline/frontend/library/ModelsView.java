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

/** A project's library of OMs. */
@Route(value = "projects/:project/oms", layout = MainLayout.class)
@PermitAll
public final class ModelsView extends LibraryPage {

    @Inject
    public ModelsView(CurrentUser currentUser, Library library, ProcedureColours colours, TunedMarks tuned) {
        super(
                currentUser,
                library,
                colours,
                tuned,
                ItemKind.OPERATING_MODEL,
                "Operating models",
                "An operating model (OM) is one account of how the stock, its fisheries and their data might behave. Open one to edit it: each save is a new version.");
    }
}
