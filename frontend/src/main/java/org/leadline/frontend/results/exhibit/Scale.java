package org.leadline.frontend.results.exhibit;

import java.util.Locale;
import java.util.Objects;
import org.leadline.engine.analysis.Standard;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.results.view.MetricUnits;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts.Tone;

/** How a metric's values are written: in its unit, or as percentages. */
public record Scale(Metric metric, String biomassUnit, StatusBasis basis) {
    private static final String DOUBT = "flattering";

    public boolean isPercent() {
        return Rounded.isPercent(metric);
    }

    public String unit() {
        return isPercent() ? "%" : MetricUnits.of(metric, biomassUnit);
    }

    /** The value in that unit. */
    public double of(double value) {
        return isPercent() ? 100 * value : value;
    }

    public Estimate of(Estimate estimate) {
        return new Estimate(of(estimate.value()), of(estimate.standardError()));
    }

    /** The value with its 95% interval, which for a percentage ends at 0 and 100. */
    public Plot.Spread spread(Estimate estimate) {
        Plot.Spread spread = Plot.Spread.of(of(estimate));
        return isPercent()
                ? new Plot.Spread(Math.max(0, spread.low()), spread.value(), Math.min(100, spread.high()))
                : spread;
    }

    /** It fits the data. */
    public PlotAxis axis() {
        return PlotAxis.of(metric.name() + (isDoubtful() ? ", " + DOUBT : ""), unit())
                .between(Double.NaN, Double.NaN);
    }

    public PlotAxis differenceAxis() {
        return PlotAxis.of("Change in " + metric.name(), differenceUnit()).between(Double.NaN, Double.NaN);
    }

    public String differenceUnit() {
        return isPercent() ? "percentage points" : unit();
    }

    /** What the metric means, with its years unless it covers all. */
    public String meaning() {
        String meaning = Objects.requireNonNullElseGet(basis.description(metric), this::definition);
        return metric.coversAllYears() || meaning.endsWith(years()) ? meaning : meaning + ", in " + years();
    }

    /** The same as a sentence, with the direction and any caveat. */
    public String explanation() {
        return meaning() + (metric.better() == Metric.Direction.HIGHER ? ". Higher" : ". Lower") + " is better."
                + (isDoubtful() ? " " + basis.caveat(metric.quantity()) : "");
    }

    public FigureTable.Column column() {
        String note = ((metric.coversAllYears() ? "" : years() + ", ")
                                + (metric.better() == Metric.Direction.HIGHER ? "↑ " : "↓ ")
                                + unit())
                        .strip()
                + (isDoubtful() ? ", " + DOUBT : "");
        return new FigureTable.Column(metric.name(), note, explanation(), metric.name(), "", false);
    }

    /** For a table with a metric in each row. */
    public Cell nameCell() {
        Cell cell = Cell.text(metric.name() + (isPercent() || unit().isEmpty() ? "" : " (" + unit() + ")"))
                .hinted(explanation());
        return isDoubtful() ? cell.marked(DOUBT, Tone.CAUTION, basis.caveat(metric.quantity())) : cell;
    }

    public Cell cell(Estimate estimate) {
        Cell cell = Cell.figure(Rounded.of(estimate, isPercent()), of(estimate));
        return Double.isNaN(estimate.value())
                ? cell.hinted(
                        "No value: its years are beyond the projection, or the MP has none, as when it sets no TAC.")
                : cell;
    }

    /** With its sign, and for percentages in points. */
    public Cell differenceCell(Estimate difference) {
        Rounded rounded = Rounded.of(difference, isPercent());
        return Cell.figure(
                new Rounded(
                        (difference.value() > 0 ? "+" : "") + rounded.value().replace("%", ""), rounded.error()),
                of(difference));
    }

    /** The same, shaded as better or worse where it exceeds its Monte Carlo error. */
    public Cell changeCell(Estimate change) {
        return changeCell(change, Math.abs(change.value()) > Estimate.Z * change.standardError());
    }

    /** The same where a test has said whether it does. */
    public Cell changeCell(Estimate change, boolean clear) {
        return differenceCell(change)
                .shaded(clear ? 0.7 * metric.better().sign() * Math.signum(change.value()) : Double.NaN);
    }

    /** Such as "12% ± 1". */
    public String text(Estimate estimate) {
        Rounded rounded = Rounded.of(estimate, isPercent());
        return (rounded.value() + " " + rounded.error() + (isPercent() ? "" : " " + unit())).strip();
    }

    /** Such as "LRP at most 15%". */
    public String text(Standard standard) {
        String limit = Figures.significant(of(standard.limit()), 6) + (isPercent() ? "" : " ") + unit();
        return (metric.name() + (standard.atMost() ? " at most " : " at least ") + limit).strip();
    }

    private boolean isDoubtful() {
        return !basis.caveat(metric.quantity()).isEmpty();
    }

    private String years() {
        Integer to = metric.to();
        if (to == null) {
            return "years from " + metric.from();
        }
        return to == metric.from() ? "year " + to : "years " + metric.from() + " to " + to;
    }

    private String definition() {
        Metric.Condition condition = metric.condition();
        return basis.label(metric.quantity())
                + (condition == null ? "" : " " + words(condition.is()) + " " + Words.number(condition.value()))
                + ": " + words(metric.overYears()) + " over years, " + words(metric.overSimulations())
                + " over simulations";
    }

    private static String words(Keyed choice) {
        return choice.label().toLowerCase(Locale.ROOT);
    }
}
