package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;

class MeasuresTest {
    private static final String AREAS =
            "[{'name': 'bay', 'unfishedShare': 0.3, 'stay': 1}, {'name': 'sea', 'unfishedShare': 0.7}]";

    private static Replay atCurrentEffort(ObjectNode model, String measures) {
        return Cases.replay(model, 40, "{'rule': {'type': 'effort'}, 'measures': " + measures + "}");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 4})
    void effortScalesTheLastHistoricalFWithItsImplementationErrorAndNoTac(int seed) {
        Replay replay = Cases.replay(
                Cases.with(RandomModels.steady(seed), "implementation.bias", "1.2"),
                5,
                "{'rule': {'type': 'effort', 'effort': 0.5}}");
        assertThat(Cases.series(replay, Quantity.F, FIRST, FIRST + 4))
                .containsOnly(new double[] {0.6 * replay.truth(Quantity.F, 2025)}, within(1e-6));
        assertThat(replay.truth(Quantity.TAC, FIRST)).isNaN();
    }

    @Test
    void withATacAndAnEffortLimitTheStricterBinds() {
        String procedure = "{'rule': {'type': 'constant-catch', 'tac': %d}, 'measures': {'effortLimit': 0.5}}";
        Replay limited = Cases.replay(RandomModels.steady(2), 1, procedure.formatted(100_000));
        assertThat(limited.truth(Quantity.F, FIRST))
                .isCloseTo(0.5 * limited.truth(Quantity.F, 2025), withinPercentage(1e-4));
        assertThat(Event.allIn((int) limited.block().get(Column.EVENTS, 0, 0, 30)))
                .containsExactly(Event.UPDATE, Event.EFFORT_LIMITED);
        assertThat(Cases.replay(RandomModels.steady(2), 1, procedure.formatted(1))
                        .truth(Quantity.CATCH, FIRST))
                .isEqualTo(1);
    }

    @Test
    void aClosedAreaWithoutMovementRebuildsToUnfishedHoweverHardTheRestIsFished() {
        ObjectNode model =
                Cases.model("areas", AREAS, "recruitment.steepness", "1", "fleets[0].selectivity", "1", "maxF", "20");
        Replay replay = Cases.replay(
                model, 80, "{'rule': {'type': 'effort', 'effort': 100}, 'measures': {'closedAreas': ['bay']}}");
        assertThat(replay.truth(Quantity.DEPLETION, FIRST + 79)).isCloseTo(0.3, within(1e-4));
    }

    @Test
    void aClosureMovesTheWholeTacToTheOpenAreaAndLeavesOtherProceduresAsTheyWere() {
        String open = "{'rule': {'type': 'constant-catch', 'tac': 300}}";
        ObjectNode model = Cases.model("areas", AREAS, "recruitment.sigma", "0.3");
        Simulator both = Simulator.of(
                Cases.study(
                        model,
                        5,
                        "{'rule': {'type': 'constant-catch', 'tac': 300}, 'measures': {'closedAreas': ['bay']}}",
                        open),
                0);
        ResultBlock block = both.simulate(1, 1);
        assertThat(Quantity.CATCH.in(block, 0, 0, 34)).isEqualTo(300);
        assertThat(Quantity.SSB.in(block, 0, 0, 34)).isNotEqualTo(Quantity.SSB.in(block, 1, 0, 34));
        assertThat((double) Quantity.SSB.in(block, 1, 0, 34))
                .isEqualTo(Cases.replay(model, 5, open).truth(Quantity.SSB, 2030));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'minimumSize': 70}", "{'maximumSize': 70}", "{'minimumSize': 60, 'maximumSize': 80}"})
    void aSizeLimitSparesTheStockOnlyAsFarAsReleasedFishSurvive(String limit) {
        Replay free = atCurrentEffort(Cases.model(), "{}");
        Replay allDie = atCurrentEffort(Cases.model(), limit);
        Replay allLive = atCurrentEffort(Cases.model("fleets[0].discardMortality", "0"), limit);
        assertThat(allDie.truth(Quantity.SSB, 2060)).isCloseTo(free.truth(Quantity.SSB, 2060), withinPercentage(1e-4));
        assertThat(allDie.truth(Quantity.DISCARDS, 2060))
                .isPositive()
                .isCloseTo(
                        free.truth(Quantity.CATCH, 2060) - allDie.truth(Quantity.CATCH, 2060), withinPercentage(1e-3));
        assertThat(allLive.truth(Quantity.DISCARDS, 2060)).isZero();
        assertThat(allLive.truth(Quantity.SSB, 2060)).isGreaterThan(1.1 * free.truth(Quantity.SSB, 2060));
    }

    @Test
    void aMinimumSizeAtTheMeanLengthReleasesHalf() {
        ObjectNode model = Cases.model("fleets[0].selectivity", "[0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]");
        Replay replay = atCurrentEffort(model, "{'minimumSize': " + 100 * (1 - Math.exp(-0.25 * 3.5)) + "}");
        assertThat(replay.truth(Quantity.DISCARDS, FIRST))
                .isCloseTo(replay.truth(Quantity.CATCH, FIRST), withinPercentage(1e-4));
    }

    @Test
    void newGearFromTheMpsFirstYearEqualsAFleetThatChangesThen() {
        String gear = "{'length50': 75, 'length50To95': 5}";
        String rule = "{'rule': {'type': 'constant-catch', 'tac': 300}, 'schedule': {'firstYear': 2029}";
        Replay changed = Cases.replay(
                Cases.model(
                        "fleets[0].selectivity",
                        "{'byYear': {'1996': {'age50': 2.5, 'age50To95': 1}, '2029': " + gear + "}}"),
                10,
                rule + "}");
        Simulator simulator = Simulator.of(
                Cases.study(Cases.model(), 10, rule + ", 'measures': {'selectivity': " + gear + "}}", rule + "}"), 0);
        assertThat(Cases.series(simulator.replay(1, 0), Quantity.F, FIRST, 2035))
                .containsExactly(Cases.series(changed, Quantity.F, FIRST, 2035));
        assertThat((double) Quantity.F.in(simulator.simulate(1, 2), 1, 1, 39))
                .isEqualTo(simulator.replay(2, 1).truth(Quantity.F, 2035))
                .isNotEqualTo(changed.truth(Quantity.F, 2035));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'closedAreas': ['bey']}               | did you mean "bay"?
            {'closedAreas': ['bay', 'sea']}        | must leave an area
            {'minimumSize': 50, 'maximumSize': 40} | must be above the minimum size
            {'selectivity': [1, 1]}                | measures.selectivity: needs 13 values
            {'minimumSize': 5, 'fleets': ['x']}    | measures.fleets[0]: unknown fleet
            """)
    void aMeasureThatTheModelCannotTakeIsRefused(String measures, String expected) {
        assertThatThrownBy(() -> atCurrentEffort(Cases.model("areas", AREAS), measures))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(expected);
    }
}
