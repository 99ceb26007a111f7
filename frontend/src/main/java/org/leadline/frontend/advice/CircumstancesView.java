package org.leadline.frontend.advice;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.monitoring.Circumstances;
import org.leadline.engine.monitoring.Protocol;
import org.leadline.formats.definition.Definitions;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.data.DataLinks;
import org.leadline.frontend.data.OfferedVersion;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.advice.AdoptedAdvice;
import org.leadline.service.advice.Adoptions;
import org.leadline.service.advice.Monitoring;
import org.leadline.service.data.DataSets;
import org.leadline.service.data.StoredData;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;

/** Plots new observations against what a run predicted for the adopted MP. The address holds every choice. */
@Route(value = "projects/:project/advice/circumstances", layout = MainLayout.class)
@PermitAll
public final class CircumstancesView extends TitledPage {
    private final CurrentUser currentUser;
    private final Library library;
    private final Runs runs;
    private final DataSets dataSets;
    private final Adoptions adoptions;
    private final Monitoring monitoring;
    private final ProcedureColours colours;
    private final Background background;

    private record Found(Circumstances circumstances, StoredData data, Colour colour) {}

    @Inject
    public CircumstancesView(
            CurrentUser currentUser,
            Library library,
            Runs runs,
            DataSets dataSets,
            Adoptions adoptions,
            Monitoring monitoring,
            ProcedureColours colours,
            Background background) {
        this.currentUser = currentUser;
        this.library = library;
        this.runs = runs;
        this.dataSets = dataSets;
        this.adoptions = adoptions;
        this.monitoring = monitoring;
        this.colours = colours;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long project = Links.id(event, "project");
        Query query = Query.of(event);
        Optional<AdoptedAdvice> adopted = adoptions.list(user, project).stream().findFirst();
        Optional<Long> dataId = DataLinks.id(query, "data")
                .or(() -> adopted.map(
                        advice -> library.get(user, advice.data().itemId()).versionId()));
        List<OfferedVersion> data = OfferedVersion.offered(
                library, user, project, ItemKind.DATA_SET, dataId.stream().toList());
        List<Run> completed = runs.list(user, project).stream()
                .filter(run -> run.status() == WorkStatus.COMPLETED)
                .toList();
        start("Exceptional circumstances");
        add(PageParts.header(
                "Exceptional circumstances",
                "A procedure was tested only for the futures that its run simulated. See whether the new data still lie among them, and whether the TACs were kept.",
                PageParts.linkButton("Back to the advice", DataLinks.advice(project))));
        if (data.isEmpty()) {
            add(PageParts.emptyState(
                    "No data to check",
                    "Upload your fishery's catches and indices, with the years since the run.",
                    PageParts.primaryLink("New data set", DataLinks.upload(project))));
        } else if (completed.isEmpty()) {
            add(PageParts.emptyState(
                    "No completed run",
                    "The predictions come from a run that includes the adopted procedure.",
                    PageParts.primaryLink("Go to the runs", Links.runs(project))));
        } else {
            var form = new CircumstancesForm(
                    OfferedVersion.dataSets(data, dataId),
                    completed,
                    run -> runs.inputs(user, run.id()),
                    adopted,
                    query);
            add(form, answers(user, form, adopted));
        }
    }

    private Div answers(User user, CircumstancesForm form, Optional<AdoptedAdvice> adopted) {
        return form.answers(
                background,
                "Simulating the run's observations",
                "Nothing was checked:",
                question -> work(user, question),
                (question, found) -> {
                    form.show(found.circumstances(), found.data().data().indexNames());
                    List<Component> parts = new ArrayList<>();
                    adopted.map(AdoptedAdvice::procedure)
                            .filter(source ->
                                    source.versionId() != question.procedure().versionId())
                            .ifPresent(source -> parts.add(PageParts.notice(
                                    "These are not the predictions for the adopted procedure, which is version "
                                            + source.version() + " of " + source.name()
                                            + ". Choose a run that includes it, or start one.",
                                    Tone.CAUTION)));
                    parts.addAll(CircumstanceCards.of(
                            found.circumstances(), found.data().unit(), found.colour()));
                    return parts;
                });
    }

    private Found work(User user, CircumstancesForm.Question question) {
        try {
            int mp = question.procedure().position();
            Protocol protocol = Definitions.read(Protocol.class, question.protocol());
            return new Found(
                    monitoring.check(user, question.run().id(), mp, question.dataVersionId(), protocol),
                    dataSets.version(user, question.dataVersionId()),
                    colours.ofRun(user, question.run()).get(mp));
        } catch (RefusedException refused) {
            throw new InvalidInputException("", String.valueOf(refused.getMessage()));
        }
    }
}
