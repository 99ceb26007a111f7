package org.leadline.frontend.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;

/** Shows a token or a link the one time that it can be shown. It takes no room until then. */
public final class OneTimeSecret extends Div {
    public OneTimeSecret() {
        addClassName("reports");
    }

    /** {@code what} completes "Copy ... now". */
    public void show(String what, String label, String secret) {
        var field = new TextField();
        field.setAriaLabel(label);
        field.setValue(secret);
        field.setReadOnly(true);
        field.setAutoselect(true);
        field.setWidthFull();
        Div notice = PageParts.notice("Copy " + what + " now. It will not be shown again.", PageParts.Tone.CAUTION);
        notice.add(field);
        removeAll();
        add(notice);
    }

    /** The browser knows the server's address best, also behind a proxy. */
    public void showLink(String what, String path) {
        UI.getCurrent()
                .getPage()
                .executeJs("return document.baseURI")
                .then(String.class, base -> show(what, "The link", base + path));
    }
}
