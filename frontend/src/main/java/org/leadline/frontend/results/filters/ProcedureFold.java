package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.leadline.frontend.results.tabs.Shortlists;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts;

/** Chooses the MPs. */
public final class ProcedureFold extends FilterSection {
    private final CheckboxGroup<ShownProcedure> mps = new CheckboxGroup<>();
    private final Button meeting;
    private final Button front;
    private final Button best;
    private Shortlists shortlists = Shortlists.NONE;

    public ProcedureFold(List<ShownProcedure> contenders, ViewNavigator steering) {
        super(true);
        mps.setAriaLabel("Procedures");
        mps.addClassName("listed");
        mps.setRenderer(new ComponentRenderer<>(ShownProcedure::key));
        mps.setItems(contenders);
        steering.follow(mps, View::withMps);
        List<ShownProcedure> real =
                contenders.stream().filter(mp -> !mp.usesTruth()).toList();
        Button withoutTruth = steering.button("Real ones", "among the MPs", view -> view.withMps(real));
        withoutTruth.setVisible(!real.isEmpty() && real.size() < contenders.size());
        meeting = steering.button("Passing", "MPs", view -> view.withMps(shortlists.passing()));
        front = steering.button("Front", "of the MPs, by Pareto", view -> view.withMps(shortlists.front()));
        best = steering.button("Top " + Shortlists.FEW, "of the ranking", view -> view.withMps(shortlists.best()));
        offer(shortlists);
        var names = new TextField();
        names.setAriaLabel("Choose MPs by name");
        names.setPlaceholder("Names, such as DD, Islope");
        names.setClearButtonVisible(true);
        names.setWidthFull();
        names.setVisible(contenders.size() > Shortlists.FEW);
        steering.follow(names, (view, text) -> view.withMps(named(contenders, text)));
        add(
                PageParts.div(
                        "presets",
                        steering.button("All", "MPs", view -> view.withMps(contenders)),
                        steering.button("None", "of the MPs", view -> view.withMps(List.of())),
                        withoutTruth,
                        meeting,
                        front,
                        best),
                names,
                mps);
    }

    /** Those whose name holds one of some parts, which commas separate. */
    private static List<ShownProcedure> named(List<ShownProcedure> contenders, String text) {
        List<String> parts = Pattern.compile(",")
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        return contenders.stream()
                .filter(mp ->
                        parts.isEmpty() || parts.stream().anyMatch(mp.name().toLowerCase(Locale.ROOT)::contains))
                .toList();
    }

    public void offer(Shortlists latest) {
        shortlists = latest;
        front.setVisible(!latest.front().isEmpty());
        best.setVisible(!latest.best().isEmpty());
    }

    @Override
    protected String summary(View view) {
        return "MPs: " + view.mps().size() + " of "
                + view.subject().contenders().size();
    }

    @Override
    protected void fill(View view) {
        mps.setValue(Set.copyOf(view.mps()));
        meeting.setVisible(!view.metrics().standards().isEmpty());
    }
}
