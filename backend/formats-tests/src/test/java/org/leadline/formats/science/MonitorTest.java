package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.science.Cases.FIRST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.monitoring.Circumstances;
import org.leadline.engine.monitoring.Circumstances.Flag;
import org.leadline.engine.monitoring.Circumstances.Kind;
import org.leadline.engine.monitoring.Monitor;
import org.leadline.engine.monitoring.Prediction;
import org.leadline.engine.monitoring.Protocol;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;

class MonitorTest {
    private static final String MP = "{'name': 'Steady', 'rule': {'type': 'average-catch'}}";
    private static final Study EXACT = study(Cases.model(), 3);

    private static Study study(ObjectNode model, int simulations) {
        return Definitions.study(Cases.studyJson(model, 20, MP).put("simulations", simulations));
    }

    /** What one simulation yields through its fourth year. */
    private static DataSet future(Study study, int simulation) {
        return Simulator.of(study, 0).replay(simulation, 0).seenFor(FIRST + 4);
    }

    private static Circumstances check(Study study, DataSet data, String protocol) {
        return Monitor.check(
                Prediction.of(study, 0, FIRST + 3, 1000),
                data,
                Map.of(),
                Definitions.read(Protocol.class, Cases.json(protocol)));
    }

    private static Circumstances checkChanged(Consumer<DataSet> change, String protocol) {
        DataSet data = future(EXACT, 1);
        change.accept(data);
        return check(EXACT, data, protocol);
    }

    private static Map<Integer, Double> index(DataSet data) {
        return data.indices().get(0).values();
    }

    @Test
    void theIntervalIsThatOfTheObservationError() {
        Study noisy = study(Cases.model("observation.indices[0].cv", "0.3"), 1000);
        double truth = future(EXACT, 1).index(0, FIRST + 2);
        double sd = Math.sqrt(Math.log(1.09));

        Circumstances.Band band = check(noisy, future(EXACT, 1), "{'rescale': false}")
                .indices()
                .get(0)
                .predicted()
                .get(2);

        // The standard error of a 5% quantile of 1000 is 2% here.
        assertThat(band.low()).isCloseTo(truth * Math.exp(-1.645 * sd - sd * sd / 2), withinPercentage(6));
        assertThat(band.high()).isCloseTo(truth * Math.exp(1.645 * sd - sd * sd / 2), withinPercentage(6));
    }

