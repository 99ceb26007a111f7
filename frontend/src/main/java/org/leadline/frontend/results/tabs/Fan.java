package org.leadline.frontend.results.tabs;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.metric.Distribution;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.summary.Charts;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.Plot;

/** A quantity over some years: its centre with the Monte Carlo error, and two bands of simulations around it. */
record Fan(List<Year> years) {
    record Year(int year, Estimate centre, Plot.Extent inner, Plot.Extent outer) {}

    /** The bands hold the middle so many percent of the simulations; 0 is no band. */
    record Style(boolean mean, int inner, int outer) {
        String words() {
            String bands = Stream.of(inner, outer)
                    .filter(band -> band > 0)
                    .map(band -> band + "%")
                    .collect(Collectors.joining(" and "));
            return (mean ? "Mean" : "Median")
                    + (bands.isEmpty() ? "." : ", with the middle " + bands + " of simulations.");
        }
    }

    static Fan of(Charts charts, Quantity quantity, int mp, int from, int to, Style style) {
        return of(charts, Charts.Reader.of(quantity), mp, from, to, style);
    }

    static Fan of(Charts charts, Charts.Reader reader, int mp, int from, int to, Style style) {
        return new Fan(charts.byYear(
                reader,
                mp,
                from,
                to,
                (year, values) -> new Year(
                        year,
                        style.mean() ? values.mean() : values.median(),
                        middle(values, style.inner()),
                        middle(values, style.outer()))));
    }

    double[] column(ToDoubleFunction<Year> value) {
        return years.stream().mapToDouble(value).toArray();
    }

    Year last() {
        return years.get(years.size() - 1);
    }

    /** Only the years with a value, so that a line joins them. */
    Fan withoutGaps() {
        return new Fan(years.stream()
                .filter(year -> !Double.isNaN(year.centre().value()))
                .toList());
    }

    void draw(Plot plot, Label label, Style style) {
        double[] x = column(Year::year);
        plot.line(
                label,
                x,
                column(year -> year.centre().value()),
                column(year -> year.centre().standardError()));
        band(plot, label, style.inner(), Year::inner);
        band(plot, label, style.outer(), Year::outer);
    }

    private void band(Plot plot, Label label, int percent, Function<Year, Plot.Extent> extent) {
        if (percent > 0) {
            plot.band(
                    label,
                    "middle " + percent + "%",
                    column(Year::year),
                    column(year -> extent.apply(year).from()),
                    column(year -> extent.apply(year).to()));
        }
    }

    private static Plot.Extent middle(Distribution values, int percent) {
        return percent == 0
                ? new Plot.Extent(Double.NaN, Double.NaN)
                : new Plot.Extent(values.quantile((100 - percent) / 200.0), values.quantile((100 + percent) / 200.0));
    }
}
