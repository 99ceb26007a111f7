package org.leadline.frontend.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Range;
import org.leadline.formats.definition.Presets;
import org.leadline.formats.text.Json;
import org.leadline.formats.tuning.Tunables.Tunable;

class ParameterOfferTest {

    private static Pair suggested(String allowed, boolean whole, double current) {
        return ParameterOffer.around(new Tunable("rule.x", "X", "", Range.of(allowed), whole, current, Map.of()));
    }

    @Test
    void theRangeOfTuneStartsWhereTheRuleAcceptsIt() {
        ParameterOffer offer = offerFor("Itarget1");

        assertThat(offer.range(offer.shared().get("tune").get(0))).isEqualTo(new Pair(0.54, 3));
        assertThat(offer.warnings("tune")).isEmpty();
    }

    @Test
    void aRuleThatStartsFromTheLastTacOffersItsOwnParameterAndWarnsOfTune() {
        ParameterOffer offer = offerFor("Islope1", "Islope4");

        assertThat(offer.first(List.of())).contains("rule.method.gain");
        assertThat(offer.range(offer.shared().get("rule.method.gain").get(0))).isEqualTo(new Pair(0.1, 3));
        assertThat(offer.warnings("rule.method.gain")).isEmpty();
        assertThat(offer.warnings("tune")).hasSize(2).allMatch(warning -> warning.contains("compounds"));
        assertThat(offerFor("Islope1", "AvC").first(List.of())).contains("tune");
    }

    private static ParameterOffer offerFor(String... presets) {
        return ParameterOffer.of(Stream.of(presets)
                .<JsonNode>map(name -> Presets.named(name).orElseThrow().json())
                .toList());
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

        assertThat(ParameterOffer.of(List.of(constant)).shared()).containsKeys("tune", "rule.tac");
        assertThat(ParameterOffer.of(List.of(constant, average)).shared())
                .containsKey("tune")
                .doesNotContainKey("rule.tac");
    }
}
