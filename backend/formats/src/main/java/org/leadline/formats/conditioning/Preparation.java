package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.conditioning.FitOptions;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.History;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Years;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Stock;
import org.leadline.formats.definition.Definitions;

/**
 * An OM made ready for a fit: it has the data's years, catches and observations, and nothing uncertain in its past.
 *
 * @param indexCvs for each index to fit, the CV of each observation
 * @param notes what was assumed, changed or left unused on the way
 */
record Preparation(
        ObjectNode json,
        OperatingModel model,
        Map<String, NavigableMap<Integer, Double>> indexCvs,
        List<String> notes) {

    /** Years times ages times sexes times fleets; a fit's time grows with this, and again with the years. */
    private static final int LARGEST = 100_000;

    /** Prepares a valid OM. Problems are placed in the conditioning, where the OM has the key {@code baseKey}. */
    static Preparation of(ObjectNode base, String baseKey, DataSet data, FitOptions options) {
        NavigableMap<Integer, Double> catches = data.catches().values();
        Years years = new Years(catches.firstKey(), catches.lastKey());
        Unfittable.refuse(
                Definitions.from(baseKey, () -> Definitions.read(OperatingModel.class, base)), years, baseKey);
        ObjectNode json = base.deepCopy();
        List<String> notes = new ArrayList<>();
        notes.add("The stock is taken to start "
                + (options.initialDepletion() < 1
                        ? "at " + Words.brief(100 * options.initialDepletion()) + "% of its unfished SSB"
                        : "unfished")
                + " in " + years.first() + ".");
        CentralValues central = new CentralValues();
        fixPast(json, central, notes);
        fixRegime(json, years, central);
        OperatingModel fixed = read(json, baseKey);
        Population population = new Population(fixed, 0, 1);
        population.simulateHistory(1);
        refuseWhatCannotBeFitted(population, years, baseKey);
        new CarriedOver(fixed, years, notes).adapt(json);

        json.putObject("years").put("first", years.first()).put("lastHistorical", years.lastHistorical());
        putCatches(json, population, catches, notes);
        forgetRecruits((ObjectNode) json.get("recruitment"), years);
        json.remove("lastTac");
        Double lastTac = data.tacs().get(years.lastHistorical());
        if (lastTac != null) {
            json.put("lastTac", lastTac);
        }
        var indexCvs = new RealObservations(fixed, data, years, options, central, notes)
                .addTo(json.get("observation") instanceof ObjectNode given ? given : json.putObject("observation"));
        if (!central.fixed().isEmpty()) {
            notes.add("A fit needs one value of each parameter, so these were set to their means: "
                    + String.join(", ", central.fixed()) + ". Make one a factor to keep its uncertainty.");
        }
        noteLaterTacs(data, years, notes);
        OperatingModel prepared = read(json, baseKey);
        requireLanded(prepared, baseKey);
        return new Preparation(json, prepared, indexCvs, notes);
    }

    private static OperatingModel read(ObjectNode json, String baseKey) {
        return Definitions.from(baseKey, () -> Definitions.operatingModel(json));
    }

    private static void fixPast(ObjectNode json, CentralValues central, List<String> notes) {
        boolean noisy = false;
        for (JsonNode sex : json.get("sexes")) {
            noisy |= sex.hasNonNull("yearlyCv");
            ((ObjectNode) sex).remove("yearlyCv");
        }
        if (noisy) {
            notes.add("Random variation of biology between years (yearlyCv) was removed: it cannot be fitted.");
        }
        central.fix(json, "", List.of("sexes", "areas", "fleets", "maxF"));
        ObjectNode recruitment = (ObjectNode) json.get("recruitment");
        central.fix(recruitment, "recruitment", List.of("steepness", "sigma", "autocorrelation"));
        new CentralValues().fix(recruitment, "recruitment", List.of("r0"));
    }

    private static void fixRegime(ObjectNode json, Years years, CentralValues central) {
        if (json.at("/recruitment/regimes/from").asInt(Integer.MAX_VALUE) <= years.lastHistorical()) {
            central.fix(json.withObject("/recruitment"), "recruitment", List.of("regimes"));
        }
    }

    private static void refuseWhatCannotBeFitted(Population population, Years years, String baseKey) {
        if (population.stock().areas() > 1) {
            throw new InvalidInputException(
                    baseKey + ".areas",
                    "areas that differ in density or mixing cannot be conditioned; remove them, or make them alike");
        }
        long size = (long) years.count()
                * population.shape().cells()
                * population.shape().fleets();
        if (size > LARGEST) {
            throw new InvalidInputException(
                    baseKey,
                    "years × ages × sexes × fleets is " + size + ", and conditioning takes at most " + LARGEST
                            + "; merge fleets, or lower the plus group");
        }
    }

    /**
     * Splits each year's catch as the base OM's fleets landed theirs in that year, or else by their shares. A fleet that
     * only discards gets dead discards on top, in the base OM's ratio to the landings.
     */
    private static void putCatches(
            ObjectNode json, Population base, NavigableMap<Integer, Double> catches, List<String> notes) {
        OperatingModel model = base.model();
        Stock stock = base.stock();
        int fleets = model.fleets().size();
        ObjectNode byFleet = json.putObject("history").put("type", "catch").putObject("catch");
        List<ArrayNode> series =
                model.fleetNames().stream().map(byFleet::putArray).toList();
        Set<String> discarding = new LinkedHashSet<>();
        catches.forEach((year, total) -> {
            int y = Math.max(0, year - model.years().first());
            boolean known = y < model.years().count()
                    && !(model.history() instanceof History.Depletion)
                    && stock.landings(y) > 0;
            int like = known ? y : stock.lastFished(model.years().count() - 1);
            double[] parts = IntStream.range(0, fleets)
                    .mapToDouble(k -> known ? stock.landings(y, k) : stock.share(k))
                    .toArray();
            double sum = Arrays.stream(parts).sum();
            for (int k = 0; k < fleets; k++) {
                boolean discards = base.biology().in(like).onlyDiscards(k) && stock.landings(like) > 0;
                series.get(k).add(total * (discards ? stock.catchOf(like, k) / stock.landings(like) : parts[k] / sum));
                if (discards) {
                    discarding.add(Words.quote(model.fleetNames().get(k)));
                }
            }
        });
        if (fleets > 1) {
            notes.add("The data have one catch a year. It was split between the fleets as in the base OM's history,"
                    + " and by their shares after it.");
        }
        if (!discarding.isEmpty()) {
            notes.add("The data's catches are landings. The dead discards of " + String.join(", ", discarding)
                    + " were added in the ratio to the landings that they have in the base OM.");
        }
    }

    /** A catch that went to a fleet in a year in which it only discards would be fitted as dead discards. */
    private static void requireLanded(OperatingModel prepared, String baseKey) {
        Population population = new Population(prepared, 0, 1);
        population.simulateHistory(1);
        Map<String, List<Double>> byFleet = ((History.Catches) prepared.history()).landings();
        prepared.observation().observedCatch().forEach((year, total) -> {
            int y = year - prepared.years().first();
            double landed = IntStream.range(0, byFleet.size())
                    .filter(k -> !population.biology().in(y).onlyDiscards(k))
                    .mapToDouble(k -> Objects.requireNonNull(
                                    byFleet.get(prepared.fleetNames().get(k)))
                            .get(y))
                    .sum();
            if (Math.abs(landed - total) > 1e-4 * total) {
                throw new InvalidInputException(
                        baseKey + ".fleets",
                        "the catch of " + year + " cannot be split between the fleets, since those that only discard"
                                + " in that year are not the same as in the base OM's history");
            }
        });
    }

    private static void forgetRecruits(ObjectNode recruitment, Years years) {
        for (String key : List.of("multipliers", "recruits")) {
            if (recruitment.get(key) instanceof ObjectNode byYear) {
                byYear.properties().removeIf(year -> Integer.parseInt(year.getKey()) <= years.lastHistorical());
            }
        }
    }

    private static void noteLaterTacs(DataSet data, Years years, List<String> notes) {
        Map<Integer, Double> later = data.tacs().tailMap(years.lastHistorical(), false);
        if (!later.isEmpty()) {
            notes.add("The history ends with the last catch, in " + years.lastHistorical()
                    + ". The TACs set since belong in a run as its fixed TACs: "
                    + later.entrySet().stream()
                            .map(tac -> Words.number(tac.getValue()) + " in " + tac.getKey())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (data.lastHistoricalYear() != years.lastHistorical()) {
            notes.add("In simulations, MPs' calibration windows end in " + years.lastHistorical()
                    + ", the year of the last catch. In advice on these data they end in "
                    + data.lastHistoricalYear() + ", unless you change the data's last historical year.");
        }
    }
}
