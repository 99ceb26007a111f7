package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Biology;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Stock;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.formats.definition.Definitions;

class FutureAndDrawsTest {
    private static final String M = "{'byYear': {'1996': 0.2, '2024': 0.3, '2025': 0.4}}";
    private static final String CLOSED = "{'name': 'MP', 'rule': {'type': 'no-fishing'}}";

    private static double[] mortality(String... changes) {
        Biology biology = Cases.history(Cases.model(changes), 40, 1).biology();
        return IntStream.range(30, 70)
                .mapToDouble(y -> biology.in(y).naturalMortality(3))
                .toArray();
    }

    @Test
    void futureBiologyIsAMeanADrawOrATrend() {
        assertThat(mortality("sexes[0].naturalMortality", M, "future.biology", "{'years': {'from': 2022, 'to': 2025}}"))
                .containsOnly(new double[] {0.275}, within(1e-12));
        assertThat(mortality(
                        "sexes[0].naturalMortality",
                        M,
                        "future.biology",
                        "{'method': 'resample', 'years': {'from': 2023, 'to': 2025}}"))
                .containsOnly(0.2, 0.3, 0.4);
        assertThat(mortality(
                        "sexes[0].naturalMortality", M, "future.selectivity", "{'years': {'from': 2022, 'to': 2025}}"))
                .containsOnly(0.4);
        assertThat(mortality("sexes[0].naturalMortality", "{'byYear': {'1996': 0.2, '2030': 0.3}, 'trendFrom': 2026}"))
                .startsWith(new double[] {0.2, 0.225, 0.25, 0.275, 0.3, 0.3}, within(1e-12));
    }

    @Test
    void aSingleRegimeCarriesOn() {
        Replay replay = Cases.replay(
                Cases.model(
                        "recruitment.steepness", "1", "recruitment.regimes", "{'cycle': [{'years': 1, 'level': 0.4}]}"),
                20,
                CLOSED);

        assertThat(Cases.series(replay, Quantity.RECRUITS, Cases.FIRST, Cases.FIRST + 19))
                .containsOnly(400);
    }

    @Test
    void aDrawIsTheOmWithItsValuesAndALongerRunReusesIt() {
        String numbers = Collections.nCopies(13, 300).toString();
        String f = "{'all': " + Collections.nCopies(30, 0.3) + "}";
        ObjectNode base = Cases.model(
                "recruitment.sigma",
                "0.5",
                "history",
                "{'type': 'fishing-mortality', 'f': {'all': " + Collections.nCopies(30, 0.1) + "}}");
        ObjectNode written = Cases.with(
                base,
                "history.f",
                f,
                "history.initialNumbers",
                "{'both': " + numbers + "}",
                "sexes[0].naturalMortality",
                M,
                "fleets[0].selectivity",
                "0.5",
                "recruitment.multipliers",
                "{'2010': 3}");
        ObjectNode drawn = Cases.with(
                base,
                "draws",
                "[{}, {'numbers': {'both': {'1996': " + numbers + "}}, 'f': " + f + ", 'naturalMortality': {'both': "
                        + M + "}, 'selectivity': {'all': 0.5}, 'multipliers': {'2010': 3}}]");
        Population population = Cases.history(drawn, 0, 1);

        for (int simulation = 1; simulation <= 4; simulation++) {
            population.simulateHistory(simulation);
            Population expected = Cases.history(simulation % 2 == 0 ? written : base, 0, simulation);
            assertThat(population.stock().ssb(29)).isEqualTo(expected.stock().ssb(29));
            assertThat(population.referencePoints().msy(29))
                    .isEqualTo(expected.referencePoints().msy(29));
        }
    }

    @Test
    void scaledEstimatesKeepTheCatches() {
        String numbers = Collections.nCopies(13, 300).toString();
        ObjectNode estimated = Cases.model(
                "history",
                "{'type': 'assessment', 'numbers': {'both': {'1996': " + numbers + ", '2025': " + numbers
                        + "}}, 'f': {'all': " + Collections.nCopies(30, 0.2) + "}}");
        Stock best = Cases.history(estimated, 0, 1).stock();
        Stock drawn = Cases.history(
                        Cases.with(
                                estimated,
                                "draws",
                                "[{'ssbFactors': {'2025': 0.8}, 'cohortFactors': {'2025': 1.5, '2021': 2}}]"),
                        0,
                        1)
                .stock();

        assertThat(drawn.ssb(29)).isCloseTo(0.8 * best.ssb(29), withinPercentage(1e-9));
        assertThat(drawn.recruits(29)).isEqualTo(450);
        assertThat(drawn.numbers(29, 4) / drawn.numbers(29, 5)).isCloseTo(2, within(1e-12));
        assertThat(drawn.landings(29)).isCloseTo(best.landings(29), withinPercentage(1e-7));
    }

    @Test
    void givenErrorsAreWhatMpsSee() {
        Population population = Cases.history(
                Cases.model(
                        "observation.indices[0]",
                        "{'name': 'Survey', 'cv': 0.3, 'q': 1}",
                        "draws",
                        "[{'indexErrors': {'Survey': {'2020': 1.25}}, 'catchErrors': {'2020': 0.5}}]"),
                0,
                1);
        Observer observer = new Observer(population);
        observer.startSimulation();

        assertThat(observer.index(0, 2020)).isEqualTo(1.25 * population.stock().biomass(24));
        assertThat(observer.landings(2020)).isEqualTo(0.5 * population.stock().landings(24));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            draws          | [{'selectivity': {'trawl': 1}}]       | draws[0].selectivity.trawl
            draws          | [{'ssbFactors': {'2025': 2}}]         | needs a history of an assessment's estimates
            draws          | [{'f': {'all': [1]}}]                 | needs a history that gives F
            draws          | [{'fecundity': {'both': 2}}]          | needs the sex to have one of its own
            draws          | [{'effortErrors': {'2025': 2}}]       | the year is not one of the projection
            fleets[0].retention | {'byYear': {'1996': 1}, 'reference': 0.5} | referencePoints.years: is required
            future.biology | {'years': {'from': 2020, 'to': 2030}} | future.biology.years: must lie from 1996 to 2025
            """)
    void refusesByPlace(String path, String value, String message) {
        assertThatThrownBy(() -> Definitions.operatingModel(Cases.model(path, value)))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25",
                "{'uniform': [0.2, 0.3]}",
                "{'byYear': {'1996': 0.2, '2020': {'values': [0.2, 0.3, 0.4]}}}"
            })
    void aPopulationThatIsReusedGivesWhatANewOneDoes(String mortality) {
        ObjectNode model = Cases.model("sexes[0].naturalMortality", mortality, "recruitment.sigma", "0.5");
        Population reused = Cases.history(model, 0, 1);

        for (int simulation = 2; simulation <= 3; simulation++) {
            reused.simulateHistory(simulation);
            assertThat(reused.stock().landings(29))
                    .isEqualTo(Cases.history(model, 0, simulation).stock().landings(29));
        }
    }
}
