package org.leadline.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.assessment.Truth;
import org.leadline.engine.model.Implementation;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.observation.PastAdvice;
import org.leadline.engine.observation.YearlyErrors;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.Stock;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Manager;
import org.leadline.engine.procedure.Procedure;

/** The loop of stock, data, advice and catch, for one thread. Every MP starts from the same simulated history. */
final class ClosedLoop {
    private final OperatingModel model;
    private final Shape shape;
    private final World main;
    /** The same simulations with the areas kept apart, where the main world lumps them and an MP closes one. */
    private final World apart;

    private final List<Managers> managers;

    /** A population, with the data that it yields and the errors with which it is fished. */
    private static final class World {
        final Population population;
        final Observer observer;
        final Truth truth;
        final YearlyErrors implementationErrors;
        double implementationBias;

        World(Population population) {
            this.population = population;
            observer = new Observer(population);
            truth = new Truth(population);
            Implementation implementation = population.model().implementation();
            implementationErrors = new YearlyErrors(
                    population, "implementation", implementation.cv(), implementation.autocorrelation());
        }

        /** Under the year's errors, which a draw may give. */
        void allot(Managers rules, int y) {
            int year = population.shape().firstYear() + y;
            double error = population.draw().implementationErrors().getOrDefault(year, implementationErrors.in(y));
            rules.allot(
                    y,
                    implementationBias * error,
                    implementationBias * population.draw().effortErrors().getOrDefault(year, error));
        }

        void startSimulation(int simulation) {
            population.simulateHistory(simulation);
            observer.startSimulation();
            implementationErrors.startSimulation();
            Implementation implementation = population.model().implementation();
            implementationBias = implementation.bias().draw(population.random())
                    * (1 + implementation.unreported().draw(population.random()));
        }
    }

    ClosedLoop(Study study, OperatingModel model, String randomKey, Setting setting) {
        this.model = model;
        main = new World(new Population(model, study.projectionYears(), study.seed(), randomKey));
        shape = main.population.shape();
        boolean lumped = main.population.stock().areas() < model.areas().size();
        apart = lumped && study.procedures().stream().anyMatch(ClosedLoop::closesAreas)
                ? new World(Population.withAreasApart(model, study.projectionYears(), study.seed(), randomKey))
                : main;
        managers = IntStream.range(0, study.procedures().size())
                .mapToObj(study::boundProcedure)
                .map(mp -> new Managers(mp, setting, worldOf(mp).population, worldOf(mp).observer, worldOf(mp).truth))
                .toList();
    }

    private static boolean closesAreas(Procedure procedure) {
        return procedure.measures().closesAreas();
    }

    private World worldOf(Procedure procedure) {
        return closesAreas(procedure) ? apart : main;
    }

    /** The data of an MP's projection, which must be the last one made. */
    DataSet observations(int mp) {
        World world = worldOf(managers.get(mp).main().procedure());
        NavigableMap<Integer, Double> tacs = new TreeMap<>();
        if (model.lastTac() != null) {
            tacs.put(shape.lastHistoricalYear(), lastTac(world));
        }
        return DataSet.copyOf(world.observer).withAdvice(tacs, PastAdvice.NONE);
    }

    private double lastTac(World world) {
        return model.lastTac() == null ? Double.NaN : model.lastTac().draw(world.population.random());
    }

    /** Draws a simulation, and returns its population at the end of the history. */
    Population startSimulation(int simulation) {
        main.startSimulation(simulation);
        if (apart != main) {
            apart.startSimulation(simulation);
        }
        return main.population;
    }

    /** Projects one MP, recording it as the block's simulation {@code sim}, and its advice too where a list is given. */
    void project(int mp, Recorder recorder, int sim, @Nullable List<Advice> advice) {
        Managers rules = managers.get(mp);
        Manager manager = rules.main();
        World world = worldOf(manager.procedure());
        Stock stock = world.population.stock();

        stock.countDeadCatch(manager.procedure().management().tacCounts() == ReferenceBasis.Yield.DEAD_CATCH);
        world.observer.startProjection();
        rules.start(lastTac(world));
        int regulatedFrom = regulate(world, manager);
        for (int y = shape.historicalYears(); y < shape.years(); y++) {
            stock.open(y);
            world.truth.moveTo(y);
            List<Advice> each = advice == null ? null : new ArrayList<>();
            rules.decide(shape.firstYear() + y, each);
            if (manager.measuresFrom() != regulatedFrom) {
                regulatedFrom = regulate(world, manager);
                stock.open(y);
            }
            world.allot(rules, y);
            if (advice != null && each != null) {
                advice.add(rules.combined(each));
            }
            stock.fish(y);
            recorder.projection(world.population, mp, sim, y, rules);
        }
    }

    /** Puts the MP's measures in force, and returns the year from which they hold. */
    private int regulate(World world, Manager manager) {
        world.population.regulate(manager.settledMeasures(), manager.measuresFrom() - shape.firstYear());
        return manager.measuresFrom();
    }
}
