package org.leadline.formats.atage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.YearRange;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** Writes an assessment's tables as the sexes, fleets and history of an OM, and its iterations as the draws. */
final class StockWriter {
    private static final double LEAST_M = 0.001;
    private static final double LARGEST_F = 20;

    private final List<StockAtAge> iterations;
    private final StockAtAge first;
    private final YearsAndAges span;

    /** By sex: what a mature fish that lives to spawn adds to SSB; null where that is its weight in every iteration. */
    private final List<@Nullable AtAge> fecundities = new ArrayList<>();

    StockWriter(List<StockAtAge> iterations) {
        this.iterations = iterations;
        first = iterations.get(0);
        span = first.span();
        for (int s = 0; s < first.sexes().size(); s++) {
            int sex = s;
            List<AtAge> each =
                    iterations.stream().map(stock -> fecundity(stock, sex)).toList();
            boolean isWeight = IntStream.range(0, each.size())
                    .allMatch(i -> each.get(i)
                            .isSame(iterations.get(i).sexes().get(sex).weight()));
            // The draws share the largest, and each one's maturity takes it down.
            fecundities.add(
                    isWeight
                            ? null
                            : span.table((y, a) -> each.stream()
                                    .mapToDouble(table -> table.at(y, a))
                                    .max()
                                    .orElseThrow()));
        }
    }

    void addTo(ObjectNode model, ReportedBenchmarks benchmarks, ImportRemarks remarks) {
        model.putObject("years").put("first", span.firstYear()).put("lastHistorical", span.lastYear());
        model.putObject("ages")
                .put("first", span.firstAge())
                .put("last", span.firstAge() + span.ages() - (first.plusGroup() ? 1 : 0));
        if (first.spawningTime() > 0) {
            model.putObject("seasons").put("spawningTime", first.spawningTime());
        }
        ArrayNode sexes = model.putArray("sexes");
        IntStream.range(0, first.sexes().size()).forEach(s -> sexes.add(sex(s)));
        YearRange recent = span.recent(benchmarks.recentYears());
        ArrayNode fleets = model.putArray("fleets");
        first.fleets().forEach(fleet -> fleets.add(fleet(fleet, recent, benchmarks.ofLandings())));
        ObjectNode history = model.putObject("history").put("type", "assessment");
        history.set("numbers", numbers(first));
        history.set("f", f(first));
        ObjectNode future = model.putObject("future");
        List.of("biology", "selectivity")
                .forEach(part -> future.putObject(part)
                        .putObject("years")
                        .put("from", recent.from())
                        .put("to", recent.to()));
        double largest = iterations.stream()
                .flatMapToDouble(stock -> IntStream.range(0, span.years())
                        .mapToDouble(y -> stock.fleets().stream()
                                .mapToDouble(fleet -> fleet.f(y))
                                .sum()))
                .max()
                .orElseThrow();
        model.put("maxF", Math.max(3, Math.min(LARGEST_F, Math.ceil(2 * largest))));
        note(recent, remarks);
    }

    /** Each holds what sets its iteration apart from the first. */
    List<AssessmentResults.Drawn> draws() {
        return iterations.stream()
                .map(stock -> {
                    ObjectNode draw = Json.object();
                    draw.set("numbers", numbers(stock));
                    draw.set("f", f(stock));
                    for (int s = 0; s < first.sexes().size(); s++) {
                        int sex = s;
                        String name = first.sexes().get(s).name();
                        putIfOther(draw, "naturalMortality", name, stock, one -> List.of(mortality(one, sex)), true);
                        putIfOther(
                                draw,
                                "weight",
                                name,
                                stock,
                                one -> List.of(one.sexes().get(sex).weight()),
                                false);
                        putIfOther(draw, "maturity", name, stock, one -> List.of(maturity(one, sex)), false);
                    }
                    for (int k = 0; k < first.fleets().size(); k++) {
                        int fleet = k;
                        String name = first.fleets().get(k).name();
                        putIfOther(
                                draw,
                                "selectivity",
                                name,
                                stock,
                                one -> selectivity(one.fleets().get(fleet)),
                                false);
                        putIfOther(
                                draw,
                                "retention",
                                name,
                                stock,
                                one -> retention(one.fleets().get(fleet)),
                                true);
                        putIfOther(
                                draw,
                                "landedWeight",
                                name,
                                stock,
                                one -> landedWeights(one.fleets().get(fleet)),
                                true);
                    }
                    return new AssessmentResults.Drawn(draw, stock::ssb, stock::recruits, unfishedSsbPerRecruit(stock));
                })
                .toList();
    }

