package org.leadline.frontend.login;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.function.BiConsumer;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.security.SignIn;
import org.leadline.service.support.RefusedException;

/** Asks for a username and a password, has an account made of them, and signs it in. */
public final class NewAccountForm extends Div {
    private static final String SIGN_IN = """
            const form = Object.assign(document.createElement('form'), {method: 'post', action: $0, hidden: true});
            for (const [name, value] of [['username', $1], ['password', $2]]) {
              form.append(Object.assign(document.createElement('input'), {name, value}));
            }
            document.body.append(form);
            form.submit();
            """;

    private final TextField username = new TextField("Username");
    private final PasswordField password = newPassword("Password");
    private final Div refusal = new Div();

    /** The consumer creates the account from the username and the password. */
    public NewAccountForm(BiConsumer<String, String> creation) {
        username.setAutofocus(true);
        username.setAutocomplete(Autocomplete.USERNAME);
        for (TextFieldBase<?, String> field : List.<TextFieldBase<?, String>>of(username, password)) {
            field.setValueChangeMode(ValueChangeMode.EAGER);
            field.setWidthFull();
        }
        var create = new Button("Create account", click -> create(creation));
        create.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        create.addClickShortcut(Key.ENTER).listenOn(username, password);
        refusal.addClassNames("notice", "bad");
        refusal.getElement().setAttribute("role", "alert");
        refusal.setVisible(false);
        addClassName("stack");
        add(username, password, refusal, create);
    }

    /** A field for a password that is being chosen. */
    public static PasswordField newPassword(String label) {
        var field = new PasswordField(label);
        field.setAutocomplete(Autocomplete.NEW_PASSWORD);
        field.setHelperText("At least " + Accounts.MIN_PASSWORD_LENGTH + " characters");
        return field;
    }

    private void create(BiConsumer<String, String> creation) {
        username.setInvalid(false);
        password.setInvalid(false);
        try {
            creation.accept(username.getValue(), password.getValue());
            getElement().executeJs(SIGN_IN, SignIn.FORM_ACTION, username.getValue(), password.getValue());
        } catch (InvalidInputException e) {
            for (Problem problem : e.problems()) {
                TextFieldBase<?, String> field = problem.path().equals("password") ? password : username;
                field.setErrorMessage("The " + problem.path() + " " + problem.message());
                field.setInvalid(true);
            }
        } catch (RefusedException e) {
            refusal.setText(e.getMessage());
            refusal.setVisible(true);
        }
    }
}
