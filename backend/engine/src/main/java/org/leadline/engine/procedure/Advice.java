package org.leadline.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.model.Measures;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.result.Event;

/**
 * An MP's advice for one year, with the steps that led to it.
 *
 * @param tac NaN where effort is managed, as is {@code abc}
 * @param effort the effort allowed, as a multiple of the last historical one; NaN where it is free
 * @param measures those in force
 * @param fit that of an assessment in this year, converged or not
 * @param memory what the MP remembers afterwards; null where that is not known
 * @param remarks on real data, what was assumed or passed over, and the MP's own warnings
 */
public record Advice(
        int year,
        double abc,
        double tac,
        double effort,
        Measures measures,
        List<Step> steps,
        List<Event> events,
        @Nullable Fit fit,
        @Nullable Memory memory,
        List<Remark> remarks) {

    public Advice(
            int year,
            double abc,
            double tac,
            double effort,
            Measures measures,
            List<Step> steps,
            List<Event> events,
            @Nullable Fit fit) {
        this(year, abc, tac, effort, measures, steps, events, fit, null, List.of());
    }

    /**
     * Applies an MP to real data, after taking it through the years since its first.
     *
     * @param source the data, as messages name them
     * @param year the advice year; where null, {@link DataSet#nextAdviceYear}
     * @param lastTac where null, the data's TAC for the year before
     */
    public static Advice on(
            DataSet data, String source, Procedure procedure, @Nullable Integer year, @Nullable Double lastTac) {
        return new RealAdvice(data, source, procedure, year == null ? data.nextAdviceYear() : year, lastTac).give();
    }

    /** Has a manager decide a year, keeping the steps. */
    public static Advice decide(Manager manager, int year) {
        List<Step> steps = new ArrayList<>();
        manager.decide(year, steps);
        double effort = Double.isFinite(manager.effort()) ? manager.effort() : Double.NaN;
        return new Advice(
                year,
                manager.abc(),
                manager.tac(),
                effort,
                manager.measures(),
                List.copyOf(steps),
                Event.allIn(manager.events()),
                manager.fit(),
                manager.memory(),
                List.of());
    }

    /** Whether the MP was due to advise, and had an answer. */
    public boolean updated() {
        return events.contains(Event.UPDATE) && events.stream().noneMatch(event -> event.kind() == Event.Kind.FAILURE);
    }

    /** The events that matter, and then the remarks. */
    public List<Remark> allRemarks() {
        return Stream.concat(
                        events.stream()
                                .filter(event -> event.kind() != Event.Kind.NOTE)
                                .map(event -> Remark.warning(event.key(), event.message())),
                        remarks.stream())
                .toList();
    }

    Advice with(List<Remark> given) {
        return new Advice(year, abc, tac, effort, measures, steps, events, fit, memory, List.copyOf(given));
    }
}
