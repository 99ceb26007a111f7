package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leadline.engine.definition.Words;

/** The sheet Obs of an openMSE workbook, as an OM's observation model. */
final class ObservationSheet {
    private static final int LENGTH_BINS = 40;

    /** Between bounds with up to this ratio, a uniform draw is as good as one on the log scale. */
    private static final double NARROW = 1.5;

    private final ParameterSheet obs;
    private final CellOrigins origins;
    private final WorkbookFindings findings;

    ObservationSheet(ParameterSheet obs, CellOrigins origins, WorkbookFindings findings) {
        this.obs = obs;
        this.origins = origins;
        this.findings = findings;
    }

    void fill(double largestLinf, ObjectNode observation) {
        origins.optional(observation, "catchCv", obs, "Cobs");
        if (obs.has("Cbiascv")) {
            origins.put(observation, "catchBiasCv", obs.single("Cbiascv"), obs.place("Cbiascv"));
        }
        ObjectNode index = observation.putArray("indices").addObject().put("name", "Biomass");
        origins.required(index, "indices[0].cv", obs, "Iobs");
        hyperstability(index);
        samples(observation, "catchAtAge", "CAA");
        samples(observation, "catchAtLength", "CAL");
        if (observation.get("catchAtLength") instanceof ObjectNode lengths) {
            lengths.set(
                    "binWidth",
                    (largestLinf > 0
                                    ? Bounds.of(Double.parseDouble(Words.brief(1.3 * largestLinf / LENGTH_BINS)))
                                    : Bounds.MISSING)
                            .json());
            lengths.put("bins", LENGTH_BINS);
        }
        ObjectNode biases = observation.putObject("lifeHistoryBias");
        bias(biases, "naturalMortality", "Mbiascv");
        bias(biases, "linf", "Linfbiascv");
        bias(biases, "k", "Kbiascv");
        bias(biases, "t0", "t0biascv");
        bias(biases, "maturity", "LenMbiascv");
        bias(biases, "steepness", "hbiascv");
        bias(biases, "sigma", "sigmaRbiascv");
        estimates(observation.putObject("estimates"));
    }

    private void hyperstability(ObjectNode index) {
        if (!obs.has("beta")) {
            return;
        }
        Bounds beta = obs.bounds("beta");
        if (beta.isZero()) {
            obs.warn(
                    "beta",
                    "is 0, under which the index would not follow the stock at all. It is taken for a placeholder, and the index is proportional to the stock");
        } else if (beta.low() > 0 && beta.high() > NARROW * beta.low()) {
            index.set("hyperstability", beta.jsonOnLogScale());
            origins.note("hyperstability", obs.place("beta"));
            findings.note(
                    "openMSE draws beta evenly on the log scale. Here it is lognormal with the same mean and variance on that scale, so about one draw in twelve lies outside its bounds.");
        } else {
            origins.required(index, "hyperstability", obs, "beta");
        }
    }

    private void estimates(ObjectNode estimates) {
        biasCv(estimates, "depletion", "Dbiascv");
        yearlyError(estimates, "depletion", "Dobs");
        abundanceBias(estimates);
        yearlyError(estimates, "abundance", "Btobs");
        // openMSE takes this one as a yearly error, whatever its name says.
        yearlyError(estimates, "recruitment", "Recbiascv");
        biasCv(estimates, "fMsyOverM", "FMSY_Mbiascv");
        biasCv(estimates, "bMsyOverB0", "BMSY_B0biascv");
        biasCv(estimates, "catchReference", "Crefbiascv");
        biasCv(estimates, "indexReference", "Irefbiascv");
    }

    /** Btbiascv is now a CV, and was once the bounds of the bias itself, which lie on either side of 1. */
    private void abundanceBias(ObjectNode estimates) {
        Bounds given = obs.count("Btbiascv") > 1 ? obs.bounds("Btbiascv") : Bounds.MISSING;
        if (given.low() > 0 && given.low() < 1 && given.high() > 1) {
            estimates.withObjectProperty("abundance").set("bias", given.jsonOnLogScale());
            origins.note("estimates.abundance.bias", obs.place("Btbiascv"));
            findings.note(
                    "Btbiascv, " + given.inWords()
                            + ", is read as in DLMtool: the bounds of the bias in abundance, on the log scale. The bias is lognormal with that mean and variance. MSEtool 3 takes the first value for a CV.");
        } else {
            biasCv(estimates, "abundance", "Btbiascv");
        }
    }

    private void biasCv(ObjectNode estimates, String key, String name) {
        if (obs.has(name)) {
            origins.put(
                    estimates.withObjectProperty(key),
                    "estimates." + key + ".biasCv",
                    obs.single(name),
                    obs.place(name));
        }
    }

    private void yearlyError(ObjectNode estimates, String key, String name) {
        if (obs.has(name)) {
            origins.required(estimates.withObjectProperty(key), "estimates." + key + ".cv", obs, name);
        }
    }

    private void samples(ObjectNode observation, String key, String prefix) {
        String size = prefix + "_nsamp";
        String effective = prefix + "_ESS";
        if (!obs.has(size)) {
            return;
        }
        if (obs.bounds(size).isZero()) {
            obs.text(effective);
            findings.note(size + " is 0, so there are no such samples, and MPs that need them cannot run.");
            return;
        }
        ObjectNode samples = observation.putObject(key);
        origins.put(samples, key + ".samples", atLeastOneFish(size), obs.place(size));
        if (obs.has(effective)) {
            origins.put(samples, key + ".effectiveSamples", atLeastOneFish(effective), obs.place(effective));
        }
    }

    private Bounds atLeastOneFish(String name) {
        Bounds given = obs.bounds(name);
        if (given.low() >= 0 && given.low() < 1) {
            findings.list("A sample has at least one fish, so these start at 1", name);
        }
        return given.map(size -> size < 0 ? size : Math.max(1, size));
    }

    private void bias(ObjectNode biases, String key, String name) {
        Bounds cv = obs.has(name) ? obs.single(name) : Bounds.of(0);
        if (!cv.isZero()) {
            biases.set(key, cv.isKnown() ? Bounds.lognormal(1, cv.low()) : cv.json());
            origins.note("lifeHistoryBias." + key, obs.place(name));
        }
    }
}
