package org.leadline.engine.population;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Retention;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.Uncertain;

/** Applies an MP's size limits and gear to the years of a projection. */
final class Regulator {
    private final OperatingModel model;
    private final Shape shape;
    private final ScheduleReader reader;
    private final @Nullable YearBiology[] buffers;

    Regulator(OperatingModel model, Shape shape, ScheduleReader reader) {
        this.model = model;
        this.shape = shape;
        this.reader = reader;
        buffers = new YearBiology[shape.years()];
    }

    /** Points {@code inForce} at regulated copies of the actual biology from a year on. */
    void apply(Measures measures, int from, YearBiology[] actual, YearBiology[] inForce) {
        Set<Integer> changes = new HashSet<>();
        if (measures.selectivity() != null) {
            measures.selectivity().addChangeYears(changes);
        }
        for (int y = from; y < shape.years(); y++) {
            boolean asBefore = y > from && actual[y] == actual[y - 1] && !changes.contains(shape.firstYear() + y);
            inForce[y] = asBefore ? inForce[y - 1] : regulated(measures, y, actual[y]);
        }
    }

    boolean covers(Measures measures, int fleet) {
        return measures.fleets().isEmpty()
                || measures.fleets().contains(model.fleets().get(fleet).name());
    }

    /** A retention curve, in plain lengths, as a schedule. */
    static Schedule curveOf(Retention retention) {
        return new Schedule.DomeInLength(
                new Uncertain.Fixed(retention.length5()),
                new Uncertain.Fixed(retention.lengthFull()),
                new Uncertain.Fixed(1));
    }

    private YearBiology regulated(Measures measures, int y, YearBiology actual) {
        YearBiology copy = buffers[y];
        if (copy == null) {
            copy = new YearBiology(model, shape);
            buffers[y] = copy;
        }
        copy.copyFrom(actual);
        for (int season = 0; season < copy.seasons.length; season++) {
            regulate(measures, y, season, copy.seasons[season]);
        }
        copy.combine();
        return copy;
    }

    private void regulate(Measures measures, int y, int season, YearBiology copy) {
        for (int k = 0; k < shape.fleets(); k++) {
            if (!covers(measures, k)) {
                continue;
            }
            for (int s = 0; measures.selectivity() != null && s < shape.sexes(); s++) {
                reader.read(measures.selectivity(), s, season, shape.firstYear() + y, copy, copy.selectivity[k]);
            }
            double[] rising = rising(measures.retention(), y, copy);
            for (int c = 0; measures.limitsSize() && c < shape.cells(); c++) {
                double notTooLong = measures.maximumSize() == null ? 1 : copy.shareShorter(measures.maximumSize(), c);
                double tooShort = measures.minimumSize() == null ? 0 : copy.shareShorter(measures.minimumSize(), c);
                copy.retention[k][c] *= Math.max(0, notTooLong - Math.max(tooShort, 1 - rising[c]));
            }
        }
    }

    /** By cell: the share that a retention curve, in plain lengths, lets be kept. */
    private double[] rising(@Nullable Retention retention, int y, YearBiology biology) {
        double[] kept = new double[shape.cells()];
        Arrays.fill(kept, 1);
        for (int s = 0; retention != null && s < shape.sexes(); s++) {
            reader.read(curveOf(retention), s, 0, shape.firstYear() + y, biology, kept);
        }
        return kept;
    }
}
