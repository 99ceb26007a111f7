package org.leadline.formats.hist;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;
import org.leadline.formats.text.Json;

/**
 * The indices of a Hist. MSEtool carries each on from its last value: a projected year's is that value, times the change in
 * abundance to the power of beta, times the change in its error. A catchability for each simulation says the same.
 */
final class HistIndices {
    private static final int MOST = 30;

    private final Hist hist;
    private final DrawWriter draws;
    private final List<Series> series = new ArrayList<>();

    /** Its fit has the spread and autocorrelation of its errors, where MSEtool fitted them to real values. */
    private record Series(
            ObjectNode index,
            Hist.Yearly values,
            Hist.Yearly errors,
            IntToDoubleFunction beta,
            @Nullable RValue fit) {}

    HistIndices(Hist hist, DrawWriter draws, double spawningTime, List<String> notes) {
        this.hist = hist;
        this.draws = draws;
        standard("Ind", "I", Json.object().put("tracks", "biomass"));
        standard("SpInd", "SpI", Json.object().put("tracks", "ssb").put("timing", spawningTime));
        standard("VInd", "VI", Json.object().set("tracks", Json.object().put("fleet", HistFishery.FLEET)));
        if (hist.observation.has("AddIerr")) {
            additional(notes);
        }
        series.removeIf(one -> IntStream.range(0, hist.simulations).anyMatch(s -> lastKnown(one, s) < 0));
        for (Series one : List.copyOf(series)) {
            if (!fitsAnOm(one) || series.indexOf(one) >= MOST) {
                series.remove(one);
                notes.add(one.index().path("name").asText() + " is left out: an OM has at most " + MOST
                        + " indices, with a beta up to 10, a CV up to 3 and errors up to 1000-fold.");
            }
        }
        notes.add(
                "The indices are "
                        + series.stream()
                                .map(one -> one.index().path("name").asText())
                                .collect(Collectors.joining(", "))
                        + ", and an MP that names none reads the first. The CV that MPs see of each is that of its errors, not the Data's.");
        notes.add(
                "VInd follows the selected fish at their weights in the catch, in all years. MSEtool counts those that die, at the stock's weights, until the projection starts, so its VInd can jump there.");
    }

    /** The indices as plain measures of abundance, for an OM that is simulated to find their catchability. */
    ArrayNode probes() {
        ArrayNode probes = Json.object().arrayNode();
        series.forEach(one -> probes.add(one.index().deepCopy().put("cv", 0).put("q", 1)));
        return probes;
    }

    /** From the abundance by simulation, probe and historical year. */
    ArrayNode toJson(double[][][] abundance) {
        ArrayNode indices = Json.object().arrayNode();
        for (Series one : series) {
            int position = indices.size();
            Hist.Yearly perQ =
                    (s, y) -> Math.pow(abundance[s][position][y], one.beta().applyAsDouble(s));
            double[] q = Vectors.of(hist.simulations, s -> {
                int y = lastKnown(one, s);
                return one.values().at(s, y) / (perQ.at(s, y) * one.errors().at(s, y));
            });
            ObjectNode index = one.index().deepCopy();
            index.set("cv", draws.uncertain(fitted(one, "SD", hist.bySimulation(hist.observation, "Isd"))));
            index.set("autocorrelation", draws.uncertain(fitted(one, "AC", s -> 0)));
            index.set("hyperstability", draws.uncertain(one.beta()));
            // Not rounded, since a large beta makes q smaller than what rounding takes for 0.
            Arrays.stream(q).forEach(index.putObject("q").putArray("values")::add);
            boolean real = HistObservation.isReal(hist, one.values());
            if (real) {
                index.set(
                        "observed",
                        draws.byYear(0, hist.pastYears, y -> one.values().at(0, y)));
            }
            draws.errors(
                    real ? hist.pastYears : 0,
                    hist.years,
                    (s, y) -> y < hist.pastYears
                            ? one.values().at(s, y) / (q[s] * perQ.at(s, y))
                            : one.errors().at(s, y),
                    "indexErrors",
                    index.path("name").asText());
            indices.add(index);
        }
        return indices;
    }

