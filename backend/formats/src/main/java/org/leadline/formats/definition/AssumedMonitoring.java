package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.formats.text.Json;

/** What the importers of assessments share in writing an OM's indices. */
public final class AssumedMonitoring {
    public static final int MOST_INDICES = 30;

    /** With fewer, an index's error cannot be judged from them. */
    public static final int FEWEST_RESIDUALS = 5;

    private static final int YEARS_TO_LAPSE = 3;
    private static final double LARGEST_CV = 3;
    private static final double MADE_UP_INDEX_CV = 0.2;
    private static final int MADE_UP_AGE_SAMPLES = 100;

    private AssumedMonitoring() {}

    /** What the engine itself gives for the indices without error, at a catchability of 1. */
    public static Observer withoutError(ObjectNode model, List<ObjectNode> candidates) {
        ObjectNode trial = Json.object().setAll(model);
        ArrayNode indices = trial.putObject("observation").putArray("indices");
        candidates.forEach(candidate -> indices.addObject()
                .<ObjectNode>setAll(candidate)
                .put("cv", 0)
                .put("q", 1)
                .put("cpue", false));
        Population population = new Population(Agreement.valid(trial), 0, 1);
        population.simulateHistory(1);
        Observer observer = new Observer(population);
        observer.startSimulation();
        return observer;
    }

    /** Gives an index its error, and returns the log sd that it then has. */
    public static double setError(ObjectNode index, double logSd, double autocorrelation) {
        double cv = Math.min(LARGEST_CV, Math.sqrt(Portable.exp(logSd * logSd) - 1));
        index.put("cv", Schedules.rounded(cv)).put("autocorrelation", Schedules.rounded(autocorrelation));
        return Portable.logSd(cv);
    }

    /** An index goes on at the spacing of its last observations, unless it has lapsed. */
    public static void schedule(ObjectNode index, List<Integer> years, int lastHistorical, List<String> notes) {
        int last = years.get(years.size() - 1);
        int[] gaps = IntStream.range(Math.max(1, years.size() - 3), years.size())
                .map(i -> years.get(i) - years.get(i - 1))
                .sorted()
                .toArray();
        int every = gaps.length == 0 ? 1 : Math.min(50, gaps[(gaps.length - 1) / 2]);
        String name = index.path("name").asText();
        if (lastHistorical - last > Math.max(every, YEARS_TO_LAPSE)) {
            index.put("lastYear", last);
            notes.add("The index " + name + " ends in " + last + ", and has no values in the projection.");
        } else if (every > 1) {
            index.put("firstYear", last - (last - years.get(0)) / every * every).put("every", every);
            notes.add("The index " + name + " goes on every " + Words.number(every) + " years, as lately.");
        }
    }

    /** Gives an OM's observation the indices, led by a simulated one where none goes on, and simulated age samples. */
    public static void addTo(ObjectNode observation, List<ObjectNode> real, List<String> notes) {
        ArrayNode indices = observation.putArray("indices").addAll(real);
        if (real.stream().allMatch(index -> index.has("lastYear")) && indices.size() < MOST_INDICES) {
            indices.insertObject(0).put("name", "Simulated biomass").put("cv", MADE_UP_INDEX_CV);
            notes.add((real.isEmpty() ? "The import has no real index" : "No index of the assessment goes on")
                    + ", so MPs get a simulated index of total biomass with a CV of " + MADE_UP_INDEX_CV
                    + ". Replace it with the monitoring that you expect.");
        }
        observation.putObject("catchAtAge").put("samples", MADE_UP_AGE_SAMPLES);
        notes.add(
                "MPs see the assessment's landings without error. Its compositions are not imported: age samples are simulated, of "
                        + MADE_UP_AGE_SAMPLES + " fish a year.");
    }
}
