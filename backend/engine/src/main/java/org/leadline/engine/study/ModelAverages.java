package org.leadline.engine.study;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.leadline.engine.assessment.Truth;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Stock;

/** An OM's averages, over draws that depend on neither the seed nor the size of a run. Computed when first needed. */
final class ModelAverages implements Supplier<Truth.Averages> {
    private static final int DRAWS = 200;
    private static final int MOST_NAMES = 250;
    private static final int MOST_NAMESAKES = 4;
    /**
     * Checking a study and running it ask for the same averages, as do a tuning's evaluations. They are filed by name,
     * since the first hash of a whole OM takes longer than the rest of a short command's start.
     */
    private static final Map<String, Deque<Known>> KNOWN = new ConcurrentHashMap<>();

    private final OperatingModel model;
    private final String randomKey;

    /** An OM with draws is large, and gives way when memory is short. */
    private record Known(SoftReference<OperatingModel> model, String randomKey, Truth.Averages averages) {}

    ModelAverages(OperatingModel model, String randomKey) {
        this.randomKey = randomKey;
        this.model = model;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public Truth.Averages get() {
        if (KNOWN.size() > MOST_NAMES) {
            KNOWN.clear();
        }
        Deque<Known> namesakes = KNOWN.computeIfAbsent(model.name(), name -> new ArrayDeque<>());
        synchronized (namesakes) {
            for (Known known : namesakes) {
                OperatingModel other = known.model().get();
                if (known.randomKey().equals(randomKey) && (other == model || model.equals(other))) {
                    return known.averages();
                }
            }
            if (namesakes.size() == MOST_NAMESAKES) {
                namesakes.removeLast();
            }
            namesakes.addFirst(new Known(new SoftReference<>(model), randomKey, compute()));
            return namesakes.getFirst().averages();
        }
    }

    private Truth.Averages compute() {
        Population population = new Population(model, 0, 0, randomKey);
        Stock stock = population.stock();
        ReferencePoints points = population.referencePoints();
        int y = model.years().count() - 1;
        double effortRatio = 0;
        int fished = 0;
        double depletion = 0;
        double biomassRatio = 0;
        for (int simulation = 1; simulation <= DRAWS; simulation++) {
            population.simulateHistory(simulation);
            if (stock.f(y) > 0) {
                effortRatio += points.fMsy(y) / stock.f(y);
                fished++;
            }
            depletion += stock.ssb(y) / points.ssb0(y);
            biomassRatio += points.biomassMsy(y) / points.biomass0(y);
        }
        return new Truth.Averages(effortRatio / fished, depletion / DRAWS, biomassRatio / DRAWS);
    }
}