    /** With the first year's biology, which an OM's R0 and steepness refer to. */
    double unfishedSsbPerRecruit(StockAtAge stock) {
        double total = 0;
        for (int s = 0; s < stock.sexes().size(); s++) {
            AtAge mortality = mortality(stock, s);
            double alive = first.recruitShare(s, 0);
            for (int a = 0; a < span.ages(); a++) {
                double m = mortality.at(0, a);
                alive /= stock.plusGroup() && a == span.ages() - 1 ? 1 - Portable.exp(-m) : 1;
                total += span.firstAge() + a == 0
                        ? 0
                        : alive * Portable.exp(-first.spawningTime() * m) * output(stock, s, 0, a);
                alive *= Portable.exp(-m);
            }
        }
        return total;
    }

    /** A table as a schedule, where the empty age that follows a last one without a plus group has 0. */
    JsonNode schedule(AtAge table) {
        return schedule(List.of(table), false);
    }

    private JsonNode schedule(List<AtAge> bySex, boolean repeatsLastAge) {
        List<JsonNode> each = bySex.stream()
                .map(table -> Schedules.byYear(
                        span.firstYear(),
                        span.lastYear(),
                        year -> ofAllAges(table.in(year - span.firstYear()), repeatsLastAge)))
                .toList();
        if (each.stream().allMatch(each.get(0)::equals)) {
            return each.get(0);
        }
        ObjectNode sexes = Json.object();
        IntStream.range(0, each.size())
                .forEach(s -> sexes.set(first.sexes().get(s).name(), each.get(s)));
        return sexes;
    }

    private double[] ofAllAges(double[] values, boolean repeatsLastAge) {
        return first.plusGroup()
                ? values
                : Vectors.of(
                        values.length + 1, a -> a < values.length ? values[a] : repeatsLastAge ? values[a - 1] : 0);
    }

    private void putIfOther(
            ObjectNode draw,
            String key,
            String name,
            StockAtAge stock,
            Function<StockAtAge, List<AtAge>> tables,
            boolean repeatsLastAge) {
        List<AtAge> own = tables.apply(stock);
        if (!areSame(own, tables.apply(first))) {
            draw.withObjectProperty(key).set(name, schedule(own, repeatsLastAge));
        }
    }

    private static boolean areSame(List<AtAge> some, List<AtAge> others) {
        return IntStream.range(0, some.size()).allMatch(s -> some.get(s).isSame(others.get(s)));
    }

    private ObjectNode sex(int s) {
        ObjectNode sex = Json.object().put("name", first.sexes().get(s).name());
        sex.set("naturalMortality", schedule(List.of(mortality(first, s)), true));
        sex.set("weight", schedule(first.sexes().get(s).weight()));
        sex.set("maturity", schedule(maturity(first, s)));
        AtAge fecundity = fecundities.get(s);
        if (fecundity != null) {
            sex.set("fecundity", schedule(fecundity));
        }
        if (first.sexes().size() > 1) {
            sex.set("recruits", schedule(List.of(span.table((y, a) -> first.recruitShare(s, y))), true));
        }
        return sex;
    }

    private AtAge mortality(StockAtAge stock, int s) {
        return span.table((y, a) ->
                Math.max(LEAST_M, stock.sexes().get(s).naturalMortality().at(y, a)));
    }

    /** What a fish that lives to the OM's time of spawning adds to SSB. */
    private double output(StockAtAge stock, int s, int y, int a) {
        return stock.sexes().get(s).spawning().at(y, a) * Portable.exp(first.spawningTime() * stock.z(s, y, a));
    }

    private static double matureShare(StockAtAge.Sex sex, int y, int a) {
        double given = Math.min(1, sex.maturity().at(y, a));
        return given == 0 && sex.spawning().at(y, a) > 0 ? 1 : given;
    }

    private AtAge fecundity(StockAtAge stock, int s) {
        StockAtAge.Sex sex = stock.sexes().get(s);
        return span.table((y, a) -> matureShare(sex, y, a) > 0
                ? output(stock, s, y, a) / matureShare(sex, y, a)
                : sex.weight().at(y, a));
    }

    private AtAge maturity(StockAtAge stock, int s) {
        AtAge fecundity = fecundities.get(s);
        return span.table((y, a) -> fecundity == null || fecundity.at(y, a) == 0
                ? matureShare(stock.sexes().get(s), y, a)
                : Math.min(1, output(stock, s, y, a) / fecundity.at(y, a)));
    }

