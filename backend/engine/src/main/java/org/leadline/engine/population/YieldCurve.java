package org.leadline.engine.population;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.leadline.engine.numerics.Portable;

/** The equilibrium dead catch of a stock in one area and one season, by F. It is {@link PerRecruit}'s answer, in one pass that stores nothing. */
final class YieldCurve implements UnivariateFunction {
    private final Shape shape;
    private final Biology stock;
    private final boolean stockWeights;

    /** By cell: the mortality that an F of 1 causes. */
    private final double[] killed;
    /** By cell: that mortality times the weight of a dead fish. */
    private final double[] deadWeight;

    private YearBiology biology;
    private StockRecruitment recruitment;

    YieldCurve(Shape shape, Biology stock, StockRecruitment recruitment, boolean stockWeights) {
        this.stockWeights = stockWeights;
        this.shape = shape;
        this.stock = stock;
        this.recruitment = recruitment;
        killed = new double[shape.cells()];
        deadWeight = new double[shape.cells()];
        biology = stock.in(0);
    }

    /** Takes a year's biology, and each fleet's F at a total of 1. */
    void use(YearBiology year, double[] mix, StockRecruitment mean) {
        biology = year;
        recruitment = mean;
        Arrays.fill(killed, 0);
        Arrays.fill(deadWeight, 0);
        for (int k = 0; k < mix.length; k++) {
            for (int c = 0; c < killed.length; c++) {
                killed[c] += mix[k] * year.killed[k][c];
                deadWeight[c] += mix[k] * (stockWeights ? year.killed[k][c] * year.weight[c] : year.deadWeight[k][c]);
            }
        }
    }

    @Override
    public double value(double f) {
        double[] natural = biology.naturalMortality;
        double[] spawning = biology.spawningWeight;
        double yield = 0;
        double ssb = 0;
        for (int s = 0; s < shape.sexes(); s++) {
            double numbers = stock.recruitShare(biology, s);
            int last = (s + 1) * shape.ages() - 1;
            for (int c = s * shape.ages(); c < last; c++) {
                double z = natural[c] + f * killed[c];
                double survivors = numbers * Portable.exp(-z);
                yield += deadWeight[c] / z * (numbers - survivors);
                ssb += spawning[c] * numbers;
                numbers = survivors;
            }
            // Every fish that enters the plus group dies in it.
            double z = natural[last] + f * killed[last];
            yield += deadWeight[last] / z * numbers;
            ssb += spawning[last] * numbers / (1 - Portable.exp(-z));
        }
        return f * yield * recruitment.equilibrium(ssb);
    }
}
