package org.leadline.frontend.tuning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.study.Study;
import org.leadline.formats.tuning.TuningReport;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.library.ItemKind;
import org.leadline.service.runs.RunInput;
import org.leadline.service.tunings.TunedProcedure;
import org.leadline.service.tunings.TuningAnswer;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.Tunings;

/** What a tuning was made from and what came of it: versions, saved MPs and files. */
final class TuningFacts extends Div {

    private final Div origin = PageParts.div("facts");
    private final Div files = PageParts.div("facts");
    private List<Object> shown = List.of();

    TuningFacts(Component note) {
        addClassName("pair");
        add(
                PageParts.card("Made from", "", origin),
                PageParts.div("page", note, PageParts.card("Downloads", "", files)));
    }

    static Anchor procedure(TuningState standing, TunedProcedure link) {
        return new Anchor(
                Links.item(standing.entry().projectId(), ItemKind.PROCEDURE, link.itemId()),
                link.name() + ", version " + link.version());
    }

    void show(TuningState standing) {
        List<Object> latest = List.of(standing.inputs(), standing.saved(), standing.files());
        if (!latest.equals(shown)) {
            shown = latest;
            showOrigin(standing);
            showFiles(standing);
        }
    }

    private void showOrigin(TuningState standing) {
        TuningEntry entry = standing.entry();
        Study study = standing.tuner().study();
        origin.removeAll();
        fact("Started by", Stream.of(new Span(new Text(entry.author() + ", "), new Moment(entry.createdAt()))));
        fact(
                "Simulations",
                Figures.whole(entry.simulations()) + " for each OM, of "
                        + Figures.count(study.projectionYears(), "year"));
        fact("Seed", Long.toString(entry.seed()));
        fact("Budget", Figures.count(entry.budget(), "evaluation") + " of each MP");
        fact("Engine version", entry.engineVersion());
        fact("Reference points", standing.tuner().basis().inWords());
        fact(
                "Fixed TACs",
                study.fixedTacs().entrySet().stream()
                        .map(tac -> new Div(Words.number(tac.getValue()) + " in " + tac.getKey())));
        fact(
                "Continues",
                Stream.ofNullable(entry.continuationOf())
                        .map(id -> new Anchor(Links.tuning(entry.projectId(), id), "Tuning " + entry.earlierNumber())));
        fact(
                "Repeats",
                Stream.ofNullable(entry.repeatOf())
                        .map(id -> new Anchor(Links.tuning(entry.projectId(), id), "Tuning " + entry.earlierNumber())));
        fact("Sets", pinned(standing, ItemKind.MODEL_SET));
        fact("OMs", pinned(standing, ItemKind.OPERATING_MODEL));
        fact("MPs", pinned(standing, ItemKind.PROCEDURE));
        fact("Saved from it", standing.saved().stream().map(link -> new Div(procedure(standing, link))));
    }

    private static Stream<Div> pinned(TuningState standing, ItemKind kind) {
        long project = standing.entry().projectId();
        return standing.inputs().stream().filter(input -> input.kind() == kind).map(input -> {
            Div line = PageParts.div(
                    "row",
                    new Anchor(Links.item(project, kind, input.itemId()), input.name()),
                    PageParts.hint("version " + input.version()
                            + (kind == ItemKind.OPERATING_MODEL ? weight(standing, input) : "")));
            if (input.latestVersion() > input.version()) {
                line.add(PageParts.tag(
                        "Now at version " + input.latestVersion(),
                        kind == ItemKind.PROCEDURE ? Tone.PLAIN : Tone.CAUTION));
            }
            return line;
        });
    }

    private static String weight(TuningState standing, RunInput model) {
        Study study = standing.tuner().study();
        return study.weightInWhole(model.position()) > 0
                ? ", weight "
                        + Figures.significant(
                                study.operatingModels().get(model.position()).weight(), 3)
                : ", takes no part";
    }

    private void showFiles(TuningState standing) {
        long id = standing.entry().id();
        files.removeAll();
        standing.files().forEach(name -> file(Tunings.downloadPath(id, name), name, contents(standing, name)));
        if (standing.files().isEmpty()) {
            files.add(new Span("Results"), PageParts.hint("only a search that came to its end has result files"));
        }
        file(
                "api/v1/tunings/" + id + "/definition",
                "definition.json",
                "the search with its OMs and MPs, to tune again anywhere");
    }

    private static String contents(TuningState standing, String file) {
        if (!TuningReport.PROCEDURE_FILES.matcher(file).matches()) {
            return file.equals(TuningReport.FILE)
                    ? "the answers and every evaluation"
                    : "every metric of every evaluation, with its error";
        }
        String number = file.replaceAll("\\D", "");
        TuningAnswer answer = standing.entry().answers().get(number.isEmpty() ? 0 : Integer.parseInt(number) - 1);
        return answer.name() + (answer.status().isSuccess() ? "" : ", whose search did not succeed");
    }

    private void file(String href, String name, String contents) {
        var link = new Anchor(href, name);
        link.setRouterIgnore(true);
        link.getElement().setAttribute("download", name);
        files.add(link, PageParts.hint(contents));
    }

    private void fact(String title, String text) {
        fact(title, Stream.of(new Text(text)));
    }

    private void fact(String title, Stream<? extends Component> lines) {
        Component[] all = lines.toArray(Component[]::new);
        if (all.length > 0) {
            origin.add(PageParts.hint(title), new Div(all));
        }
    }
}
