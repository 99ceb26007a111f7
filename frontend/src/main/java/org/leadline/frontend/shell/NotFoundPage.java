package org.leadline.frontend.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** Shown for an address that no view has. */
@AnonymousAllowed
@PageTitle("There is no such page · Leadline")
public final class NotFoundPage extends Div implements HasErrorParameter<NotFoundException> {

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
        removeAll();
        addClassName("content");
        add(PageParts.emptyState(
                "There is no such page",
                "Check the address, or start again from the projects.",
                PageParts.primaryLink("Go to the projects", Links.PROJECTS)));
        return HttpStatusCode.NOT_FOUND.getCode();
    }
}
