package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;

/** The sheet Stock of an openMSE workbook, as an OM's ages, biology, recruitment and areas. */
final class StockSheet {
    private static final int OLDEST = 200;

    /** How far a bound moves off a limit that openMSE includes and an OM does not. */
    private static final double NUDGE = 1e-4;

    private static final double LOWEST_STEEPNESS = 0.2;

    private final ParameterSheet stock;
    private final CellOrigins origins;
    private final WorkbookFindings findings;

    StockSheet(ParameterSheet stock, CellOrigins origins, WorkbookFindings findings) {
        this.stock = stock;
        this.origins = origins;
        this.findings = findings;
    }

    /** The trends pass through the workbook's values in {@code middleYear}. */
    void fill(ObjectNode model, int middleYear) {
        origins.put(
                model.putObject("ages").put("first", 0), "ages.last", stock.single("maxage"), stock.place("maxage"));
        ObjectNode sex = model.putArray("sexes").addObject().put("name", "both");
        mortality(sex);
        growth(sex.putObject("growth"));
        maturity(sex.putObject("maturity"));
        yearlyVariation(sex);
        trends(sex, middleYear);
        recruitment(model.putObject("recruitment"));
        areas(model.putArray("areas"));
    }

    void fillDepletion(ObjectNode history) {
        Bounds depletion = above(0, "D");
        origins.put(history, "history.depletion", depletion, stock.place("D"));
        if (depletion.high() > 1) {
            findings.note(
                    "A depletion above 1 takes strong recruitment. A simulation that does not reach its depletion goes unfished through the history, and the run says how many did; openMSE draws those again.");
        }
    }

    private void growth(ObjectNode growth) {
        origins.required(growth, "growth.linf", stock, "Linf");
        origins.required(growth, "growth.k", stock, "K");
        origins.optional(growth, "growth.t0", stock, "t0");
        origins.put(growth, "growth.lengthCv", stock.bounds("LenCV", 0.1), stock.place("LenCV"));
        origins.put(growth, "growth.weightA", stock.single("a", 1e-5), stock.place("a"));
        origins.put(growth, "growth.weightB", stock.single("b", 3), stock.place("b"));
        if (!stock.has("t0")) {
            findings.note("t0 is left out, and taken to be 0.");
        }
        if (stock.bounds("K").isZero()) {
            stock.refuse(
                    "K",
                    "is 0, a placeholder for growth that openMSE is given in cpars, which a workbook does not hold");
        }
    }

    private void maturity(ObjectNode maturity) {
        origins.required(maturity, "maturity.length50", stock, "L50");
        origins.put(maturity, "maturity.length50To95", above(0, "L50_95"), stock.place("L50_95"));
        maturity.put("inAge", true);
        if (stock.bounds("L50").high() + stock.bounds("L50_95").high()
                > 0.99 * stock.bounds("Linf").low()) {
            findings.note(
                    "The lengths at 50% and 95% maturity are at most 95% and 99% of Linf, which these bounds may exceed.");
        }
    }

    /** M is a pair of bounds, or else with M2 the lower and the upper bound at each age. */
    private void mortality(ObjectNode sex) {
        int count = stock.count("M");
        double oldest = stock.single("maxage").low();
        origins.note("naturalMortality", stock.place("M"));
        if (count > 2 && (count == oldest || count == oldest + 1)) {
            mortalityByAge(sex.putArray("naturalMortality"), (int) oldest);
            return;
        }
        if (stock.count("M2") > 0 || count > 3) {
            stock.warn(
                    "M",
                    "has no value for each age from 0 or 1 to maxage. As in openMSE, its first two values are the bounds at all ages, and M2 is passed over");
        }
        Bounds exponent = stock.boundsOrZero("Mexp");
        if (exponent.isZero()) {
            sex.set("naturalMortality", stock.bounds("M").json());
        } else {
            mortalityByWeight(sex.putObject("naturalMortality"), exponent);
        }
    }

    private void mortalityByAge(ArrayNode byAge, int oldest) {
        double[] lower = stock.series("M");
        double[] upper = stock.count("M2") == lower.length ? stock.series("M2") : lower;
        if (stock.has("M2") && stock.count("M2") != lower.length) {
            stock.warn("M2", "does not have as many values as M, and is passed over");
        }
        for (int age = 0; age <= oldest; age++) {
            int at = Math.max(0, age - (oldest + 1 - lower.length));
            byAge.add(Bounds.of((lower[at] + upper[at]) / 2).json());
        }
        findings.note("M is by age, as in DLMtool"
                + (stock.count("M2") == lower.length ? ", and midway between M and M2 in every simulation" : "")
                + (lower.length == oldest ? "; age 0 has the value of age 1" : "")
                + ". MSEtool 3 takes its first two values for the bounds at all ages.");
    }

