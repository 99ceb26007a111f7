package org.leadline.formats.science;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.study.Simulator;
import org.leadline.formats.definition.Catalogue;
import org.leadline.formats.definition.Definitions;

/** Which presets the data of an OM's fishery can feed. */
class ScreeningTest {
    private static final ObjectNode REAL = Cases.model(
            "observation", "{'observedCatch': {'2024': 90, '2025': 100}, 'indices': [{'name': 'Survey', 'cv': 0.2}]}",
            "areas", "[{'name': 'bay', 'unfishedShare': 0.3, 'stay': 0.8}, {'name': 'sea', 'unfishedShare': 0.7}]");

    private static List<Catalogue.Entry> on(ObjectNode model) {
        return Catalogue.against(List.of(Simulator.settingOf(Definitions.operatingModel(model))));
    }

    private static Catalogue.Entry entry(ObjectNode model, String name) {
        return on(model).stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anOmOfCatchesAndAnIndexOffersWhatThoseDataFeed() {
        var series = new DataSet.Series("Survey", new TreeMap<>(Map.of(2024, 90.0, 2025, 100.0)), new TreeMap<>());
        var data = new DataSet(
                2024, 2025, 2025, series, new TreeMap<>(), List.of(series), new TreeMap<>(), new TreeMap<>(), null);
        List<String> fed = Catalogue.against(List.of(Setting.of(data, "the data"))).stream()
                .filter(Catalogue.Entry::canRun)
                .map(Catalogue.Entry::name)
                .toList();

        assertThat(on(REAL))
                .filteredOn(Catalogue.Entry::canRun)
                .extracting(Catalogue.Entry::name)
                .hasSize(39)
                .isEqualTo(fed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MCD       | depletion         | observation.estimates.depletion | {'cv': 0.3}
            LstepCC1  | mean lengths      | observation.catchAtLength       | {'samples': 100, 'binWidth': 5, 'bins': 25}
            DD        | natural mortality | observation.lifeHistoryBias.k   | {'uniform': [0.9, 1.1]}
            FMSYref   | the true stock    | observation.observedCatch       | {}
            """)
    void whatIsOnlyAssumedIsNamedAndCanStillBeChosen(String preset, String need, String path, String stated) {
        Catalogue.Entry unfed = entry(REAL, preset);

        assertThat(unfed.lacks()).contains(need);
        assertThat(unfed.canBeChosen()).isTrue();
        assertThat(Cases.replay(REAL, 2, Catalogue.every(1, unfed).toString().replace("'", ""))
                        .advice())
                .hasSize(2);
        assertThat(entry(Cases.with(REAL, path, stated), preset).lacks()).isEmpty();
    }

    @Test
    void allThatAnAssessmentLacksIsInOneList() {
        Catalogue.Entry sca = entry(REAL, "SCA_MSY");

        assertThat(sca.lacks())
                .contains("age samples", "natural mortality", "steepness", "length-weight a")
                .doesNotHaveDuplicates();
        assertThat(sca.canBeChosen()).isFalse();
    }
}