    private ObjectNode fleet(StockAtAge.Fleet fleet, YearRange recent, boolean fixesMix) {
        ObjectNode json = Json.object().put("name", fleet.name());
        int from = recent.from() - span.firstYear();
        int last = span.years() - 1;
        double landed = Vectors.mean(Vectors.over(from, last, first::landings));
        if (first.fleets().size() > 1 && landed > 0) {
            json.put(
                    "share",
                    Schedules.rounded(Vectors.mean(Vectors.over(from, last, y -> first.landings(fleet, y))) / landed));
        }
        if (first.fleets().size() > 1 && fixesMix) {
            double[] f = Vectors.over(from, last, fleet::f);
            json.put(
                    "referenceF",
                    Schedules.rounded(
                            Arrays.stream(f).allMatch(value -> value > 0)
                                    ? Portable.exp(Arrays.stream(f)
                                            .map(Portable::log)
                                            .average()
                                            .orElseThrow())
                                    : Vectors.mean(f)));
        }
        json.set("selectivity", schedule(selectivity(fleet), false));
        json.set("weight", schedule(landedWeights(fleet), true));
        if (fleet.discards()) {
            json.set("retention", schedule(retention(fleet), true));
            json.set(
                    "discardWeight",
                    schedule(
                            fleet.bySex().stream()
                                    .map(StockAtAge.Take::discardWeight)
                                    .toList(),
                            true));
        }
        return json;
    }

    /** A year without fishing keeps that of the year before. */
    private List<AtAge> selectivity(StockAtAge.Fleet fleet) {
        double[] f = Vectors.of(span.years(), fleet::f);
        return fleet.bySex().stream()
                .map(take -> span.table((y, a) -> take.f(y, a) / f[y]).filled(0))
                .toList();
    }

    private List<AtAge> retention(StockAtAge.Fleet fleet) {
        return fleet.bySex().stream()
                .map(take -> span.table((y, a) -> take.landedF().at(y, a) / take.f(y, a))
                        .filled(fleet.lands() ? 1 : 0))
                .toList();
    }

    private ObjectNode numbers(StockAtAge stock) {
        ObjectNode numbers = Json.object();
        for (StockAtAge.Sex sex : stock.sexes()) {
            ObjectNode years = numbers.putObject(sex.name());
            IntStream.range(0, span.years())
                    .forEach(y -> years.set(
                            Integer.toString(span.firstYear() + y),
                            Schedules.array(ofAllAges(sex.numbers().in(y), false))));
        }
        return numbers;
    }

    private ObjectNode f(StockAtAge stock) {
        ObjectNode f = Json.object();
        stock.fleets().forEach(fleet -> f.set(fleet.name(), Schedules.array(Vectors.of(span.years(), fleet::f))));
        return f;
    }

    private void note(YearRange recent, ImportRemarks remarks) {
        remarks.note("The projection and the reference points have the mean biology and selectivity of "
                + recent.inWords()
                + (first.fleets().size() > 1 ? ", and the fleets share the TAC as they shared the landings then" : "")
                + ". F is the largest over the ages, not their mean.");
        if (fecundities.stream().anyMatch(Objects::nonNull)) {
            remarks.note(
                    "SSB counts the fish alive at " + Words.brief(first.spawningTime())
                            + " of the year. The OM's fecundity holds whatever else the source's SSB has: its own weights or eggs, or other shares of M and F before spawning.");
        }
        if (first.fleets().stream().anyMatch(StockAtAge.Fleet::discards)) {
            remarks.note(
                    "Only the discards that die are known, so the OM's all die. A TAC limits the landings unless its MP counts the dead catch, and the fleets go on discarding as lately.");
        }
        String bycatch = first.fleets().stream()
                .filter(fleet -> !fleet.lands())
                .map(StockAtAge.Fleet::name)
                .collect(Collectors.joining(", "));
        if (!bycatch.isEmpty()) {
            remarks.note("These fleets land nothing, and keep the last year's F under every MP: " + bycatch + ".");
        }
        if (!first.plusGroup()) {
            remarks.note(
                    "The last age is no plus group. The OM has one more age, whose fish weigh nothing and are not caught.");
        }
        if (first.sexes().stream().anyMatch(sex -> sex.naturalMortality().any(m -> m < LEAST_M))) {
            remarks.note("Natural mortality below " + Words.number(LEAST_M) + " is raised to that.");
        }
        if (iterations.stream().anyMatch(stock -> !areSame(discardWeights(stock), discardWeights(first)))) {
            remarks.note(
                    "The weights in the discards differ between the iterations. Every draw has those of the first.");
        }
    }

    private static List<AtAge> landedWeights(StockAtAge.Fleet fleet) {
        return fleet.bySex().stream().map(StockAtAge.Take::landedWeight).toList();
    }

    private static List<AtAge> discardWeights(StockAtAge stock) {
        return stock.fleets().stream()
                .filter(StockAtAge.Fleet::discards)
                .flatMap(fleet -> fleet.bySex().stream())
                .map(StockAtAge.Take::discardWeight)
                .toList();
    }
}
