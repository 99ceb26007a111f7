package org.leadline.engine.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.LaggedData;
import org.leadline.engine.observation.ReadLog;
import org.leadline.engine.result.Event;

/**
 * An assessment of real data, with its retrospective runs.
 *
 * @param peels the fits with the last 1, 2, ... years of data left out; fewer than asked for where the data run out
 * @param events what the assessment remarked on
 * @param passedOver names the data that it did not use, and those that it used by a guess
 */
public record AssessmentReport(Fit fit, List<Fit> peels, List<Event> events, List<Remark> passedOver) {

    public AssessmentReport(Fit fit, List<Fit> peels, List<Event> events) {
        this(fit, peels, events, List.of());
    }

    public static final int MOST_PEELS = 20;

    /** Fits an assessment, or refuses data that it cannot be fitted to, saying what they lack. */
    public static AssessmentReport of(Assessment assessment, DataSet data, String source, int peels) {
        Setting setting = Setting.of(data, source);
        Problems problems = new Problems();
        assessment.checkAgainst(setting, problems);
        problems.throwIfAny();
        NavigableMap<Integer, Double> catches = data.catches().values();
        IntStream.range(catches.firstKey(), catches.lastKey())
                .filter(year -> !catches.containsKey(year))
                .findFirst()
                .ifPresent(year -> problems.add(source + " has no catch for " + year
                        + "; an assessment needs one, or 0, for every year from the first to the last"));
        problems.throwIfAny();
        Assessor assessor = assessment.assessor(setting);
        ReadLog log = new ReadLog(data);
        Outcome whole = assessor.assess(log.watched(), null);
        if (whole.fit() == null) {
            throw new InvalidInputException(
                    "",
                    "in its years with catches, " + source
                            + " needs a catch above 0, at least three index values and, for catch at age, an age sample");
        }
        Fit fit = whole.fit().get();
        List<Fit> earlier = new ArrayList<>();
        LaggedData shortened = new LaggedData(data, 1);
        for (int peel = 1; peel <= Math.min(peels, MOST_PEELS); peel++) {
            shortened.showThrough(catches.lastKey() - peel);
            Supplier<Fit> refit = assessor.assess(shortened, null).fit();
            if (refit != null) {
                earlier.add(refit.get());
            }
        }
        List<Remark> remarks = new ArrayList<>(log.guesses(index -> false));
        remarks.addAll(log.passedOver(data.lastYear()));
        return new AssessmentReport(fit, List.copyOf(earlier), Event.allIn(whole.events()), List.copyOf(remarks));
    }

    /** What to know before relying on the estimates, beyond whether the fit converged. */
    public List<String> warnings() {
        return Stream.concat(
                        events.stream()
                                .filter(event -> event.kind() == Event.Kind.WARNING)
                                .map(Event::message),
                        passedOver.stream().filter(Remark::warns).map(Remark::message))
                .toList();
    }

    /** Mohn's (1999) rho for a series, such as {@code Fit::ssb}: the mean relative change in the converged peels' last values. */
    public double mohnsRho(Function<Fit, NavigableMap<Integer, Double>> series) {
        return peels.stream()
                .filter(Fit::converged)
                .map(peel -> series.apply(peel).lastEntry())
                .mapToDouble(last -> last.getValue() / series.apply(fit).getOrDefault(last.getKey(), Double.NaN) - 1)
                .average()
                .orElse(Double.NaN);
    }
}
