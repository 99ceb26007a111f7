package org.leadline.frontend.results;

import com.vaadin.flow.router.QueryParameters;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Examples;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.runs.Run;

/** The swordfish example as the subject of a results page. */
final class Subjects {
    static final Study STUDY = Definitions.study(Examples.study("swordfish"));

    private Subjects() {}

    static View view(WorkStatus status, String query) {
        return view(STUDY, "1", status, query);
    }

    static View view(Study study, String engineVersion, WorkStatus status, String query) {
        String failure = status == WorkStatus.FAILED ? "The disk is full." : null;
        var run = new Run(
                1,
                1,
                1,
                "Run",
                status,
                13,
                4,
                100,
                1,
                engineVersion,
                "",
                1,
                1300,
                null,
                failure,
                null,
                null,
                "ada",
                Instant.EPOCH,
                null,
                null);
        List<ShownProcedure> contenders = ShownProcedure.allOf(
                study,
                Palette.ofProcedures(
                        IntStream.range(0, study.procedures().size()).boxed().toList()));
        return View.of(
                new ShownRun(run, study, List.of(), contenders, List.of(), "run"), QueryParameters.fromString(query));
    }
}
