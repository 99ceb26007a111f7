package org.leadline.engine.procedure;

import java.util.Map;
import java.util.Optional;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;

@Variant(
        tag = "formula",
        label = "Formula",
        help = "Your own rule for the catch, over the observed series and with no assessment.")
public record FormulaRule(
        @ParamOf(ControlRule.OwnFormula.class) String formula,

        @ParamOf(ControlRule.OwnFormula.class) Map<String, Double> parameters)
        implements Rule, Checked {

    public UserFormula compiled() {
        return new UserFormula(formula, parameters, false);
    }

    @Override
    public Advisor advisor(Setting setting) {
        UserFormula compiled = compiled();
        return situation -> compiled.evaluate(situation, null);
    }

    @Override
    public void check(Problems problems) {
        compiled().check(problems);
    }

    @Override
    public void checkAgainst(Setting setting, Problems problems) {
        compiled().checkAgainst(setting, problems);
    }

    @Override
    public RuleCurve curve(double tune) {
        return compiled().curve(tune, "Catch");
    }

    @Override
    public TuningRange tuningRange() {
        return compiled().traits().tuningRange("rule");
    }

    @Override
    public boolean startsFromLastCatch() {
        return compiled().traits().startsFromLastCatch();
    }

    @Override
    public Optional<UserFormula> ownFormula() {
        return Optional.of(compiled());
    }
}
