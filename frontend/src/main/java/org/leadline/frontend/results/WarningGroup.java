package org.leadline.frontend.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.leadline.engine.result.Event;
import org.leadline.engine.summary.Warning;

/** All warnings with one message, added up over OMs. */
public record WarningGroup(String message, List<Case> cases) {

    /**
     * One MP's share of a group, or that of no MP in particular.
     *
     * @param first the warning of the first OM that it concerns
     */
    public record Case(Warning first, int models, long simulations, long years) {}

    /** Whether a rule could not answer. */
    boolean isFailure() {
        String kind = cases.get(0).first().kind();
        return Event.allIn(Event.Kind.FAILURE.bits()).stream()
                .anyMatch(event -> event.key().equals(kind));
    }

    /** Groups the warnings of the design, and those of the OMs and MPs at these positions. */
    static List<WarningGroup> of(List<Warning> warnings, IntPredicate models, List<Integer> mps) {
        Map<String, Map<Integer, Case>> groups = new LinkedHashMap<>();
        for (Warning warning : warnings) {
            boolean ofModel = warning.om() < 0 || models.test(warning.om());
            if (ofModel && (warning.mp() < 0 || mps.contains(warning.mp()))) {
                groups.computeIfAbsent(warning.message(), message -> new TreeMap<>())
                        .merge(
                                warning.mp(),
                                new Case(warning, 1, warning.simulations(), warning.years()),
                                (earlier, later) -> new Case(
                                        earlier.first(),
                                        earlier.models() + 1,
                                        earlier.simulations() + later.simulations(),
                                        earlier.years() + later.years()));
            }
        }
        return groups.entrySet().stream()
                .map(group -> new WarningGroup(
                        group.getKey(), List.copyOf(group.getValue().values())))
                .toList();
    }
}
