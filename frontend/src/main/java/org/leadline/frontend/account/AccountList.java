package org.leadline.frontend.account;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import org.leadline.frontend.login.NewAccountForm;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.Account;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.Passwords;
import org.leadline.service.accounts.User;

/** Lists the server's accounts for an administrator, who adds, disables and resets them. */
final class AccountList extends Div {
    private final Accounts accounts;
    private final Passwords passwords;
    private final User user;
    private final Div listing = new Div();

    AccountList(Accounts accounts, Passwords passwords, User user) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.user = user;
        addClassName("stack");
        add(
                listing,
                PageParts.div(
                        "actions",
                        PageParts.button("Add an account", this::create),
                        PageParts.linkButton("Sign-ins and changes to accounts", Links.ACCOUNT + "/activity")));
        list();
    }

    private void create() {
        var username = new TextField("Username");
        username.setAutocomplete(Autocomplete.OFF);
        PasswordField password = NewAccountForm.newPassword("Password");
        var administrator = new Checkbox("Administrator, who manages accounts and owns every project");
        Prompt.open(
                "Add an account",
                "Leadline sends no email: give your colleague the username and password yourself. Then add them to a project, under its Team.",
                "Add",
                () -> {
                    User added = accounts.add(user, username.getValue(), password.getValue(), administrator.getValue());
                    Feedback.done(added.username() + " can now sign in.");
                    list();
                },
                username,
                password,
                administrator);
    }

    private void change(Account account) {
        var administrator =
                new Checkbox("Administrator, who manages accounts and owns every project", account.administrator());
        var disabled = new Checkbox("Disabled: cannot sign in or use tokens", account.disabled());
        Prompt.open(
                "Change " + account.username(),
                "This applies at once. What the account has made stays.",
                "Save",
                () -> {
                    accounts.change(user, account.id(), administrator.getValue(), disabled.getValue());
                    if (account.id() == user.id()) {
                        UI.getCurrent().getPage().reload();
                    } else {
                        list();
                    }
                },
                administrator,
                disabled);
    }

    private void reset(Account account) {
        PasswordField password = NewAccountForm.newPassword("New password");
        Prompt.open(
                "Reset the password of " + account.username(),
                "This signs them out everywhere. Give them the password yourself, and ask them to change it.",
                "Reset",
                () -> {
                    passwords.reset(user, account.id(), password.getValue());
                    Feedback.done(account.username() + " has a new password.");
                },
                password);
    }

    private void list() {
        var table = new ListTable("Accounts", "Username", "State", "Actions");
        for (Account account : accounts.list(user)) {
            Div state = PageParts.div(
                    "row",
                    PageParts.tag(
                            account.administrator() ? "Administrator" : "Ordinary account", PageParts.Tone.PLAIN));
            Div actions = PageParts.div(
                    "row-actions", PageParts.rowButton("Change", account.username(), () -> change(account)));
            if (account.singleSignOn()) {
                state.add(PageParts.tag("Single sign-on", PageParts.Tone.INFO));
            } else if (account.id() != user.id()) {
                actions.addComponentAsFirst(
                        PageParts.rowButton("Reset password", "of " + account.username(), () -> reset(account)));
            }
            if (account.disabled()) {
                state.add(PageParts.tag("Disabled", PageParts.Tone.BAD));
            }
            table.addRow(new Span(account.username()), state, actions);
        }
        listing.removeAll();
        listing.add(table);
    }
}
