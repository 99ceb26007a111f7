package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

/** Geromont and Butterworth (2014). */
@Variant(tag = "reference-catch", label = "Reference catch", help = "The catch that is taken to be MSY.")
public record ReferenceCatch() implements Method {
    @Override
    public double advise(Fishery fishery) {
        return fishery.stated(Datum.CATCH_REFERENCE);
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.CATCH_REFERENCE);
    }
}
