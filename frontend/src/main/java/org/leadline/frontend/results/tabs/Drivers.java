package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.analysis.Driver;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.chart.RowPlot;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;

/** Which factors of the OMs and which uncertain parameters drive one MP's metric. */
final class Drivers extends Tab {
    private static final int MOST_LISTED = 20;
    private static final int MOST_DETAILED = 4;

    Drivers() {
        super("drivers", "Drivers");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(Options.focus(view), Options.procedure(view));
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        View view = reading.view();
        Metric metric = Options.focus(view).metricIn(view);
        ShownProcedure mp = Options.procedure(view).procedureIn(view);
        Scale scale = reading.scale(metric);
        List<Driver> drivers = Driver.of(reading.sample(), reading.scores(metric, mp));
        if (drivers.isEmpty()) {
            return List.of(
                    Exhibit.message(
                            "There is nothing to explain",
                            "Either " + metric.name()
                                    + " is the same in every simulation under this MP, or the chosen OMs have no factor or uncertain parameter that varies."));
        }
        String href = reading.label(mp, metric).href();
        var shares = new RowPlot("Drivers of " + metric.name(), PlotAxis.of("Variance explained", "%"));
        for (Driver driver : drivers.subList(0, Math.min(drivers.size(), MOST_LISTED))) {
            Colour colour = Palette.part(driver.isFactor() ? 0 : 1);
            RowPlot.Row row = shares.row(Label.of(driver.name(), colour).linkedTo(href));
            var share = new Estimate(
                    100 * driver.share().value(), 100 * driver.share().standardError());
            row.bar(driver.isFactor() ? "Factor of the OMs" : "Uncertain parameter", colour, 0, share.value());
            row.estimate("Share", Colour.INK, share);
        }
        List<RowPlot> details = new ArrayList<>();
        for (Driver driver : drivers.subList(0, Math.min(drivers.size(), MOST_DETAILED))) {
            var plot = new RowPlot(metric.name() + " by " + driver.name(), scale.axis());
            plot.entitle(driver.name());
            driver.groups()
                    .forEach(group -> plot.row(
                                    Label.of(group.label(), mp.colour()).linkedTo(href))
                            .estimate("Mean", mp.colour(), scale.of(group.mean())));
            details.add(plot);
        }
        RowPlot.shareAxis(details);
        return List.of(
                Exhibit.chart(
                        "drivers",
                        "What drives " + metric.name() + " under " + mp.name(),
                        "The share of the variance between simulations that goes with each on its own, with its 95% Monte Carlo interval."
                                + " The rest comes from recruitment, yearly errors and things acting together."
                                + (drivers.size() > MOST_LISTED
                                        ? " The largest " + MOST_LISTED + " of " + drivers.size() + " are drawn."
                                        : ""),
                        shares),
                Exhibit.charts(
                        "driver levels",
                        metric.name() + " by its main drivers, under " + mp.name(),
                        "The mean over simulations at each level of a factor, and in each fifth of a parameter's draws, with its 95% Monte Carlo interval. "
                                + scale.explanation(),
                        details));
    }
}
