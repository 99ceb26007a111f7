package org.leadline.cli.local;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.leadline.cli.output.ProgressBar;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;

/** Cuts a study into blocks for this machine's threads, and runs them with only a few results waiting at any time. */
final class BlockRunner implements AutoCloseable {
    /** Blocks are kept to about this much work, so that every thread has some and progress shows. */
    private static final double SECONDS_PER_BLOCK = 0.5;

    private final int threads;
    private final PrintWriter err;
    private final ExecutorService pool;

    record Block(Simulator simulator, int first, int count) {}

    interface Sink<T> {
        void accept(T result) throws IOException;
    }

    BlockRunner(int threads, PrintWriter err) {
        this.err = err;
        this.threads = threads;
        pool = Executors.newFixedThreadPool(threads);
    }

    /** Does the work on each block in parallel, and hands the results to the sink in order of OM and simulation. */
    <T> void run(Study study, Function<Block, T> work, Sink<T> sink) throws IOException, InterruptedException {
        List<Block> blocks = cut(study);
        Deque<Future<T>> running = new ArrayDeque<>();
        Iterator<Block> waiting = blocks.iterator();
        long simulations = (long) study.simulations() * study.operatingModels().size();
        try (ProgressBar progress = new ProgressBar(err, "simulations", simulations)) {
            for (Block block : blocks) {
                while (waiting.hasNext() && running.size() <= 2 * threads) {
                    Block next = waiting.next();
                    running.add(pool.submit(() -> work.apply(next)));
                }
                sink.accept(resultOf(running.remove()));
                progress.advance(block.count());
            }
        }
    }

    /** Waits for work, and throws what it threw. */
    static <T> T resultOf(Future<T> work) throws InterruptedException {
        try {
            return work.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(String.valueOf(e.getCause()), e);
        }
    }

    private List<Block> cut(Study study) {
        List<Block> blocks = new ArrayList<>();
        for (int om = 0; om < study.operatingModels().size(); om++) {
            Simulator simulator = Simulator.of(study, om);
            double fair = Math.min(
                    SECONDS_PER_BLOCK / simulator.secondsPerSimulation(), (double) study.simulations() / threads);
            int size = (int) Math.min(simulator.blockSize(), Math.ceil(fair));
            for (int first = 1; first <= study.simulations(); first += size) {
                blocks.add(new Block(simulator, first, Math.min(size, study.simulations() - first + 1)));
            }
        }
        return blocks;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
