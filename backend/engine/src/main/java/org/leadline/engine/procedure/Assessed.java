package org.leadline.engine.procedure;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.assessment.PerRecruitTargets;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

/** An assessment, a control rule, and what happens between assessments. {@link AssessedAdvisor} holds the steps. */
@Variant(
        tag = "assessed",
        label = "Assessment and control rule",
        help = "Estimates the stock, and applies a control rule to the estimates.")
public record Assessed(
        @Param(label = "Assessment", help = "How the stock is estimated.", openMse = ".Assess")
        Assessment assessment,

        @Param(label = "Control rule", help = "From the estimates to an F or a catch.", openMse = ".HCR")
        ControlRule hcr,

        @Param(
                label = "SPR reference points",
                help = "For rules on Fref and Bref. Left out, the target is an SPR of 40%.")
        @Nullable
        PerRecruitTargets referencePoints,

        @Param(
                label = "Between assessments",
                help = "Left out, the stock is assessed at every update.",
                fallback = "{\"type\": \"constant\"}")
        Between between,

        @Param(
                label = "Diagnostics",
                help =
                        "Minimal keeps convergence by year; full adds estimated over true biomass and F. Failures always count.",
                fallback = "\"minimal\"",
                openMse = "diagnostic")
        Diagnostics diagnostics)
        implements Rule, Checked {

    public enum Diagnostics implements Keyed {
        NONE,
        MINIMAL,
        FULL
    }

    @Override
    public Advisor advisor(Setting setting) {
        return new AssessedAdvisor(this, setting);
    }

    /** Whether SPR reference points are in use, in which case their selectivity turns F into a catch. */
    boolean usesSpr() {
        return referencePoints != null || hcr.reads().stream().anyMatch(gauge -> gauge.needs == Gauge.Needs.SPR);
    }

    @Override
    public void check(Problems problems) {
        if (!assessment.hasAges()) {
            String cause = "needs an assessment with ages (sca, perfect or shortcut)";
            if (referencePoints != null) {
                problems.at("referencePoints").add(cause);
            }
            if (hcr.reads().stream().anyMatch(gauge -> gauge.needs != Gauge.Needs.NOTHING)) {
                problems.at("hcr").add(cause + ", since it reads per-recruit reference points or numbers at age");
            }
        }
        if (between instanceof Between.Projection && hcr.givesCatch()) {
            problems.at("between").add("a projection needs a control rule that gives an F, not a catch");
        }
    }

    @Override
    public void checkAgainst(Setting setting, Problems problems) {
        assessment.checkAgainst(setting, problems.at("assessment"));
        if (between instanceof Between.Interim && !assessment.reads().contains(Datum.INDEX)) {
            setting.requireIndex(null, problems.at("between"));
        }
        if (hcr instanceof ControlRule.OwnFormula formula) {
            formula.compiled().checkAgainst(setting, problems.at("hcr"));
        }
    }

    @Override
    public boolean usesTruth() {
        return assessment.usesTruth();
    }

    @Override
    public boolean hasMemory() {
        return between.every() > 1;
    }

    @Override
    public double secondsPerUpdate() {
        return assessment.secondsPerFit() / between.every();
    }

    @Override
    public RuleCurve curve(double tune) {
        return hcr.curve(tune);
    }

    @Override
    public Set<Datum> reads() {
        return assessment.reads();
    }

    @Override
    public TuningRange tuningRange() {
        return ownFormula()
                .map(formula -> formula.traits().tuningRange("rule.hcr"))
                .orElse(TuningRange.USUAL);
    }

    @Override
    public boolean ignoresLag() {
        return assessment instanceof Assessment.Perfect;
    }

    @Override
    public Optional<String> dependenceOnUnits() {
        if (between instanceof Between.Interim interim
                && interim.every() > 1
                && interim.index() == Between.Smoothing.BUFFER
                && interim.buffer() > 0
                && !interim.relativeBuffer()) {
            return Optional.of(
                    "The interim advice depends on the units of the index, since its buffer is added to the index as it is and presumes values near 1. Set relativeBuffer to scale it with the index");
        }
        return Rule.super.dependenceOnUnits();
    }

    @Override
    public Optional<UserFormula> ownFormula() {
        return hcr instanceof ControlRule.OwnFormula own ? Optional.of(own.compiled()) : Optional.empty();
    }
}
