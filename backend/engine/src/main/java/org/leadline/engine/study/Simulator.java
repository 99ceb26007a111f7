package org.leadline.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.population.Shape;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Rule;
import org.leadline.engine.result.ResultBlock;

/** Simulates one OM of a study under all of its MPs. It is thread-safe, and worth keeping between calls. */
public final class Simulator {
    /** A block holds at most this many bytes before compression, which fits a Kafka record of the default size. */
    private static final int BLOCK_BYTES = 900_000;

    private static final double SECONDS_PER_CELL_YEAR = 5e-8;

    private final Study study;
    private final int om;
    private final OperatingModel model;
    private final String randomKey;
    private final Setting setting;
    /** Loops that no thread is using. They keep their arrays and caches, and nothing of a simulation. */
    private final Queue<ClosedLoop> idle = new ConcurrentLinkedQueue<>();

    private Simulator(Study study, int om) {
        this.study = study;
        this.om = om;
        model = study.model(om);
        randomKey = study.randomKey(om);
        setting = Setting.of(model, new ModelAverages(model, randomKey));
    }

    /** The simulator for the OM at a position in a checked study. */
    public static Simulator of(Study study, int om) {
        return new Simulator(study, om);
    }

    /** What MPs have to work with on an OM. */
    public static Setting settingOf(OperatingModel model) {
        return Setting.of(model, new ModelAverages(model, model.name()));
    }

    Setting setting() {
        return setting;
    }

    /** The most simulations that one block may hold. */
    public int blockSize() {
        return (int) (BLOCK_BYTES / bytesPerSimulation(study, om));
    }

    /** What one simulation of an OM takes in a block, before compression. */
    public static long bytesPerSimulation(Study study, int om) {
        return bytesPerSimulation(study, om, fleetsKept(study, om));
    }

    /** How many fleets an OM's blocks hold the catches of: none for a lone fleet, or where a block has no room for them. */
    public static int fleetsKept(Study study, int om) {
        int fleets = study.model(om).fleets().size();
        return fleets > 1 && bytesPerSimulation(study, om, fleets) <= BLOCK_BYTES ? fleets : 0;
    }

    private static long bytesPerSimulation(Study study, int om, int fleets) {
        return Float.BYTES
                * ResultBlock.valuesPerSimulation(
                        study.model(om).years().count(),
                        study.projectionYears(),
                        study.procedures().size(),
                        fleets);
    }

    /** A rough figure for sizing jobs. Results do not depend on it. */
    public double secondsPerSimulation() {
        Shape shape = Shape.of(model, study.projectionYears());
        double years =
                3.0 * shape.historicalYears() + (double) study.procedures().size() * study.projectionYears();
        double rules = study.procedures().stream()
                .mapToDouble(
                        mp -> mp.rules().mapToDouble(Rule::secondsPerUpdate).sum()
                                * study.projectionYears()
                                / mp.schedule().interval())
                .sum();
        return rules
                + SECONDS_PER_CELL_YEAR
                        * shape.cells()
                        * shape.fleets()
                        * Math.max(1, model.areas().size())
                        * years;
    }

    /** Runs {@code count} simulations from the given one, counted from 1. */
    public ResultBlock simulate(int firstSimulation, int count) {
        return simulate(firstSimulation, count, true);
    }

    /** The same, with no catches by fleet, and no MSY for the years before the last historical one. Metrics are unchanged. */
    public ResultBlock simulateForMetrics(int firstSimulation, int count) {
        return simulate(firstSimulation, count, false);
    }

    private ResultBlock simulate(int firstSimulation, int count, boolean wholeHistory) {
        ClosedLoop loop = idle.poll();
        if (loop == null) {
            loop = new ClosedLoop(study, model, randomKey, setting);
        }
        ResultBlock block = blank(firstSimulation, count).withFleets(wholeHistory ? fleetsKept(study, om) : 0);
        Recorder recorder = new Recorder(block, model);
        for (int sim = 0; sim < count; sim++) {
            recorder.history(loop.startSimulation(firstSimulation + sim), sim, wholeHistory);
            for (int mp = 0; mp < study.procedures().size(); mp++) {
                loop.project(mp, recorder, sim, null);
            }
        }
        idle.add(loop);
        return block;
    }

    /** Runs one simulation of one MP again, keeping the data that it saw and each step to its advice. */
    public Replay replay(int simulation, int mp) {
        ClosedLoop loop = new ClosedLoop(study, model, randomKey, setting);
        ResultBlock block = blank(simulation, 1)
                .withFleets(model.fleets().size() > 1 ? model.fleets().size() : 0);
        Recorder recorder = new Recorder(block, model);
        recorder.history(loop.startSimulation(simulation), 0, true);
        List<Advice> advice = new ArrayList<>();
        loop.project(mp, recorder, 0, advice);
        return new Replay(
                mp,
                block,
                List.copyOf(advice),
                loop.observations(mp),
                study.boundProcedure(mp).schedule());
    }

    private ResultBlock blank(int firstSimulation, int count) {
        return ResultBlock.blank(
                om,
                firstSimulation,
                count,
                model.years().first(),
                model.years().count(),
                study.projectionYears(),
                study.procedures().size());
    }
}
