package org.leadline.formats.hist;

import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Stock;
import org.leadline.engine.population.YearBiology;
import org.leadline.formats.definition.Agreement;

/** Every simulation of a Hist's OM, taken through the history. */
final class HistReplay {
    /** By simulation, index and year. */
    final double[][][] abundance;

    /** The largest relative gap between the OM's SSB and the Hist's, and where it is. */
    double gap;

    private int simulation;
    private int year;

    /** The largest share of a simulation's dead catch in the last year that is of age 0. */
    double shareOfAgeZero;

    HistReplay(Hist hist, OperatingModel model) {
        abundance = new double[hist.simulations][model.observation().indices().size()][];
        Hist.Yearly ssb = hist.total("SBiomass");
        Population population = new Population(model, 0, 1);
        Observer observer = new Observer(population);
        for (int s = 0; s < hist.simulations; s++) {
            population.simulateHistory(s + 1);
            observer.startSimulation();
            for (int i = 0; i < abundance[s].length; i++) {
                int index = i;
                abundance[s][i] = Vectors.of(hist.pastYears, y -> observer.predictedIndex(index, hist.firstYear + y));
            }
            for (int y = 0; y < hist.pastYears; y++) {
                double here = population.stock().ssb(y) / ssb.at(s, y) - 1;
                if (Math.abs(here) > Math.abs(gap)) {
                    gap = here;
                    simulation = s + 1;
                    year = hist.firstYear + y;
                }
            }
            shareOfAgeZero = Math.max(shareOfAgeZero, shareOfAgeZero(population, hist.pastYears - 1));
        }
    }

    String gapInWords() {
        return Agreement.percent(gap) + " in " + year + " of simulation " + simulation;
    }

    private static double shareOfAgeZero(Population population, int y) {
        Stock stock = population.stock();
        YearBiology biology = population.biology().in(y);
        double dead = stock.landings(y) + stock.discards(y);
        double z = stock.totalMortality(y, 0, 0);
        return dead > 0
                ? stock.fleetF(y, 0)
                        * biology.killed(0, 0)
                        / z
                        * (1 - Math.exp(-z))
                        * stock.numbers(y, 0)
                        * biology.weightInLandings(0, 0)
                        / dead
                : 0;
    }
}
