package org.leadline.engine.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.model.Estimates;
import org.leadline.engine.model.History;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.SimulatedEstimates;
import org.leadline.engine.population.Population;
import org.leadline.engine.procedure.Assessed;
import org.leadline.engine.procedure.AverageCatch;
import org.leadline.engine.procedure.DataLimited;
import org.leadline.engine.procedure.Emp;
import org.leadline.engine.procedure.Itarget;
import org.leadline.engine.procedure.Management;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.procedure.Rule;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Reference;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;

/** Finds the warnings in a block and in a study's design. */
final class Warnings {
    private static final int NOTES = Event.Kind.NOTE.bits();
    private static final double SAME_SSB = 1e-4;

    private Warnings() {}

    static List<Warning> in(ResultBlock block) {
        List<Warning> warnings =
                new ArrayList<>(count(block, -1, block.references().column(Reference.EVENTS)));
        for (int mp = 0; mp < block.projections().size(); mp++) {
            warnings.addAll(count(block, mp, block.projections().get(mp).column(Column.EVENTS)));
        }
        return warnings;
    }

    /** Counts the events of a column that reaches to the block's last year. */
    private static Collection<Warning> count(ResultBlock block, int mp, float[] events) {
        Map<Event, Warning> found = new EnumMap<>(Event.class);
        int years = events.length / block.simulations();
        for (int sim = 0; sim < block.simulations(); sim++) {
            int seen = anyOf(events, sim * years, years) & ~NOTES;
            for (Event event : seen == 0 ? List.<Event>of() : Event.allIn(seen)) {
                found.merge(event, warning(block, mp, sim, event, events), Warning::plus);
            }
        }
        return found.values();
    }

    private static int anyOf(float[] events, int start, int years) {
        int seen = 0;
        for (int i = start; i < start + years; i++) {
            seen |= (int) events[i];
        }
        return seen;
    }

    private static Warning warning(ResultBlock block, int mp, int sim, Event event, float[] events) {
        int years = events.length / block.simulations();
        int count = 0;
        int first = 0;
        for (int y = years - 1; y >= 0; y--) {
            if (event.isIn((int) events[sim * years + y])) {
                count++;
                first = block.firstYear() + block.years() - years + y;
            }
        }
        return new Warning(
                block.om(), mp, event.key(), event.message(), 1, count, block.firstSimulation() + sim, first);
    }

    static List<Warning> ofDesign(Study study) {
        Set<Warning> warnings = new LinkedHashSet<>();
        for (int mp = 0; mp < study.procedures().size(); mp++) {
            for (Remark remark : study.procedures().get(mp).warnings()) {
                warnings.add(Warning.ofDesign(-1, mp, remark.kind(), remark.message()));
            }
        }
        if (StatusBasis.of(
                        study,
                        IntStream.range(0, study.operatingModels().size())
                                .boxed()
                                .toList(),
                        om -> Optional.empty())
                .differs()) {
            warnings.add(Warning.ofDesign(
                    -1,
                    -1,
                    "different-reference-points",
                    "The OMs differ in their reference points, so a status metric judges each against its own"));
        }
        for (int om = 0; om < study.operatingModels().size(); om++) {
            warnings.addAll(ofModel(study, om));
            warnings.addAll(ofFleetRules(study, om));
            warnings.addAll(ofDeadCatch(study, om));
            int[] starts = study.firstUpdates(om);
            int end = study.model(om).years().lastHistorical() + study.projectionYears();
            if (Arrays.stream(starts).distinct().count() > 1) {
                warnings.add(Warning.ofDesign(
                        -1,
                        -1,
                        "different-starts",
                        "The MPs first set the TAC in different years, so their metrics cover different years"));
            }
            for (int start : starts) {
                int years = end - start + 1;
                List<String> cut = study.allMetrics().stream()
                        .filter(metric -> metric.to() != null && metric.from() <= years && years < metric.to())
                        .map(Metric::name)
                        .toList();
                if (!cut.isEmpty()) {
                    warnings.add(Warning.ofDesign(
                            -1,
                            -1,
                            "short-window",
                            "The projection ends in year " + years + " of management, which cuts short "
                                    + String.join(", ", cut)));
                }
            }
            for (int mp = 0; mp < starts.length; mp++) {
                int first = end - study.projectionYears() + 1;
                if (study.procedures().get(mp).schedule().fixedTacs().keySet().stream()
                        .anyMatch(year -> year < first || year > end)) {
                    warnings.add(Warning.ofDesign(
                            -1, mp, "fixed-tac-unused", "A fixed TAC lies outside the projection, and has no effect"));
                }
            }
            Estimates estimates = study.model(om).observation().estimates();
            String assumed = study.procedures().stream()
                    .flatMap(mp -> mp.reads().stream())
                    .map(datum -> datum == Datum.PERIOD_DEPLETION ? Datum.DEPLETION : datum)
                    .filter(datum -> SimulatedEstimates.isAssumed(estimates, datum))
                    .distinct()
                    .sorted()
                    .map(Datum::label)
                    .collect(Collectors.joining(", "));
            if (!assumed.isEmpty()) {
                warnings.add(Warning.ofDesign(
                        om,
                        -1,
                        "assumed-accuracy",
                        "The OM does not say how well these are known, so MPs read them with assumed errors: "
                                + assumed));
            }
        }
        return List.copyOf(warnings);
    }

