package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;

/** Jardim et al. (2015). */
@Variant(
        tag = "index-interval",
        label = "Index against its interval",
        help = "Steps the last catch down or up when the latest index leaves a confidence interval of its mean.")
public record IndexInterval(
        @Param(
                label = "Interval",
                help = "In standard errors from the mean of all years.",
                range = "[-100, 100]",
                fallback = "[-0.44, 1.96]",
                pair = {"Lower", "Upper"})
        Pair interval,

        @Param(
                label = "Multipliers",
                help = "Of the last catch.",
                range = "[0, 10]",
                fallback = "[0.75, 1.05]",
                pair = {"Below", "Above"})
        Pair multipliers)
        implements Method, Checked {
    @Override
    public double advise(Fishery fishery) {
        YearlySeries index = fishery.index();
        double mean = fishery.step("Mean index", index.overall());
        double[] values = Vectors.known(index.firstYear(), index.lastYear(), index.values())
                .toArray();
        double squares = Vectors.squaresAround(mean, values);
        double error = fishery.step(
                "Its standard error", fishery.known(Math.sqrt(squares / (values.length - 1) / values.length)));
        return fishery.lastCatch()
                * multiplier((fishery.step("Latest index", values[values.length - 1]) - mean) / error);
    }

    private double multiplier(double errors) {
        return errors < interval.first() ? multipliers.first() : errors > interval.second() ? multipliers.second() : 1;
    }

    @Override
    public void check(Problems problems) {
        problems.at("interval").requireOrdered(interval);
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.INDEX);
    }

    @Override
    public Response response() {
        return new Response(
                "Standard errors from the mean index",
                "Catch / last catch",
                new Pair(interval.first() - 1, interval.second() + 1),
                this::multiplier);
    }

    @Override
    public Start start() {
        return Start.lastCatch(TuningRange.ofMethod("multipliers[0]", 0.5, 1));
    }
}
