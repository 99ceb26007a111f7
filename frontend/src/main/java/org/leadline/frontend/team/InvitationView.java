package org.leadline.frontend.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.inject.Inject;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.login.NewAccountForm;
import org.leadline.frontend.login.SignInLayout;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Invitations;

/** Where an invitation's link leads. Opening it uses nothing up, so a mail scanner that follows it does no harm. */
@Route(value = "invitation/:secret", autoLayout = false)
@PageTitle("Invitation · Leadline")
@AnonymousAllowed
public final class InvitationView extends Div implements BeforeEnterObserver {
    private final CurrentUser currentUser;
    private final Invitations invitations;

    @Inject
    InvitationView(CurrentUser currentUser, Invitations invitations) {
        this.currentUser = currentUser;
        this.invitations = invitations;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String secret = event.getRouteParameters().get("secret").orElse("");
        invitations
                .find(secret)
                .ifPresentOrElse(
                        invitation -> SignInLayout.frame(
                                this,
                                new H1("Join " + invitation.project()),
                                new Paragraph(invitation.author() + " invites you to this project as "
                                        + invitation.role().withArticle() + "."),
                                currentUser
                                        .find()
                                        .map(user -> asMember(user, secret))
                                        .orElseGet(() -> asNewcomer(secret))),
                        () -> SignInLayout.frame(
                                this,
                                new H1("This invitation does not work"),
                                PageParts.hint(
                                        "It has been used, has expired or was revoked. If you used it, sign in. Otherwise ask for a new one."),
                                new Div(PageParts.primaryLink("Go to the projects", Links.PROJECTS))));
    }

    private Component asMember(User user, String secret) {
        return PageParts.primaryButton(
                "Join as " + user.username(),
                () -> UI.getCurrent()
                        .navigate(Links.project(invitations.accept(user, secret).projectId())));
    }

    private Component asNewcomer(String secret) {
        return PageParts.div(
                "stack",
                PageParts.hint("Choose a username and a password for your new account."),
                new NewAccountForm((username, password) -> CurrentUser.returnTo(Links.project(
                        invitations.acceptAsNew(secret, username, password).projectId()))),
                PageParts.button("I have an account", () -> {
                    CurrentUser.returnTo("invitation/" + secret);
                    UI.getCurrent().getPage().setLocation("login");
                }));
    }
}
