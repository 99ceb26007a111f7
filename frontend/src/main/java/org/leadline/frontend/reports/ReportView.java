package org.leadline.frontend.reports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.results.ResultReader;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;
import org.leadline.service.views.Report;
import org.leadline.service.views.Reports;

/** Builds a report: its captions and their order, and the file to keep. */
@Route(value = "projects/:project/reports/:report", layout = MainLayout.class)
@PermitAll
public final class ReportView extends TitledPage {
    private final CurrentUser currentUser;
    private final Reports reports;
    private final Runs runs;
    private final ResultReader reader;
    private final Background background;

    @Inject
    public ReportView(CurrentUser currentUser, Reports reports, Runs runs, ResultReader reader, Background background) {
        this.currentUser = currentUser;
        this.reports = reports;
        this.runs = runs;
        this.reader = reader;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        Report report = reports.get(user, Links.id(event, "report"));
        if (report.projectId() != Links.id(event, "project")) {
            throw RefusedException.notFound("This project has no report " + report.id() + ".");
        }
        start(report.title());
        add(new Builder(user, report));
    }

    private final class Builder extends Div {
        private final User user;
        private final long id;
        private final Div header = new Div();
        private final ReportSheet sheet = new ReportSheet();
        private final Feed<DrawnReport> feed;

        Builder(User user, Report report) {
            this.user = user;
            id = report.id();
            addClassName("page");
            header.add(PageParts.header(report.title(), "Drawing the charts and tables."));
            add(header, sheet);
            feed = background.feed(this, this::drawn, this::show);
        }

        private DrawnReport drawn() {
            return DrawnReport.of(
                    reports.get(user, id),
                    run -> reader.subject(user, runs.get(user, run)),
                    view -> reader.snapshot(user, view));
        }

        private void show(DrawnReport drawn) {
            Report report = drawn.report();
            removeClassName("stale");
            header.removeAll();
            header.add(PageParts.header(
                    report.title(),
                    "Word the captions and order them, then save the report as one HTML file to send or print.",
                    PageParts.forEditors(PageParts.button("Edit title and introduction", () -> describe(report))),
                    PageParts.primaryButton("Save as HTML", sheet::save)));
            sheet.show(drawn, this::tools);
            if (drawn.entries().isEmpty()) {
                sheet.add(PageParts.styled(
                        PageParts.emptyState(
                                "This report is empty",
                                "Open a run's results, and press Add to report on any chart or table."),
                        "on-screen"));
            }
        }

        private Component tools(Report.Item item) {
            String subject = item.caption();
            return PageParts.forEditors(PageParts.div(
                    "row-actions",
                    PageParts.rowButton("Edit", "the caption " + subject, () -> caption(item)),
                    PageParts.rowButton("Up", subject, () -> change(() -> reports.move(user, id, item.id(), true))),
                    PageParts.rowButton("Down", subject, () -> change(() -> reports.move(user, id, item.id(), false))),
                    PageParts.rowButton(
                            "Remove",
                            subject,
                            () -> Prompt.open(
                                    "Remove this from the report?",
                                    "Its caption goes with it. The run is not changed.",
                                    "Remove",
                                    () -> change(() -> reports.remove(user, id, item.id()))))));
        }

        private void describe(Report report) {
            var title = new TextField("Title", report.title(), "");
            var introduction = new TextArea("Introduction", report.introduction(), "");
            Prompt.open(
                    "Title and introduction",
                    "They head the report.",
                    "Save",
                    () -> change(() -> reports.describe(user, id, title.getValue(), introduction.getValue())),
                    title,
                    introduction);
        }

        private void caption(Report.Item item) {
            var caption = new TextArea("Caption", item.caption(), "");
            Prompt.open(
                    "Edit a caption",
                    "Say what the reader should take from it.",
                    "Save",
                    () -> change(() -> reports.caption(user, id, item.id(), caption.getValue())),
                    caption);
        }

        private void change(Runnable edit) {
            edit.run();
            addClassName("stale");
            feed.refreshNow();
        }
    }
}
