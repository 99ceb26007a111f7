package org.leadline.frontend.login;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import jakarta.inject.Inject;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.LoginThrottle;
import org.leadline.service.security.SignIn;
import org.leadline.service.security.SingleSignOn;

/** The sign-in form, which posts to {@link SignIn}, and the way to the single sign-on provider if there is one. */
@Route(value = "login", autoLayout = false)
@PageTitle("Sign in · Leadline")
@AnonymousAllowed
public final class LoginView extends Div implements BeforeEnterObserver {
    private final Accounts accounts;
    private final LoginForm form = new LoginForm();

    @Inject
    public LoginView(Accounts accounts, SingleSignOn singleSignOn) {
        this.accounts = accounts;
        form.setAction(SignIn.FORM_ACTION);
        form.setForgotPasswordButtonVisible(false);
        var provider = new Anchor(
                SingleSignOn.START, "Sign in with " + singleSignOn.name().orElse(""));
        provider.addClassNames("button", "provider");
        provider.setRouterIgnore(true);
        provider.setVisible(singleSignOn.name().isPresent());
        SignInLayout.frame(
                this,
                form,
                provider,
                SignInLayout.hint(
                        "No account yet? Ask a project's owner for an invitation. An administrator can reset a forgotten password."));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (accounts.needsFirstAccount()) {
            event.forwardTo(FirstAccountView.class);
            return;
        }
        QueryParameters query = event.getLocation().getQueryParameters();
        form.setI18n(words(query.getSingleParameter("error").orElse("")));
        form.setError(query.getParameters().containsKey("error"));
        returnToRequestedPage();
    }

    private static LoginI18n words(String error) {
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setTitle("Sign in");
        words.getForm().setSubmit("Sign in");
        if (error.equals("throttled")) {
            words.getErrorMessage().setTitle("Too many wrong passwords");
            words.getErrorMessage()
                    .setMessage("Try again in " + LoginThrottle.WINDOW.toMinutes()
                            + " minutes, or ask an administrator to reset yours.");
        } else if (error.equals("provider")) {
            words.getErrorMessage().setTitle("Single sign-on did not succeed");
            words.getErrorMessage()
                    .setMessage("Try again. If it still fails, an administrator finds the cause in the server's log.");
        }
        return words;
    }

    private static void returnToRequestedPage() {
        WrappedSession session = VaadinSession.getCurrent().getSession();
        if (session.getAttribute(NavigationAccessControl.SESSION_STORED_REDIRECT) instanceof String page) {
            session.removeAttribute(NavigationAccessControl.SESSION_STORED_REDIRECT);
            CurrentUser.returnTo(page);
        }
    }
}
