package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;

/** The sheet Obs of an openMSE workbook, as an OM's observation model. */
final class ObservationSheet {
    private static final int LENGTH_BINS = 40;

    private final ParameterSheet obs;
    private final CellOrigins transcript;

    ObservationSheet(ParameterSheet obs, CellOrigins transcript) {
        this.obs = obs;
        this.transcript = transcript;
    }

    void fill(double largestLinf, ObjectNode observation) {
        transcript.optional(observation, "catchCv", obs, "Cobs");
        transcript.optional(observation, "catchBiasCv", obs, "Cbiascv");
        ObjectNode index = observation.putArray("indices").addObject().put("name", "Biomass");
        transcript.required(index, "indices[0].cv", obs, "Iobs");
        transcript.optional(index, "hyperstability", obs, "beta");
        if (obs.has("CAA_nsamp")) {
            samples(observation.putObject("catchAtAge"), "catchAtAge.", "CAA");
        }
        if (obs.has("CAL_nsamp")) {
            ObjectNode lengths = observation.putObject("catchAtLength");
            samples(lengths, "catchAtLength.", "CAL");
            lengths.put("binWidth", Double.parseDouble(Words.brief(1.3 * largestLinf / LENGTH_BINS)))
                    .put("bins", LENGTH_BINS);
        }
        ObjectNode biases = observation.putObject("lifeHistoryBias");
        bias(biases, "naturalMortality", "Mbiascv");
        bias(biases, "linf", "Linfbiascv");
        bias(biases, "k", "Kbiascv");
        bias(biases, "t0", "t0biascv");
        bias(biases, "maturity", "LenMbiascv");
        bias(biases, "steepness", "hbiascv");
        bias(biases, "sigma", "sigmaRbiascv");
        estimate(observation, "depletion", "Dbiascv", "Dobs");
        estimate(observation, "abundance", "Btbiascv", "Btobs");
        // openMSE takes this one as a yearly error, whatever its name says.
        estimate(observation, "recruitment", null, "Recbiascv");
        estimate(observation, "fMsyOverM", "FMSY_Mbiascv", null);
        estimate(observation, "bMsyOverB0", "BMSY_B0biascv", null);
        estimate(observation, "catchReference", "Crefbiascv", null);
        estimate(observation, "indexReference", "Irefbiascv", null);
    }

    private void estimate(ObjectNode observation, String key, @Nullable String biasCv, @Nullable String cv) {
        ObjectNode accuracy = observation.objectNode();
        if (biasCv != null) {
            transcript.optional(accuracy, "estimates." + key + ".biasCv", obs, biasCv);
        }
        if (cv != null) {
            transcript.optional(accuracy, "estimates." + key + ".cv", obs, cv);
        }
        if (!accuracy.isEmpty()) {
            observation.withObjectProperty("estimates").set(key, accuracy);
        }
    }

    private void samples(ObjectNode samples, String path, String prefix) {
        transcript.required(samples, path + "samples", obs, prefix + "_nsamp");
        transcript.optional(samples, path + "effectiveSamples", obs, prefix + "_ESS");
    }

    private void bias(ObjectNode biases, String key, String name) {
        if (obs.has(name) && obs.number(name) != 0) {
            biases.putObject(key).putObject("lognormal").put("mean", 1).put("cv", obs.number(name));
            transcript.note("lifeHistoryBias." + key, obs.place(name));
        }
    }
}
