package org.leadline.frontend.team;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;

/** The pages of a project's Team section. */
enum TeamTabs {
    ACTIVITY("Activity", "team"),
    SHORTLIST("Shortlist", "team/shortlist"),
    MEMBERS("Members", "team/members"),
    TRASH("Trash", "team/trash");

    private final String title;
    private final String path;

    TeamTabs(String title, String path) {
        this.title = title;
        this.path = path;
    }

    String href(long project) {
        return Links.section(project, path);
    }

    /** Links to all of them, with this one marked. */
    Nav shown(long project) {
        Nav nav = PageParts.styled(new Nav(), "tabs");
        nav.setAriaLabel("Team");
        for (TeamTabs tab : values()) {
            var link = new Anchor(tab.href(project), tab.title);
            link.getElement().setAttribute("aria-current", tab == this ? "page" : "false");
            nav.add(link);
        }
        return nav;
    }
}
