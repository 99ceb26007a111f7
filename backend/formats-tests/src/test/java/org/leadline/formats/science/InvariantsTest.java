package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.observation.Data;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Rule;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.definition.Definitions;

/** What must hold for every structure of OM and every kind of rule. Results have single precision, hence 1e-4 percent. */
class InvariantsTest {
    private static final String SEEDS = "org.leadline.formats.science.RandomModels#seeds";
    private static final String EMP = "{'type': 'emp', 'indexFactor': 0.9, 'currentToTarget': 0.9";
    private static final List<String> INDEX_RULES = List.of(
            EMP + "}",
            EMP + ", 'mode': 'target'}",
            "{'type': 'index-target'}",
            "{'type': 'itarget'}",
            "{'type': 'data-limited', 'method': {'type': 'index-slope'}}",
            "{'type': 'formula', 'formula': 'lastOpenTac * exp(slope(index, 6))'}",
            "{'type': 'assessed', 'assessment': {'model': 'sca'}, 'hcr': {'type': 'msy'}}");
    private static final List<String> OTHER_RULES = List.of(
            "{'type': 'average-catch'}",
            "{'type': 'constant-catch', 'tac': 100}",
            "{'type': 'constant-f', 'f': 0.1}",
            "{'type': 'fmsy'}",
            "{'type': 'effort'}");

    static Stream<String> indexRules() {
        return INDEX_RULES.stream();
    }

    static Stream<String> fishingRules() {
        return Stream.concat(indexRules(), OTHER_RULES.stream());
    }

    static Stream<String> allRules() {
        return Stream.concat(fishingRules(), Stream.of("{'type': 'no-fishing'}"));
    }