    private void standard(String name, String prefix, ObjectNode index) {
        RValue values = hist.whole.find("Data", name);
        RValue errors = hist.observation.find(prefix + "err_y");
        if (values != null && errors != null && values.length() >= hist.simulations * hist.pastYears) {
            series.add(new Series(
                    Json.object().put("name", name).setAll(index),
                    values.array(hist.simulations, -1)::at,
                    errors.array(hist.simulations, hist.years)::at,
                    hist.bySimulation(hist.observation, prefix + "_beta", 1),
                    hist.observation.find(name + "_Stat")));
        }
    }

    private void additional(List<String> notes) {
        RValue data = hist.whole.get("Data");
        RArray errors = hist.observation.get("AddIerr").array(hist.simulations, -1, hist.years);
        int count = errors.extent(1);
        RArray values = data.get("AddInd").array(hist.simulations, count, -1);
        RArray beta = hist.observation.get("AddIbeta").array(hist.simulations, count);
        List<RValue> fits = hist.observation.has("AddInd_Stat")
                ? hist.observation.get("AddInd_Stat").items()
                : List.of();
        if (values.extent(2) < hist.pastYears) {
            throw data.get("AddInd").refusal("has fewer years than the history");
        }
        for (int i = 0; i < count; i++) {
            int one = i;
            ObjectNode index = Json.object()
                    .put("name", "AddInd " + (i + 1))
                    .put("units", choice(data, "AddIunits", i) == 0 ? "numbers" : "weight");
            index.putObject("tracks").set("selectivity", seen(data, i, notes));
            series.add(new Series(
                    index,
                    (s, y) -> values.at(s, one, y),
                    (s, y) -> errors.at(s, one, y),
                    s -> beta.at(s, one),
                    i < fits.size() ? fits.get(i) : null));
        }
    }

    /** An additional index's own selectivity, on all fish, the mature or the vulnerable. */
    private JsonNode seen(RValue data, int index, List<String> notes) {
        RValue given = hist.whole.find("OM", "cpars", "Data", "AddIndV");
        boolean selects = given != null && Arrays.stream(given.numbers()).anyMatch(Double::isFinite);
        RArray own = given != null && selects ? given.array(-1, -1, hist.ages) : null;
        if (given != null && own != null && own.extent(1) <= index) {
            throw given.refusal("lacks index " + (index + 1));
        }
        double[] selectivity = Vectors.of(hist.ages, age -> own == null ? 1 : own.at(0, index, age));
        double most = Math.max(1, Arrays.stream(selectivity).max().orElse(1));
        double type = choice(data, "AddIndType", index);
        Hist.AtAge among = type == 2
                ? hist.atAge(hist.stock, "Mat_age")
                : type == 3 ? hist.atAge(hist.fleet, "V_real", "V") : (s, age, y) -> 1;
        if (type != 1) {
            notes.add("AddInd " + (index + 1) + " follows the " + (type == 2 ? "mature" : "vulnerable")
                    + " fish by their mean share over the simulations, at the stock's weights.");
        }
        return draws.uncertainOrMean(hist.ofTheLiving((s, age, y) -> selectivity[age] / most * among.at(s, age, y)));
    }

    private static double choice(RValue data, String name, int index) {
        RValue choices = data.find(name);
        return choices == null || index >= choices.length() || Double.isNaN(choices.numbers()[index])
                ? 1
                : choices.numbers()[index];
    }

    private IntToDoubleFunction fitted(Series one, String name, IntToDoubleFunction otherwise) {
        RValue fit = one.fit();
        return fit != null && Hist.hasValues(fit, name) ? hist.bySimulation(fit, name) : otherwise;
    }

    private boolean fitsAnOm(Series one) {
        IntToDoubleFunction cv = fitted(one, "SD", s -> 0);
        IntToDoubleFunction correlation = fitted(one, "AC", s -> 0);
        return IntStream.range(0, hist.simulations)
                .allMatch(s -> one.beta().applyAsDouble(s) > 0
                        && one.beta().applyAsDouble(s) <= 10
                        && cv.applyAsDouble(s) <= 3
                        && Math.abs(correlation.applyAsDouble(s)) < 0.999999
                        && IntStream.range(0, hist.years)
                                .noneMatch(y -> one.errors().at(s, y) > 1000));
    }

    private int lastKnown(Series one, int simulation) {
        return IntStream.range(0, hist.pastYears)
                .filter(y -> one.values().at(simulation, y) > 0 && one.errors().at(simulation, y) > 0)
                .max()
                .orElse(-1);
    }
}
