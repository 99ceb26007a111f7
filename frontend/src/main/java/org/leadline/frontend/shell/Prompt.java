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
        var problems = new ProblemList();
        Div body = PageParts.div("stack", PageParts.hint(hint));
        body.add(fields);
        body.add(problems);
        Dialog dialog = closable(title, "32rem", body);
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
        dialog.setCloseOnOutsideClick(false);
        dialog.getFooter().add(PageParts.primaryButton(actionName, confirm));
        dialog.open();
        return dialog;
    }

    /** A dialog that is yet to be opened, with Close in its footer. */
    public static Dialog closable(String title, String width, Component body) {
        var dialog = new Dialog(body);
        dialog.setHeaderTitle(title);
        dialog.setWidth(width);
        dialog.getFooter().add(new Button("Close", click -> dialog.close()));
        return dialog;
    }
}
