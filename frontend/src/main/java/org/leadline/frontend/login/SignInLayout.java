package org.leadline.frontend.login;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import org.leadline.formats.Product;
import org.leadline.frontend.manual.ManualLink;

/** The frame of the pages before the login. */
public final class SignInLayout {

    static Paragraph hint(String text) {
        var hint = new Paragraph(text);
        hint.addClassName("hint");
        return hint;
    }

    private SignInLayout() {}

    public static void frame(Div page, Component... content) {
        var brand = new Span("Leadline");
        brand.addClassName("brand");
        Paragraph purpose = hint("Management strategy evaluation for fisheries");
        var card = new Main(content);
        card.addClassName("card");
        page.addClassName("gate");
        page.removeAll();
        page.add(brand, purpose, card, new Footer(new ManualLink(), hint(Product.VERSIONS)));
    }
}
