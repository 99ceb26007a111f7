package org.leadline.formats.hist;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;
import org.leadline.formats.text.Json;

/** The one fleet of a Hist, its history, and how closely it follows advice. */
final class HistFishery {
    static final String FLEET = "Fishery";
    private static final double ROUNDING = 1e-6;

    private final Hist hist;
    private final DrawWriter draws;

    /** By an F of 1, with the dead discards. */
    private final Hist.AtAge killed;

    private final Hist.Yearly uncappedF;

    HistFishery(Hist hist, DrawWriter draws) {
        this.hist = hist;
        this.draws = draws;
        RArray effort = hist.fleet.get("Find").array(hist.simulations, hist.pastYears);
        IntToDoubleFunction catchability = hist.bySimulation(hist.fleet, "qs");
        uncappedF = (s, y) -> effort.at(s, y) * catchability.applyAsDouble(s);
        killed = hist.ofTheLiving(capped(hist.atAge(hist.fleet, "V_real", "V")));
    }

    /** MSEtool cuts a historical F off at maxF age by age, which flattens that year's selectivity. */
    private Hist.AtAge capped(Hist.AtAge share) {
        double largest = hist.largestF();
        return (s, age, y) -> y >= hist.pastYears || uncappedF.at(s, y) <= largest
                ? share.at(s, age, y)
                : Math.min(1, uncappedF.at(s, y) * share.at(s, age, y) / largest);
    }

    /** MSEtool keeps the shares that die and that are landed. With discard mortality they give the share that is caught. */
    ObjectNode fleet(List<String> notes) {
        Hist.AtAge retained = capped(hist.atAge(hist.fleet, "retA_real", "retA"));
        Hist.AtAge landed = (s, age, y) -> Math.min(killed.at(s, age, y), retained.at(s, age, y));
        Hist.AtAge given =
                Hist.hasValues(hist.fleet, "Fdisc_array1") ? hist.atAge(hist.fleet, "Fdisc_array1") : (s, age, y) -> 1;
        boolean consistent = !hist.anywhere((s, age, y) -> killed.at(s, age, y)
                - landed.at(s, age, y)
                - given.at(s, age, y) * (1 - landed.at(s, age, y))
                - ROUNDING);
        if (!consistent) {
            notes.add(
                    "Fdisc does not account for the fish that die and are not landed, so the OM takes them as all that are released, with a discard mortality of 1. That matters only under size limits.");
        }
        Hist.AtAge dying = consistent ? given : (s, age, y) -> 1;
        Hist.AtAge caught = (s, age, y) -> Math.min(
                1,
                landed.at(s, age, y)
                        + (dying.at(s, age, y) > 0
                                ? (killed.at(s, age, y) - landed.at(s, age, y)) / dying.at(s, age, y)
                                : 0));

        ObjectNode fleet = Json.object().put("name", FLEET);
        fleet.set("selectivity", draws.schedule("selectivity", FLEET, caught));
        fleet.set(
                "retention",
                draws.schedule(
                        "retention",
                        FLEET,
                        (s, age, y) -> caught.at(s, age, y) > 0 ? landed.at(s, age, y) / caught.at(s, age, y) : 1));
        fleet.set("discardMortality", draws.schedule("discardMortality", FLEET, dying));
        if (hist.fleet.has("Wt_age_C")) {
            Hist.AtAge inCatch = hist.atAge(hist.fleet, "Wt_age_C");
            Hist.AtAge inStock = hist.atAge(hist.stock, "Wt_age");
            if (hist.anywhere((s, age, y) -> Schedules.isSame(inCatch.at(s, age, y), inStock.at(s, age, y)) ? 0 : 1)) {
                fleet.set("weight", draws.schedule("landedWeight", FLEET, inCatch));
            }
        }
        IntToDoubleFunction percent = hist.bySimulation(hist.fleet, "qinc", 0);
        fleet.set("qIncrease", draws.uncertain(s -> percent.applyAsDouble(s) / 100));
        fleet.set("qCv", draws.uncertain(hist.bySimulation(hist.fleet, "qcv", 0)));
        if (Hist.differsFrom(1, hist.fleet.find("qvar"))) {
            draws.errors(hist.pastYears, hist.years, projected(hist.fleet, "qvar"), "catchability", FLEET);
        }
        return fleet;
    }

