package org.leadline.frontend.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.results.DashboardContent;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.service.support.RefusedException;
import org.leadline.service.views.Report;
import org.leadline.service.views.ViewAddress;

/**
 * A report with its exhibits drawn from the runs as they are now.
 *
 * @param runs every run that it draws on
 */
record DrawnReport(Report report, List<Entry> entries, List<ShownRun> runs) {
    /** Where its view cannot be shown, as when the run is deleted, it has no snapshot and its exhibit says why. */
    record Entry(
            Report.Item item, Exhibit exhibit, @Nullable DashboardContent snapshot) {}

    static DrawnReport of(Report report, LongFunction<ShownRun> subjects, Function<View, DashboardContent> snapshots) {
        Map<Long, ShownRun> runs = new LinkedHashMap<>();
        Map<ViewAddress, DashboardContent> views = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Report.Item item : report.items()) {
            try {
                ShownRun subject = runs.computeIfAbsent(item.address().runId(), subjects::apply);
                Optional.ofNullable(item.address().otherRunId())
                        .ifPresent(other -> runs.computeIfAbsent(other, subjects::apply));
                DashboardContent snapshot =
                        views.computeIfAbsent(item.address(), address -> snapshots.apply(View.of(subject, address)));
                entries.add(new Entry(
                        item,
                        snapshot.exhibits().stream()
                                .filter(exhibit -> exhibit.id().equals(item.exhibit()))
                                .findFirst()
                                .orElseGet(() -> Exhibit.message("Not available", "Its view no longer shows this.")),
                        snapshot));
            } catch (RefusedException refused) {
                entries.add(
                        new Entry(item, Exhibit.message("Not available", String.valueOf(refused.getMessage())), null));
            }
        }
        return new DrawnReport(report, entries, List.copyOf(runs.values()));
    }
}