    private static List<Warning> ofModel(Study study, int om) {
        OperatingModel model = study.model(om);
        List<Warning> warnings = new ArrayList<>();
        Warning.caveatsOf(model).forEach(caveat -> warnings.add(Warning.ofDesign(om, -1, Warning.CAVEAT, caveat)));
        if (hasLeftItsFit(model)) {
            warnings.add(
                    Warning.ofDesign(
                            om,
                            -1,
                            "changed-since-conditioning",
                            "The OM was changed after it was conditioned, so it no longer is a fit to its data. Condition it again"));
        }
        int draws = model.draws().size();
        int fewest = model.fewestValuesBySimulation();
        if (draws > 0 && draws < study.simulations()) {
            warnings.add(Warning.ofDesign(
                    om,
                    -1,
                    "values-repeated",
                    "The OM has draws for only " + draws + " of the " + study.simulations()
                            + " simulations, so the draws are reused, with new futures"));
        }
        if (fewest < study.simulations() && fewest != draws) {
            warnings.add(Warning.ofDesign(
                    om,
                    -1,
                    "values-repeated",
                    "A parameter has values for only " + fewest + " simulations, so they are repeated"));
        }
        if (model.fleets().size() > 1 && Simulator.fleetsKept(study, om) == 0) {
            warnings.add(
                    Warning.ofDesign(
                            om,
                            -1,
                            "no-fleet-catches",
                            "Catches by fleet are not kept, since one simulation of so many fleets, MPs and years is too large to store. For them, run fewer MPs at a time"));
        }
        return warnings;
    }

    private static List<Warning> ofFleetRules(Study study, int om) {
        return IntStream.range(0, study.procedures().size())
                .filter(mp -> study.procedures().get(mp).byFleet().stream()
                                .mapToInt(rule -> rule.fleets().size())
                                .sum()
                        == study.model(om).fleets().size())
                .mapToObj(mp -> Warning.ofDesign(
                        om,
                        mp,
                        "rule-unused",
                        "Every fleet follows a rule by fleet, so the MP's own rule and tune set no catch"))
                .toList();
    }

    /** Reported catches are landings, which a TAC that counts dead discards too may be taken from. */
    private static List<Warning> ofDeadCatch(Study study, int om) {
        OperatingModel model = study.model(om);
        int[] counting = IntStream.range(0, study.procedures().size())
                .filter(mp -> study.procedures().get(mp).management().tacCounts() == ReferenceBasis.Yield.DEAD_CATCH)
                .toArray();
        boolean discards = counting.length > 0 && hasDiscards(study, om);
        int start = model.years().lastHistorical() + 1;
        List<Warning> warnings = new ArrayList<>();
        for (int mp : counting) {
            Procedure procedure = study.boundProcedure(mp);
            if (discards
                    && model.lastTac() == null
                    && !procedure.schedule().fixedTacs().containsKey(start)
                    && (procedure.schedule().firstUpdate(start) > start
                            || needsLastTac(procedure.rule(), procedure.management())
                            || procedure.byFleet().stream()
                                    .anyMatch(part -> needsLastTac(part.rule(), part.management())))) {
                warnings.add(
                        Warning.ofDesign(
                                om,
                                mp,
                                "last-tac-from-landings",
                                "The TAC counts dead discards, but the OM has no lastTac, so the MP starts from the last landings, which leave them out. Give the OM a lastTac"));
            }
            if ((discards || procedure.measures().limitsSize())
                    && procedure.rules().anyMatch(Warnings::answersInLandings)) {
                warnings.add(
                        Warning.ofDesign(
                                om,
                                mp,
                                "tac-from-landings",
                                "The TAC counts dead discards, but the rule works from reported landings and knows of no discards, so the fleets land less than it intends"));
            }
        }
        return warnings;
    }

    private static boolean hasDiscards(Study study, int om) {
        OperatingModel model = study.model(om);
        Population population = new Population(model, 0, study.seed(), study.randomKey(om));
        population.simulateHistory(1);
        return population
                        .stock()
                        .discards(population.stock().lastFished(model.years().count() - 1))
                > 0;
    }

    private static boolean needsLastTac(Rule rule, Management management) {
        return !rule.advisesEffort()
                && (rule.readsLastAdvice() || (management.maxChange() != null && management.limitFirstChange()));
    }

    private static boolean answersInLandings(Rule rule) {
        return rule instanceof Assessed
                ? !rule.usesTruth()
                : rule instanceof Emp
                        || rule instanceof AverageCatch
                        || rule instanceof Itarget
                        || (!rule.advisesEffort()
                                && (rule.startsFromLastCatch()
                                        || (rule instanceof DataLimited && !rule.startsFromLastAdvice())));
    }

    /** Whether a conditioned OM's estimates no longer lead to the SSB that they were fitted to give. */
    private static boolean hasLeftItsFit(OperatingModel model) {
        if (!(model.history() instanceof History.Conditioned history)) {
            return false;
        }
        Population population = new Population(model, 0, 1);
        population.simulateBestFit(1);
        return Math.abs(population.stock().ssb(model.years().count() - 1) / history.lastSsb() - 1) > SAME_SSB;
    }
}