    @Test
    void aFisheryThatFollowsItsModelIsFlaggedAsOftenAsTheIntervalLeavesOut() {
        Study noisy = study(Cases.model("observation.indices[0].cv", "0.2", "recruitment.sigma", "0.4"), 300);
        Prediction prediction = Prediction.of(noisy, 0, FIRST + 3, 300);
        Protocol protocol = Definitions.read(Protocol.class, Cases.json("{'interval': 0.8}"));

        int flags = IntStream.rangeClosed(301, 500)
                .map(other -> Monitor.check(prediction, future(noisy, other), Map.of(), protocol)
                        .flags()
                        .size())
                .sum();

        // Scales are matched over histories that differ, which narrows nothing and widens a little.
        assertThat(flags / 800.0).isBetween(0.1, 0.26);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aShortenedPredictionIsTheRunsOwn(int seed) {
        Study study = study(RandomModels.noisy(seed), 1);
        DataSet whole = Simulator.of(study, 0).replay(1, 0).observations();

        Circumstances found = Monitor.check(
                Prediction.of(study, 0, whole.lastHistoricalYear() + 1, 1),
                whole,
                Map.of(),
                Definitions.read(Protocol.class, Cases.json("{}")));

        assertThat(found.catches().predicted())
                .hasSize(6)
                .allSatisfy(band -> assertThat(band.median()).isEqualTo(whole.landings(band.year())));
    }

    @Test
    void anIndexInOtherUnitsIsComparedOnItsOwnScale() {
        Consumer<DataSet> restandardise = data -> index(data).replaceAll((year, value) -> 40 * value);

        assertThat(checkChanged(restandardise, "{}").flags()).isEmpty();
        assertThat(checkChanged(restandardise, "{}").indices().get(0).scale()).isCloseTo(40, withinPercentage(1e-6));
        assertThat(checkChanged(restandardise, "{'rescale': false}").flags())
                .extracting(Flag::kind)
                .containsExactly(Kind.INDEX_ABOVE, Kind.INDEX_ABOVE, Kind.INDEX_ABOVE, Kind.INDEX_ABOVE);
    }

    @Test
    void newYearsHaveNoPartInTheScale() {
        Circumstances found = checkChanged(data -> index(data).compute(FIRST + 1, (year, value) -> value / 2), "{}");

        assertThat(found.flags())
                .extracting(Flag::kind, Flag::year)
                .containsExactly(tuple(Kind.INDEX_BELOW, FIRST + 1));
    }

    @Test
    void anIndexWithoutHistoryIsNotPassedAsSound() {
        Circumstances found = checkChanged(data -> index(data).keySet().removeIf(year -> year < FIRST), "{}");

        assertThat(found.indices().get(0).predicted()).isEmpty();
        assertThat(found.notes()).anyMatch(note -> note.contains("was not checked"));
    }

    @Test
    void modelsCountByTheirWeights() {
        ObjectNode json = Cases.studyJson(Cases.model(), 10, MP).put("simulations", 2);
        var members = json.putArray("operatingModels");
        int[] weights = {1, 8, 100};
        for (int om = 0; om < weights.length; om++) {
            members.addObject()
                    .put("weight", weights[om])
                    .put("role", om == 2 ? "robustness" : "reference")
                    .set("model", Cases.model("name", "'OM " + om + "'", "recruitment.r0", 1000 * (om + 1) + ""));
        }
        double smallest = future(EXACT, 1).landings(FIRST);

        Circumstances.Band wide = check(Definitions.study(json), future(EXACT, 1), "{}")
                .catches()
                .predicted()
                .get(0);
        Circumstances.Band narrow = check(Definitions.study(json), future(EXACT, 1), "{'interval': 0.7}")
                .catches()
                .predicted()
                .get(0);

        assertThat(wide.low()).isCloseTo(smallest, withinPercentage(1e-3));
        assertThat(wide.high()).isCloseTo(2 * smallest, withinPercentage(1e-3));
        assertThat(narrow.low()).isCloseTo(2 * smallest, withinPercentage(1e-3));
    }

    @Test
    void updatesAreMissingOnlyWhereTheRunExpectedThem() {
        Study biennial = study(Cases.model("observation.indices[0].every", "2"), 3);
        DataSet data = future(biennial, 1);
        assertThat(check(biennial, data, "{}").flags()).isEmpty();

        index(data).keySet().removeAll(List.of(FIRST + 1, FIRST + 3));

        assertThat(check(biennial, data, "{}").flags()).extracting(Flag::year).containsExactly(FIRST + 1, FIRST + 3);
        assertThat(check(biennial, data, "{'missingUpdates': 2}").flags())
                .extracting(Flag::year)
                .containsExactly(FIRST + 3);
        assertThat(check(EXACT, future(EXACT, 1), "{'through': " + (FIRST + 4) + "}")
                        .flags())
                .extracting(Flag::kind, Flag::series)
                .containsExactly(tuple(Kind.MISSING_UPDATE, "Survey"), tuple(Kind.MISSING_UPDATE, "Catch"));
    }

    @Test
    void aCatchIsHeldAgainstTheTacOfTheDataOrElseTheAdoptedOne() {
        DataSet data = future(EXACT, 1);
        data.catches().values().putAll(Map.of(FIRST, 110.0, FIRST + 1, 111.0, FIRST + 2, 300.0));
        data.tacs().clear();
        data.tacs().putAll(Map.of(FIRST, 100.0, FIRST + 1, 100.0));

        Circumstances found = Monitor.check(
                Prediction.of(EXACT, 0, FIRST + 3, 3),
                data,
                new TreeMap<>(Map.of(FIRST, 1.0, FIRST + 2, 200.0)),
                Definitions.read(Protocol.class, Cases.json("{}")));

        assertThat(found.flags())
                .extracting(Flag::message)
                .containsExactly("111 is 11% above the TAC of 100", "300 is 50% above the TAC of 200");
        assertThat(found.notes())
                .contains("No TAC is known for " + (FIRST + 3) + ", so the catch was not checked there.");
    }
}
