package org.leadline.frontend.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.login.NewAccountForm;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.ApiTokens;
import org.leadline.service.accounts.Passwords;
import org.leadline.service.accounts.User;

/** The user's password and API tokens and, for an administrator, the server's accounts. */
@Route(value = Links.ACCOUNT, layout = MainLayout.class)
@PermitAll
public final class AccountView extends TitledPage {
    private final CurrentUser currentUser;
    private final Accounts accounts;
    private final Passwords passwords;
    private final ApiTokens tokens;

    @Inject
    public AccountView(CurrentUser currentUser, Accounts accounts, Passwords passwords, ApiTokens tokens) {
        this.currentUser = currentUser;
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        start("Account");
        add(
                PageParts.header(
                        "Account",
                        "You are signed in as " + user.username() + ". Give scripts and colleagues their way in here."),
                PageParts.div(
                        "pair",
                        PageParts.card(
                                "API tokens",
                                "A token lets a script or the command line act as you. Pass it in LEADLINE_TOKEN, or as a bearer token.",
                                new TokenList(tokens, user)),
                        passwords.has(user)
                                ? PageParts.card(
                                        "Your password",
                                        "Changing it signs you out of every other browser. Your tokens go on working.",
                                        new Div(PageParts.button("Change your password", () -> changePassword(user))))
                                : PageParts.card(
                                        "Your password", "You use single sign-on, so your provider keeps it.")),
                user.administrator()
                        ? PageParts.card(
                                "Colleagues",
                                "An account sees only the projects that it is a member of. Administrators see all.",
                                new AccountList(accounts, passwords, user))
                        : PageParts.card(
                                "Colleagues",
                                "Ask an administrator to add an account, or invite a colleague under Team in a project that you own."));
    }

    private void changePassword(User user) {
        var current = new PasswordField("Current password");
        current.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        PasswordField replacement = NewAccountForm.newPassword("New password");
        Prompt.open(
                "Change your password",
                "You stay signed in here.",
                "Change",
                () -> {
                    passwords.change(user, current.getValue(), replacement.getValue());
                    Feedback.done("Your password is changed.");
                },
                current,
                replacement);
    }
}
