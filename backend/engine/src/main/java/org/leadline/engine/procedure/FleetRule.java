package org.leadline.engine.procedure;

import java.util.List;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.definition.Words;
import org.leadline.engine.limited.RecentCatch;
import org.leadline.engine.limited.TargetLevel;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.observation.Datum;

/** A rule that advises some fleets in place of the MP's own, on the MP's schedule. */
public record FleetRule(
        @Param(
                label = "Fleets",
                help = "By their names in the OM. The rule takes the place of their controls there.",
                axes = {Axis.NONE, Axis.FLEET},
                minItems = 1,
                maxItems = OperatingModel.MOST_FLEETS)
        List<String> fleets,

        @Param(
                label = "The TAC is for",
                help =
                        "The whole stock, and these fleets take their share of it; or these fleets alone, and the rule sees only their catches.")
        Scope tacFor,

        @ParamOf(Procedure.class) Rule rule,
        @ParamOf(Procedure.class) double tune,

        @Param(
                label = "Management",
                help = "From this rule's catch to the landings. That of the MP does not apply.",
                fallback = "{}")
        Management management)
        implements Checked {

    public enum Scope implements Keyed {
        STOCK,
        FLEETS;

        @Override
        public String label() {
            return this == STOCK ? "The whole stock" : "These fleets alone";
        }
    }

    /** Whether the fleets split all of the rule's TAC. */
    public boolean isOwnTac() {
        return tacFor == Scope.FLEETS;
    }

    /** For messages and steps. */
    public String fleetsInWords() {
        return String.join(", ", fleets);
    }

    /** The rule as an MP of its own. Other measures stay with the MP that it is part of. */
    public Procedure on(Timetable schedule) {
        return new Procedure(fleetsInWords(), null, rule, tune, schedule, management, Measures.NONE);
    }

    @Override
    public void check(Problems problems) {
        Procedure.checkRule(rule, tune, management, problems);
        if (rule.triggersMeasures()) {
            problems.at("rule").add(ruleName() + " calls for other measures, which only the MP's own rule may do");
        } else if (isOwnTac() && !followsTheirCatches()) {
            problems.at("tacFor")
                    .add(
                            "must be \"stock\" for " + ruleName() + ", which "
                                    + (rule.advisesEffort()
                                            ? "sets an effort and no TAC"
                                            : "estimates what the whole stock can yield, and cannot work from the catches of some fleets"));
        }
    }

    /** Whether the answer is a fixed amount, or in proportion to the catches or TACs that the rule is shown. */
    private boolean followsTheirCatches() {
        if (rule instanceof DataLimited limited) {
            return !rule.advisesEffort()
                    && !rule.reads().contains(Datum.ABUNDANCE)
                    && !rule.reads().contains(Datum.CATCH_REFERENCE)
                    && (rule.startsFromLastAdvice()
                            || rule.startsFromLastCatch()
                            || limited.method() instanceof RecentCatch
                            || limited.method() instanceof TargetLevel);
        }
        return rule instanceof Emp
                || rule instanceof FormulaRule
                || rule instanceof IndexTarget
                || rule instanceof Itarget
                || rule instanceof AverageCatch
                || rule instanceof ConstantCatch
                || rule instanceof NoFishing;
    }

    private String ruleName() {
        Object named = rule instanceof DataLimited limited ? limited.method() : rule;
        return "the rule "
                + Words.quote(named.getClass().getAnnotation(Variant.class).tag());
    }

    void checkAgainst(OperatingModel model, Setting setting, Problems problems) {
        for (int i = 0; i < fleets.size(); i++) {
            problems.at("fleets")
                    .at(i)
                    .requireKnown("fleet of " + setting.source() + ":", fleets.get(i), model.fleetNames());
        }
        rule.checkAgainst(setting, problems.at("rule"));
    }
}
