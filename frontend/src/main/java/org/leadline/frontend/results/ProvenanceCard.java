package org.leadline.frontend.results;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.study.Member;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.library.ItemKind;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunInput;

/** What a run was made from, so that it can be traced and repeated. */
public final class ProvenanceCard extends Div {

    public ProvenanceCard(Run run, Study study, List<RunInput> inputs) {
        addClassName("facts");
        fact("Started by", new Text(run.author() + ", "), new Moment(run.createdAt()));
        fact(
                "Simulations",
                new Text(Figures.whole(run.simulations()) + " for each OM, of "
                        + Figures.count(study.projectionYears(), "year")));
        fact("Seed", new Text(Long.toString(run.seed())));
        fact("Engine version", new Text(run.engineVersion()));
        fact(
                "Reference points",
                new Text(StatusBasis.of(
                                study,
                                IntStream.range(0, study.operatingModels().size())
                                        .boxed()
                                        .toList())
                        .inWords()));
        if (!study.fixedTacs().isEmpty()) {
            fact(
                    "Fixed TACs",
                    new Text(study.fixedTacs().entrySet().stream()
                            .map(tac -> Words.number(tac.getValue()) + " in " + tac.getKey())
                            .collect(Collectors.joining(", "))));
        }
        Long original = run.repeatOf();
        if (original != null) {
            fact("Repeats", new Anchor(Links.run(run.projectId(), original), "Run " + run.repeatOfNumber()));
        }
        pinned("Sets", run, inputs, ItemKind.MODEL_SET, position -> "");
        pinned("OMs", run, inputs, ItemKind.OPERATING_MODEL, position -> {
            Member member = study.operatingModels().get(position);
            return member.role() == Member.Role.ROBUSTNESS
                    ? ", robustness" + (member.baseline() == null ? "" : ", against " + member.baseline())
                    : ", weight " + Figures.significant(member.weight(), 3);
        });
        pinned("MPs", run, inputs, ItemKind.PROCEDURE, position -> "");
    }

    private void pinned(String title, Run run, List<RunInput> inputs, ItemKind kind, IntFunction<String> more) {
        Component[] lines = inputs.stream()
                .filter(input -> input.kind() == kind)
                .map(input -> {
                    Div line = PageParts.div(
                            "row",
                            new Anchor(Links.item(run.projectId(), kind, input.itemId()), input.name()),
                            PageParts.hint("version " + input.version() + more.apply(input.position())));
                    if (input.latestVersion() > input.version()) {
                        line.add(PageParts.tag("Now at version " + input.latestVersion(), Tone.CAUTION));
                    }
                    return line;
                })
                .toArray(Component[]::new);
        if (lines.length > 0) {
            fact(title, lines);
        }
    }

    private void fact(String title, Component... value) {
        add(PageParts.hint(title), new Div(value));
    }
}
