package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Step;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.table.DataFiles;

/** The way from data to a TAC, on a table small enough to work through by hand. */
class AdviceTest {
    private static final String TABLE =
            "Year,Catch,TAC,A,B\n2020,100,,2,9\n2021,200,,2,1\n2022,300,,2,5\n2023,400,,2,0\n2024,500,1000,2,3\n";
    private static final String EMP = "'rule': {'type': 'emp', 'indexFactor': 2, 'currentToTarget': 0.5";

    private static Advice advice(String procedure, Double lastTac) {
        return Advice.on(
                DataFiles.read(TABLE),
                "the table",
                Definitions.procedure(Cases.json("{" + procedure + "}")),
                null,
                lastTac);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'rule': {'type': 'average-catch'}, 'tune': 2                                                            |      | 600
            'rule': {'type': 'average-catch'}, 'schedule': {'dataLag': 2}                                           |      | 200
            'rule': {'type': 'average-catch'}, 'management': {'maxChange': [0.1, 0.5]}                              |      | 900
            'rule': {'type': 'average-catch'}, 'management': {'maxChange': [0.1, 0.5]}                              | 100  | 150
            'rule': {'type': 'average-catch'}, 'management': {'maxChange': 0.1}                                     | 0    | 300
            'rule': {'type': 'average-catch'}, 'management': {'maxChange': 0.1, 'limitFirstChange': false}          |      | 300
            'rule': {'type': 'average-catch'}, 'management': {'maxChange': 0.1, 'abcToTac': 0.5}                    |      | 450
            'rule': {'type': 'average-catch'}, 'management': {'maxChange': 0.1, 'abcToTac': 0.5, 'cap': 400}        |      | 400
            'rule': {'type': 'average-catch'}, 'schedule': {'firstYear': 2024, 'interval': 2}                       |      | 1000
            'rule': {'type': 'index-target', 'index': 'B', 'smoothYears': 3}, 'tune': 2                             | 900  | 400
            'rule': {'type': 'itarget', 'smoothYears': 2, 'targetMultiplier': 1.2, 'catchReduction': 0.2}           |      | 270
            EMP}                                                                                                    |      | 900
            EMP}, 'tune': 10                                                                                        |      | 1500
            EMP, 'deltaDown': [0.2, 0.5]}                                                                           |      | 1000
            EMP, 'hcrBiomass': [0.25, 0.75]}                                                                        | 500  | 450
            EMP, 'tacRange': [950, 960]}                                                                            |      | 950
            EMP, 'indices': ['A', 'B'], 'indexWeights': [1, 0]}                                                     |      | 900
            EMP, 'mode': 'target', 'deltaDown': [0, 1], 'responsiveness': 2}                                        |      | 250
            EMP}                                                                                                    | 0    | 900
            'rule': {'type': 'average-catch'}, 'management': {'maxChange': 0.1, 'limitFirstChange': false}, 'schedule': {'firstYear': 2023} |      | 900
            'rule': {'type': 'formula', 'formula': 'k * mean(catch, 2) + mean(catch, 2020, 2021)', 'parameters': {'k': 2}} |      | 1050
            'rule': {'type': 'formula', 'formula': 'lastTac * exp(slope(catch, 2)) / latest(index)'}                |      | 625
            'rule': {'type': 'formula', 'formula': 'tune * smooth(catch, 2) + year - lastYear'}, 'tune': 2          |      | 1001
            'rule': {'type': 'formula', 'formula': '1 - lastTac'}                                                   |      | 0
            'rule': {'type': 'formula', 'formula': 'mean(catch, 1990, 1995)'}                                       |      | 1000
            """)
    void givesTheTacWorkedOutByHand(String procedure, Double lastTac, double expected) {
        assertThat(advice(procedure.replace("EMP", EMP), lastTac).tac()).isCloseTo(expected, withinPercentage(1e-8));
    }

    @Test
    void aZeroIndexIsMissingAndWarnedOf() {
        Advice advice = advice(EMP + ", 'indices': ['B']}", null);
        assertThat(advice.events()).contains(Event.ZERO_INDEX);
        assertThat(advice.steps()).contains(new Step("Calibration mean of B", 3));
    }

    @Test
    void aRuleWithoutALatestIndexKeepsTheTacAndSaysSo() {
        Advice advice = advice(EMP + ", 'indices': ['B']}, 'schedule': {'dataLag': 1}", null);
        assertThat(advice.tac()).isEqualTo(1000);
        assertThat(advice.events()).contains(Event.NO_RECENT_INDEX);
    }

    @Test
    void realDataHaveNoTruthToRead() {
        assertThatThrownBy(() -> advice("'rule': {'type': 'emp'}", null))
                .hasMessageContaining("rule.indexFactor: is required on real data");
        assertThatThrownBy(() -> advice("'rule': {'type': 'fmsy'}", null))
                .hasMessageContaining("works only in a simulation");
    }

    @Test
    void empDerivesItsDefaultsFromTheTrueStock() {
        Population truth = Cases.history(Cases.model(), 1, 1);
        ReferencePoints points = truth.referencePoints();
        Map<String, Double> steps =
                Cases.replay(Cases.model(), 1, "{'rule': {'type': 'emp'}}").advice().get(0).steps().stream()
                        .collect(Collectors.toMap(Step::label, Step::value));
        assertThat(steps.get("Index factor"))
                .isCloseTo(0.75 * points.fMsy(29) / truth.stock().f(29), withinPercentage(1e-6));
        assertThat(steps.get("Current over target index"))
                .isCloseTo(0.4 / (1.25 * points.biomassMsy(29) / truth.stock().biomass(0)), withinPercentage(1e-6));
    }

    @Test
    void changeIsBoundedAgainstThePreviousAbcAndLandingsFollowAttainment() {
        Replay replay = Cases.replay(
                Cases.model("lastTac", "100"),
                3,
                "{'rule': {'type': 'constant-catch', 'tac': 400}, 'management': {'maxChange': 0.5, 'abcToTac': 0.5, 'cap': 120, 'attainment': 0.5}}");
        assertThat(Cases.series(replay, Quantity.ABC, 2026, 2028)).containsExactly(150, 225, 337.5);
        assertThat(Cases.series(replay, Quantity.TAC, 2026, 2028)).containsExactly(75, 112.5, 120);
        assertThat(Cases.series(replay, Quantity.CATCH, 2026, 2028)).containsExactly(37.5, 56.25, 60);
    }
}
