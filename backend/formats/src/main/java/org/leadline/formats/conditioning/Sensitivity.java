package org.leadline.formats.conditioning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leadline.engine.conditioning.Estimates;
import org.leadline.engine.conditioning.FitOptions;
import org.leadline.engine.conditioning.FitOptions.Catchability;
import org.leadline.engine.conditioning.FitOptions.IndexError;
import org.leadline.engine.conditioning.Fitter;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.population.Population;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.formats.definition.Definitions;

/** Fits again under the other plausible choices about the indices, and says where the answer hangs on one. */
final class Sensitivity {
    /** An answer differs much where its last SSB, or its SSB/SSBMSY, is this many times larger or smaller. */
    private static final double OTHER_SIZE = 1.5;

    private static final double OTHER_STATUS = 1.3;

    /** An index whose q is within this factor of 1 may be an estimate of biomass in the unit of the catch. */
    private static final double NEAR_ABSOLUTE = 50;

    private final Preparation prepared;
    private final Answer chosen;
    private final List<String> cautions = new ArrayList<>();

    /** Where a fit ended, in the last historical year. */
    private record Answer(boolean converged, boolean atMinimum, double ssb, double status, String target) {
        boolean differsFrom(Answer other) {
            return atMinimum && (apart(ssb, other.ssb) > OTHER_SIZE || apart(status, other.status) > OTHER_STATUS);
        }

        private static double apart(double one, double other) {
            return Math.max(one / other, other / one);
        }

        String describe() {
            if (!atMinimum) {
                return "the search finds no minimum";
            }
            return (converged ? "" : "the fit does not converge, and ends where ") + "the last SSB is "
                    + Words.brief(ssb) + " and SSB/" + StatusBasis.name("SSBMSY", target) + " is "
                    + Words.brief(status);
        }
    }

    private Sensitivity(Preparation prepared, FitOptions options, Estimates estimates) {
        this.prepared = prepared;
        chosen = answer(estimates, options);
    }

    /** The warnings for a fit, each with both answers. A fit that failed is told of the choices that converge. */
    static List<String> of(Preparation prepared, FitOptions options, Estimates estimates) {
        if (prepared.indexCvs().isEmpty()) {
            return List.of();
        }
        Sensitivity sensitivity = new Sensitivity(prepared, options, estimates);
        sensitivity.tryOtherErrors(options);
        if (options.catchability().isEmpty()) {
            sensitivity.tryAbsolute(options, estimates);
        } else {
            sensitivity.tryFreeQ(options);
        }
        return sensitivity.cautions;
    }

    static String describe(Catchability known) {
        return known.cv() == 0
                ? "fixed at " + Words.brief(known.q())
                : "under a prior of " + Words.brief(known.q()) + " with a CV of " + Words.brief(known.cv());
    }

    private void tryOtherErrors(FitOptions options) {
        boolean given = options.indexError() == IndexError.GIVEN;
        refit(options.with(given ? IndexError.ESTIMATED : IndexError.GIVEN, options.catchability()))
                .filter(this::matters)
                .ifPresent(other -> warn(
                        "the index errors",
                        given ? "them as given" : "them estimated",
                        given ? "them estimated" : "them as given",
                        other));
    }

    private void tryFreeQ(FitOptions options) {
        String known = options.catchability().stream()
                .map(one -> "the q of " + Words.quote(one.index()) + " " + describe(one))
                .collect(Collectors.joining(" and "));
        refit(options.with(options.indexError(), List.of()))
                .filter(other -> matters(other) || (chosen.converged && !other.converged))
                .ifPresent(other -> warn("catchability", known, "q free", other));
    }

    /** Nothing says that a free q should be 1, so that is tried only where the size of the stock is already in doubt. */
    private void tryAbsolute(FitOptions options, Estimates estimates) {
        if (chosen.converged && cautions.isEmpty() && !estimates.search().saysLittleOfSize()) {
            return;
        }
        OperatingModel model = prepared.model();
        for (Estimates.OfIndex fitted : estimates.indices()) {
            Index index = model.observation()
                    .indices()
                    .get(model.observation().indexNames().indexOf(fitted.name()));
            if (index.units() == Index.Measure.WEIGHT && Answer.apart(fitted.q(), 1) < NEAR_ABSOLUTE) {
                refit(options.with(options.indexError(), List.of(new Catchability(fitted.name(), 1, 0))))
                        .filter(other -> other.converged && matters(other))
                        .ifPresent(other -> warn(
                                "catchability",
                                "the q of " + Words.quote(fitted.name()) + " free, at " + Words.brief(fitted.q()),
                                "that q fixed at 1, as for an estimate of biomass in the unit of the catch",
                                other));
            }
        }
    }

    private boolean matters(Answer other) {
        return chosen.converged ? other.differsFrom(chosen) : other.converged;
    }

    private void warn(String subject, String choice, String otherChoice, Answer other) {
        cautions.add("The answer hangs on " + subject + ". With " + choice + ", " + chosen.describe() + ". With "
                + otherChoice + ", " + other.describe() + ".");
    }

    /** Empty where the other choice leaves no stock to simulate, which is no rival answer. */
    private Optional<Answer> refit(FitOptions other) {
        try {
            return Optional.of(answer(Fitter.fit(prepared.model(), prepared.indexCvs(), other), other));
        } catch (InvalidInputException noStock) {
            return Optional.empty();
        }
    }

    private Answer answer(Estimates estimates, FitOptions options) {
        Population population = new Population(
                Definitions.read(OperatingModel.class, ConditionedModel.of(prepared, estimates, options)), 0, 1);
        population.simulateBestFit(1);
        int last = population.shape().historicalYears() - 1;
        double ssb = population.stock().ssb(last);
        double ssbMsy = population.referencePoints().ssbMsy(last);
        return new Answer(
                estimates.failure() == null,
                estimates.search().logSsbError() != null,
                ssb,
                ssbMsy > 0 ? ssb / ssbMsy : 0,
                prepared.model().referencePoints().target().symbol());
    }
}
