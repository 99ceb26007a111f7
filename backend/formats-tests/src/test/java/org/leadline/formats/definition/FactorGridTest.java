package org.leadline.formats.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.definition.Problems;
import org.leadline.formats.science.Cases;
import org.leadline.formats.text.Json;

class FactorGridTest {
    private static final ObjectNode DRAWN = Cases.model(
            "draws",
            "[{}, {'naturalMortality': {'both': 0.3}, 'weight': {'both': 2}, 'selectivity': {'all': 1}, 'multipliers': {'2030': 2}}]");

    private static List<FactorGrid.Cell> cross(String factor) {
        return FactorGrid.cross(
                DRAWN,
                FactorGrid.read(
                        Json.parse("[{'name': 'x', %s}]".formatted(factor).replace('\'', '"')), new Problems()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'path': 'sexes[*].naturalMortality', 'levels': [0.25, 0.3] | with x 0.3, sexes[0].naturalMortality",
                "'path': 'sexes[0].growth.weightB', 'levels': [2.9] | sexes[0].growth.weightB",
                "'path': 'fleets[0].selectivity.age50', 'levels': [4] | fleets[0].selectivity",
                "'path': 'recruitment.multipliers', 'levels': [{'2030': 0.1}] | recruitment.multipliers.2030",
                "'path': 'maxF', 'levels': [2], 'also': {'fleets[0].selectivity': [0.5]} | fleets[0].selectivity"
            })
    void aFactorThatTheDrawsWouldOverrideIsRefused(String factor, String place) {
        assertThatThrownBy(() -> cross(factor)).hasMessageContaining(place + ": would have no effect");
    }

    @Test
    void otherFactorsKeepTheDrawsAndOneOnTheDrawsChangesOnlyItsOwnCell() {
        assertThat(cross("'path': 'recruitment.steepness', 'levels': [0.6, 0.9]"))
                .hasSize(2)
                .allMatch(cell -> cell.model().get("draws").equals(DRAWN.get("draws")));
        assertThat(cross("'path': 'draws[*].naturalMortality.both', 'levels': [0.1, 0.2]"))
                .extracting(cell ->
                        cell.model().at("/draws/1/naturalMortality/both").asDouble())
                .containsExactly(0.1, 0.2);
    }
}
