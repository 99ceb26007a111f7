package org.leadline.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;

/** Finds real data that an MP sets against each other, and that may be in different units. */
final class UnitChecks {
    private final List<Remark> found = new ArrayList<>();

    private final double catches;

    private UnitChecks(double catches) {
        this.catches = catches;
    }

    static List<Remark> of(DataSet data, Procedure procedure, Memory memory, int lastSeen) {
        UnitChecks checks = new UnitChecks(largest(data::landings, data, lastSeen));
        Set<Datum> reads = procedure.reads();

        if (reads.contains(Datum.INDEX_REFERENCE)) {
            checks.found.add(
                    Remark.warning(
                            SettingWarnings.UNITS,
                            "The index is compared with the data's reference level of "
                                    + Words.brief(data.value(Datum.INDEX_REFERENCE, lastSeen))
                                    + ", so both must be in the same units. Where the index was standardised anew, scale that level with it"));
        }
        if (memory.hasTac() && !procedure.rule().advisesEffort()) {
            checks.againstCatches("The last TAC", memory.tac(), 0.002, 50);
        }
        if (procedure.management().cap() != null) {
            checks.againstCatches("The cap", procedure.management().cap(), 0.01, 200);
        }
        if (procedure.rule() instanceof ConstantCatch constant) {
            checks.againstCatches("The rule's catch", constant.tac(), 0.002, 50);
        }
        if (reads.contains(Datum.CATCH_REFERENCE)) {
            checks.againstCatches(given(Datum.CATCH_REFERENCE), data.value(Datum.CATCH_REFERENCE, lastSeen), 0.02, 20);
        }
        if (reads.contains(Datum.ABUNDANCE)) {
            checks.againstCatches(given(Datum.ABUNDANCE), data.value(Datum.ABUNDANCE, lastSeen), 0.1, 200);
        }
        if (reads.contains(Datum.PERIOD_DEPLETION)) {
            checks.againstCatches("The period's mean catch", data.value(Datum.PERIOD_CATCH, lastSeen), 0.02, 20);
        }
        Datum size = reads.contains(Datum.LINF) ? Datum.LINF : Datum.LENGTH_50;
        if (reads.contains(size) && (reads.contains(Datum.MEAN_LENGTH) || reads.contains(Datum.LENGTH_SAMPLES))) {
            double length = largest(
                    year -> reads.contains(Datum.MEAN_LENGTH)
                            ? data.value(Datum.MEAN_LENGTH, year)
                            : sampledLength(data, year),
                    data,
                    lastSeen);
            checks.compare(
                    "The largest mean length",
                    length,
                    size.label(),
                    data.value(size, lastSeen),
                    size == Datum.LINF ? 0.2 : 0.35,
                    size == Datum.LINF ? 1.2 : 3);
        }
        return checks.found;
    }

    private static double sampledLength(Data data, int year) {
        double[] sample = data.catchAtLength(year);
        return sample == null ? Double.NaN : Data.meanLength(sample, data.lengthEdges(), 0);
    }

    private static double largest(IntToDoubleFunction series, Data data, int lastSeen) {
        return Vectors.known(data.firstYear(), lastSeen, series).max().orElse(Double.NaN);
    }

    private static String given(Datum datum) {
        return "The value given as " + datum.label();
    }

    private void againstCatches(String what, double value, double lowest, double highest) {
        compare(what, value, "the largest catch", catches, lowest, highest);
    }

    /** Warns where the ratio of two values above zero lies outside what a fishery can plausibly show. */
    private void compare(String what, double value, String other, double otherValue, double lowest, double highest) {
        if (value > 0 && otherValue > 0 && (value < lowest * otherValue || value > highest * otherValue)) {
            found.add(Remark.warning(
                    SettingWarnings.UNITS,
                    what + " is " + Words.brief(value) + " and " + other + " is " + Words.brief(otherValue)
                            + ". Check that they are in the same units"));
        }
    }
}
