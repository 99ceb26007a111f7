package org.leadline.frontend.shell;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.jsoup.nodes.Element;
import org.leadline.frontend.manual.Manual;

/** A page of the manual. It needs no account, as guests and the sign-in page link to it too. */
@Route(value = "manual/:page?([A-Za-z-]+)", autoLayout = false)
@AnonymousAllowed
public final class ManualView extends TitledPage {
    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String name = event.getRouteParameters().get("page").orElse(Manual.CONTENTS);
        Element page = Manual.page(name).orElseThrow(NotFoundException::new);
        String title = page.select("h1").remove().text();
        start(title);
        var text = PageParts.div("manual-text");
        text.getElement().setProperty("innerHTML", page.html());
        // The heading has its place only once the router has attached the page and the pictures have loaded.
        text.getElement().executeJs("""
                const timer = setInterval(() => {
                  if (this.isConnected && [...document.images].every(image => image.complete)) {
                    clearInterval(timer);
                    document.getElementById(location.hash.slice(1))?.scrollIntoView();
                  }
                }, 50)""");
        var contents = PageParts.styled(new Anchor("manual#the-manual", "Contents"), "account-link");
        contents.setRouterIgnore(true);
        var brand = PageParts.styled(new Anchor(Links.PROJECTS, "Leadline"), "brand");
        var bar = new Header(PageParts.div("top-bar-row", brand, contents, MainLayout.schemeSwitch()));
        var main = PageParts.styled(new Main(new H1(title), text), "content", "manual");
        add(PageParts.styled(bar, "top-bar"), main, MainLayout.versions());
    }
}
