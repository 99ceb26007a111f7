package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.procedure.Assessed;
import org.leadline.engine.procedure.ControlRule;
import org.leadline.engine.procedure.FormulaRule;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.procedure.RuleCurve;
import org.leadline.formats.definition.Definitions;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.PageParts;

/** An MP's control rule, whether it reads the truth, and the warnings about its settings. */
final class RulePanel implements Preview<RulePanel.Drawn> {
    record Drawn(
            RuleCurve curve, boolean usesTruth, FormulaControls.@Nullable Plotted formula, List<Remark> warnings) {}

    private final Chart chart = new Chart();
    private final FormulaControls controls = new FormulaControls(this::draw);
    private final Div truth = PageParts.div(
            "stack",
            new Div(PageParts.truthTag()),
            PageParts.hint(
                    "With these settings the rule reads the true state of the stock, which no real procedure can."
                            + " Use it as a yardstick."));
    private final Div warnings = PageParts.div("stack");
    private final Component view = PageParts.card(
            "Control rule",
            "What the rule answers, before the limits in the Management tab.",
            warnings,
            chart,
            controls,
            truth);

    RulePanel() {
        truth.setVisible(false);
    }

    @Override
    public Component view() {
        return view;
    }

    @Override
    public Drawn compute(JsonNode definition) {
        Procedure procedure = Definitions.procedure(definition);
        return new Drawn(
                procedure.rule().curve(procedure.tune()),
                procedure.usesTruth(),
                formulaOf(procedure),
                procedure.warnings());
    }

    private static FormulaControls.@Nullable Plotted formulaOf(Procedure procedure) {
        if (procedure.rule() instanceof FormulaRule rule) {
            return new FormulaControls.Plotted(rule.compiled(), procedure.tune(), "Catch");
        }
        return procedure.rule() instanceof Assessed rule && rule.hcr() instanceof ControlRule.OwnFormula own
                ? new FormulaControls.Plotted(
                        own.compiled(), procedure.tune(), own.units().label())
                : null;
    }

    @Override
    public void show(Drawn drawn) {
        FormulaControls.Plotted formula = drawn.formula();
        truth.setVisible(drawn.usesTruth());
        warnings.removeAll();
        warnings.setVisible(!drawn.warnings().isEmpty());
        drawn.warnings()
                .forEach(warning -> warnings.add(PageParts.notice(warning.message() + ".", PageParts.Tone.CAUTION)));
        controls.setVisible(false);
        if (formula != null && formula.formula().mainInput().isPresent()) {
            controls.setVisible(true);
            controls.show(formula);
        } else {
            draw(drawn.curve());
        }
    }

    private void draw(RuleCurve curve) {
        double[] x = ModelPlots.column(curve.points(), Pair::first);
        PlotAxis across =
                PlotAxis.of(curve.xLabel(), "").between(Arrays.stream(x).min().orElse(0), Double.NaN);
        chart.show(new Plot("The control rule", across, PlotAxis.of(curve.yLabel(), ""))
                .line(curve.yLabel(), Palette.series(0), x, ModelPlots.column(curve.points(), Pair::second)));
    }
}