    /** With the first year's numbers, from which the OM's own dynamics give the rest, or else with those of every year. */
    ObjectNode history(boolean everyYear) {

        IntFunction<JsonNode> counted = s -> {
            ObjectNode byYear = Json.object();
            IntStream.range(0, everyYear ? hist.pastYears : 1)
                    .forEach(y -> byYear.set(
                            Integer.toString(hist.firstYear + y),
                            Schedules.array(Vectors.of(
                                    hist.ageClasses(), age -> age == hist.ages ? 0 : hist.numbers(s, age, y)))));
            return byYear;
        };
        Hist.Yearly f = everyYear ? equivalentF() : (s, y) -> Math.min(hist.largestF(), uncappedF.at(s, y));
        IntFunction<JsonNode> fished = s -> Schedules.array(Vectors.of(hist.pastYears, y -> f.at(s, y)));
        draws.shared(counted, "numbers", HistBiology.SEX);
        draws.shared(fished, "f", FLEET);
        ObjectNode history = Json.object().put("type", everyYear ? "assessment" : "fishing-mortality");
        history.putObject("f").set(FLEET, fished.apply(0));
        history.putObject(everyYear ? "numbers" : "initialNumbers")
                .set(
                        HistBiology.SEX,
                        everyYear
                                ? counted.apply(0)
                                : counted.apply(0).elements().next());
        return history;
    }

    boolean endsAtLargestF() {
        return IntStream.range(0, hist.simulations)
                .anyMatch(s -> uncappedF.at(s, hist.pastYears - 1) > hist.largestF());
    }

    ObjectNode implementation() {
        IntToDoubleFunction bias = hist.bySimulation(hist.implementation, "TACFrac");
        Hist.Yearly ofTac = projected(hist.implementation, "TAC_y");
        Hist.Yearly ofEffort = projected(hist.implementation, "E_y");
        if (Hist.differsFrom(1, hist.implementation.get("TAC_y"))) {
            draws.errors(
                    hist.pastYears,
                    hist.years,
                    (s, y) -> ofTac.at(s, y) / bias.applyAsDouble(s),
                    "implementationErrors");
        }
        if (!Arrays.equals(
                hist.implementation.get("TAC_y").numbers(),
                hist.implementation.get("E_y").numbers())) {
            draws.errors(
                    hist.pastYears, hist.years, (s, y) -> ofEffort.at(s, y) / bias.applyAsDouble(s), "effortErrors");
        }
        ObjectNode json = Json.object().set("bias", draws.uncertain(bias));
        return json.set("cv", draws.uncertain(hist.bySimulation(hist.implementation, "TACSD")));
    }

    /** The F that kills as much as the Hist's does, where effort follows the vulnerable biomass as it does in an OM. */
    private Hist.Yearly equivalentF() {
        RArray f =
                hist.whole.get("AtAge", "F.Mortality").array(hist.simulations, hist.ages, hist.pastYears, hist.areas);
        Hist.AtAge weight = hist.atAge(hist.stock, "Wt_age");
        RArray size = hist.areas == 1 ? null : hist.stock.get("Asize").array(hist.simulations, hist.areas);
        return (s, y) -> {
            double dying = 0;
            double vulnerable = 0;
            double crowding = 0;
            for (int area = 0; area < hist.areas; area++) {
                double here = 0;
                for (int age = 0; age < hist.ages; age++) {
                    double biomass = hist.numbers.at(s, age, y, area) * weight.at(s, age, y);
                    dying += biomass * f.at(s, age, y, area);
                    here += biomass * killed.at(s, age, y);
                }
                vulnerable += here;
                crowding += here * here / (size == null ? 1 : size.at(s, area));
            }
            return crowding > 0 ? Math.min(Hist.LARGEST_F, dying * vulnerable / crowding) : 0;
        };
    }

    private Hist.Yearly projected(RValue part, String name) {
        RArray values = part.get(name).array(hist.simulations, hist.years - hist.pastYears);
        return (s, y) -> values.at(s, y - hist.pastYears);
    }
}
