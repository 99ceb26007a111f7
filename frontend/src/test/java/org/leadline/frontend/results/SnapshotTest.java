package org.leadline.frontend.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.analysis.Evidence;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.summary.RunSummary;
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

    private static DashboardContent snapshot(View view) {
        return DashboardContent.of(view.subject().run(), ONE_SIMULATION, view, null);
    }
}
