package org.leadline.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.assessment.Truth;
import org.leadline.engine.model.Control;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.FleetData;
import org.leadline.engine.population.Allocation;
import org.leadline.engine.population.Population;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.FleetRule;
import org.leadline.engine.procedure.Manager;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.procedure.Step;
import org.leadline.engine.result.Event;

/**
 * An MP in the closed loop: the manager of its own rule, and one for each of its rules by fleet. Those rules hold from the
 * MP's first update on, except in years with a fixed TAC.
 */
final class Managers {
    private final Population population;
    private final Manager main;
    private final List<Group> groups;

    /** By group, the positions of its fleets. */
    private final int[][] members;

    /** The fleets that no rule by fleet advises. */
    private final int[] others;

    private boolean byFleet;
    private double abc;
    private double tac;

    private record Group(FleetRule rule, Manager manager) {}

    Managers(Procedure mp, Setting setting, Population population, Data data, Truth truth) {
        this.population = population;
        int start = population.shape().lastHistoricalYear() + 1;
        int years = population.shape().years() - population.shape().historicalYears();
        List<String> names = population.model().fleetNames();
        main = new Manager(mp, setting, data, truth, start, years);
        members = mp.byFleet().stream()
                .map(rule -> rule.fleets().stream().mapToInt(names::indexOf).toArray())
                .toArray(int[][]::new);
        groups = IntStream.range(0, members.length)
                .mapToObj(g -> {
                    FleetRule rule = mp.byFleet().get(g);
                    Data seen = rule.isOwnTac() ? new FleetData(data, population, members[g]) : data;
                    return new Group(rule, new Manager(rule.on(mp.schedule()), setting, seen, truth, start, years));
                })
                .toList();
        others = IntStream.range(0, names.size())
                .filter(k ->
                        mp.byFleet().stream().noneMatch(rule -> rule.fleets().contains(names.get(k))))
                .toArray();
    }

    Manager main() {
        return main;
    }

    /** Starts anew from the stock's last TAC, which may be NaN. */
    void start(double lastTac) {
        main.start(lastTac);
        for (int g = 0; g < members.length; g++) {
            groups.get(g).manager().start(lastTac, groups.get(g).rule().isOwnTac() ? shareOfTac(members[g]) : 1);
        }
    }

    /** NaN where the stock's TAC does not say what these fleets catch. */
    private double shareOfTac(int[] fleets) {
        double share = 0;
        for (int k : fleets) {
            share += population.model().fleets().get(k).control() instanceof Control.ShareOfTac
                    ? population.stock().share(k)
                    : Double.NaN;
        }
        return share > 0 ? share : Double.NaN;
    }

    /** Sets the advice for a year. Where a list is given, each rule's is added to it, the MP's own first. */
    void decide(int year, @Nullable List<Advice> advice) {
        decide(main, year, advice);
        byFleet = members.length > 0
                && year >= main.firstUpdate()
                && !main.procedure().schedule().fixedTacs().containsKey(year);
        for (int g = 0; g < members.length; g++) {
            decide(groups.get(g).manager(), year, byFleet ? advice : null);
        }
    }

    private static void decide(Manager manager, int year, @Nullable List<Advice> advice) {
        if (advice == null) {
            manager.decide(year, null);
        } else {
            advice.add(Advice.decide(manager, year));
        }
    }

    /** Tells the fleets what to do in the year last decided, under the year's implementation errors. */
    void allot(int y, double error, double effortError) {
        Allocation allocation = population.stock().allocation();
        allocation.begin(y, quota(main, error), effort(main, effortError), error);
        abc = main.abc();
        tac = main.tac();
        if (byFleet) {
            abc = Double.NaN;
            tac = Double.NaN;
            if (others.length > 0) {
                count(main, allocation.shareOf(others));
            }
            for (int g = 0; g < members.length; g++) {
                Manager manager = groups.get(g).manager();
                boolean theirOwn = groups.get(g).rule().isOwnTac();
                allocation.advise(members[g], quota(manager, error), effort(manager, effortError), theirOwn);
                count(manager, theirOwn ? 1 : allocation.shareOf(members[g]));
            }
        }
    }

    private static double quota(Manager manager, double error) {
        return manager.tac() * manager.procedure().management().attainment() * error;
    }

    /** What the fleets exert, or with a TAC the limit on that. */
    private double effort(Manager manager, double error) {
        Double limit = main.measures().effortLimit();
        double allowed = limit == null ? manager.effort() : Math.min(limit, manager.effort());
        if (Double.isNaN(manager.tac())) {
            return allowed * manager.procedure().management().attainment() * error;
        }
        return Double.isFinite(allowed) ? allowed * error : allowed;
    }

    private void count(Manager manager, double share) {
        if (!Double.isNaN(manager.tac())) {
            abc = (Double.isNaN(abc) ? 0 : abc) + share * manager.abc();
            tac = (Double.isNaN(tac) ? 0 : tac) + share * manager.tac();
        }
    }

    double abc() {
        return abc;
    }

    /** That of the year last allotted. With rules by fleet, the sum of what each rule gives its fleets; NaN where all set an effort. */
    double tac() {
        return tac;
    }

    /** Whether the MP bounds the effort of fleets that have a TAC. */
    boolean limitEffort() {
        return Double.isFinite(main.effort());
    }

    /** The {@link Event} bits of all rules. */
    int events() {
        int events = main.events();
        for (int g = 0; byFleet && g < members.length; g++) {
            events |= groups.get(g).manager().events();
        }
        return events;
    }

    /** The year's advice as one, from what {@link #decide} gave, once it is allotted. */
    Advice combined(List<Advice> each) {
        Advice own = each.get(0);
        if (!byFleet) {
            return own;
        }
        List<Step> steps = new ArrayList<>(own.steps());
        for (int g = 0; g < members.length; g++) {
            FleetRule rule = groups.get(g).rule();
            boolean ofStock = !rule.isOwnTac() && !rule.rule().advisesEffort();
            Advice advice = each.get(g + 1);
            advice.steps()
                    .forEach(step -> steps.add(new Step(rule.fleetsInWords() + ": " + step.label(), step.value())));
            if (ofStock) {
                steps.add(new Step(
                        rule.fleetsInWords() + ": Their share of that TAC",
                        advice.tac() * population.stock().allocation().shareOf(members[g])));
            }
        }
        if (others.length > 0 && !Double.isNaN(own.tac())) {
            steps.add(new Step(
                    "The other fleets' share of the MP's own TAC",
                    own.tac() * population.stock().allocation().shareOf(others)));
        }
        if (!Double.isNaN(tac)) {
            steps.add(new Step("TAC of all fleets", tac));
        }
        return new Advice(
                own.year(),
                abc,
                tac,
                own.effort(),
                own.measures(),
                List.copyOf(steps),
                Event.allIn(events()),
                own.fit(),
                own.memory(),
                own.remarks());
    }
}
