package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;

/** Chooses the largest F of an OM made from an assessment, which has none. */
public final class LargestF {
    private static final double LIMIT = 20;

    private LargestF() {}

    /** Under a largest F near FMSY no MP could be seen to overfish, and under one near the past F a smaller stock could not yield its catches. */
    public static void leaveRoomToOverfish(Population population, ObjectNode model) {
        ReferencePoints points = population.referencePoints();
        int last = model.at("/years/lastHistorical").asInt()
                - model.at("/years/first").asInt();
        double past = IntStream.rangeClosed(0, last)
                .mapToDouble(population.stock()::f)
                .max()
                .orElseThrow();
        double needed = 2 * Math.max(past, points.isUnbounded(last) ? 0 : points.fMsy(last));
        if (needed > population.stock().maxF()) {
            model.put("maxF", Math.min(LIMIT, Math.ceil(needed)));
        }
    }
}
