package org.leadline.frontend.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.engine.summary.Warning;
import org.leadline.frontend.results.tabs.Tabs;
import org.leadline.frontend.results.tabs.ViewResults;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.runs.Run;

/** Something that a reader must know before trusting a view's figures. */
public record Caveat(String text, Tone tone) {
    private static final int MOST_NAMED = 7;
    private static final int MOST_REPEATED = 3;

    static List<Caveat> allOf(Run run, ViewResults reading, List<WarningGroup> warnings) {
        List<Caveat> caveats = new ArrayList<>();
        List<Integer> done = reading.weights().models().stream()
                .map(reading.sample()::simulations)
                .toList();
        String basis = basis(run, done);
        switch (run.status()) {
            case FAILED ->
                caveats.add(new Caveat("This run failed. " + basis + " The cause: " + run.failure(), Tone.BAD));
            case CANCELLED ->
                caveats.add(new Caveat("This run was cancelled, so its results are partial. " + basis, Tone.CAUTION));
            case QUEUED, RUNNING ->
                caveats.add(new Caveat("The results are partial while the run goes on. " + basis, Tone.INFO));
            case COMPLETED -> {}
        }
        caveats.addAll(ofModels(reading));
        int charted = reading.sample().charts(reading.weights()).mostSimulations();
        if (run.simulations() > charted) {
            caveats.add(new Caveat(
                    "The charts by year, the Kobe plots and the catches by fleet use the first "
                            + Figures.count(charted, "simulation") + " of each OM. The metrics use all of them.",
                    Tone.INFO));
        }
        if (reading.units().size() > 1) {
            caveats.add(new Caveat(
                    "These OMs measure biomass in different units (" + String.join(", ", reading.units())
                            + ") and nothing is converted. Compare amounts for one OM at a time, or relative to the reference points.",
                    Tone.CAUTION));
        }
        addIfAny(
                caveats,
                "The projection ends before the last year of ",
                cutShort(reading),
                ", which use the years that there are.");
        addIfAny(
                caveats,
                "In some years the previous advice was kept, because there was no new answer from ",
                failing(reading.view(), warnings),
                ". The figures include those years; the warnings in the overview say how many.");
        return caveats;
    }

    /** What the chosen OMs judge status against, unless it is the usual, and what they say of themselves. */
    private static List<Caveat> ofModels(ViewResults reading) {
        List<Caveat> caveats = new ArrayList<>();
        StatusBasis basis = reading.basis();
        if (!basis.withoutMsy().isEmpty()) {
            caveats.add(new Caveat(
                    "MSY has no meaning in " + reading.names(basis.withoutMsy().keySet())
                            + ", so status relative to it, as in PGK and LRP, flatters the stock. The Kobe view says why, and how to choose a proxy.",
                    Tone.BAD));
        }
        if (!basis.isUsual()) {
            caveats.add(new Caveat(basis.sentence(), basis.differs() ? Tone.CAUTION : Tone.INFO));
        }
        List<Integer> fixing = reading.models().stream()
                .filter(om -> reading.study().model(om).hasReferenceBlocks())
                .toList();
        if (!fixing.isEmpty()) {
            caveats.add(new Caveat(
                    "In " + reading.names(fixing)
                            + ", some of the reference points' biology or selectivity is given in the OM, and not taken from their years.",
                    Tone.INFO));
        }
        List<Integer> ends = reading.models().stream()
                .map(om -> reading.study().model(om).years().lastHistorical())
                .distinct()
                .sorted()
                .toList();
        if (ends.size() > 1) {
            caveats.add(new Caveat(
                    "The histories of these OMs end in different years, from " + ends.get(0) + " to "
                            + ends.get(ends.size() - 1)
                            + ". Charts go by calendar year, so in between they mix history and projection, and they stop where the first OM does. Metrics count each OM's own years of management.",
                    Tone.CAUTION));
        }
        Map<String, List<Integer>> own = new LinkedHashMap<>();
        for (int om : Tabs.named(reading.view()).models(reading.view())) {
            Warning.caveatsOf(reading.study().model(om))
                    .forEach(text -> own.computeIfAbsent(text, absent -> new ArrayList<>())
                            .add(om));
        }
        own.entrySet().stream()
                .limit(MOST_REPEATED)
                .forEach(caveat -> caveats.add(
                        new Caveat(reading.names(caveat.getValue()) + ": " + caveat.getKey() + ".", Tone.CAUTION)));
        if (own.size() > MOST_REPEATED) {
            caveats.add(new Caveat(
                    "The OMs have " + Figures.count(own.size() - MOST_REPEATED, "more caveat")
                            + ", among the warnings in the overview.",
                    Tone.CAUTION));
        }
        return caveats;
    }

    private static void addIfAny(List<Caveat> caveats, String before, Stream<String> names, String after) {
        String listed = Figures.some(names.toList(), ", ", MOST_NAMED);
        if (!listed.isEmpty()) {
            caveats.add(new Caveat(before + listed + after, Tone.CAUTION));
        }
    }

    private static Stream<String> cutShort(ViewResults reading) {
        Study study = reading.study();
        int managed = reading.weights().models().stream()
                .flatMapToInt(om -> Arrays.stream(study.firstUpdates(om))
                        .map(start -> study.model(om).years().lastHistorical() + study.projectionYears() + 1 - start))
                .min()
                .orElse(Integer.MAX_VALUE);
        return reading.view().metrics().chosen().stream()
                .filter(metric -> metric.to() != null && metric.from() <= managed && managed < metric.to())
                .map(Metric::name);
    }

    private static Stream<String> failing(View view, List<WarningGroup> warnings) {
        return warnings.stream()
                .filter(WarningGroup::isFailure)
                .flatMap(group -> group.cases().stream())
                .map(one -> one.first().mp())
                .filter(mp -> mp >= 0)
                .distinct()
                .sorted()
                .map(mp -> view.subject().contenders().get(mp).name());
    }

    private static String basis(Run run, List<Integer> done) {
        long simulations = done.stream().mapToLong(count -> count).sum();
        long missing = done.stream().filter(count -> count == 0).count();
        if (simulations == 0) {
            return "There are no simulations to show.";
        }
        return "The figures rest on " + Figures.whole(simulations) + " of "
                + Figures.count((long) run.simulations() * done.size(), "simulation")
                + (missing == 0 ? "." : ", and leave out " + missing + " of the " + done.size() + " OMs.");
    }
}
