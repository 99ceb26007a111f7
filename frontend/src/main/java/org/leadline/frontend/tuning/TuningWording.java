package org.leadline.frontend.tuning;

import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Tuning;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.tunings.TuningAnswer;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.TuningKind;
import org.leadline.service.tunings.TuningStatus;

/** How the pages put a tuning into words. Probabilities are fractions, as in the form and the files. */
final class TuningWording {

    /** Evaluations share their random numbers, so they differ in more digits than each one's error suggests. */
    private static final int DIGITS = 4;

    private TuningWording() {}

    static String kind(Tuning.Kind kind) {
        return switch (kind) {
            case SCOPE -> "Scope";
            case TARGET -> "Tune to targets";
            case CONSTRAINTS -> "Tune under constraints";
            case OPTIMISE -> "Optimise";
        };
    }

    static String kind(TuningKind kind) {
        return kind(Tuning.Kind.valueOf(kind.name()));
    }

    static String meaning(Metric metric, StatusBasis basis) {
        return Objects.requireNonNullElse(basis.description(metric), basis.label(metric.quantity()))
                + (basis.caveat(metric.quantity()).isEmpty() ? "" : " (flattering: MSY has no meaning)");
    }

    static String value(double value) {
        // What is nearly certain must not read as certain.
        return Figures.significant(value, value > 0.9999 && value < 1 - 1e-7 ? 2 * DIGITS : DIGITS);
    }

    /** Empty where there is none, or where it does not reach the digits shown. */
    static String error(Estimate estimate) {
        return estimate.standardError() > 1e-5 * Math.abs(estimate.value())
                ? " ± " + Figures.significant(estimate.standardError(), 2)
                : "";
    }

    static Span estimate(Estimate estimate) {
        return PageParts.styled(
                new Span(
                        PageParts.styled(new Span(value(estimate.value())), "value"),
                        PageParts.styled(new Span(error(estimate)), "error")),
                "estimate");
    }

    static String aim(Tuning tuning, TuningAnswer answer) {
        Double target = answer.target();
        return target == null ? aim(tuning) : answer.metric() + " of " + Words.number(target);
    }

    static String aim(Tuning tuning) {
        String limits =
                tuning.constraints().stream().map(Tuning.Constraint::describe).collect(Collectors.joining(", "));
        return switch (tuning.kind()) {
            case SCOPE -> "every metric";
            case TARGET ->
                tuning.targets().stream()
                        .collect(Collectors.groupingBy(
                                Tuning.Target::metric,
                                LinkedHashMap::new,
                                Collectors.mapping(target -> Words.number(target.value()), Collectors.joining(", "))))
                        .entrySet()
                        .stream()
                        .map(metric -> metric.getKey() + " of " + metric.getValue())
                        .collect(Collectors.joining("; "));
            case CONSTRAINTS -> limits;
            case OPTIMISE -> "the best " + tuning.optimise() + (limits.isEmpty() ? "" : ", with " + limits);
        };
    }

    static String ranges(Tuning tuning) {
        return tuning.parameters().stream()
                .map(one -> one.path() + " from " + Words.number(one.range().first()) + " to "
                        + Words.number(one.range().second()))
                .collect(Collectors.joining(", "));
    }

    static String values(Tuning tuning, Candidate candidate) {
        return IntStream.range(0, candidate.values().size())
                .mapToObj(i -> tuning.parameters().get(i).path() + " = "
                        + Words.number(candidate.values().get(i)))
                .collect(Collectors.joining(", "));
    }

    static String status(TuningStatus status) {
        return switch (status) {
            case RUNNING -> "Searching";
            case REACHED -> "Reached";
            case OPTIMISED -> "Optimised";
            case COMPLETED -> "Completed";
            case UNREACHABLE -> "Unreachable";
            case EXHAUSTED -> "Budget exhausted";
            case FAILED -> "Failed";
            case CANCELLED -> "Cancelled";
        };
    }

    static Tone tone(TuningStatus status, boolean doubted) {
        return switch (status) {
            case RUNNING -> Tone.INFO;
            case REACHED, OPTIMISED, COMPLETED -> doubted ? Tone.CAUTION : Tone.GOOD;
            case UNREACHABLE, FAILED -> Tone.BAD;
            case EXHAUSTED, CANCELLED -> Tone.CAUTION;
        };
    }

    /** Whether fresh simulations failed to bear it out. */
    static boolean isDoubted(TuningAnswer answer) {
        return Boolean.FALSE.equals(answer.confirmed());
    }

    static Span tag(TuningAnswer answer) {
        return tag(answer.status(), isDoubted(answer));
    }

    static Span tag(TuningEntry tuning) {
        return tag(tuning.status(), tuning.answers().stream().anyMatch(TuningWording::isDoubted));
    }

    private static Span tag(TuningStatus status, boolean doubted) {
        return PageParts.tag(
                status(status) + (status.isSuccess() && doubted ? ", not confirmed" : ""), tone(status, doubted));
    }

    /** What an answer's value of its metric is to be taken for. */
    static String outcome(TuningStatus status) {
        return status.isSuccess() ? "Achieved" : status == TuningStatus.UNREACHABLE ? "Nearest" : "Best so far";
    }

    static String work(TuningEntry tuning) {
        TuningEntry.Work work = tuning.work();
        return Figures.count(work.evaluations(), "evaluation")
                + (work.reused() == 0 ? "" : ", " + Figures.whole(work.reused()) + " reused")
                + (work.underWay() == 0 ? "" : ", " + work.underWay() + " under way");
    }

    static String size(TuningEntry tuning) {
        return Figures.count(tuning.operatingModels(), "OM") + " × "
                + Figures.count(tuning.simulations(), "simulation");
    }

    static Span staleTag() {
        Span tag = PageParts.tag("OMs have changed", Tone.CAUTION);
        tag.setTitle(
                "An OM or a set that it was tuned on has a later version. Repeat the tuning to bring it up to date.");
        return tag;
    }
}
