package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.Set;
import org.leadline.frontend.results.view.Contender;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Parts;

/** Chooses the MPs. */
public final class ProcedureFold extends Fold {
    private final CheckboxGroup<Contender> mps = new CheckboxGroup<>();
    private final Button meeting;
    private List<Contender> passing = List.of();

    public ProcedureFold(List<Contender> contenders, Steering steering) {
        super(true);
        mps.setAriaLabel("Procedures");
        mps.addClassName("listed");
        mps.setRenderer(new ComponentRenderer<>(Contender::key));
        mps.setItems(contenders);
        steering.follow(mps, View::withMps);
        List<Contender> real = contenders.stream().filter(mp -> !mp.usesTruth()).toList();
        Button withoutTruth = steering.button("Real ones", "among the MPs", view -> view.withMps(real));
        withoutTruth.setVisible(!real.isEmpty() && real.size() < contenders.size());
        meeting = steering.button("Passing", "MPs", view -> view.withMps(passing));
        add(
                Parts.div(
                        "presets",
                        steering.button("All", "MPs", view -> view.withMps(contenders)),
                        steering.button("None", "of the MPs", view -> view.withMps(List.of())),
                        withoutTruth,
                        meeting),
                mps);
    }

    /** Those of the chosen MPs that meet every standard. */
    public void setPassing(List<Contender> latest) {
        passing = latest;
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
