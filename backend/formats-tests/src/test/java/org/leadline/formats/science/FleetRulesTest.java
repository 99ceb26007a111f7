package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.procedure.Step;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.Warning;

/** MPs that advise some fleets by other rules, and TACs that count the dead catch. */
class FleetRulesTest {
    private static final int HISTORY = 30;
    private static final ObjectNode MODEL = Cases.model("fleets", """
      [{'name': 'trawl', 'share': 0.5, 'selectivity': {'age50': 2, 'age50To95': 1}, 'retention': {'age50': 3, 'age50To95': 1}},
       {'name': 'line', 'share': 0.3, 'selectivity': {'age50': 4, 'age50To95': 1}},
       {'name': 'net', 'share': 0.2, 'selectivity': {'age50': 3, 'age50To95': 1}}]""");
    private static final ObjectNode NOISY = Cases.with(
            MODEL,
            "recruitment.sigma",
            "0.5",
            "observation.indices[0].cv",
            "0.2",
            "observation.catchCv",
            "0.1",
            "implementation.cv",
            "0.1");

    private static double landings(Replay replay, int fleet, int year) {
        return replay.block().byFleet().landings(fleet, 0, 0, year - 1996);
    }

    private static String with(String byFleet) {
        return "{'rule': {'type': 'constant-catch', 'tac': 100}, 'byFleet': [" + byFleet + "]}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      {'type': 'index-target'}          | stock
      {'type': 'index-target'}          | fleets
      {'type': 'fmsy'}                  | stock
      {'type': 'effort', 'effort': 0.8} | stock
      """)
    void theSameRuleForEveryGroupIsThePlainProcedure(String rule, String scope) {
        String own = "'rule': " + rule + ", 'tune': 0.9, 'management': {'maxChange': 0.2, 'attainment': 0.9}";
        String plain = "{" + own
                + ", 'schedule': {'interval': 3, 'dataLag': 1, 'fixedTacs': {'2026': 150, '2031': 120}}, 'measures': {'effortLimit': 1.1}";
        String group = "'tacFor': '" + scope + "', " + own + "}";
        Replay one = Cases.replay(NOISY, 12, plain + "}");
        Replay split = Cases.replay(
                NOISY,
                12,
                plain + ", 'byFleet': [{'fleets': ['net', 'trawl'], " + group + ", {'fleets': ['line'], " + group
                        + "]}");
        for (int year = Cases.FIRST; year < Cases.FIRST + 12; year++) {
            for (int k = 0; k < 3; k++) {
                assertThat(landings(split, k, year))
                        .isPositive()
                        .isCloseTo(landings(one, k, year), withinPercentage(1e-4));
            }
        }
        assertThat(split.agreesWith(one.block())).isTrue();
    }

    @Test
    void aBycatchFleetInAGroupKeepsFishingAsUnderThePlainProcedure() {
        ObjectNode model = Cases.with(MODEL, "fleets[2].retention", "0");
        Replay split = Cases.replay(
                model,
                3,
                with("{'fleets': ['line', 'net'], 'tacFor': 'stock', 'rule': {'type': 'constant-catch', 'tac': 100}}"));
        assertThat(split.block().byFleet().discards(2, 0, 0, HISTORY)).isPositive();
        assertThat(split.agreesWith(Cases.replay(model, 3, with("")).block())).isTrue();
    }

    @Test
    void fleetsTakeTheirShareOfAStocksTacOrAllOfTheirOwnAndTheTacIsTheSum() {
        Replay replay = Cases.replay(MODEL, 2, with("""
        {'fleets': ['line'], 'tacFor': 'stock', 'rule': {'type': 'constant-catch', 'tac': 40}},
        {'fleets': ['net'], 'tacFor': 'fleets', 'rule': {'type': 'constant-catch', 'tac': 40}}"""));
        assertThat(Vectors.of(3, k -> landings(replay, k, 2027)))
                .containsExactly(new double[] {50, 12, 40}, within(1e-4));
        assertThat(replay.truth(Quantity.TAC, 2027)).isEqualTo(102);
        assertThat(replay.advice().get(1).tac()).isCloseTo(102, within(1e-9));
        assertThat(replay.advice().get(1).steps())
                .extracting(Step::label)
                .containsSubsequence(
                        "TAC", "line: TAC", "line: Their share of that TAC", "net: TAC", "TAC of all fleets");
    }

    @Test
    void aRuleWithItsOwnTacSeesOnlyItsFleetsCatches() {
        Replay replay = Cases.replay(
                MODEL,
                3,
                with(
                        "{'fleets': ['line'], 'tacFor': 'fleets', 'rule': {'type': 'formula', 'formula': '0.5 * latest(catch)'}}"));
        assertThat(landings(replay, 1, 2028)).isCloseTo(landings(replay, 1, 2025) / 8, withinPercentage(1e-3));
    }

    @Test
    void fleetsUnderAnEffortRuleAreNoPartOfTheTac() {
        Replay replay = Cases.replay(
                MODEL, 2, with("{'fleets': ['trawl'], 'tacFor': 'stock', 'rule': {'type': 'effort', 'effort': 0}}"));
        assertThat(landings(replay, 0, 2026)).isZero();
        assertThat(replay.truth(Quantity.TAC, 2026)).isEqualTo(50);
    }

    @Test
    void aGroupsFailureCountsAndKeepsItsShareOfTheLastTac() {
        Replay replay = Cases.replay(
                Cases.with(MODEL, "lastTac", "200"),
                2,
                with(
                        "{'fleets': ['net'], 'tacFor': 'fleets', 'rule': {'type': 'formula', 'formula': 'mean(catch, 1900, 1901)'}}"));
        assertThat(replay.advice().get(0).updated()).isFalse();
        assertThat(Event.Kind.FAILURE.isIn((int) replay.block().get(Column.EVENTS, 0, 0, HISTORY)))
                .isTrue();
        assertThat(landings(replay, 2, 2026)).isCloseTo(40, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      ['nets']       | stock  | {'type': 'no-fishing'} | byFleet[0].fleets[0]: unknown fleet
      ['net', 'net'] | stock  | {'type': 'no-fishing'} | is named twice
      ['net']        | fleets | {'type': 'effort'}     | sets an effort and no TAC
      ['net']        | fleets | {'type': 'assessed', 'assessment': {'model': 'sp'}, 'hcr': {'type': 'msy'}} | for the rule "assessed", which estimates
      ['net']        | stock  | {'type': 'no-fishing'}, 'management': {'tacCounts': 'dead-catch'} | byFleet[0].management.tacCounts: must be "landings"
      """)
    void whatCannotWorkIsRefused(String fleets, String scope, String rule, String message) {
        assertThatThrownBy(() -> Cases.study(
                        MODEL, 2, with("{'fleets': " + fleets + ", 'tacFor': '" + scope + "', 'rule': " + rule + "}")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void realDataAreRefused() {
        Study study = Cases.study(MODEL, 2, with("{'fleets': ['net'], 'tacFor': 'stock', 'rule': {'type': 'fmsy'}}"));
        Procedure procedure = study.procedures().get(0);
        DataSet data = Simulator.of(study, 0).replay(1, 0).seenFor(2026);
        assertThat(procedure.usesTruth()).isTrue();
        assertThatThrownBy(() -> Advice.on(data, "the data", procedure, 2026, null))
                .hasMessageContaining("rules by fleet work only in a simulation");
    }

    @Test
    void aTacThatCountsDeadCatchIsMetByLandingsAndDeadDiscards() {
        Replay replay = Cases.replay(
                MODEL,
                3,
                "{'rule': {'type': 'constant-catch', 'tac': 100}, 'management': {'tacCounts': 'dead-catch'}}");
        assertThat(replay.truth(Quantity.DISCARDS, 2027)).isGreaterThan(1);
        assertThat(replay.truth(Quantity.CATCH, 2027) + replay.truth(Quantity.DISCARDS, 2027))
                .isCloseTo(100, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ", 'referencePoints': {'type': 'spr'}", ", 'between': {'type': 'projection', 'every': 2}"})
    void aPerfectAssessmentReachesItsFWhateverTheTacCounts(String more) {
        ObjectNode model = Cases.model("fleets[0].retention", "{'age50': 4, 'age50To95': 1}");
        String rule =
                "{'rule': {'type': 'assessed', 'assessment': {'model': 'perfect'}, 'hcr': {'type': 'formula', 'formula': '0.2', 'units': 'f'}"
                        + more + "}";
        for (String counts : List.of("landings", "dead-catch")) {
            Replay replay = Cases.replay(model, 2, rule + ", 'management': {'tacCounts': '" + counts + "'}}");
            assertThat(replay.truth(Quantity.F, 2027)).as(counts).isCloseTo(0.2, within(1e-5));
        }
    }

    @Test
    void aDeadCatchTacThatComesFromLandingsIsWarnedOf() {
        String dead = ", 'management': {'tacCounts': 'dead-catch'}}";
        String indexTarget = "{'rule': {'type': 'index-target'}" + dead;
        assertThat(warnings(MODEL, indexTarget)).containsExactly("last-tac-from-landings");
        assertThat(warnings(Cases.with(MODEL, "lastTac", "100"), indexTarget)).isEmpty();
        assertThat(warnings(Cases.model(), indexTarget)).isEmpty();
        assertThat(warnings(
                        MODEL,
                        "{'rule': {'type': 'assessed', 'assessment': {'model': 'sp'}, 'hcr': {'type': 'msy'}}" + dead))
                .containsExactly("tac-from-landings");
    }

    private static List<String> warnings(ObjectNode model, String procedure) {
        return RunSummary.withoutCharts(Cases.study(model, 30, procedure)).warnings().stream()
                .map(Warning::kind)
                .toList();
    }
}
