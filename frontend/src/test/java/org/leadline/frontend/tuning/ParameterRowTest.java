package org.leadline.frontend.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Range;
import org.leadline.formats.text.Json;
import org.leadline.formats.tuning.Tunables.Tunable;

class ParameterRowTest {

    private static Pair suggested(String allowed, boolean whole, double current) {
        return ParameterRow.suggestedRange(new Tunable("rule.x", "X", "", Range.of(allowed), whole, current, Map.of()));
    }

    @Test
    void theRangeOfTuneStartsWhereTheRuleAcceptsIt() {
        var tune = ParameterRow.shared(
                        List.of(Json.parse("{\"rule\": {\"type\": \"preset\", \"name\": \"Itarget1\"}}")))
                .get(ParameterRow.TUNE)
                .get(0);
        assertThat(ParameterRow.suggestedRange(tune)).isEqualTo(new Pair(0.54, 3));
    }

    @Test
    void aSuggestedRangeStaysWithinWhatIsAllowed() {
        assertThat(suggested("(0, )", false, 3)).isEqualTo(new Pair(1.5, 6));
        assertThat(suggested("[0, 1]", false, 0.75)).isEqualTo(new Pair(0.375, 1));
        assertThat(suggested("(0, 1)", false, 0.75)).isEqualTo(new Pair(0.375, 0.875));
        assertThat(suggested("[1, 50]", true, 5)).isEqualTo(new Pair(3, 10));
        assertThat(suggested("[0, )", false, 0)).isEqualTo(new Pair(0, Double.NaN));
    }

    @Test
    void onlyParametersThatEveryProcedureHasAreOffered() {
        JsonNode constant = Json.parse("{\"name\": \"A\", \"rule\": {\"type\": \"constant-catch\", \"tac\": 3}}");
        JsonNode average = Json.parse("{\"name\": \"B\", \"rule\": {\"type\": \"average-catch\"}}");

        assertThat(ParameterRow.shared(List.of(constant))).containsKeys("tune", "rule.tac");
        assertThat(ParameterRow.shared(List.of(constant, average)))
                .containsKey("tune")
                .doesNotContainKey("rule.tac");
    }
}
