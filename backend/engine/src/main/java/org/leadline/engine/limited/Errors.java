package org.leadline.engine.limited;

import org.leadline.engine.assessment.Determinacy;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.result.Event;

/** Where a fitted {@link Method} shows its standard errors as steps, and warns of what the data leave undetermined. */
final class Errors {
    private Errors() {}

    /** Notes the standard error of a quantity's logarithm, and warns where it is too wide. */
    static void ofLog(Fishery fishery, String quantity, double logError) {
        warnUnless(fishery, Determinacy.isNarrow(fishery.step("Standard error of log " + quantity, logError)));
    }

    /** The same for the size of the stock, with the whole test of {@link Determinacy}. */
    static void ofSize(Fishery fishery, String quantity, double logError, double likelihoodRatio, double allowedCatch) {
        ofLog(fishery, quantity, logError);
        fishery.step("Likelihood ratio statistic against a vast stock", likelihoodRatio);
        Data data = fishery.data();
        double largest = Vectors.known(data.firstYear(), data.lastYear(), data::landings)
                .max()
                .orElse(Double.NaN);
        warnUnless(fishery, new Determinacy(logError, likelihoodRatio, allowedCatch / largest).holds());
    }

    /** For a method that scales the stock to a depletion. */
    static void ofScalingTo(Fishery fishery, double depletion) {
        warnUnless(fishery, Determinacy.followsFrom(depletion));
    }

    static void warnUnless(Fishery fishery, boolean determined) {
        if (!determined) {
            fishery.standing().note(Event.UNDETERMINED);
        }
    }
}
