package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;

/**
 * Depletion-corrected average catch (MacCall 2009): the sum of n years' catches over n + (1 - D) / (BMSY/B0 × FMSY).
 * The period is a data file's own where it states one, else the history.
 */
@Variant(
        tag = "dcac",
        label = "Depletion-corrected average catch",
        help = "The mean catch, less the windfall from fishing the stock down.")
public record Dcac(
        @ParamOf(Dbsra.class) Depletion depletion,

        @Param(
                label = "Update",
                help = "Whether the catch is worked out again after the first advice.",
                fallback = "true",
                openMse = "updateD")
        boolean update,

        @Param(
                label = "Scale by B/BMSY",
                help = "As Harford and Carruthers (2017) do: always, or only below BMSY.",
                fallback = "\"never\"")
        Scaling scaling)
        implements Method {
    public enum Scaling implements Keyed {
        NEVER,
        BELOW,
        ALWAYS
    }

    @Override
    public double advise(Fishery fishery) {
        if (!update && !fishery.standing().isFirstAdvice() && fishery.standing().hasTac()) {
            throw fishery.keep();
        }
        Data data = fishery.data();
        double years = data.value(Datum.PERIOD_YEARS, data.lastYear());
        double mean = data.value(Datum.PERIOD_CATCH, data.lastYear());
        if (Double.isNaN(years + mean)) {
            int first = fishery.catches().firstYear();
            years = data.calibrationEnd() - first + 1;
            mean = fishery.catches().mean(first, data.calibrationEnd());
        }
        double total = fishery.step("Years of catch", years) * fishery.step("Mean catch", mean);
        double left = depletion instanceof Depletion.Observed
                ? fishery.estimateDepletion(Math.min(1, fishery.value(Datum.PERIOD_DEPLETION)))
                : depletion.of(fishery);
        double peak = fishery.stated(Datum.BMSY_OVER_B0);
        double windfall =
                fishery.step("Windfall in years of catch", (1 - left) / (peak * new TargetF.Ratio().of(fishery)));
        double corrected = fishery.step("Corrected catch", total / (years + windfall));
        return scaling == Scaling.ALWAYS || (scaling == Scaling.BELOW && left < peak)
                ? corrected * left / peak
                : corrected;
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(
                depletion instanceof Depletion.Observed ? Set.of(Datum.PERIOD_DEPLETION) : depletion.reads(),
                Datum.NATURAL_MORTALITY,
                Datum.FMSY_OVER_M,
                Datum.BMSY_OVER_B0);
    }

    @Override
    public boolean estimatesDepletion() {
        return true;
    }
}
