package org.leadline.cli.local;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.leadline.cli.output.ProgressBar;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.formats.conditioning.Conditioner;

/** Fits the cells of a conditioning on this machine's threads. */
public final class LocalConditioning {
    private LocalConditioning() {}

    /** The fits, in the order of the cells. */
    public static List<CellFit> run(Conditioner conditioner, int threads, PrintWriter err) throws InterruptedException {
        int cells = conditioner.cells().size();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (ProgressBar progress = new ProgressBar(err, "fits", cells)) {
            List<Future<CellFit>> running = IntStream.range(0, cells)
                    .mapToObj(cell -> pool.submit(() -> conditioner.fit(cell)))
                    .toList();
            List<CellFit> fits = new ArrayList<>();
            for (Future<CellFit> fit : running) {
                fits.add(BlockRunner.resultOf(fit));
                progress.advance(1);
            }
            return fits;
        } finally {
            pool.shutdownNow();
        }
    }
}