    @Test
    void theseTestsKnowEveryRule() {
        assertThat(allRules()
                        .map(rule -> Definitions.procedure(Cases.json("{'rule': " + rule + "}"))
                                .rule()
                                .getClass()
                                .getName()))
                .containsAll(Arrays.stream(Rule.class.getPermittedSubclasses())
                        .map(Class::getName)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void aTacOfTenTimesTheBiomassGivesFiniteNumbersCappedFAndAShortfall(int seed) {
        ObjectNode model = RandomModels.noisy(seed);
        double tac = 10 * Cases.history(model, 1, 1).stock().biomass(0);
        Study study = Cases.study(model, 30, "{'rule': {'type': 'constant-catch', 'tac': " + tac + "}}");
        Replay replay = Simulator.of(study, 0).replay(1, 0);
        for (int year = FIRST; year < FIRST + 30; year++) {
            for (Quantity quantity : List.of(
                    Quantity.SSB,
                    Quantity.BIOMASS,
                    Quantity.RECRUITS,
                    Quantity.CATCH,
                    Quantity.DISCARDS,
                    Quantity.SSB_SSBMSY,
                    Quantity.F_FMSY)) {
                assertThat(replay.truth(quantity, year)).isFinite().isNotNegative();
            }
            assertThat(replay.truth(Quantity.F, year))
                    .isEqualTo((float) model.get("maxF").doubleValue());
            assertThat(replay.truth(Quantity.CATCH, year) + replay.truth(Quantity.SHORTFALL, year))
                    .isCloseTo(tac, withinPercentage(1e-4));
        }
        RunSummary summary = RunSummary.withoutCharts(study);
        summary.add(replay.block());
        assertThat(summary.warnings())
                .contains(new Warning(0, 0, "shortfall", Event.SHORTFALL.message(), 1, 30, 1, FIRST));
    }

    @ParameterizedTest
    @MethodSource("fishingRules")
    void aClosedFisheryYieldsNoSamplesAndCanReopen(String rule) {
        ObjectNode model = Cases.with(
                RandomModels.noisy(4), "observation.catchAtLength", "{'samples': 50, 'binWidth': 10, 'bins': 12}");
        model.withObjectProperty("observation")
                .withArrayProperty("indices")
                .add(Cases.json("{'name': 'CPUE', 'tracks': 'vulnerable', 'cpue': true, 'cv': 0.1}"));
        for (int closure : new int[] {FIRST, FIRST + 4}) {
            Replay replay = Cases.replay(
                    model,
                    12,
                    "{'rule': %s, 'management': {'maxChange': 0.1}, 'schedule': {'fixedTacs': {'%d': 0, '%d': 0, '%d': 0}}}"
                            .formatted(rule, closure, closure + 1, closure + 2));
            Data data = replay.observations();
            for (int year = closure - 1; year <= closure + 3; year++) {
                boolean open = year < closure || year == closure + 3;
                assertThat(List.of(
                                replay.truth(Quantity.CATCH, year) > 0,
                                data.catchAtAge(year) != null,
                                data.catchAtLength(year) != null,
                                !Double.isNaN(data.index(1, year))))
                        .as("catch, ages, lengths and catch rate in %d", year)
                        .containsOnly(open);
                assertThat(data.index(0, year)).isPositive();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("indexRules")
    void anIndexSeenEveryOtherYearStillGivesAdvice(String rule) {
        ObjectNode model = Cases.with(RandomModels.noisy(2), "observation.indices[0].every", "2");
        Replay replay = Cases.replay(model, 20, "{'rule': " + rule + ", 'schedule': {'interval': 2}}");
        assertThat(replay.observations().index(0, FIRST)).isNaN();
        assertThat(replay.advice().stream().flatMap(advice -> advice.events().stream()))
                .noneMatch(event -> event.kind() == Event.Kind.FAILURE);
        assertThat(replay.advice().stream().map(Advice::tac).distinct().count()).isGreaterThan(5);
    }

    @Test
    void empKeepsItsTacAndCountsItInTheYearsWithoutAnIndex() {
        Replay replay = Cases.replay(RandomModels.noisy(2), 10, "{'rule': " + EMP + ", 'indexFrequency': [2]}}");
        for (int i = 1; i < 10; i++) {
            Advice advice = replay.advice().get(i);
            assertThat(advice.events().contains(Event.NO_RECENT_INDEX)).isEqualTo(i % 2 == 1);
            assertThat(advice.tac() == replay.advice().get(i - 1).tac()).isEqualTo(i % 2 == 1);
        }
    }

    @ParameterizedTest
    @MethodSource("allRules")
    void fixedTacsForTheFirstTwoYearsBindEveryProcedure(String rule) {
        String tacs = "{'2026': 111, '2027': 77}";
        String management =
                rule.contains("effort") ? "'tune': 2" : "'management': {'cap': 60, 'abcToTac': 0.5, 'maxChange': 0.1}";
        ObjectNode study = Cases.studyJson(
                RandomModels.noisy(5),
                4,
                "{'rule': " + rule + ", " + management + "}",
                "{'rule': " + rule + ", 'schedule': {'firstYear': 2026, 'interval': 5, 'fixedTacs': {'2026': 5}}}");
        Simulator forAll = Simulator.of(Definitions.study(Cases.with(study, "fixedTacs", tacs)), 0);
        Replay own = Cases.replay(
                RandomModels.noisy(5),
                4,
                "{'rule': " + rule + ", 'schedule': {'firstYear': 2028, 'fixedTacs': " + tacs + "}}");
        for (Replay replay : List.of(forAll.replay(1, 0), forAll.replay(1, 1), own)) {
            assertThat(Cases.series(replay, Quantity.TAC, FIRST, FIRST + 1)).containsExactly(111, 77);
            assertThat(Cases.series(replay, Quantity.CATCH, FIRST, FIRST + 1)).containsExactly(111, 77);
            assertThat(replay.advice().get(2).events()).contains(Event.UPDATE);
        }
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void withoutNoiseFishingAtFmsySettlesAtSsbMsyAndNoOtherFYieldsMore(int seed) {
        Simulator simulator = Simulator.of(
                Cases.study(
                        RandomModels.steady(seed),
                        200,
                        "{'rule': {'type': 'fmsy'}}",
                        "{'rule': {'type': 'fmsy', 'fraction': 0.85}}",
                        "{'rule': {'type': 'fmsy', 'fraction': 1.15}}"),
                0);
        int end = FIRST + 199;
        for (Quantity ratio : List.of(Quantity.SSB_SSBMSY, Quantity.F_FMSY, Quantity.CATCH_MSY)) {
            assertThat(simulator.replay(1, 0).truth(ratio, end))
                    .as(ratio.label())
                    .isCloseTo(1, within(1e-5));
        }
        assertThat(simulator.replay(1, 1).truth(Quantity.CATCH_MSY, end)).isLessThan(1);
        assertThat(simulator.replay(1, 2).truth(Quantity.CATCH_MSY, end)).isLessThan(1);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void withConstantMAndNoFishingTotalNumbersDoNotDependOnThePlusGroup(int seed) {
        ObjectNode model = Cases.with(
                RandomModels.steady(seed),
                "sexes[*].naturalMortality",
                "0.2",
                "sexes[*].weight",
                "1",
                "sexes[0].maturity",
                "1",
                "recruitment.sigma",
                "0.5",
                "history",
                "{'type': 'depletion', 'depletion': 1, 'effort': {'1996': 1}}",
                "maxF",
                "1e-12");
        String closed = "{'rule': {'type': 'no-fishing'}}";
        double[] few = Cases.series(
                Cases.replay(Cases.with(model, "ages.last", "3"), 40, closed), Quantity.BIOMASS, 1996, FIRST + 39);
        double[] many = Cases.series(
                Cases.replay(Cases.with(model, "ages.last", "40"), 40, closed), Quantity.BIOMASS, 1996, FIRST + 39);
        assertThat(few[0]).isCloseTo(1000 / (1 - Math.exp(-0.2)), withinPercentage(1e-4));
        assertThat(few).containsExactly(many, within(1e-6 * few[0]));
    }

    @ParameterizedTest
    @CsvSource({
        "implementation.bias, 1",
        "implementation.cv, 0",
        "implementation.cv, 0.2",
        "implementation.autocorrelation, 0",
        "management.attainment, 1",
        "management.abcToTac, 1",
        "management.cap, 120",
        "management.maxChange, 0.1"
    })
    void aTinyChangeToAnImplementationSettingMakesATinyChange(String path, double value) {
        for (int seed : new int[] {0, 1, 2}) {
            double[] before = ssbWith(seed, path, value);
            double[] after = ssbWith(seed, path, value + 1e-6);
            assertThat(after).containsExactly(before, within(1e-4 * before[0]));
            assertThat(ssbWith(seed, path, value * 1.2 + 0.2))
                    .as("a large change shows")
                    .isNotEqualTo(before);
        }
    }

    private static double[] ssbWith(int seed, String path, double value) {
        ObjectNode study = Cases.studyJson(
                Cases.with(RandomModels.noisy(seed), "implementation.cv", "0.1"),
                30,
                "{'rule': {'type': 'fmsy', 'fraction': 0.8}}");
        String owner = path.startsWith("management") ? "procedures[0]." : "operatingModels[0].";
        return Cases.series(
                Simulator.of(Definitions.study(Cases.with(study, owner + path, "" + value)), 0)
                        .replay(1, 0),
                Quantity.SSB,
                FIRST,
                FIRST + 29);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aSimulationDependsOnNeitherItsBlockNorTheOtherProcedures(int seed) {
        String emp = "{'rule': {'type': 'emp'}, 'schedule': {'interval': 2, 'dataLag': 1}}";
        Simulator together = Simulator.of(
                Cases.study(RandomModels.noisy(seed), 10, "{'rule': {'type': 'constant-catch', 'tac': 1e5}}", emp), 0);
        ResultBlock alone =
                Simulator.of(Cases.study(RandomModels.noisy(seed), 10, emp), 0).simulate(4, 1);
        ResultBlock all = together.simulate(1, 4);
        ResultBlock forMetrics = together.simulateForMetrics(3, 2);
        for (Quantity quantity : Quantity.values()) {
            for (int y = 0; y < all.years(); y++) {
                assertThat((Float) quantity.in(all, 1, 3, y)).isEqualTo((Float) quantity.in(alone, 0, 0, y));
                if (y >= all.historicalYears()) {
                    assertThat((Float) quantity.in(forMetrics, 1, 1, y)).isEqualTo((Float) quantity.in(alone, 0, 0, y));
                }
            }
        }
    }
}
