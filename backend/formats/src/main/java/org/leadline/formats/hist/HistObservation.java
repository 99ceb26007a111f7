package org.leadline.formats.hist;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;
import org.leadline.formats.text.Json;

/** What the MPs of a Hist see, besides its indices. */
final class HistObservation {
    private static final double LEAST_BIAS = 0.001;
    private static final double LARGEST_BIAS = 10;
    private static final int MOST_CLASSES = 500;

    private final Hist hist;
    private final DrawWriter draws;
    private final ObjectNode json = Json.object();

    private HistObservation(Hist hist, DrawWriter draws) {
        this.hist = hist;
        this.draws = draws;
    }

    static ObjectNode of(Hist hist, DrawWriter draws, boolean withLengths, List<String> notes) {
        HistObservation observation = new HistObservation(hist, draws);
        observation.catches();
        observation.ages();
        if (withLengths) {
            observation.lengths(notes);
        }
        observation.beliefs(notes);
        notes.add(
                "Age and length samples that are not real, and the yearly errors of depletion and abundance, are drawn anew with the Hist's sizes, biases and CVs. MPs that read them agree with openMSE on average, not simulation by simulation.");
        return observation.json;
    }

    /** Real data are the same in all simulations. */
    static boolean isReal(Hist hist, Hist.Yearly values) {
        return IntStream.range(0, hist.simulations * hist.pastYears)
                .allMatch(i -> Double.compare(
                                values.at(i / hist.pastYears, i % hist.pastYears), values.at(0, i % hist.pastYears))
                        == 0);
    }

    private void catches() {
        IntToDoubleFunction bias = hist.bySimulation(hist.observation, "Cbias");
        RArray reported = hist.observation.get("Cobs_y").array(hist.simulations, hist.years);
        RValue seen = hist.whole.get("Data", "Cat");
        Hist.Yearly values = seen.array(hist.simulations, -1)::at;
        if (seen.length() < hist.simulations * hist.pastYears) {
            throw seen.refusal("has fewer years than the history");
        }
        json.set("catchCv", draws.uncertain(hist.bySimulation(hist.observation, "Csd")));
        json.set("catchBias", draws.uncertain(bias));
        boolean real = isReal(hist, values);
        if (real) {
            json.set("observedCatch", draws.byYear(0, hist.pastYears, y -> values.at(0, y)));
        }
        draws.errors(
                real ? hist.pastYears : 0,
                hist.years,
                (s, y) -> reported.at(s, y) / bias.applyAsDouble(s),
                "catchErrors");
    }

    private void ages() {
        ObjectNode samples = samples("CAA");
        if (samples != null) {
            json.set("catchAtAge", withRealCounts(samples, "CAA", 0, hist.ageClasses()));
        }
    }

    /** An OM's classes start at length 0. */
    private void lengths(List<String> notes) {
        ObjectNode samples = samples("CAL");
        if (samples == null
                || !Hist.hasValues(hist.stock, "CAL_bins")
                || hist.stock.get("CAL_bins").length() < 3) {
            return;
        }
        double[] edges = hist.stock.get("CAL_bins").numbers();
        double width = edges[1] - edges[0];
        int below = (int) Math.round(edges[0] / width);
        boolean fit = width > 0
                && below >= 0
                && below + edges.length <= MOST_CLASSES
                && IntStream.range(0, edges.length).allMatch(i -> Math.abs(edges[i] / width - below - i) < 1e-6);
        if (fit) {
            int classes = below + edges.length - 1;
            json.set(
                    "catchAtLength",
                    withRealCounts(samples.put("binWidth", width).put("bins", classes), "CAL", below, classes));
        } else {
            int classes = Math.min(MOST_CLASSES, edges.length);
            json.set(
                    "catchAtLength",
                    samples.put("binWidth", Schedules.rounded(edges[edges.length - 1] / classes))
                            .put("bins", classes));
            notes.add("The length classes are not of one width from 0, so the OM has " + classes
                    + " that are, and no real length samples.");
        }
    }

    private @Nullable ObjectNode samples(String kind) {
        IntToDoubleFunction size = hist.bySimulation(hist.observation, kind + "_nsamp", 0);
        IntToDoubleFunction effective = hist.bySimulation(hist.observation, kind + "_ESS", 0);
        if (IntStream.range(0, hist.simulations)
                .anyMatch(s -> size.applyAsDouble(s) < 1 || effective.applyAsDouble(s) < 1)) {
            return null;
        }
        ObjectNode samples = Json.object().set("samples", draws.uncertain(s -> Math.min(1e6, size.applyAsDouble(s))));
        return samples.set("effectiveSamples", draws.uncertain(s -> Math.min(1e6, effective.applyAsDouble(s))));
    }

    private ObjectNode withRealCounts(ObjectNode samples, String kind, int emptyClasses, int classes) {
        RValue given = hist.whole.find("OM", "cpars", "Data", kind);
        if (given == null || Arrays.stream(given.numbers()).noneMatch(count -> count > 0)) {
            return samples;
        }
        RArray counts = hist.whole.get("Data", kind).array(hist.simulations, -1, -1);
        for (int y = 0; y < Math.min(hist.pastYears, counts.extent(1)); y++) {
            double[] sample = new double[classes];
            for (int i = 0; i < Math.min(counts.extent(2), classes - emptyClasses); i++) {
                sample[emptyClasses + i] = counts.at(0, y, i) > 0 ? counts.at(0, y, i) : 0;
            }
            if (Arrays.stream(sample).sum() > 0) {
                samples.withObjectProperty("observed")
                        .set(Integer.toString(hist.firstYear + y), Schedules.array(sample));
            }
        }
        return samples;
    }

    private void beliefs(List<String> notes) {
        ObjectNode life = json.putObject("lifeHistoryBias");
        life.set("naturalMortality", bias(notes, "Mbias"));
        life.set("linf", bias(notes, "Linfbias"));
        life.set("k", bias(notes, "Kbias"));
        life.set("maturity", bias(notes, "lenMbias"));
        life.set("steepness", bias(notes, "hbias"));
        life.set("sigma", bias(notes, "sigmaRbias"));
        ObjectNode estimates = json.putObject("estimates");
        estimates
                .putObject("depletion")
                .<ObjectNode>set("bias", bias(notes, "Dbias"))
                .set("cv", draws.uncertain(hist.bySimulation(hist.observation, "Derr", 0)));
        estimates
                .putObject("abundance")
                .<ObjectNode>set("bias", bias(notes, "Abias"))
                .set("cv", draws.uncertain(hist.bySimulation(hist.observation, "Aerr", 0)));
        estimates.putObject("fMsyOverM").set("bias", bias(notes, "FMSY_Mbias"));
        estimates.putObject("bMsyOverB0").set("bias", bias(notes, "BMSY_B0bias"));
        estimates.putObject("catchReference").set("bias", bias(notes, "Crefbias"));
        estimates.putObject("indexReference").set("bias", bias(notes, "Irefbias"));
    }

    private JsonNode bias(List<String> notes, String name) {
        IntToDoubleFunction bias = hist.bySimulation(hist.observation, name, 1);
        if (IntStream.range(0, hist.simulations)
                .mapToDouble(bias)
                .anyMatch(one -> one < LEAST_BIAS || one > LARGEST_BIAS)) {
            notes.add(name + " is held from " + Words.number(LEAST_BIAS) + " to " + Words.number(LARGEST_BIAS) + ".");
        }
        return draws.uncertain(s -> Math.min(LARGEST_BIAS, Math.max(LEAST_BIAS, bias.applyAsDouble(s))));
    }
}
