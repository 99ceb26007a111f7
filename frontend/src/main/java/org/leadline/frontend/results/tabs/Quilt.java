package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Scorecard;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;

/** Every chosen metric of every chosen MP, coloured from worst to best. */
final class Quilt extends Tab {
    private static final String SORT = "sort";

    Quilt() {
        super("quilt", "Quilt");
    }

    @Override
    public boolean needsMetrics() {
        return true;
    }

    @Override
    public List<Option> options(View view) {
        return List.of(order(view));
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        var meanings = new FigureTable(
                FigureTable.Column.of("Metric"), FigureTable.Column.of("Meaning"), FigureTable.Column.of("Unit"));
        for (Metric metric : reading.metrics()) {
            Scale scale = reading.scale(metric);
            meanings.add(Cell.text(metric.name()), Cell.text(scale.explanation()), Cell.text(scale.unit()));
        }
        return List.of(
                table(
                        reading,
                        reading.view().metrics().named(order(reading.view()).in(reading.view()))),
                Exhibit.table(
                        "meanings",
                        "What the metrics mean",
                        "Years count from the first in which the MP sets the TAC." + reading.basisOf(Quantity.GREEN),
                        meanings));
    }

    static Exhibit table(ViewResults reading, Optional<Metric> sortedBy) {
        return Exhibit.table(
                "quilt",
                "Performance metrics",
                "Blue is better and orange worse than the middle of the MPs shown, whichever way a metric points. Each value is ± its Monte Carlo standard error."
                        + (reading.scorecard().candidates().isEmpty()
                                ? ""
                                : Verdicts.yardsticks(
                                        reading.scorecard(),
                                        "Yardsticks have no colour, and no bearing on those of the others."))
                        + Verdicts.standards(reading),
                table(reading, reading.scorecard(), sortedBy, true));
    }

    /** A row for each MP of a scorecard, with its verdict. */
    static FigureTable table(ViewResults reading, Scorecard card, Optional<Metric> sortedBy, boolean sortable) {
        List<Metric> metrics = card.metrics();
        List<FigureTable.Column> columns = new ArrayList<>(List.of(FigureTable.Column.of("Procedure")));
        for (Metric metric : metrics) {
            FigureTable.Column column = reading.scale(metric).column();
            View sorted = reading.view().with(View.TAB, "quilt").with(SORT, metric.name());
            columns.add(sortable ? column.sorting(sorted.href(), sortedBy.equals(Optional.of(metric))) : column);
        }
        columns.add(FigureTable.Column.of("Standing"));
        var table = new FigureTable(columns);
        int by = sortedBy.map(metrics::indexOf).orElse(-1);
        IntStream.range(0, card.procedures())
                .boxed()
                .sorted(Comparator.comparingDouble(mp -> by < 0 ? 0 : -card.standing(mp, by)))
                .forEach(mp -> {
                    ShownProcedure contender = reading.mps().get(mp);
                    List<Cell> row = new ArrayList<>(List.of(
                            Cell.of(contender).linkedTo(reading.label(contender).href())));
                    for (int m = 0; m < metrics.size(); m++) {
                        row.add(reading.scale(metrics.get(m))
                                .cell(card.estimate(mp, m))
                                .shaded(2 * card.standing(mp, m) - 1));
                    }
                    row.add(Verdicts.of(reading, card, mp));
                    table.add(row);
                });
        return table;
    }

    private static Option order(View view) {
        return Option.choice(
                SORT,
                "Order",
                Stream.concat(
                                Stream.of(new Option.Item("", "As in the run")),
                                view.metrics().chosen().stream()
                                        .map(metric ->
                                                new Option.Item(metric.name(), "Best " + metric.name() + " first")))
                        .toList());
    }
}
