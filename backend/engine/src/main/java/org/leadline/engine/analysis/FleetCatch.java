package org.leadline.engine.analysis;

import java.util.stream.IntStream;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.procedure.Timetable;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.FleetCatches;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Charts;

/** The catch of the fleet of one name, in whichever of a study's OMs have it; NaN in the others. */
public final class FleetCatch implements Charts.Reader {
    private final Study study;
    private final Part part;

    /** By OM; -1 where it has no such fleet. */
    private final int[] positions;

    public enum Part implements Keyed {
        LANDINGS,
        DEAD_DISCARDS,
        DEAD_CATCH
    }

    /**
     * Means over the simulations.
     *
     * @param last in the last historical year
     * @param mean over some years of management
     * @param change from the one to the other, as a share of the first; NaN where that is 0
     */
    public record Outlook(Estimate last, Estimate mean, Estimate change) {}

    public FleetCatch(Study study, String fleet, Part part) {
        this.study = study;
        this.part = part;
        positions = study.operatingModels().stream()
                .mapToInt(member -> member.model().fleetNames().indexOf(fleet))
                .toArray();
    }

    @Override
    public float in(ResultBlock block, int mp, int sim, int y) {
        int fleet = positions[block.om()];
        FleetCatches catches = block.byFleet();
        boolean lone = study.model(block.om()).fleets().size() == 1;
        if (fleet < 0 || (!lone && catches.fleets() == 0)) {
            return Float.NaN;
        }
        float landings = lone ? block.get(Column.CATCH, mp, sim, y) : catches.landings(fleet, mp, sim, y);
        float discards = lone ? block.get(Column.DISCARDS, mp, sim, y) : catches.discards(fleet, mp, sim, y);
        return switch (part) {
            case LANDINGS -> landings;
            case DEAD_DISCARDS -> discards;
            case DEAD_CATCH -> landings + discards;
        };
    }

    /** For years of management counted from 1, as a metric's are. */
    public Outlook outlook(Charts charts, int mp, int from, int to) {
        Timetable schedule = study.boundProcedure(mp).schedule();
        Charts.Score last = (block, sim) -> in(block, mp, sim, block.historicalYears() - 1);
        Charts.Score mean = (block, sim) -> {
            int start = schedule.firstUpdate(block.firstYear() + block.historicalYears()) - block.firstYear();
            return (float) IntStream.range(start + from - 1, Math.min(block.years(), start + to))
                    .mapToDouble(year -> in(block, mp, sim, year))
                    .average()
                    .orElse(Double.NaN);
        };
        Estimate before = charts.bySimulation(last).mean();
        Estimate after = charts.bySimulation(mean).mean();
        double ratio = before.value() > 0 ? after.value() / before.value() : Double.NaN;
        // The error of a ratio of means, from the paired residuals .
        Estimate residual = charts.bySimulation(
                        (block, sim) -> (float) (mean.of(block, sim) - ratio * last.of(block, sim)))
                .mean();
        return new Outlook(before, after, new Estimate(ratio - 1, residual.standardError() / before.value()));
    }
}
