package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.Engine;
import org.leadline.engine.analysis.FleetCatch;
import org.leadline.engine.definition.Words;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.view.MetricFilter;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;
import org.leadline.service.runs.Run;

/** What one fleet catches under each MP, and how every fleet fares. Fleets are matched between OMs by name. */
final class FleetsTab extends Tab {
    private static final Option PART = Option.choice(
            "part",
            "Catch",
            Arrays.stream(FleetCatch.Part.values())
                    .map(part -> new Option.Item(part.key(), part.label()))
                    .toList());

    FleetsTab() {
        super("fleets", "Catch by fleet");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(fleet(view), PART, Options.LAYOUT, Options.HISTORY);
    }

    @Override
    public List<Exhibit> exhibits(ViewResults all) {
        View view = all.view();
        Study study = all.study();
        Run run = view.subject().run();
        boolean older = !Engine.keepsFleetCatches(run.engineVersion());
        ViewResults kept = all.where(
                om -> study.model(om).fleets().size() == 1 || (!older && Simulator.fleetsKept(study, om) > 0));
        if (kept.models().isEmpty()) {
            return List.of(
                    Exhibit.message(
                            "This run has no catches by fleet",
                            older
                                    ? "It used engine version " + run.engineVersion()
                                            + ", which kept only the total catch. Press Repeat to run it again with them."
                                    : "One simulation of so many fleets, MPs and years is too large to store. Start a run with fewer MPs. Replays show them still."));
        }
        String fleet = fleet(view).in(view);
        ViewResults reading = kept.where(om -> study.model(om).fleetNames().contains(fleet));
        if (reading.models().isEmpty()) {
            return List.of(Exhibit.message(
                    "There are no catches of " + Words.quote(fleet),
                    "None of the chosen OMs has kept any. Choose another fleet above."));
        }
        FleetCatch.Part part = Arrays.stream(FleetCatch.Part.values())
                .filter(one -> PART.is(view, one.key()))
                .findFirst()
                .orElseThrow();
        var catches = new FleetCatch(study, fleet, part);
        List<String> caveats = leftOut(all, reading, "whose results have no catches of this fleet");
        var series = new Fans.Series(catches, part.label(), reading.unit(), "", caveats, false);
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Fans(reading, series, new Fan.Style(true, 0, 90), Map.of(), Fans.Singles.NONE)
                        .exhibit(
                                "fleet series",
                                part.label() + " of " + fleet + " by year",
                                Facet.of(reading, Options.LAYOUT.in(view))),
                means(reading, catches, part.label() + " of " + fleet + " under each MP")
                        .warning(caveats)));
        if (names(study, kept.models()).size() > 1) {
            exhibits.add(everyFleet(kept, part).warning(leftOut(all, kept, "whose results have no catches by fleet")));
        }
        return exhibits;
    }

    private static Exhibit means(ViewResults reading, FleetCatch catches, String title) {
        var table = new FigureTable(
                FigureTable.Column.of("Procedure"),
                FigureTable.Column.of("Last historical year", reading.unit()),
                FigureTable.Column.of("Mean", reading.unit()),
                FigureTable.Column.of("Change", "%"));
        for (ShownProcedure mp : reading.mps()) {
            FleetCatch.Outlook outlook = outlook(reading, catches, mp);
            table.add(
                    Cell.of(mp),
                    Cell.number(outlook.last()),
                    Cell.number(outlook.mean()),
                    Cell.change(outlook.change()));
        }
        return Exhibit.table(
                "fleet means",
                title,
                "Means over the simulations and " + years(reading)
                        + ", ± their Monte Carlo standard errors. The change is from the last historical year.",
                table);
    }

    private static Exhibit everyFleet(ViewResults reading, FleetCatch.Part part) {
        var table = new FigureTable(Stream.concat(
                        Stream.of(
                                FigureTable.Column.of("Fleet"),
                                FigureTable.Column.of("Last historical year", reading.unit())),
                        reading.mps().stream().map(mp -> FigureTable.Column.of(mp.numberedName(), "change, %")))
                .toList());
        Option choice = fleet(reading.view());
        for (String fleet : names(reading.study(), reading.models())) {
            var catches = new FleetCatch(reading.study(), fleet, part);
            List<FleetCatch.Outlook> outlooks = reading.mps().stream()
                    .map(mp -> outlook(reading, catches, mp))
                    .toList();
            table.add(Stream.concat(
                            Stream.of(
                                    Cell.text(fleet)
                                            .linkedTo(choice.set(reading.view(), fleet)
                                                    .href()),
                                    Cell.number(outlooks.get(0).last())),
                            outlooks.stream().map(outlook -> Cell.change(outlook.change())))
                    .toList());
        }
        return Exhibit.table(
                "all fleets",
                part.label() + " of every fleet",
                "The change from the last historical year to the mean of " + years(reading)
                        + ", in the OMs that have the fleet. A fleet that caught nothing in that year has none.",
                table);
    }

    private static FleetCatch.Outlook outlook(ViewResults reading, FleetCatch catches, ShownProcedure mp) {
        MetricFilter filter = reading.view().metrics();
        return catches.outlook(reading.sample().charts(reading.weights()), mp.position(), filter.from(), filter.to());
    }

    private static String years(ViewResults reading) {
        MetricFilter filter = reading.view().metrics();
        return "years " + filter.from() + " to " + filter.to() + " of management";
    }

    private static List<String> leftOut(ViewResults all, ViewResults shown, String cause) {
        List<Integer> models =
                all.models().stream().filter(om -> shown.weights().at(om) == 0).toList();
        return models.isEmpty() ? List.of() : List.of("This leaves out " + all.names(models) + ", " + cause + ".");
    }

    private static Option fleet(View view) {
        // The first is the default, so the chosen OMs' fleets lead.
        List<Integer> models = Stream.concat(
                        view.models().weights().models().stream(),
                        IntStream.range(0, view.study().operatingModels().size())
                                .boxed())
                .distinct()
                .toList();
        return Option.choice(
                "fleet",
                "Fleet",
                names(view.study(), models).stream()
                        .map(name -> new Option.Item(name, name))
                        .toList());
    }

    private static List<String> names(Study study, List<Integer> models) {
        return models.stream()
                .flatMap(om -> study.model(om).fleetNames().stream())
                .distinct()
                .toList();
    }
}
