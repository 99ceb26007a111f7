package org.leadline.frontend.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.Engine;
import org.leadline.engine.analysis.Evidence;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.tabs.Tab;
import org.leadline.frontend.results.tabs.Tabs;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.queue.WorkStatus;

class SnapshotTest {
    private static final Evidence ONE_SIMULATION = new Evidence(RunSummary.withCharts(Subjects.STUDY), null);

    @BeforeAll
    static void simulate() {
        ONE_SIMULATION.summary().add(Simulator.of(Subjects.STUDY, 0).simulate(1, 1));
    }

    @Test
    void aFailedRunGivesItsCauseAndTheOmsThatAreLeftOut() {
        assertThat(snapshot(Subjects.view(WorkStatus.FAILED, "")).caveats())
                .containsExactly(new Caveat(
                        "This run failed. The figures rest on 1 of 900 simulations, and leave out 8 of the 9 OMs. The cause: The disk is full.",
                        Tone.BAD));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "mps=",
                "metric=",
                "om=2",
                "om=all&mps=2&charts=oms",
                "charts=apart&years=30,30&metric=VarC&standard=VarC<=1",
                "of=2"
            })
    void everyTabHasSomethingToSayOfAlmostNothing(String query) {
        for (Tab tab : Tabs.ALL) {
            assertThat(snapshot(Tabs.open(tab, Subjects.view(WorkStatus.RUNNING, query)))
                            .exhibits())
                    .as(tab.title())
                    .isNotEmpty()
                    .extracting(Exhibit::id)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void catchByFleetSaysThatAnOlderRunLacksIt() {
        assertThat(ofTwoModels("3", "view=fleets").exhibits())
                .singleElement()
                .satisfies(message -> assertThat(message.hint()).contains("engine version 3", "Repeat"));
        assertThat(ofTwoModels(Engine.VERSION, "view=fleets&fleet=line").exhibits())
                .extracting(Exhibit::title)
                .containsExactly(
                        "Landings of line by year", "Landings of line under each MP", "Landings of every fleet");
    }

    @Test
    void anOmWhoseMsyHasNoMeaningHasNoKobePlotAndItsCaveatsAreRepeated() {
        DashboardContent flat = ofTwoModels(Engine.VERSION, "view=kobe&om=1");
        assertThat(flat.exhibits()).singleElement().satisfies(exhibit -> {
            assertThat(exhibit.plots()).isEmpty();
            assertThat(exhibit.hint()).contains("referencePoints.target");
        });
        assertThat(flat.caveats())
                .extracting(Caveat::text)
                .anyMatch(text -> text.startsWith("MSY has no meaning in \"Flat\""))
                .contains("\"Flat\": SSB is off.");

        DashboardContent both = ofTwoModels(Engine.VERSION, "view=kobe");
        Exhibit plot = both.exhibits().get(1);
        assertThat(plot.warnings()).containsExactly("This leaves out \"Flat\", where MSY has no meaning.");
        assertThat(plot.plots().get(0).json().toString()).contains("SSB / SSB at SPR40%");
        assertThat(both.source()).contains("they differ");
    }

    /** Both have two fleets and a steepness of 1, and the second has a proxy. */
    private static DashboardContent ofTwoModels(String engineVersion, String query) {
        String model = """
    "years": {"first": 2016, "lastHistorical": 2025}, "ages": {"first": 0, "last": 8},
    "sexes": [{"name": "both", "naturalMortality": 0.3, "maturity": {"age50": 3, "age50To95": 1}, "weight": 1}],
    "recruitment": {"type": "beverton-holt", "r0": 1000, "steepness": 1},
    "fleets": [{"name": "trawl", "share": 0.5, "selectivity": 1}, {"name": "line", "share": 0.5, "selectivity": 1}],
    "history": {"type": "depletion", "depletion": 0.5, "effort": {"2016": 1}}""";
        ObjectNode json = Json.object().put("simulations", 2).put("projectionYears", 3);
        json.putArray("operatingModels")
                .add(Json.parse("{\"name\": \"Flat\", \"caveats\": [\"SSB is off\"], " + model + "}"))
                .add(Json.parse("{\"name\": \"Proxy\", \"referencePoints\": {\"target\": {\"type\": \"spr\"}}, " + model
                        + "}"));
        json.putArray("procedures").addObject().putObject("rule").put("type", "average-catch");
        Study study = Definitions.study(json);
        var evidence = new Evidence(RunSummary.withCharts(study), null);
        List.of(0, 1)
                .forEach(om -> evidence.summary().add(Simulator.of(study, om).simulate(1, 2)));
        View view = Subjects.view(study, engineVersion, WorkStatus.COMPLETED, query);
        return DashboardContent.of(view.subject().run(), evidence, view, null);
    }

    private static DashboardContent snapshot(View view) {
        return DashboardContent.of(view.subject().run(), ONE_SIMULATION, view, null);
    }
}
