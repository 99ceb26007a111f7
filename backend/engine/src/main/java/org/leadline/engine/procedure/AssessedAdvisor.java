package org.leadline.engine.procedure;

import org.leadline.engine.assessment.Assessor;
import org.leadline.engine.assessment.IndexFit;
import org.leadline.engine.assessment.Outcome;
import org.leadline.engine.assessment.PerRecruitTargets;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.assessment.StockEstimate;
import org.leadline.engine.result.Event;

/** Assesses when an assessment is due, and otherwise advises from the last one. */
final class AssessedAdvisor implements Advisor {
    private final Assessed rule;
    private final Setting setting;
    private final PerRecruitTargets.Spr spr;
    private final boolean usesSpr;
    private Assessor assessor;
    private int assessedIn;
    private int nextDue;
    private double referenceCatch;
    private boolean undetermined;
    private double[] projected = new double[0];
    private IndexFit indexFit = new IndexFit(0, Double.NaN, Double.NaN);

    AssessedAdvisor(Assessed rule, Setting setting) {
        this.rule = rule;
        this.setting = setting;
        spr = rule.referencePoints() instanceof PerRecruitTargets.Spr given ? given : PerRecruitTargets.Spr.DEFAULT;
        usesSpr = rule.usesSpr();
        assessor = rule.assessment().assessor(setting);
    }

    @Override
    public void forget() {
        assessor = rule.assessment().assessor(setting);
        nextDue = 0;
    }

    @Override
    public double advise(Situation situation) {
        if (situation.year() >= nextDue) {
            return assess(situation);
        }
        situation.step("Year of the last assessment", assessedIn);
        if (undetermined) {
            situation.note(Event.UNDETERMINED);
        }
        if (rule.between() instanceof Between.Interim interim) {
            return interim(interim, situation);
        }
        return rule.between() instanceof Between.Projection
                ? projected[situation.year() - assessedIn]
                : situation.hold();
    }

    private double assess(Situation situation) {
        Outcome outcome = assessor.assess(situation.data(), rule.usesTruth() ? situation.truth() : null);
        situation.assessed(outcome, rule.diagnostics());
        StockEstimate estimate = outcome.estimate();
        if (estimate == null) {
            return Double.NaN;
        }
        situation.step("Year of the estimates", estimate.year());
        double answer = control(estimate, situation);
        if (Double.isFinite(answer)) {
            assessedIn = situation.year();
            nextDue = assessedIn + rule.between().every();
            referenceCatch = answer;
            undetermined = Event.UNDETERMINED.isIn(outcome.events());
            if (rule.between() instanceof Between.Interim) {
                indexFit = estimate.indexFit().get();
            }
        }
        return answer;
    }

    private double control(StockEstimate estimate, Situation situation) {
        Status status = new Status(estimate, spr, situation);
        double answer = rule.hcr().answer(status, situation);
        if (rule.hcr().givesCatch() || !Double.isFinite(answer)) {
            return answer;
        }
        situation.step("Target F", answer);
        if (rule.between() instanceof Between.Projection) {
            projected = estimate.projection().catches(answer, rule.between().every());
            return projected[0];
        }
        return rule.hcr().catchAt(answer, status, usesSpr ? status.ages()::catchAt : estimate.catchAtF());
    }

    private double interim(Between.Interim interim, Situation situation) {
        int last = situation.data().lastYear();
        int index = indexFit.index();
        double current = switch (interim.index()) {
            case BUFFER, NONE -> situation.index(index, last);
            case MEAN -> situation.meanIndex(index, last - interim.meanYears() + 1, last);
            case LOESS ->
                situation.smoothed(
                        year -> situation.index(index, year), situation.data().firstYear(), interim.span());
        };
        if (Double.isNaN(situation.step("Current index", current))) {
            return situation.fail(Event.NO_RECENT_INDEX);
        }
        double buffer = interim.index() == Between.Smoothing.BUFFER
                ? situation.step(
                        "Buffer",
                        interim.buffer()
                                * indexFit.residualSd()
                                * (interim.relativeBuffer() ? indexFit.lastPredicted() : 1))
                : 0;
        double reference = situation.step("Index predicted by the assessment", indexFit.lastPredicted());
        return situation.step("Catch from the assessment", referenceCatch)
                * Math.max(0, current + buffer)
                / (reference + buffer);
    }
}
