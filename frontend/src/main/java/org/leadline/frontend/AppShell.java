package org.leadline.frontend;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** Settings of the page that holds every view. */
@Push
public final class AppShell implements AppShellConfigurator {

    @Override
    public void configurePage(AppShellSettings settings) {
        settings.addFavIcon("icon", "leadline/mark.svg", "any");
        settings.addLink("stylesheet", "leadline/theme.css");
        settings.addLink("stylesheet", "leadline/pages.css");
        settings.addLink("stylesheet", "leadline/team.css");
        settings.addLink("stylesheet", "leadline/tuning.css");
        settings.addLink("stylesheet", "leadline/data.css");
        settings.addLink("stylesheet", "leadline/results.css");
        settings.addLink("stylesheet", "leadline/charts/table.css");
        // Inline, so that a dark page never starts out light.
        settings.addInlineFromFile("META-INF/resources/leadline/scheme.js", Inline.Wrapping.JAVASCRIPT);
    }
}
