package org.leadline.formats.atage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Portable;

/** The surveys of a SAM fit. One at age becomes a single index of biomass, with its catchabilities as the selectivity. */
final class SamSurveys {
    private static final int AT_AGE = 2;
    private static final int WITHOUT_AGES = 3;
    private static final int OF_SSB = 0;
    private static final int OF_BIOMASS = 5;

    /** A year is kept where its observed ages hold this share of what the survey would see. */
    private static final double LEAST_SEEN = 0.8;

    private final SamFit sam;
    private final StockAtAge stock;
    private final YearsAndAges span;
    private final ImportRemarks remarks;

    SamSurveys(SamFit sam, StockAtAge stock, ImportRemarks remarks) {
        this.sam = sam;
        this.stock = stock;
        this.remarks = remarks;
        span = sam.span;
    }

    List<Survey> all() {
        List<Survey> surveys = new ArrayList<>();
        for (int fleet = 0; fleet < sam.fleetTypes.length; fleet++) {
            double type = sam.fleetTypes[fleet];
            double measured = sam.ofFleet(fleet, "conf", "keyBiomassTreat");
            if (type == AT_AGE) {
                surveys.add(atAge(fleet));
            } else if (type == WITHOUT_AGES && (measured == OF_SSB || measured == OF_BIOMASS)) {
                surveys.add(withoutAges(fleet, measured == OF_SSB));
            } else if (type != SamFit.CATCH_AT_AGE) {
                remarks.leaveOutIndex(
                        sam.fleetName(fleet), "it is neither a survey at age nor an index of SSB or total biomass");
            }
        }
        if (Arrays.stream(sam.fleetTypes).anyMatch(type -> type == AT_AGE)) {
            remarks.note(
                    "A survey of several ages becomes one index: its numbers at age times the stock's weights. It is proportional to what it sees, even where the fit has a power.");
        }
        return surveys;
    }

    private Survey withoutAges(int fleet, boolean ofSsb) {
        return new Survey(
                sam.fleetName(fleet),
                ofSsb ? null : span.table((y, a) -> 1),
                ofSsb ? null : stock.sexes().get(0).weight(),
                ofSsb ? stock.spawningTime() : 0,
                span.positive(y -> sam.observed(fleet, y, 0)),
                new TreeMap<>());
    }

    private Survey atAge(int fleet) {
        double[] logQ = sam.fit.get("pl", "logFpar").numbers();
        int[] key = sam.key("keyLogFpar", fleet, logQ.length);
        int oldest =
                IntStream.range(0, key.length).filter(a -> key[a] >= 0).max().orElse(0);
        int seenTo = sam.ofFleet(fleet, "conf", "maxAgePlusGroup") == 1 ? key.length - 1 : oldest;
        AtAge q = span.table((y, a) ->
                a > seenTo || key[Math.min(a, oldest)] < 0 ? 0 : Portable.exp(logQ[key[Math.min(a, oldest)]]));
        double timing = sam.fit.has("data", "sampleTimes")
                ? sam.ofFleet(fleet, "data", "sampleTimes")
                : (sam.ofFleet(fleet, "data", "sampleTimesStart") + sam.ofFleet(fleet, "data", "sampleTimesEnd")) / 2;
        if (Double.isNaN(timing)) {
            throw sam.fit.get("data").refusal("lacks the sampleTimes of " + sam.fleetName(fleet));
        }
        StockAtAge.Sex sex = stock.sexes().get(0);
        AtAge weight = Arrays.stream(q.in(0)).filter(value -> value > 0).count() > 1 ? sex.weight() : null;
        AtAge numbers =
                span.table((y, a) -> q.at(y, a) * sex.numbers().at(y, a) * Portable.exp(-timing * stock.z(0, y, a)));
        AtAge counted = span.table((y, a) -> numbers.at(y, a) * (weight == null ? 1 : weight.at(y, a)));
        return new Survey(
                sam.fleetName(fleet),
                q,
                weight,
                timing,
                span.positive(y -> {
                    double expected = 0;
                    double seen = 0;
                    for (int a = 0; a <= oldest; a++) {
                        int to = a == oldest ? span.ages() : a + 1;
                        double predicted = Arrays.stream(numbers.in(y), a, to).sum();
                        if (sam.observed(fleet, y, a) >= 0 && predicted > 0) {
                            double share = Arrays.stream(counted.in(y), a, to).sum();
                            expected += share;
                            seen += share * sam.observed(fleet, y, a) / predicted;
                        }
                    }
                    return expected < LEAST_SEEN * counted.sum(y) ? 0 : seen * counted.sum(y) / expected;
                }),
                new TreeMap<>());
    }
}
