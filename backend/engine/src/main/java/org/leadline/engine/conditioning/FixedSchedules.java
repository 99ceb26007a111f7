package org.leadline.engine.conditioning;

import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.History;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.population.Biology;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.YearBiology;

/** What a fit holds fixed, read from the simulator itself so that both use the same numbers. Arrays are by cell. */
final class FixedSchedules {
    private static final int BISECTIONS = 60;

    final Shape shape;
    final double maxF;
    final double steepness;
    final StockRecruit curve;
    final double[] recruitShare;
    final double[] fleetShare;
    /** By year: what a regime multiplies the recruits by. */
    final double[] recruitLevel;

    /** By year and fleet. */
    final double[][] catches;

    final Year[] years;
    final double unfishedSsbPerRecruit;

    /** Unfished SSB under the last year's biology, over R0. */
    final double lastUnfishedSsbPerR0;

    private final Biology biology;

    /** One year's schedules. Those of the fleets are by fleet, then cell. */
    static final class Year {
        final double[] mortality;
        final double[] weight;
        final double[] maturity;
        final double[] fecundity;
        final double[][] weightInLandings;
        final double[][] selectivity;
        final double[][] retention;

        /** The share of the fish caught that dies. */
        final double[][] fatal;

        /** The share of the fish caught that counts in the fleet's catch: the landed, or the dead where it only discards. */
        final double[][] counted;

        final double[][] weightInCatch;

        private Year(YearBiology given, int cells, int fleets) {
            mortality = Vectors.of(cells, given::naturalMortality);
            weight = Vectors.of(cells, given::weight);
            maturity = Vectors.of(cells, given::maturity);
            fecundity = Vectors.of(cells, given::fecundity);
            weightInLandings = new double[fleets][];
            selectivity = new double[fleets][];
            retention = new double[fleets][];
            fatal = new double[fleets][];
            counted = new double[fleets][];
            weightInCatch = new double[fleets][];
        }
    }

    /** The OM has a catch history, a stock-recruit curve, and nothing uncertain in its past. */
    FixedSchedules(OperatingModel model) {
        Population population = new Population(model, 0, 1);
        population.simulateHistory(1);
        shape = population.shape();
        biology = population.biology();
        maxF = population.stock().maxF();
        steepness = population.recruiter().steepness();
        curve = ((Recruitment.Curve) model.recruitment()).form();
        recruitShare = Vectors.of(shape.sexes(), biology::recruitShare);
        recruitLevel = Vectors.of(shape.years(), population.recruiter()::level);
        fleetShare = Vectors.of(shape.fleets(), population.stock()::share);
        List<List<Double>> landings = model.fleetNames().stream()
                .map(((History.Catches) model.history()).landings()::get)
                .toList();
        catches = IntStream.range(0, shape.years())
                .mapToObj(y -> Vectors.of(shape.fleets(), k -> landings.get(k).get(y)))
                .toArray(double[][]::new);
        years = IntStream.range(0, shape.years())
                .mapToObj(y -> year(model.fleets(), y))
                .toArray(Year[]::new);
        double r0 = population.recruiter().r0();
        unfishedSsbPerRecruit = population.recruiter().ssb0() / r0;
        lastUnfishedSsbPerR0 = population.referencePoints().ssb0(shape.years() - 1) / r0;
    }

    private Year year(List<Fleet> fleets, int y) {
        YearBiology given = biology.in(y);
        int cells = shape.cells();
        Year year = new Year(given, cells, fleets.size());
        for (int k = 0; k < fleets.size(); k++) {
            double[] kept = read(fleets.get(k).retention(), y);
            double[] dying = read(fleets.get(k).discardMortality(), y);
            year.selectivity[k] = read(fleets.get(k).selectivity(), y);
            year.retention[k] = kept;
            int fleet = k;
            year.weightInLandings[k] = Vectors.of(cells, c -> given.weightInLandings(fleet, c));
            year.fatal[k] = Vectors.of(cells, c -> kept[c] + (1 - kept[c]) * dying[c]);
            boolean discarding = given.onlyDiscards(k);
            Schedule ofDiscards = fleets.get(k).discardWeight();
            year.counted[k] = discarding ? Vectors.of(cells, c -> (1 - kept[c]) * dying[c]) : kept;
            year.weightInCatch[k] = discarding && ofDiscards != null ? read(ofDiscards, y) : year.weightInLandings[k];
        }
        return year;
    }

    double[] read(Schedule schedule, int y) {
        double[] values = new double[shape.cells()];
        biology.read(schedule, y, values);
        return values;
    }

    /** Gives the first fleet one selectivity in all years. */
    void setFirstSelectivity(double[] selectivity) {
        for (Year year : years) {
            year.selectivity[0] = selectivity;
        }
    }

    /** The first year's numbers over R0, in the equilibrium with the given depletion; the fleets' F are as their shares. */
    double[] equilibrium(double depletion) {
        double low = 0;
        double high = depletion < 1 ? 100 : 0;
        for (int i = 0; i < BISECTIONS && high > 0; i++) {
            double f = (low + high) / 2;
            boolean tooLight = ssb(0, equilibriumAt(f)) > depletion * unfishedSsbPerRecruit;
            low = tooLight ? f : low;
            high = tooLight ? high : f;
        }
        return equilibriumAt(low);
    }

    private double[] equilibriumAt(double f) {
        Year first = years[0];
        double[] numbers = new double[shape.cells()];
        for (int c = 0; c < numbers.length; c++) {
            int age = c % shape.ages();
            double z = first.mortality[c];
            for (int k = 0; k < fleetShare.length; k++) {
                z += f * fleetShare[k] * first.selectivity[k][c] * first.fatal[k][c];
            }
            numbers[c] = age == 0 ? recruitShare[c / shape.ages()] : numbers[c];
            if (age < shape.ages() - 1) {
                numbers[c + 1] = numbers[c] * Portable.exp(-z);
            } else {
                numbers[c] /= 1 - Portable.exp(-z);
            }
        }
        double recruits = curve.equilibriumRecruits(ssb(0, numbers) / unfishedSsbPerRecruit, steepness);
        return Vectors.times(numbers, recruits);
    }

    double ssb(int y, double[] numbers) {
        return Vectors.sumOfProducts(numbers, years[y].fecundity, years[y].maturity);
    }
}
