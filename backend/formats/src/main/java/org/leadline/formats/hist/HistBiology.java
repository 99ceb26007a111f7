package org.leadline.formats.hist;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.r.RArray;
import org.leadline.formats.text.Json;

/** The stock of a Hist: its one sex, and its recruitment. */
final class HistBiology {
    static final String SEX = "both";
    private static final double LEAST_MATURE = 1e-6;

    private final Hist hist;
    private final DrawWriter draws;
    private final Hist.AtAge mortality;
    private final Hist.AtAge weight;
    private final Hist.AtAge maturity;
    private final Hist.AtAge output;

    HistBiology(Hist hist, DrawWriter draws) {
        this.hist = hist;
        this.draws = draws;
        mortality = hist.atAge(hist.stock, "M_ageArray");
        weight = hist.ofTheLiving(hist.atAge(hist.stock, "Wt_age"));
        maturity = hist.ofTheLiving(hist.atAge(hist.stock, "Mat_age"));
        output = hist.stock.has("Fec_Age") ? hist.ofTheLiving(hist.atAge(hist.stock, "Fec_Age")) : this::matureWeight;
    }

    /** The share of the year that has gone at spawning. */
    double spawningTime() {
        JsonNode time = draws.uncertain(hist.bySimulation(hist.stock, "spawn_time_frac", 0));
        if (!time.isNumber()) {
            throw hist.stock
                    .get("spawn_time_frac")
                    .refusal("differs between simulations, which an OM cannot represent");
        }
        return time.asDouble();
    }

    ObjectNode sex(List<String> notes) {
        ObjectNode sex = Json.object().put("name", SEX);
        sex.set("naturalMortality", draws.schedule("naturalMortality", SEX, mortality));
        sex.set("weight", draws.schedule("weight", SEX, weight));
        if (hist.anywhere(
                (s, age, y) -> age == 0 || Schedules.isSame(output.at(s, age, y), matureWeight(s, age, y)) ? 0 : 1)) {
            Hist.AtAge mature =
                    (s, age, y) -> Math.max(maturity.at(s, age, y), output.at(s, age, y) > 0 ? LEAST_MATURE : 0);
            sex.set("maturity", draws.schedule("maturity", SEX, mature));
            sex.set(
                    "fecundity",
                    draws.schedule(
                            "fecundity",
                            SEX,
                            (s, age, y) -> output.at(s, age, y) > 0 ? output.at(s, age, y) / mature.at(s, age, y) : 0));
        } else {
            sex.set("maturity", draws.schedule("maturity", SEX, maturity));
        }
        ObjectNode growth = Json.object();
        boolean usable = add(growth, "linf", "Linf", 1e-9, 1e5)
                && add(growth, "k", "K", 1e-9, 10)
                && add(growth, "t0", "t0", -20, 5)
                && add(growth, "lengthCv", "LenCV", 0, 0.3);
        if (usable) {
            sex.set("growth", growth);
        }
        notes.add(
                usable
                        ? "Lengths follow the growth curve of Linf, K and t0 in all years. Weight, maturity and selectivity are the Hist's own at age, so lengths matter only to length samples and size limits."
                        : "Linf, K, t0 or LenCV is missing or out of range, so the OM has no lengths, and MPs that need them cannot run.");
        return sex;
    }

    ObjectNode recruitment() {
        JsonNode form = draws.uncertain(hist.bySimulation(hist.stock, "SRrel"));
        if (form.asInt() != 1 && form.asInt() != 2) {
            throw hist.stock
                    .get("SRrel")
                    .refusal(
                            "must be 1 or 2 in all simulations; a stock-recruit function written in R is not evaluated");
        }
        boolean ricker = form.asInt() == 2;
        IntToDoubleFunction r0 = hist.bySimulation(hist.stock, "R0");
        IntToDoubleFunction steepness = hist.bySimulation(hist.stock, "hs");
        IntToDoubleFunction theirs = hist.bySimulation(hist.stock, "SSBpR");
        double spawningTime = spawningTime();
        // MSEtool states its curve for the mean biology of several years, and an OM for that of the first. The curve is
        // the same.
        double[] ratio =
                Vectors.of(hist.simulations, s -> firstSsbPerRecruit(s, spawningTime) / theirs.applyAsDouble(s));
        ObjectNode recruitment = Json.object().put("type", ricker ? "ricker" : "beverton-holt");
        recruitment.set("r0", draws.uncertain(s -> {
            double h = steepness.applyAsDouble(s);
            return r0.applyAsDouble(s)
                    * (ricker
                            ? (1 + 0.8 * Math.log(ratio[s]) / Math.log(5 * h)) / ratio[s]
                            : (4 * h - (1 - h) / ratio[s]) / (5 * h - 1));
        }));
        recruitment.set("steepness", draws.uncertain(s -> {
            double h = steepness.applyAsDouble(s);
            return ricker ? h * Math.pow(ratio[s], 0.8) : h * ratio[s] / (1 - h + h * ratio[s]);
        }));
        recruitment.set("sigma", draws.uncertain(hist.bySimulation(hist.stock, "procsd")));
        return recruitment.set("autocorrelation", draws.uncertain(hist.bySimulation(hist.stock, "AC", 0)));
    }

    /** From a year on. The first columns are those of the first year's older fish. */
    void addDeviations(int fromY) {
        RArray deviations = hist.stock.get("Perr_y").array(hist.simulations, hist.years + hist.ages - 1);
        draws.errors(fromY, hist.years, (s, y) -> deviations.at(s, y + hist.ages - 1), "multipliers");
    }

    private double firstSsbPerRecruit(int simulation, double spawningTime) {
        double alive = 1;
        double total = 0;
        for (int age = 1; age < hist.ages; age++) {
            alive *= Math.exp(-mortality.at(simulation, age - 1, 0));
            double m = mortality.at(simulation, age, 0);
            double piledUp = hist.hasPlusGroup && age == hist.ages - 1 ? 1 / (1 - Math.exp(-m)) : 1;
            total += alive * piledUp * Math.exp(-spawningTime * m) * output.at(simulation, age, 0);
        }
        return total;
    }

    private double matureWeight(int simulation, int age, int y) {
        return weight.at(simulation, age, y) * maturity.at(simulation, age, y);
    }

    private boolean add(ObjectNode growth, String key, String name, double least, double most) {
        IntToDoubleFunction values = hist.bySimulation(hist.stock, name, Double.NaN);
        growth.set(key, draws.uncertain(values));
        return IntStream.range(0, hist.simulations)
                .mapToDouble(values)
                .allMatch(value -> value >= least && value <= most);
    }
}
