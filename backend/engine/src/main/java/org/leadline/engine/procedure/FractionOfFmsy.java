package org.leadline.engine.procedure;

import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.model.ReferenceBasis;

@Variant(
        tag = "fmsy",
        label = "Fraction of the true FMSY",
        help = "A reference: the catch that takes a fraction of the true FMSY from the true stock.")
public record FractionOfFmsy(
        @Param(
                label = "Fraction",
                help = "F over FMSY.",
                range = "[0, 10]",
                fallback = "1",
                openMse = "FMSYref, FMSYref75, FMSYref50")
        double fraction)
        implements Rule {
    @Override
    public Advisor advisor(Setting setting) {
        return situation -> {
            boolean ofMsy = situation.truth().target() instanceof ReferenceBasis.Target.Msy;
            double fMsy = situation.step(
                    ofMsy ? "True FMSY" : "True F of the OM's target",
                    situation.truth().fMsy());
            return situation.truth().landingsAt(situation.step("Target F", fraction * situation.tune() * fMsy));
        };
    }

    @Override
    public void checkAgainst(Setting setting, Problems problems) {
        setting.requireTruth(problems.at("type"));
    }

    @Override
    public boolean usesTruth() {
        return true;
    }

    @Override
    public RuleCurve curve(double tune) {
        return RuleCurve.flat("F / FMSY", fraction * tune);
    }
}
