package org.leadline.frontend.login;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.inject.Inject;
import org.leadline.service.accounts.Accounts;

/** Creates the first account of a fresh server, and signs it in. */
@Route(value = "welcome", autoLayout = false)
@PageTitle("Welcome · Leadline")
@AnonymousAllowed
public final class FirstAccountView extends Div implements BeforeEnterObserver {
    private final Accounts accounts;

    @Inject
    public FirstAccountView(Accounts accounts) {
        this.accounts = accounts;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (!accounts.needsFirstAccount()) {
            event.forwardTo("", QueryParameters.empty());
            return;
        }
        String key = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("key")
                .orElse("");
        if (accounts.acceptsSetupKey(key)) {
            SignInLayout.frame(
                    this,
                    new H1("Welcome"),
                    SignInLayout.hint(
                            "Create the first account. It administers this server and can add others. An example project will be waiting for you."),
                    new NewAccountForm((username, password) -> accounts.createFirst(username, password, key)));
        } else {
            SignInLayout.frame(
                    this,
                    new H1("Welcome"),
                    SignInLayout.hint(
                            "To create the first account, open the link that the server printed when it started."));
        }
    }
}
