package org.leadline.frontend.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.OneTimeSecret;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.ApiToken;
import org.leadline.service.accounts.ApiTokens;
import org.leadline.service.accounts.IssuedToken;
import org.leadline.service.accounts.User;

/** Creates and revokes a user's API tokens. */
final class TokenList extends Div {
    private final ApiTokens tokens;
    private final User user;
    private final OneTimeSecret secret = new OneTimeSecret();
    private final Div listing = new Div();

    TokenList(ApiTokens tokens, User user) {
        this.tokens = tokens;
        this.user = user;
        addClassName("stack");

        add(secret, listing, new Div(PageParts.button("New token", this::create)));
        list();
    }

    private void create() {
        var name = new TextField("Name");
        Prompt.open(
                "New token",
                "Name it after where it will be used, such as My laptop.",
                "Create",
                () -> {
                    IssuedToken issued = tokens.create(user, name.getValue());
                    secret.show("the token " + Words.quote(issued.token().name()), "Your new token", issued.secret());
                    list();
                },
                name);
    }

    private void revoke(ApiToken token) {
        Prompt.open(
                "Revoke the token?",
                "Whatever uses " + Words.quote(token.name()) + " will stop working at once.",
                "Revoke",
                () -> {
                    tokens.revoke(user, token.id());
                    secret.removeAll();
                    list();
                });
    }

    private void list() {
        List<ApiToken> all = tokens.list(user);
        var table = new ListTable("API tokens", "Name", "Created", "Actions");
        for (ApiToken token : all) {
            table.addRow(
                    new Span(token.name()),
                    PageParts.styled(new Moment(token.createdAt()), "hint"),
                    PageParts.div("row-actions", PageParts.rowButton("Revoke", token.name(), () -> revoke(token))));
        }
        listing.removeAll();
        listing.add(all.isEmpty() ? new Paragraph("You have no tokens.") : table);
    }
}
