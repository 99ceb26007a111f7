package org.leadline.frontend.assess;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.table.DataSource;
import org.leadline.formats.table.ReadOptions;
import org.leadline.formats.text.Json;
import org.leadline.frontend.data.DataLinks;
import org.leadline.frontend.data.DataUpload;
import org.leadline.frontend.data.OfferedVersion;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.assessments.Assessments;
import org.leadline.service.data.DataSets;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.projects.Projects;

/** Fits an assessment to an uploaded file, or to the data set or example that the address names. */
@Route(value = "projects/:project/assess", layout = MainLayout.class)
@PermitAll
public final class AssessView extends TitledPage {
    private final CurrentUser currentUser;
    private final Projects projects;
    private final Library library;
    private final DataSets dataSets;
    private final Assessments assessments;
    private final Background background;
    private final Feed<Runnable> reading;
    private final ProblemList refusal = new ProblemList();
    private final Div body = new Div();
    private volatile @Nullable Source source;
    private @Nullable Workbench workbench;
    private long project;

    /** Data that are yet to be read; {@code example} is null for the user's own, and {@code query} for the address. */
    private record Source(
            String name, Supplier<DataSet> read, @Nullable ExampleData example, String query) {}

    @Inject
    public AssessView(
            CurrentUser currentUser,
            Projects projects,
            Library library,
            DataSets dataSets,
            Assessments assessments,
            Background background) {
        this.library = library;
        this.dataSets = dataSets;
        this.currentUser = currentUser;
        this.projects = projects;
        this.assessments = assessments;
        this.background = background;
        reading = background.feed(this, this::read, Runnable::run);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        project = projects.get(user, Links.id(event, "project")).id();
        Select<OfferedVersion> stored = stored(user, DataLinks.id(Query.of(event), "data"));
        Optional<ExampleData> example = Query.of(event).text("example").map(ExampleData::named);
        start("Assess");
        Div examples = PageParts.div("row", PageParts.hint("Or try simulated data:"));
        for (ExampleData one : ExampleData.values()) {
            examples.add(new Anchor(Links.assess(project) + "?example=" + one.key(), one.label));
        }
        add(
                PageParts.header(
                        "Assess",
                        "Fit one of the assessments that procedures use to a fishery's data, and judge how well it does. Nothing is stored.",
                        stored,
                        examples,
                        DataUpload.of(refusal, (name, bytes) -> {
                            stored.clear();
                            read(name, bytes);
                        })),
                refusal,
                body);
        refusal.setVisible(false);
        workbench = null;
        body.removeAll();
        body.add(
                example.isPresent() || !stored.isEmpty()
                        ? PageParts.emptyState(
                                example.isPresent() ? "Simulating the data" : "Reading the data",
                                "They will appear here in a moment.")
                        : PageParts.emptyState(
                                "Upload a data file, or try an example",
                                "A CSV or xlsx table with the columns Year, Catch and one for each index will do for surplus production. Catch at age needs"
                                        + " the openMSE Data layout, with age samples and life history. Any replay offers its data in both."));
        source = example.map(one -> new Source(
                        "the simulated " + one.label.toLowerCase(Locale.ROOT) + " example", one::simulate, one, ""))
                .or(() -> stored.getOptionalValue().map(version -> sourceOf(user, version)))
                .orElse(null);
        reading.refreshNow();
    }

    private void read(String fileName, byte[] bytes) {
        source = new Source(
                fileName,
                () -> DataFiles.examine(List.of(new DataSource(fileName, bytes, ReadOptions.NONE)))
                        .whole()
                        .require(),
                null,
                "");
        reading.refreshNow();
    }

    /** Offers the project's data sets. */
    private Select<OfferedVersion> stored(User user, Optional<Long> chosen) {
        List<OfferedVersion> offered = OfferedVersion.offered(
                library, user, project, ItemKind.DATA_SET, chosen.stream().toList());
        Select<OfferedVersion> select = OfferedVersion.dataSets(offered, chosen);
        select.setLabel(null);
        select.setAriaLabel("Data set");
        select.setPlaceholder("Use a data set");
        select.setVisible(!offered.isEmpty());
        if (chosen.isEmpty()) {
            select.clear();
        }
        select.addValueChangeListener(change -> select.getOptionalValue().ifPresent(version -> {
            source = sourceOf(user, version);
            reading.refreshNow();
        }));
        return select;
    }

    private Source sourceOf(User user, OfferedVersion version) {
        return new Source(
                version.label(), () -> dataSets.version(user, version.id()).data(), null, "?data=" + version.id());
    }

    /** Reads off the UI's lock, and returns what to do under it. */
    private Runnable read() {
        Source from = source;
        if (from == null) {
            return () -> {};
        }
        try {
            DataSet data = from.read().get();
            return () -> open(from, data);
        } catch (InvalidInputException invalid) {
            return () -> refusal.show(from.name() + " was not read:", invalid.problems());
        }
    }

    private void open(Source from, DataSet data) {
        if (!from.equals(source)) {
            return;
        }
        source = null;
        ExampleData example = from.example();
        ObjectNode choices = Json.object();
        choices.putObject("assessment").put("model", example == null ? "sp" : example.model);
        if (example == null) {
            choices = workbench == null ? choices : workbench.choicesForOtherData();
            UI.getCurrent().getPage().getHistory().replaceState(null, Links.assess(project) + from.query());
        }
        workbench = new Workbench(assessments, background, from.name(), data, choices);
        refusal.setVisible(false);
        body.removeAll();
        body.add(workbench);
    }
}
