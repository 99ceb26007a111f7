package org.leadline.frontend.reports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.leadline.engine.analysis.Weights;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.results.DashboardContent;
import org.leadline.frontend.results.ProvenanceCard;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.ExhibitElement;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.results.Results;
import org.leadline.service.runs.Run;
import org.leadline.service.views.Report;

/** A report as it is saved. What has the class {@code on-screen} is left out of the file. */
@Tag("leadline-report")
final class ReportSheet extends HtmlContainer {
    private String title = "";

    ReportSheet() {
        addClassName("page");
        Chart.loadModule(this, "report.js");
    }

    /** Has the browser save it as one HTML file. */
    void save() {
        getElement().callJsFunction("save", title);
    }

    void show(DrawnReport drawn, Function<Report.Item, Component> tools) {
        title = drawn.report().title();
        removeAll();
        if (!drawn.report().introduction().isEmpty()) {
            add(PageParts.styled(new Paragraph(drawn.report().introduction()), "introduction"));
        }
        Map<String, Integer> counts = new HashMap<>();
        for (DrawnReport.Entry entry : drawn.entries()) {
            String kind = entry.exhibit().plots().isEmpty() ? "Table" : "Figure";
            add(card(entry, kind + " " + counts.merge(kind, 1, Integer::sum), tools.apply(entry.item())));
        }
        if (!drawn.runs().isEmpty()) {
            Section origin = PageParts.card(
                    "How to reproduce this report",
                    "Each run's study.json holds its OMs, MPs and seed. With the same engine version, \"leadline run study.json\" gives the same numbers.");
            drawn.runs().forEach(subject -> describe(origin, subject));
            add(origin);
        }
    }

    private static Section card(DrawnReport.Entry entry, String number, Component tools) {
        Exhibit exhibit = entry.exhibit();
        DashboardContent snapshot = entry.snapshot();
        String caption = entry.item().caption().isEmpty()
                ? exhibit.title()
                : entry.item().caption();
        Section card = PageParts.styled(
                new Section(PageParts.div(
                        "heading", new H2(number + ". " + caption), PageParts.styled(tools, "on-screen"))),
                "card",
                "exhibit");
        card.add(PageParts.hint((caption.equals(exhibit.title()) ? "" : exhibit.title() + ". ") + exhibit.hint()));
        if (snapshot == null) {
            return card;
        }
        snapshot.caveats().forEach(caveat -> card.add(PageParts.notice(caveat.text(), caveat.tone())));
        exhibit.warnings().forEach(warning -> card.add(PageParts.notice(warning, Tone.CAUTION)));
        var content = new ExhibitElement();
        content.show(exhibit, snapshot.source());
        Paragraph source = PageParts.hint(snapshot.source() + weights(snapshot.view()) + " ");
        source.add(new Anchor(snapshot.view().href(), "Open this view"));
        card.add(content, source);
        return card;
    }

    private static String weights(View view) {
        Weights weights = view.models().weights();
        return !view.models().isReweighted() || weights.models().size() < 2
                ? ""
                : weights.models().stream()
                        .map(om -> view.study().model(om).name() + ": " + View.text(weights.at(om)))
                        .collect(Collectors.joining("; ", " Weights: ", "."));
    }

    private static void describe(Section origin, ShownRun subject) {
        Run run = subject.run();
        var study = new Anchor(Results.downloadPath(run.id(), "study.json"), "study.json");
        study.setRouterIgnore(true);
        Paragraph hash = PageParts.hint("Study fingerprint " + run.studyHash() + ": ");
        hash.add(study);
        origin.add(
                new H3("Run " + run.number() + ": " + run.name()),
                new ProvenanceCard(run, subject.study(), subject.inputs()),
                hash);
    }
}
