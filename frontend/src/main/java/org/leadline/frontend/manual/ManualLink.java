package org.leadline.frontend.manual;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;

/** Leads to the manual's page on the view that is shown. It opens a tab, so that a form keeps what was typed. */
public final class ManualLink extends Anchor implements AfterNavigationObserver {
    public ManualLink() {
        super("manual", "Manual", AnchorTarget.BLANK);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        setHref("manual/" + pageOf(event.getActiveChain().get(0).getClass()));
    }

    /** Views go by their package, unless they are named here. */
    static String pageOf(Class<?> view) {
        return switch (view.getSimpleName()) {
            case "ProcedureEditorView" -> "browser#composing-an-mp";
            case "ModelEditorView" -> "browser#editing-an-om";
            case "VersionsView" -> "teams#versions-and-conflicts";
            case "CircumstancesView" -> "advice#exceptional-circumstances";
            default -> pageOf(view.getPackageName().replace("org.leadline.frontend.", ""));
        };
    }

    private static String pageOf(String feature) {
        return switch (feature) {
            case "advice", "catalogue", "conditioning", "data", "tuning" -> feature;
            case "account", "login", "team" -> "teams";
            case "guest", "results" -> "dashboards";
            case "projects", "runs", "sets" -> "browser#" + feature;
            case "library" -> "browser#the-libraries";
            case "replay" -> "browser#replaying-a-simulation";
            case "assess" -> "browser#assessing-data";
            case "imports" -> "importing";
            case "reports" -> "dashboards#exports-and-reports";
            case "workers" -> "deployment#watching-a-server";
            default -> Manual.CONTENTS;
        };
    }
}
