package org.leadline.frontend.results.view;

import java.util.List;
import org.leadline.engine.study.Study;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunInput;

/**
 * What a results page is about.
 *
 * @param otherRuns those that it can be compared with
 * @param path the page's address, without a query
 */
public record ShownRun(
        Run run,
        Study study,
        List<RunInput> inputs,
        List<ShownProcedure> contenders,
        List<Run> otherRuns,
        String path) {}
