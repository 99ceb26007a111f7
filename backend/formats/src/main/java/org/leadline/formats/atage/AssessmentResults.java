package org.leadline.formats.atage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.OperatingModel;

/**
 * An assessment, as its importer has read it.
 *
 * @param source its program, such as "SAM 0.12.4"
 * @param iterations its estimate, or several that become the OM's draws
 * @param curve its own; null where it has none
 * @param errors draws around its one estimate; empty where none were asked for
 */
record AssessmentResults(
        String source,
        OperatingModel.Units units,
        List<StockAtAge> iterations,
        Reported reported,
        List<Survey> surveys,
        @Nullable FittedCurve curve,
        ReportedBenchmarks benchmarks,
        List<Drawn> errors) {
    /**
     * What it says of each year, counted from 0.
     *
     * @param landings those that it predicts; null where it does not say
     * @param observedLandings NaN in a year without; null where there are none that all its iterations share
     * @param recruitsAreEstimated false where a year's recruits are only assumed
     * @param allowsProcessError whether its cohorts may stray from what M and F leave of them
     */
    record Reported(
            IntToDoubleFunction ssb,
            @Nullable IntToDoubleFunction landings,
            @Nullable IntToDoubleFunction observedLandings,
            IntPredicate recruitsAreEstimated,
            boolean allowsProcessError) {}

    /** One of the OM's draws, with the SSB and the recruits that it has in each year, counted from 0. */
    record Drawn(
            ObjectNode draw, IntToDoubleFunction ssb, IntToDoubleFunction recruits, double unfishedSsbPerRecruit) {}

    /** The first iteration, which the OM is checked against. */
    StockAtAge stock() {
        return iterations.get(0);
    }

    /** Over the iterations, in a year. */
    double median(ToDoubleFunction<StockAtAge> quantity) {
        double[] sorted = iterations.stream().mapToDouble(quantity).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
