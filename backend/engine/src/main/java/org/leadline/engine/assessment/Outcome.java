package org.leadline.engine.assessment;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.result.Event;

/**
 * What came of an assessment.
 *
 * @param estimate null where it failed
 * @param events {@link Event} bits, with the cause of a failure
 * @param fit builds the report, which is valid until the assessor's next use; null where nothing was fitted
 */
public record Outcome(
        @Nullable StockEstimate estimate,
        int events,
        @Nullable Supplier<Fit> fit) {
    static final Outcome MISSING_DATA = new Outcome(null, Event.MISSING_DATA.bit(), null);

    static Outcome of(
            boolean converged,
            boolean undetermined,
            FittedData data,
            Supplier<StockEstimate> estimate,
            Supplier<Fit> fit) {
        int events = (data.hadZeroIndex ? Event.ZERO_INDEX.bit() : 0) | (data.isStale() ? Event.STALE_INDEX.bit() : 0);
        return converged
                ? new Outcome(estimate.get(), events | (undetermined ? Event.UNDETERMINED.bit() : 0), fit)
                : new Outcome(null, events | Event.NOT_CONVERGED.bit(), fit);
    }
}
