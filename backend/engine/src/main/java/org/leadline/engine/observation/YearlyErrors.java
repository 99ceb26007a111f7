package org.leadline.engine.observation;

import java.util.Arrays;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Shape;

/** Lognormal AR(1) multipliers with mean 1, drawn for all the years of a simulation when the first is read. */
public final class YearlyErrors {
    private final KeyedRandom random;
    private final Shape shape;
    private final long purpose;
    private final Uncertain cv;
    private final Uncertain autocorrelation;
    private final double[] multipliers;
    private boolean drawn;

    public YearlyErrors(Population population, String purpose, Uncertain cv, Uncertain autocorrelation) {
        random = population.random();
        shape = population.shape();
        this.purpose = KeyedRandom.key(purpose);
        this.cv = cv;
        this.autocorrelation = autocorrelation;
        multipliers = new double[shape.years()];
    }

    public void startSimulation() {
        drawn = false;
    }

    public double in(int y) {
        if (!drawn) {
            drawFrom(0, Double.NaN);
        }
        return multipliers[y];
    }

    /** Draws the years after one whose log error is known. */
    void continueFrom(int y, double logError) {
        drawFrom(y + 1, logError);
    }

    double logSd() {
        return Portable.logSd(cv.draw(random));
    }

    private void drawFrom(int first, double previous) {
        double sd = logSd();
        if (sd == 0 && Double.isNaN(previous)) {
            Arrays.fill(multipliers, first, multipliers.length, 1);
            drawn = true;
            return;
        }
        double correlation = autocorrelation.draw(random);
        double error = previous;
        for (int y = first; y < multipliers.length; y++) {
            error = random.at(purpose, shape.firstYear() + y).nextAutocorrelated(error, sd, correlation);
            multipliers[y] = Portable.exp(error - sd * sd / 2);
        }
        drawn = true;
    }
}
