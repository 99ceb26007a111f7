package org.leadline.engine.conditioning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.Stock;

/** What a report needs of one simulated history. */
final class SimulatedHistory {
    final Map<String, double[]> series = new LinkedHashMap<>();
    final Map<String, Double> quantities = new LinkedHashMap<>();
    final double[] selectivity;
    final double[] landings;

    /** For each index asked for, its prediction in each year. */
    final List<double[]> indices;

    SimulatedHistory(Population population, List<String> indexNames) {
        Shape shape = population.shape();
        Stock stock = population.stock();
        ReferencePoints points = population.referencePoints();
        points.findEarlierYears();
        int years = shape.historicalYears();
        int last = years - 1;
        add("ssb", years, stock::ssb);
        add("depletion", years, y -> ratio(stock.ssb(y), points.ssb0(y)));
        add("ssbOverSsbMsy", years, y -> ratio(stock.ssb(y), points.ssbMsy(y)));
        add("f", years, stock::f);
        add("fOverFMsy", years, y -> ratio(stock.f(y), points.fMsy(y)));
        add("recruits", years, stock::recruits);
        add("recruitmentMultiplier", years, y -> {
            double expected = population.recruiter().expected(stock.ssb(Math.max(0, y - shape.firstAge())));
            return ratio(stock.recruits(y), expected);
        });
        quantities.put("r0", population.recruiter().r0());
        quantities.put("ssb0", points.ssb0(last));
        quantities.put("msy", points.msy(last));
        quantities.put("fMsy", points.fMsy(last));
        quantities.put("ssbMsy", points.ssbMsy(last));
        selectivity =
                Vectors.of(shape.ages(), a -> population.biology().in(last).selectivity(0, a));
        landings = Vectors.of(years, stock::landings);
        Observer observer = new Observer(population);
        observer.startSimulation();
        indices = indexNames.stream()
                .map(observer.indexNames()::indexOf)
                .map(index -> Vectors.of(years, y -> observer.predictedIndex(index, shape.firstYear() + y)))
                .toList();
    }

    private void add(String key, int years, IntToDoubleFunction value) {
        series.put(key, Vectors.of(years, value));
    }

    /** 0 in a year whose biology allows no sustainable yield. */
    private static double ratio(double value, double reference) {
        return reference > 0 ? value / reference : 0;
    }
}
