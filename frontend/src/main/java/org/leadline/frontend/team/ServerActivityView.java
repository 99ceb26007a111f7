package org.leadline.frontend.team;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.Optional;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.team.Activity;

/** The audit trail of accounts, for administrators. */
@Route(value = Links.ACCOUNT + "/activity", layout = MainLayout.class)
@PermitAll
public final class ServerActivityView extends TitledPage {
    private final CurrentUser currentUser;
    private final Activity activity;

    @Inject
    ServerActivityView(CurrentUser currentUser, Activity activity) {
        this.currentUser = currentUser;
        this.activity = activity;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        var table = new ActivityTable(Links.ACCOUNT + "/activity", entry -> Optional.empty());
        table.show(activity.ofServer(currentUser.get(), ActivityTable.before(event)));
        start("Sign-ins and changes to accounts");
        add(
                PageParts.header(
                        "Sign-ins and changes to accounts",
                        "The server's own audit trail. Each project has one too, under Team.",
                        PageParts.linkButton("Accounts", Links.ACCOUNT)),
                table);
    }
}
