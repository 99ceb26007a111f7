package org.leadline.formats.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leadline.formats.importing.SimulatedHist.FIRST_YEAR;
import static org.leadline.formats.importing.SimulatedHist.PAST;
import static org.leadline.formats.importing.SimulatedHist.YEARS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.DrawnValues;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.science.Cases;

class HistImportTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void eachSimulationIsTheHistsOwnAndAFurtherOneHasANewFuture(long seed) throws IOException {
        SimulatedHist hist = new SimulatedHist(seed);
        ImportedModel imported = read(hist.text());
        assertThat(imported.warnings()).isEmpty();
        assertThat(imported.model().at("/history/type").asText()).isEqualTo("fishing-mortality");
        Simulator simulator = simulator(imported);

        for (int s = 0; s < SimulatedHist.SIMULATIONS; s++) {
            Replay replay = simulator.replay(s + 1, 0);
            for (int y = 0; y < YEARS; y++) {
                assertThat(value(replay, Quantity.SSB, y)).isCloseTo(hist.ssb[s][y], withinPercentage(0.01));
                assertThat(value(replay, Quantity.CATCH, y)).isCloseTo(hist.landings[s][y], withinPercentage(0.01));
            }
            int later = PAST + 1;
            double index = 2
                    * Math.pow(hist.biomass[s][later] / hist.biomass[s][PAST - 2], SimulatedHist.BETA)
                    * hist.indexErrors[s][later]
                    / hist.indexErrors[s][PAST - 2];
            assertThat(replay.observations().index(0, FIRST_YEAR + later)).isCloseTo(index, withinPercentage(0.01));
        }
        Replay third = simulator.replay(3, 0);
        assertThat(value(third, Quantity.SSB, PAST)).isCloseTo(hist.ssb[0][PAST], withinPercentage(0.01));
        assertThat(value(third, Quantity.SSB, YEARS - 1)).isNotCloseTo(hist.ssb[0][YEARS - 1], withinPercentage(0.1));
    }

    @Test
    void aHistoryThatItsOwnDynamicsDoNotGiveIsKeptWithAWarning() throws IOException {
        SimulatedHist hist = new SimulatedHist(1);
        ImportedModel imported = read(hist.text().replace("qs = 1", "qs = 2, Spat_targ = 2"));

        assertThat(imported.warnings()).singleElement().asString().contains("Run forward", "Spat_targ");
        assertThat(value(simulator(imported).replay(2, 0), Quantity.SSB, PAST))
                .isCloseTo(hist.ssb[1][PAST], withinPercentage(0.01));
    }

    @Test
    void anFThatWasCutOffAtMaxFIsCutOffAgeByAge() throws IOException {
        ImportedModel imported =
                read(new SimulatedHist(1).text().replace("qs = 1", "qs = 1000").replace("maxF = 3", "maxF = 0.5"));

        assertThat(imported.model()
                        .at("/draws/0/selectivity/Fishery/byYear/2015")
                        .toString())
                .startsWith("[0.0,1.0");
        assertThat(imported.approximations()).anyMatch(note -> note.contains("the history ends at maxF"));
    }

    @Test
    void aChangeThatTheDrawsOverrideIsFound() throws IOException {
        ObjectNode model = read(new SimulatedHist(1).text()).model();
        ObjectNode changed = Cases.with(
                model, "recruitment.sigma", "1.2", "recruitment.steepness", "0.9", "observation.indices[0].cv", "0.5");

        assertThat(DrawnValues.changedInVain(Definitions.operatingModel(model), Definitions.operatingModel(changed)))
                .containsExactly("recruitment.sigma", "observation.indices[0].cv");
    }

    @Test
    void anIndexThatAnOmCannotHaveIsLeftOutByName() throws IOException {
        String text = new SimulatedHist(1).text();

        assertThat(read(text.replace("I_beta = 0.7", "I_beta = 10"))
                        .model()
                        .at("/observation/indices/0/q/values/0")
                        .asDouble())
                .isBetween(1e-40, 1e-25);
        assertThat(read(text.replace("I_beta = 0.7", "I_beta = 11")).approximations())
                .anyMatch(note -> note.startsWith("Ind is left out"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        c(1L, 1L) | 3 | SampPars$Stock$SRrel: must be 1 or 2
        hs = 0.7 | hs = NA | SampPars$Stock$hs: has missing values
        maxage = 3 | maxage = 4 | AtAge$Number: must be by simulation, age from 0
        Perr_y | Perr | SampPars$Stock: lacks Perr_y
        "Hist" | "multiHist" | is a multiHist
        """)
    void refusesByPlace(String part, String replacement, String message) {
        assertThatThrownBy(() -> read(new SimulatedHist(1).text().replace(part, replacement)))
                .hasMessageStartingWith(message);
    }

    private static ImportedModel read(String text) throws IOException {
        return ModelFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "hist");
    }

    private static Simulator simulator(ImportedModel imported) {
        return Simulator.of(
                Cases.study(
                        imported.model(),
                        YEARS - PAST,
                        "{'name': 'MP', 'rule': {'type': 'constant-catch', 'tac': 40}, 'management': {'tacCounts': 'dead-catch'}}"),
                0);
    }

    private static double value(Replay replay, Quantity quantity, int y) {
        return Cases.series(replay, quantity, FIRST_YEAR + y, FIRST_YEAR + y)[0];
    }
}
