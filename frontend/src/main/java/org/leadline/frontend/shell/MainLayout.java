package org.leadline.frontend.shell;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.RouterLayout;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import org.leadline.formats.Product;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.manual.ManualLink;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.projects.Project;
import org.leadline.service.projects.Projects;
import org.leadline.service.support.RefusedException;

/** The frame of every page behind the login. Under {@code projects/<id>} it shows that project's sections. */
@PermitAll
public final class MainLayout extends Div implements RouterLayout, BeforeEnterObserver, AfterNavigationObserver {
    private static final List<Section> SECTIONS = List.of(
            new Section("", "Overview"),
            new Section("data", "Data"),
            new Section("conditionings", "Conditioning"),
            new Section("oms", "Operating models"),
            new Section("sets", "Sets"),
            new Section("mps", "Procedures"),
            new Section("catalogue", "Catalogue"),
            new Section("tunings", "Tunings"),
            new Section("runs", "Runs"),
            new Section("advice", "Advice"),
            new Section("reports", "Reports"),
            new Section("assess", "Assess"),
            new Section("team", "Team"));

    private final CurrentUser currentUser;
    private final Projects projects;
    private final Access access;
    private final Nav projectNav = new Nav();
    private final Main content = new Main();
    private String shownPath = "";

    private record Section(String path, String title) {}

    @Inject
    public MainLayout(CurrentUser currentUser, Projects projects, Access access) {
        this.access = access;
        this.currentUser = currentUser;
        this.projects = projects;
        projectNav.addClassName("project-nav");
        projectNav.setAriaLabel("Project");
        content.addClassName("content");
        content.getElement().setAttribute("tabindex", "-1");
        var skip = new Button("Skip to the page", click -> content.getElement().callJsFunction("focus"));
        skip.addClassName("skip-link");
        add(skip, topBar(), projectNav, content, versions());
    }

    @Override
    public void showRouterLayoutContent(HasElement view) {
        content.getElement().appendChild(view.getElement());
    }

    /** Services refuse in any case. This spares a viewer from filling in a form that could not be sent. */
    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        List<String> path = event.getLocation().getSegments();
        if (inProject(path)) {
            access.require(
                    currentUser.get(),
                    Long.parseLong(path.get(1)),
                    path.contains("new") ? MemberRole.EDITOR : MemberRole.VIEWER);
        }
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        List<String> path = event.getLocation().getSegments();
        if (!shownPath.isEmpty() && !shownPath.equals(event.getLocation().getPath())) {
            // Another page starts at its top, for the eye and for the keyboard.
            content.getElement().executeJs("window.scrollTo(0, 0); this.focus({preventScroll: true})");
        }
        shownPath = event.getLocation().getPath();
        projectNav.removeAll();
        projectNav.setVisible(false);
        getElement().removeAttribute("data-role");
        if (inProject(path)) {
            currentUser.find().ifPresent(user -> showSections(user, path));
        }
    }

    private static boolean inProject(List<String> path) {
        return path.size() > 1 && path.get(0).equals("projects") && path.get(1).matches("\\d{1,18}");
    }

    private void showSections(User user, List<String> path) {
        Project project;
        try {
            project = projects.get(user, Long.parseLong(path.get(1)));
        } catch (RefusedException e) {
            // The page itself shows the refusal.
            return;
        }
        Div row = PageParts.div("project-nav-row", PageParts.styled(new Span(project.name()), "project-name"));
        // The style sheet hides what the role may not do.
        getElement().setAttribute("data-role", project.role().name().toLowerCase(Locale.ROOT));
        if (project.role() == MemberRole.VIEWER) {
            row.add(PageParts.tag("View only", PageParts.Tone.INFO));
        }
        String current = path.size() > 2 ? path.get(2) : "";
        for (Section section : SECTIONS) {
            var link = new Anchor(Links.section(project.id(), section.path()), section.title());
            if (section.path().equals(current)) {
                link.getElement().setAttribute("aria-current", "page");
            }
            row.add(link);
        }
        projectNav.add(row);
        projectNav.setVisible(true);
    }

    public static Footer versions() {
        return PageParts.styled(new Footer(new Span(Product.VERSIONS)), "hint", "versions");
    }

    public static Button schemeSwitch() {
        // scheme.js handles the click, in the browser.
        var scheme = PageParts.styled(new Button(VaadinIcon.ADJUST.create()), "scheme-switch");
        scheme.setAriaLabel("Switch between light and dark");
        scheme.getElement().setAttribute("title", "Switch between light and dark");
        scheme.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        return scheme;
    }

    private Header topBar() {
        var signOut = new Button("Sign out", click -> currentUser.signOut());
        signOut.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        String username = currentUser.find().map(User::username).orElse("");
        var account = PageParts.styled(new Anchor(Links.ACCOUNT, username), "account-link");
        account.setAriaLabel("Account of " + username);
        var bar = new Header(PageParts.div(
                "top-bar-row",
                PageParts.styled(new Anchor(Links.PROJECTS, "Leadline"), "brand"),
                PageParts.styled(new Anchor(Links.PROJECTS, "Projects"), "projects-link"),
                PageParts.styled(new Anchor(Links.WORKERS, "Workers"), "projects-link"),
                account,
                new ManualLink(),
                schemeSwitch(),
                signOut));
        return PageParts.styled(bar, "top-bar");
    }
}
