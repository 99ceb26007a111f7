package org.leadline.service.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.service.queue.Work;

/** Cuts a study into jobs. Results do not depend on where the cuts fall. */
public final class JobPlan {
    private static final double FIRST_JOB_SECONDS = 0.06;
    private static final double JOB_SECONDS = 1;
    /** Even a small run has this many jobs if it can, so that all workers help and its charts fill by steps. */
    private static final int FEWEST_JOBS = 16;
    /** Bounds the bytes that jobs in flight can put on the broker. */
    private static final int MOST_BLOCKS = 8;

    /** Keeps a block of metrics well within the broker's limit for a record. */
    private static final int MOST_SCORES = 50_000;

    private JobPlan() {}

    /** The jobs from that simulation to the study's last, with the OMs taking turns so that all advance together. */
    public static List<Work.Job> of(Study study, int firstSimulation) {
        int models = study.operatingModels().size();
        long total = (long) (study.simulations() - firstSimulation + 1) * models;
        int share = (int) ((total + FEWEST_JOBS - 1) / FEWEST_JOBS);
        List<Work.Job> jobs = new ArrayList<>();
        for (int model = 0; model < models; model++) {
            Simulator simulator = Simulator.of(study, model);
            int largest = Math.min(share, MOST_BLOCKS * simulator.blockSize());
            // An OM's jobs start short, for a quick first chart, and double up to the full length.
            double seconds = FIRST_JOB_SECONDS;
            int first = firstSimulation;
            while (first <= study.simulations()) {
                int fitting = (int) Math.max(1, Math.min(largest, seconds / simulator.secondsPerSimulation()));
                int count = Math.min(fitting, study.simulations() - first + 1);
                jobs.add(new Work.Job(model, first, count, Math.min(count, simulator.blockSize())));
                first += count;
                seconds = Math.min(JOB_SECONDS, 2 * seconds);
            }
        }
        jobs.sort(Comparator.comparingInt(Work.Job::firstSimulation).thenComparingInt(Work.Job::modelIndex));
        return jobs;
    }

    /** The jobs of an evaluation. Nobody sees its partial results, so they are as few as will occupy that many threads. */
    public static List<Work.Job> forEvaluation(Study study, int threads) {
        int models = study.operatingModels().size();
        int simulations = study.simulations();
        List<Work.Job> jobs = new ArrayList<>();
        for (int model = 0; model < models; model++) {
            Simulator simulator = Simulator.of(study, model);
            int block = Math.min(
                    simulator.blockSize(), MOST_SCORES / study.allMetrics().size());
            int longest =
                    (int) Math.max(1, Math.min(MOST_BLOCKS * block, JOB_SECONDS / simulator.secondsPerSimulation()));
            int length = dividedUp(simulations, Math.max(dividedUp(simulations, longest), dividedUp(threads, models)));
            for (int first = 1; first <= simulations; first += length) {
                int count = Math.min(length, simulations - first + 1);
                jobs.add(new Work.Job(model, first, count, Math.min(count, block)));
            }
        }
        return jobs;
    }

    private static int dividedUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
