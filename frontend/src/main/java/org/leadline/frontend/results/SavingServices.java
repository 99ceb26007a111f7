package org.leadline.frontend.results;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.User;
import org.leadline.service.support.TextChecks;
import org.leadline.service.views.Report;
import org.leadline.service.views.Reports;
import org.leadline.service.views.SavedViews;

/** What a user who is signed in can keep of a results page: views, presets, and exhibits for a report. */
public record SavingServices(User user, SavedViews views, Reports reports) {
    /** Asks for a report and a caption, and adds an exhibit of the view. */
    void collect(View view, Exhibit exhibit) {
        long project = view.subject().run().projectId();
        List<String> titles = reports.list(user, project).stream()
                .filter(report -> !report.archived())
                .map(Report::title)
                .distinct()
                .toList();
        var report = new ComboBox<>("Report", titles);
        report.setHelperText("Choose one, or type the title of a new one.");
        report.addCustomValueSetListener(typed -> report.setValue(typed.getDetail()));
        report.setValue(titles.isEmpty() ? view.subject().run().name() : titles.get(0));
        var caption = new TextArea("Caption");
        caption.setValue(exhibit.title());
        Prompt.open(
                "Add to a report",
                "It is kept with the filters and settings that it has now.",
                "Add",
                () -> {
                    Report added = reports.add(
                            user,
                            TextChecks.name("report", report.getValue()),
                            view.address(),
                            exhibit.id(),
                            caption.getValue());
                    Feedback.done("Added to " + Words.quote(added.title()) + ", which is under Reports.");
                },
                caption,
                report);
    }
}
