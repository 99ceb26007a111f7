package org.leadline.engine.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.metric.Pool;
import org.leadline.engine.model.Ages;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Sex;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Recruiter;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Stock;
import org.leadline.engine.population.YearBiology;
import org.leadline.engine.procedure.Management;
import org.leadline.engine.procedure.NoFishing;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.procedure.Timetable;
import org.leadline.engine.study.Member;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;

/**
 * What an OM's values imply, from its first few simulations: quick enough to redraw while it is edited. Schedules are
 * those of the last historical year, without random variation.
 *
 * @param length one curve against age for each sex with growth
 * @param selectivity one curve against age for each fleet and sex
 * @param retained likewise, selectivity times retention, for the fleets that discard
 * @param stockRecruit expected recruits against SSB, in the first simulation
 * @param recruitPoints the first simulation's historical SSB and the recruits that came of it
 * @param yield equilibrium dead catch against F, in the first simulation
 * @param history the simulated history, as a run's charts would show it
 */
public record ModelPreview(
        List<Curve> length,
        List<Curve> weight,
        List<Curve> naturalMortality,
        List<Curve> maturity,
        List<Curve> selectivity,
        List<Curve> retained,
        List<Pair> stockRecruit,
        List<Pair> recruitPoints,
        List<Pair> yield,
        RunSummary.SimulationReferences references,
        Charts history,
        List<Warning> warnings) {

    public static final int SIMULATIONS = 24;
    private static final int POINTS = 61;

    /** A value at each age: its median and range over the simulations. */
    public record Curve(String name, List<Point> points) {}

    public record Point(int age, double lowest, double median, double highest) {}

    /** A value by cell, as it is in each simulation of one population. */
    private static final class Sampled {
        private final IntToDoubleFunction value;
        private final double[][] byCell;

        Sampled(int cells, IntToDoubleFunction value) {
            this.value = value;
            byCell = new double[cells][SIMULATIONS];
        }

        void read(int simulation) {
            for (int c = 0; c < byCell.length; c++) {
                byCell[c][simulation - 1] = value.applyAsDouble(c);
            }
        }

        Point point(int age, int cell) {
            double[] q = new Pool().add(byCell[cell], 1).quantiles(0, 0.5, 1);
            return new Point(age, q[0], q[1], q[2]);
        }
    }

    /** Previews a checked OM, or refuses one whose stock cannot exist. */
    public static ModelPreview of(OperatingModel model) {
        Procedure closed = new Procedure(
                "Closed",
                null,
                new NoFishing(),
                1,
                new Timetable(null, 1, 0, 1, new TreeMap<>()),
                new Management(null, true, 1, null, 1),
                Measures.NONE);
        Study study = new Study(
                "Preview",
                null,
                SIMULATIONS,
                1,
                1,
                new TreeMap<>(),
                List.of(new Member(model, 1, Member.Role.REFERENCE, Map.of())),
                List.of(closed),
                List.of());
        RunSummary summary = RunSummary.withCharts(study);
        summary.add(Simulator.of(study, 0).simulate(1, SIMULATIONS));
        int last = model.years().count() - 1;
        Population population = new Population(model, 0, study.seed());
        YearBiology biology = population.biology().expectedIn(last);
        List<Sampled> all = new ArrayList<>();
        Function<IntToDoubleFunction, Sampled> sample = value -> {
            all.add(new Sampled(population.shape().cells(), value));
            return all.get(all.size() - 1);
        };
        Sampled length = sample.apply(biology::length);
        Sampled weight = sample.apply(biology::weight);
        Sampled mortality = sample.apply(biology::naturalMortality);
        Sampled maturity = sample.apply(biology::maturity);
        List<Sampled> caught = new ArrayList<>();
        List<Sampled> kept = new ArrayList<>();
        for (int k = 0; k < model.fleets().size(); k++) {
            int fleet = k;
            caught.add(sample.apply(c -> biology.selectivity(fleet, c)));
            kept.add(sample.apply(c -> biology.selectivity(fleet, c) * biology.retention(fleet, c)));
        }
        // Backwards, so that the population is left in the first simulation.
        for (int simulation = SIMULATIONS; simulation >= 1; simulation--) {
            population.simulateHistory(simulation);
            for (Sampled sampled : all) {
                sampled.read(simulation);
            }
        }

        List<Curve> selectivity = new ArrayList<>();
        List<Curve> retained = new ArrayList<>();
        for (int k = 0; k < model.fleets().size(); k++) {
            String name = model.fleetNames().get(k);
            List<Curve> ofCatch = curves(model, name, sex -> true, caught.get(k));
            List<Curve> ofLandings = curves(model, name, sex -> true, kept.get(k));
            selectivity.addAll(ofCatch);
            retained.addAll(ofLandings.equals(ofCatch) ? List.of() : ofLandings);
        }
        return new ModelPreview(
                curves(model, "", sex -> sex.growth() != null, length),
                curves(model, "", sex -> true, weight),
                curves(model, "", sex -> true, mortality),
                curves(model, "", sex -> sex.maturity() != null, maturity),
                selectivity,
                retained,
                stockRecruit(population),
                recruitPoints(population),
                yieldCurve(population),
                summary.references(0).get(0),
                summary.charts(0),
                summary.warnings().stream()
                        .filter(warning -> warning.simulations() > 0)
                        .toList());
    }

    private static List<Curve> curves(OperatingModel model, String fleet, Predicate<Sex> has, Sampled values) {
        Ages ages = model.ages();
        List<Curve> curves = new ArrayList<>();
        for (int s = 0; s < model.sexes().size(); s++) {
            Sex sex = model.sexes().get(s);
            int start = s * ages.count();
            if (has.test(sex)) {
                String name =
                        fleet.isEmpty() ? sex.name() : model.sexes().size() == 1 ? fleet : fleet + ", " + sex.name();
                List<Point> points = IntStream.range(0, ages.count())
                        .mapToObj(a -> values.point(ages.first() + a, start + a))
                        .toList();
                curves.add(new Curve(name, points));
            }
        }
        return curves;
    }

    private static List<Pair> stockRecruit(Population population) {
        Recruiter recruiter = population.recruiter();
        double seen = recruitPoints(population).stream()
                .mapToDouble(Pair::first)
                .max()
                .orElse(0);
        double largest = 1.1 * Math.max(recruiter.ssb0(), seen);
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> largest * i / (POINTS - 1))
                .mapToObj(ssb -> new Pair(ssb, recruiter.expected(ssb)))
                .toList();
    }

    private static List<Pair> recruitPoints(Population population) {
        Stock stock = population.stock();
        int lag = population.shape().firstAge();
        return IntStream.range(lag, population.shape().historicalYears())
                .mapToObj(y -> new Pair(stock.ssb(y - lag), stock.recruits(y)))
                .toList();
    }

    private static List<Pair> yieldCurve(Population population) {
        ReferencePoints points = population.referencePoints();
        double fMsy = points.fMsy(population.shape().historicalYears() - 1);
        return points.curve(fMsy > 0 ? Math.min(3.5 * fMsy, ReferencePoints.LARGEST_F) : 1, POINTS).stream()
                .map(equilibrium -> new Pair(equilibrium.f(), equilibrium.deadCatch()))
                .toList();
    }
}
