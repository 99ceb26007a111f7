package org.leadline.engine.observation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Observation;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.population.LandedLengths;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.Stock;

/**
 * The age or length samples of one simulation: a multinomial draw of the effective sample size from the landings,
 * scaled up to the sample size. A year's sample is generated when it is first read.
 */
final class SimulatedSamples {
    private enum State {
        UNKNOWN,
        NONE,
        SAMPLED
    }

    private final Observation.Samples design;
    private final Shape shape;
    private final LandedLengths lengths;
    private final Stock stock;
    private final KeyedRandom random;
    private final long purpose;
    private final double[][] samples;
    private final State[] states;
    private final double[] cumulative;

    SimulatedSamples(Observation.Samples design, Population population) {
        this.design = design;
        shape = population.shape();
        lengths = population.landedLengths();
        stock = population.stock();
        random = population.random();
        int classes = design instanceof Observation.LengthSamples byLength ? byLength.bins() : shape.ages();
        purpose = KeyedRandom.key(design instanceof Observation.LengthSamples ? "length samples" : "age samples");
        samples = new double[shape.years()][classes];
        states = new State[shape.years()];
        cumulative = new double[classes];
    }

    void forgetFrom(int y) {
        Arrays.fill(states, y, states.length, State.UNKNOWN);
    }

    double @Nullable [] in(int y) {
        if (states[y] == State.UNKNOWN) {
            states[y] = generate(y) ? State.SAMPLED : State.NONE;
        }
        return states[y] == State.SAMPLED ? samples[y] : null;
    }

    private boolean generate(int y) {
        int year = shape.firstYear() + y;
        if (y < shape.historicalYears() && !design.observed().isEmpty()) {
            List<Double> real = design.observed().get(year);
            if (real != null) {
                Arrays.setAll(samples[y], real::get);
            }
            return real != null;
        }
        Integer firstYear = design.firstYear();
        if ((firstYear != null && year < firstYear) || !(accumulateLandings(y) > 0)) {
            return false;
        }
        double size = design.samples().draw(random);
        Uncertain effective = design.effectiveSamples();
        long draws = Math.round(effective == null ? size : Math.min(size, effective.draw(random)));
        double each = (double) Math.round(size) / draws;
        Arrays.fill(samples[y], 0);
        random.at(purpose, year);
        for (long i = 0; i < draws; i++) {
            double position = random.nextDouble() * cumulative[cumulative.length - 1];
            int found = 0;
            while (found < cumulative.length - 1 && cumulative[found] <= position) {
                found++;
            }
            samples[y][found] += each;
        }
        return true;
    }

    /** Finds the numbers landed up to each class, and returns their total. */
    private double accumulateLandings(int y) {
        if (design instanceof Observation.LengthSamples classes) {
            lengths.accumulate(y, classes.binWidth(), cumulative);
        } else {
            Arrays.fill(cumulative, 0);
            for (int c = 0; c < shape.cells(); c++) {
                double landed = stock.numbersLanded(y, c);
                for (int age = c % shape.ages(); age < cumulative.length; age++) {
                    cumulative[age] += landed;
                }
            }
        }
        return cumulative[cumulative.length - 1];
    }
}
