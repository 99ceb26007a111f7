package org.leadline.engine.procedure;

import java.util.Set;
import java.util.stream.Stream;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.Retention;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;

/** Turns {@link Measures} that refer to the stock's biology or to its first area into plain lengths and names. */
final class Regulations {
    /** Real data name no areas. */
    private static final String FIRST_AREA = "area 1";

    private Regulations() {}

    static Set<Datum> reads(Measures measures) {
        Retention retention = measures.retention();
        Set<Datum> reads = switch (retention == null ? Retention.Basis.NOTHING : retention.relativeTo()) {
            case NOTHING -> Set.of();
            case MATURITY -> Set.of(Datum.LENGTH_50);
            case OPTIMUM -> Data.FOR_OPTIMUM_LENGTH;
        };
        reads = retention != null && retention.slotShare() != null ? Datum.union(reads, Datum.LINF) : reads;
        return measures.closeFirstArea() ? Datum.union(reads, Datum.AREAS) : reads;
    }

    static Measures settle(Measures measures, Data data, Setting setting) {
        Retention retention = measures.retention();
        if (retention == null && !measures.closeFirstArea()) {
            return measures;
        }
        Double longest = measures.maximumSize();
        if (retention != null) {
            double unit = switch (retention.relativeTo()) {
                case NOTHING -> 1;
                case MATURITY -> data.value(Datum.LENGTH_50, data.firstYear());
                case OPTIMUM -> data.optimumLength();
            };
            double full = unit * retention.lengthFull();
            if (retention.slotShare() != null) {
                double slot = full + retention.slotShare() * (data.value(Datum.LINF, data.firstYear()) - full);
                longest = longest == null ? slot : Math.min(longest, slot);
            }
            retention = new Retention(unit * retention.length5(), full, Retention.Basis.NOTHING, null);
        }
        Stream<String> first = measures.closeFirstArea()
                ? Stream.of(
                        setting.model() == null
                                ? FIRST_AREA
                                : setting.model().areas().get(0).name())
                : Stream.empty();
        return new Measures(
                measures.effortLimit(),
                Stream.concat(first, measures.closedAreas().stream()).distinct().toList(),
                measures.minimumSize(),
                longest,
                measures.selectivity(),
                measures.fleets(),
                retention,
                false,
                measures.reallocateEffort());
    }
}
