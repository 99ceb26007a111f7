package org.leadline.frontend.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.leadline.service.support.RefusedException;

/** Shown in place of a view whose subject does not exist or is not the user's to see. */
@AnonymousAllowed
@PageTitle("This page cannot be shown · Leadline")
public final class RefusedPage extends Div implements HasErrorParameter<RefusedException> {

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<RefusedException> error) {
        removeAll();
        addClassName("content");
        add(PageParts.emptyState(
                "This page cannot be shown",
                UnexpectedErrors.explain(error.getException()),
                PageParts.primaryLink("Go to the projects", Links.PROJECTS)));
        return HttpStatusCode.NOT_FOUND.getCode();
    }
}
