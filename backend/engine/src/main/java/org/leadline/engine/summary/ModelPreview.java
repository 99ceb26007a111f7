package org.leadline.engine.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.metric.Pool;
import org.leadline.engine.model.Ages;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Sex;
import org.leadline.engine.numerics.Vectors;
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

    private interface Value {
        double of(YearBiology biology, int cell);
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
        List<Population> draws = IntStream.rangeClosed(1, SIMULATIONS)
                .mapToObj(simulation -> {
                    Population population = new Population(model, 0, study.seed());
                    population.simulateHistory(simulation);
                    return population;
                })
                .toList();
        List<YearBiology> years =
                draws.stream().map(draw -> draw.biology().expectedIn(last)).toList();
        List<Curve> selectivity = new ArrayList<>();
        List<Curve> retained = new ArrayList<>();
        for (int k = 0; k < model.fleets().size(); k++) {
            int fleet = k;
            String name = model.fleetNames().get(k);
            List<Curve> caught = curves(model, years, name, sex -> true, (year, c) -> year.selectivity(fleet, c));
            Value keptShare = (year, c) -> year.selectivity(fleet, c) * year.retention(fleet, c);
            List<Curve> kept = curves(model, years, name, sex -> true, keptShare);
            selectivity.addAll(caught);
            retained.addAll(kept.equals(caught) ? List.of() : kept);
        }
        Population first = draws.get(0);
        return new ModelPreview(
                curves(model, years, "", sex -> sex.growth() != null, YearBiology::length),
                curves(model, years, "", sex -> true, YearBiology::weight),
                curves(model, years, "", sex -> true, YearBiology::naturalMortality),
                curves(model, years, "", sex -> sex.maturity() != null, YearBiology::maturity),
                selectivity,
                retained,
                stockRecruit(first),
                recruitPoints(first),
                yieldCurve(first),
                summary.references(0).get(0),
                summary.charts(0),
                summary.warnings().stream()
                        .filter(warning -> warning.simulations() > 0)
                        .toList());
    }

    private static List<Curve> curves(
            OperatingModel model, List<YearBiology> draws, String fleet, Predicate<Sex> has, Value value) {
        Ages ages = model.ages();
        List<Curve> curves = new ArrayList<>();
        for (int s = 0; s < model.sexes().size(); s++) {
            Sex sex = model.sexes().get(s);
            int start = s * ages.count();
            if (has.test(sex)) {
                String name =
                        fleet.isEmpty() ? sex.name() : model.sexes().size() == 1 ? fleet : fleet + ", " + sex.name();
                List<Point> points = IntStream.range(0, ages.count())
                        .mapToObj(a -> point(ages.first() + a, draws, start + a, value))
                        .toList();
                curves.add(new Curve(name, points));
            }
        }
        return curves;
    }

    private static Point point(int age, List<YearBiology> draws, int cell, Value value) {
        double[] values = Vectors.of(draws.size(), i -> value.of(draws.get(i), cell));
        double[] q = new Pool().add(values, 1).quantiles(0, 0.5, 1);
        return new Point(age, q[0], q[1], q[2]);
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
