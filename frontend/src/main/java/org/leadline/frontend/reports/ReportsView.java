package org.leadline.frontend.reports;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.views.Report;
import org.leadline.service.views.Reports;

/** A project's reports. */
@Route(value = "projects/:project/reports", layout = MainLayout.class)
@PermitAll
public final class ReportsView extends TitledPage {
    private final CurrentUser currentUser;
    private final Reports reports;

    @Inject
    public ReportsView(CurrentUser currentUser, Reports reports) {
        this.currentUser = currentUser;
        this.reports = reports;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(currentUser.get(), Links.id(event, "project"));
    }

    private void show(User user, long project) {
        List<Report> all = reports.list(user, project);
        start("Reports");
        add(PageParts.header(
                "Reports",
                "Charts and tables from the runs, with your captions, to be saved as one file and printed."));
        if (all.isEmpty()) {
            add(PageParts.emptyState(
                    "No reports yet",
                    "Open a run's results, and press Add to report on any chart or table.",
                    PageParts.primaryLink("Go to the runs", Links.runs(project))));
            return;
        }
        var table = new ListTable("Reports", "Report", "Holds", "Started", "Actions");
        all.stream()
                .sorted(Comparator.comparing(Report::archived))
                .forEach(report -> table.addRow(
                        PageParts.div(
                                "row",
                                PageParts.styled(
                                        new Anchor(Links.report(project, report.id()), report.title()), "name"),
                                report.archived() ? PageParts.tag("Archived", PageParts.Tone.PLAIN) : new Span()),
                        new Span(Figures.count(report.items().size(), "item")),
                        Moment.by(report.author(), report.createdAt()),
                        PageParts.forEditors(
                                PageParts.rowButton(report.archived() ? "Restore" : "Archive", report.title(), () -> {
                                    reports.archive(user, report.id(), !report.archived());
                                    show(user, project);
                                }))));
        add(table);
    }
}
