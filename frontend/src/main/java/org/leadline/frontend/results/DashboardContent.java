package org.leadline.frontend.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.leadline.engine.analysis.Evidence;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.tabs.Shortlists;
import org.leadline.frontend.results.tabs.Tab;
import org.leadline.frontend.results.tabs.Tabs;
import org.leadline.frontend.results.tabs.ViewResults;
import org.leadline.frontend.results.view.ModelFilter;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Figures;
import org.leadline.service.runs.Run;

/**
 * Everything that a results page shows at one moment, computed away from the UI's lock.
 *
 * @param caveats what a reader must know before trusting the figures
 * @param exhibits a single message where there is nothing to draw
 * @param source says in one line what the figures rest on
 */
public record DashboardContent(
        Run run,
        View view,
        List<Caveat> caveats,
        List<Exhibit> exhibits,
        List<WarningGroup> warnings,
        String source,
        Shortlists shortlists) {

    /** Read the run before its evidence, so that a run that has ended never comes with part of its results. */
    static DashboardContent of(Run run, Evidence evidence, View view, LongFunction<ViewResults.OtherRun> otherRuns) {
        Tab tab = Tabs.of(view);
        var reading = new ViewResults(view, tab, evidence, otherRuns);
        ModelFilter filter = view.models();
        boolean everyModel =
                filter.scope().equals(ModelFilter.REFERENCE) && filter.leftOut().isEmpty();
        List<WarningGroup> warnings = WarningGroup.of(
                evidence.summary().warnings(),
                om -> everyModel || reading.weights().at(om) > 0,
                view.mps().stream().map(ShownProcedure::position).toList());
        List<Exhibit> exhibits = nothingToShow(run, tab, reading).map(List::of).orElseGet(() -> tab.exhibits(reading));
        return new DashboardContent(
                run,
                view,
                Caveat.allOf(run, reading, warnings),
                exhibits,
                warnings,
                source(run, reading),
                Shortlists.of(tab, reading));
    }

    private static Optional<Exhibit> nothingToShow(Run run, Tab tab, ViewResults reading) {
        if (reading.view().mps().isEmpty()) {
            return Optional.of(Exhibit.message("No procedure is chosen", "Tick at least one under MPs."));
        }
        if (reading.weights().models().isEmpty()) {
            return Optional.of(Exhibit.message(
                    "No operating model is chosen",
                    "Tick a level of every factor, and give some OM a weight above 0."));
        }
        if (reading.sample().charts(reading.weights()).isEmpty()) {
            return Optional.of(
                    run.status().isActive()
                            ? Exhibit.message(
                                    "Waiting for the first results",
                                    "The charts fill in by themselves. You can leave this page: the run goes on.")
                            : Exhibit.message(
                                    "No results",
                                    "The run ended before it had any to show here. Press Repeat to start it again."));
        }
        return tab.needsMetrics() && reading.view().metrics().chosen().isEmpty()
                ? Optional.of(Exhibit.message("No metric is chosen", "Tick at least one under Metrics."))
                : Optional.empty();
    }

    private static String source(Run run, ViewResults reading) {
        ModelFilter filter = reading.view().models();
        List<Integer> models = reading.models();
        List<String> parts = new ArrayList<>();
        parts.add(
                models.size() == 1
                        ? reading.study().model(models.get(0)).name()
                        : Figures.count(
                                models.size(), filter.scope().equals(ModelFilter.ALL) ? "OM" : filter.scope() + " OM"));
        filter.factors().values().stream()
                .flatMap(List::stream)
                .filter(filter.leftOut()::contains)
                .forEach(level -> parts.add("without " + level.factor() + " " + level.label()));
        if (filter.isReweighted() && !filter.isSingle()) {
            parts.add("with changed weights");
        }
        parts.add(Figures.count(
                models.stream().mapToLong(reading.sample()::simulations).sum(), "simulation"));
        return "Run " + run.number() + ": " + String.join(", ", parts) + ". Seed " + run.seed() + ", engine version "
                + run.engineVersion() + ". " + reading.basis().sentence();
    }
}
