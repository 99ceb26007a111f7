package org.leadline.frontend.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.data.value.ValueChangeMode;

/** A small dialog with one action. A refusal shows in it and leaves its fields as they are. */
public final class Prompt {

    private Prompt() {}

    public static Dialog open(String title, String hint, String actionName, Runnable action, Component... fields) {
        var dialog = new Dialog();
        var problems = new ProblemList();
        Div body = PageParts.div("stack", PageParts.hint(hint));
        body.add(fields);
        body.add(problems);
        Runnable confirm = () -> {
            if (dialog.isOpened() && problems.attempt("This was not accepted:", action)) {
                dialog.close();
            }
        };
        for (Component field : fields) {
            if (field instanceof TextField || field instanceof IntegerField || field instanceof PasswordField) {
                ((HasValueChangeMode) field).setValueChangeMode(ValueChangeMode.EAGER);
                field.getElement()
                        .addEventListener("keydown", key -> confirm.run())
                        .setFilter("event.key === 'Enter'");
            }
        }
        if (fields.length > 0 && fields[0] instanceof Focusable<?> first) {
            first.focus();
        }
        dialog.setHeaderTitle(title);
        dialog.setWidth("32rem");
        dialog.setCloseOnOutsideClick(false);
        dialog.add(body);
        dialog.getFooter()
                .add(new Button("Close", click -> dialog.close()), PageParts.primaryButton(actionName, confirm));
        dialog.open();
        return dialog;
    }
}
