package org.leadline.engine.model;

import org.leadline.engine.definition.Problems;

/** Checks that a conditioned history still suits the OM around it. */
final class ConditionedCheck {
    private static final String AGAIN = "; condition the OM again";

    private ConditionedCheck() {}

    static void run(OperatingModel model, History.Conditioned history, Problems problems) {
        if (!(model.recruitment() instanceof Recruitment.Curve)) {
            problems.at("type").add("a conditioned history needs a stock-recruit curve");
        }
        int gear = history.selectivityParameters();
        if (gear > 0
                && gear != SelectivityShift.parametersOf(model.fleets().get(0).selectivity())) {
            problems.at("selectivityParameters")
                    .add("the first fleet's selectivity is no longer the kind of curve that was fitted" + AGAIN);
        }
        int drawn = history.drawnQuantities();
        int deviations = drawn - 1 - gear;
        boolean whole = drawn * (drawn + 1) / 2 == history.uncertainty().size();
        if (!whole
                || (drawn > 0 && deviations != 0 && deviations != model.years().count() - 1)) {
            problems.at("uncertainty").add("does not match the OM's years and selectivity" + AGAIN);
        }
        history.catchabilityWeights()
                .keySet()
                .forEach(index -> problems.at("catchabilityWeights")
                        .at(index)
                        .requireKnown("index", index, model.observation().indexNames()));
        history.catchabilityPriors()
                .keySet()
                .forEach(index -> problems.at("catchabilityPriors")
                        .at(index)
                        .requireKnown("index", index, model.observation().indexNames()));
    }
}
