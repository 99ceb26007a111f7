package org.leadline.frontend.replay;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Study;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;

/** What each section of the replay page draws from. */
record ReplayContext(Study study, ReplayPosition spot, Replay replay, Colour colour) {

    Advice advice() {
        return replay.advice().get(spot.year() - spot.firstYear(study));
    }

    /** The OM's unit of biomass; empty where it names none. */
    String unit() {
        return Objects.requireNonNullElse(study.model(spot.om()).units().biomass(), "");
    }

    /** Every year of the history and the projection. */
    double[] years() {
        return IntStream.rangeClosed(replay.block().firstYear(), spot.lastYear(study))
                .asDoubleStream()
                .toArray();
    }

    double[] truth(Quantity quantity) {
        return Arrays.stream(years())
                .map(year -> replay.truth(quantity, (int) year))
                .toArray();
    }

    /** A plot over all years, with the chosen one marked. */
    Plot plot(String label, PlotAxis axis) {
        return new Plot(label, PlotAxis.years().between(replay.block().firstYear(), spot.lastYear(study)), axis)
                .withLegend()
                .vertical(spot.year(), Integer.toString(spot.year()));
    }
}