    /** M goes with weight^Mexp, and its mean over the mature ages is the given one where the parameters are at their middles. */
    private void mortalityByWeight(ObjectNode power, Bounds ofWeight) {
        double b = stock.single("b", 3).low();
        Bounds exponent = ofWeight.map(value -> value * b);
        double oldest = Math.min(OLDEST, stock.single("maxage").low());
        double mature = Math.min(stock.bounds("L50").middle(), meanLength(oldest));
        double mean = IntStream.rangeClosed(1, (int) oldest)
                .mapToDouble(this::meanLength)
                .filter(length -> length >= mature)
                .map(length -> StrictMath.pow(length, exponent.middle()))
                .average()
                .orElse(Double.NaN);
        double reference = exponent.middle() == 0 ? mature : StrictMath.pow(mean, 1 / exponent.middle());
        power.set("value", stock.bounds("M").json());
        power.set("atLength", Bounds.of(reference).json());
        origins.put(power, "naturalMortality.exponent", exponent, stock.place("Mexp") + ", times b");
        power.set(
                "shortest",
                Bounds.of(Math.max(meanLength(1), stock.bounds("Linf").middle() / 100))
                        .json());
        findings.note(
                "M goes with weight to the power Mexp, as in DLMtool; MSEtool 3 passes over Mexp. The given M holds at a length of "
                        + Words.brief(reference)
                        + ", which makes it the mean of the mature ages, and age 0 has about the M of age 1.");
    }

    private double meanLength(double age) {
        return stock.bounds("Linf").middle()
                * -StrictMath.expm1(-stock.bounds("K").middle()
                        * (age - stock.boundsOrZero("t0").middle()));
    }

    private void yearlyVariation(ObjectNode sex) {
        unlessZero(sex, "yearlyCv", "naturalMortality", stock.boundsOrZero("Msd"), stock.place("Msd"));
        unlessZero(sex, "yearlyCv", "linf", stock.boundsOrZero("Linfsd"), stock.place("Linfsd"));
        unlessZero(sex, "yearlyCv", "k", stock.boundsOrZero("Ksd"), stock.place("Ksd"));
    }

    private void trends(ObjectNode sex, int middleYear) {
        trend(sex, "naturalMortality", "Mgrad");
        trend(sex, "linf", "Linfgrad");
        trend(sex, "k", "Kgrad");
        if (sex.get("trends") instanceof ObjectNode trends) {
            trends.put("year", middleYear);
            findings.note(
                    "Mgrad, Linfgrad and Kgrad are trends in per cent a year, as in DLMtool; MSEtool 3 passes over them. The given values hold in "
                            + middleYear + ", the middle of history and projection.");
        }
    }

    private void trend(ObjectNode sex, String key, String name) {
        unlessZero(
                sex,
                "trends",
                key,
                stock.boundsOrZero(name).map(percent -> percent / 100),
                stock.place(name) + ", divided by 100");
    }

    private void unlessZero(ObjectNode sex, String group, String key, Bounds value, String place) {
        if (!value.isZero()) {
            origins.put(sex.withObjectProperty(group), group + "." + key, value, place);
        }
    }

    private void recruitment(ObjectNode recruitment) {
        Bounds form = stock.single("SRrel", 1);
        if (form.low() == 1 || form.low() == 2) {
            recruitment.put("type", form.low() == 1 ? "beverton-holt" : "ricker");
        } else if (form.isKnown()) {
            stock.refuse("SRrel", "must be 1 (Beverton-Holt) or 2 (Ricker); a workbook does not hold another curve");
        }
        origins.put(recruitment, "recruitment.r0", stock.single("R0", 1000), stock.place("R0"));
        origins.put(recruitment, "recruitment.steepness", above(LOWEST_STEEPNESS, "h"), stock.place("h"));
        // Left out of a draft, it would pass for 0.
        origins.put(
                recruitment,
                "recruitment.sigma",
                stock.require("Perr") ? stock.bounds("Perr") : Bounds.mistyped("?"),
                stock.place("Perr"));
        origins.optional(recruitment, "recruitment.autocorrelation", stock, "AC");
    }

    private Bounds above(double limit, String name) {
        Bounds given = stock.bounds(name);
        if (given.low() == limit) {
            findings.note(name + " must be above " + Words.number(limit) + ", so it starts at "
                    + Words.number(limit + NUDGE) + ".");
        }
        return given.map(value -> value == limit ? limit + NUDGE : value);
    }

    private void areas(ArrayNode areas) {
        ObjectNode first = areas.addObject().put("name", "Area 1");
        ObjectNode second = areas.addObject().put("name", "Area 2");
        Bounds share = split(first, second, "unfishedShare", "Frac_area_1");
        Bounds size = split(first, second, "size", "Size_area_1");
        if (share.varies() || size.varies()) {
            findings.note(
                    "The two areas' shares are drawn apart and scaled to add up to 1, so they spread a little less than their bounds.");
        }
        Bounds stay = stock.bounds("Prob_staying", 0.5);
        // Even if all of the second area's fish came over, no more than that could leave the first.
        double least = share.high() < 1 ? 1 - (1 - share.high()) / share.high() : 0;
        if (stay.low() >= 0 && stay.low() < least) {
            stock.warn(
                    "Prob_staying",
                    "is too low to keep the share Frac_area_1 in the first area, and is raised to "
                            + Words.brief(least));
            stay = stay.map(value -> Math.max(value, least));
        }
        origins.put(first, "stay", stay, stock.place("Prob_staying"));
    }

    /** Gives the second area what the first leaves. */
    private Bounds split(ObjectNode first, ObjectNode second, String key, String name) {
        Bounds share = stock.bounds(name, 0.5);
        origins.put(first, key, share, stock.place(name));
        second.set(key, share.map(value -> 1 - value).json());
        return share;
    }
}
