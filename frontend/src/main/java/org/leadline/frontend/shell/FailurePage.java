package org.leadline.frontend.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** Shown in place of a view that failed to open. */
@AnonymousAllowed
@PageTitle("This page could not be opened · Leadline")
public final class FailurePage extends Div implements HasErrorParameter<Exception> {

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
        removeAll();
        addClassName("content");
        add(PageParts.emptyState(
                "This page could not be opened",
                UnexpectedErrors.explain(error.getCaughtException()),
                PageParts.primaryLink("Go to the projects", Links.PROJECTS)));
        return HttpStatusCode.INTERNAL_SERVER_ERROR.getCode();
    }
}
