package org.leadline.formats.atage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.formats.definition.Agreement;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.definition.RecruitmentFits;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** Gives an OM the recruitment that its user chose, or else the default, and reference points that this recruitment can bear. */
final class FutureRecruitment {
    private static final int PROXY_PERCENT = 40;

    /** By so much in AIC must a curve beat the hockey stick, which assumes least beyond the estimates. */
    private static final double CLEARLY_BETTER = 2;

    /** A fitted curve's MSY at a smaller share of the unfished spawners per recruit is not believed. */
    private static final double LEAST_SPR = 0.25;

    /** As a share of the unfished SSB. Below it a hockey stick has a steepness of 1. */
    private static final double LEAST_BREAKPOINT = 0.2;

    private static final int CURVE_POINTS = 60;

    private final AssessmentResults assessed;
    private final double ssbPerRecruit;
    private final SpawnersAndRecruits data;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<RecruitmentOption> options;
    private final Candidate chosen;
    private final String reason;

    /** An option that an OM can have. Its {@code flaw} says why its MSY is not to be trusted, or is empty. */
    private record Candidate(
            RecruitmentOption option,
            ObjectNode recruitment,
            ObjectNode basis,
            RecruitmentFits.Points points,
            String flaw) {
        String doubts() {
            return (option.doubt() + " " + flaw).strip();
        }
    }

    /** The OM must be whole but for its recruitment. */
    FutureRecruitment(
            AssessmentResults assessed, ObjectNode model, double ssbPerRecruit, @Nullable RecruitmentChoice wanted) {
        this.assessed = assessed;
        this.ssbPerRecruit = ssbPerRecruit;
        if (!(ssbPerRecruit > 0)) {
            throw new InvalidInputException("", "has no mature fish beyond age 0 in its first year");
        }
        data = pairs(assessed.stock()::ssb, assessed.stock()::recruits);
        options = RecruitmentOption.all(data, assessed.curve(), ssbPerRecruit);
        for (RecruitmentOption option : options) {
            ObjectNode recruitment = option.toJson(data, ssbPerRecruit);
            if (recruitment != null) {
                candidates.add(candidate(option, recruitment, model));
            }
        }
        chosen = wanted == null
                ? byDefault()
                : find(wanted)
                        .orElseThrow(() -> new InvalidInputException(
                                "",
                                "cannot have the recruitment " + Words.quote(wanted.key()) + "; choose from "
                                        + candidates.stream()
                                                .map(one ->
                                                        one.option().choice().key())
                                                .collect(Collectors.joining(", "))));
        reason = wanted == null ? reasonForDefault() : "It was chosen for this import.";
    }

    RecruitmentChoice choice() {
        return chosen.option().choice();
    }

    /** Whether nothing is known against the curve or its MSY. */
    boolean isSound() {
        return chosen.doubts().isEmpty();
    }

    void addTo(ObjectNode model, ImportRemarks remarks) {
        model.set("recruitment", chosen.recruitment());
        model.set("referencePoints", chosen.basis());
        RecruitmentOption option = chosen.option();
        String name = switch (choice()) {
            case ASSESSMENT -> "the assessment's own curve";
            case RESAMPLE -> "the recruits of " + data.years().inWords() + ", resampled";
            default ->
                "a " + (choice() == RecruitmentChoice.HOCKEY_STICK ? "hockey stick" : choice().label() + " curve")
                        + " fitted to the recruits of " + data.years().inWords();
        };
        remarks.note("Future recruitment follows " + name + ". " + reason
                + (choice() == RecruitmentChoice.RESAMPLE
                        ? ""
                        : " The curve gives the mean, with a sigma of "
                                + Words.brief(option.curve().sigma()) + " and the autocorrelation of the estimates, "
                                + Words.brief(option.autocorrelation()) + "."));
        String doubts = chosen.doubts();
        if (!doubts.isEmpty()) {
            remarks.caveats()
                    .add("Recruitment follows " + name + ". " + doubts
                            + (chosen.points().target().equals("MSY")
                                    ? " The reference points are still those of its MSY, as a proxy would leave less SSB."
                                    : " The reference points are therefore a proxy: " + PROXY_PERCENT
                                            + "% of the unfished spawners per recruit.")
                            + " Try other recruitments as well.");
        }
    }

    /** Gives each draw the curve that fits its own SSB and recruits. The assessment's own stays as it is. */
    void refit(List<AssessmentResults.Drawn> draws, ImportRemarks remarks) {
        if (choice() == RecruitmentChoice.RESAMPLE || choice() == RecruitmentChoice.ASSESSMENT) {
            return;
        }
        FittedCurve central = chosen.option().curve();
        ArrayNode r0 = chosen.recruitment().putObject("r0").putArray("values");
        ArrayNode shape =
                chosen.recruitment().putObject(central.form().shapeKey()).putArray("values");
        ArrayNode sigma = chosen.recruitment().putObject("sigma").putArray("values");
        int held = 0;
        int doubtful = 0;
        for (AssessmentResults.Drawn draw : draws) {
            SpawnersAndRecruits own = pairs(draw.ssb(), draw.recruits());
            FittedCurve curve = own.fit(central.form());
            double perRecruit = draw.unfishedSsbPerRecruit();
            boolean inDoubt =
                    !RecruitmentOption.doubtOfFit(own, curve, perRecruit).isEmpty();
            doubtful += inDoubt ? 1 : 0;
            // A hockey stick cannot run off beyond the estimates, as the others do where they are not determined.
            if (curve.relativeTo(perRecruit) == null || (central.form() != FittedCurve.Form.HOCKEY_STICK && inDoubt)) {
                curve = own.fit(
                        central.form(),
                        central.scale() * own.ssb().getAverage() / data.ssb().getAverage());
                held++;
            }
            FittedCurve.Relative relative = Objects.requireNonNullElse(
                    curve.relativeTo(perRecruit), Objects.requireNonNull(central.relativeTo(ssbPerRecruit)));
            r0.add(Schedules.rounded(relative.r0()));
            shape.add(Schedules.rounded(relative.shape()));
            sigma.add(Schedules.rounded(curve.sigma()));
        }
        remarks.note("The curve is fitted anew to each draw's SSB and recruits"
                + (held == 0
                        ? ""
                        : ", but " + held + " draws do not determine its shape and keep that of the central fit")
                + ". That leaves out the fit's own sampling error.");
        if (isSound() && doubtful > draws.size() / 10) {
            remarks.caveats()
                    .add(
                            "In " + doubtful + " of the " + draws.size()
                                    + " draws the estimates do not determine the stock-recruit curve, so their MSY may flatter the stock. Try a proxy under reference points as well.");
        }
    }

    RecruitmentFits fits() {
        double bestAic = options.stream()
                .mapToDouble(this::aic)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        double reach = 1.1 * data.ssb().getMax();
        List<RecruitmentFits.Fit> fits = new ArrayList<>();
        for (RecruitmentOption option : options) {
            FittedCurve curve = option.curve();
            FittedCurve.Relative relative = curve.relativeTo(ssbPerRecruit);
            Optional<Candidate> candidate = find(option.choice());
            fits.add(new RecruitmentFits.Fit(
                    option.choice(),
                    relative == null ? Double.NaN : curve.mean(0.2 * relative.r0() * ssbPerRecruit) / relative.r0(),
                    curve.sigma(),
                    option.autocorrelation(),
                    aic(option) - bestAic,
                    candidate.map(Candidate::points).orElse(null),
                    candidate.map(Candidate::doubts).orElse(option.doubt()),
                    IntStream.rangeClosed(0, CURVE_POINTS)
                            .mapToObj(i -> new Pair(reach * i / CURVE_POINTS, curve.mean(reach * i / CURVE_POINTS)))
                            .toList()));
        }
        return new RecruitmentFits(choice(), reason, data.points(), fits);
    }

    private SpawnersAndRecruits pairs(IntToDoubleFunction ssb, IntToDoubleFunction recruits) {
        return SpawnersAndRecruits.of(
                assessed.stock().span(), ssb, recruits, assessed.reported().recruitsAreEstimated());
    }

    private double aic(RecruitmentOption option) {
        return option.choice() == RecruitmentChoice.ASSESSMENT ? Double.NaN : data.aic(option.curve());
    }

    private Optional<Candidate> find(RecruitmentChoice choice) {
        return candidates.stream()
                .filter(one -> one.option().choice() == choice)
                .findFirst();
    }

    /** With MSY, unless that is in doubt and the proxy leaves more SSB. */
    private Candidate candidate(RecruitmentOption option, ObjectNode recruitment, ObjectNode model) {
        OperatingModel trial =
                Agreement.valid(Json.object().<ObjectNode>setAll(model).set("recruitment", recruitment));
        ReportedBenchmarks benchmarks = assessed.benchmarks();
        int last = trial.years().count() - 1;
        ObjectNode basis = benchmarks.basis(assessed.stock(), benchmarks.recentYears(), 0);
        ReferencePoints points = ReportedBenchmarks.pointsOf(trial, basis);
        String flaw = flaw(option, points, last);
        String target = "MSY";
        if (!(flaw + option.doubt()).isEmpty()) {
            ObjectNode proxy = benchmarks.basis(assessed.stock(), benchmarks.recentYears(), PROXY_PERCENT);
            ReferencePoints ofProxy = ReportedBenchmarks.pointsOf(trial, proxy);
            if (ofProxy.ssbMsy(last) > points.ssbMsy(last)) {
                basis = proxy;
                points = ofProxy;
                target = "SPR" + PROXY_PERCENT + "%";
            }
        }
        return new Candidate(
                option,
                recruitment,
                basis,
                new RecruitmentFits.Points(
                        target, points.ssb0(last), points.ssbMsy(last), points.fMsy(last), points.msy(last)),
                flaw);
    }

    private static String flaw(RecruitmentOption option, ReferencePoints points, int last) {
        double ssb = points.ssbMsy(last);
        if (!(ssb > 0)) {
            return "With the recent biology the stock does not replace itself, even unfished.";
        }
        if (points.isUnbounded(last)) {
            return "Its yield has no maximum up to an F of " + Words.number(ReferencePoints.LARGEST_F) + ".";
        }
        if (option.curve().form() == FittedCurve.Form.HOCKEY_STICK
                && ssb < 1.05 * option.curve().scale()) {
            return "Its MSY lies at the breakpoint, where any more F collapses the stock.";
        }
        if (option.curve().form() == FittedCurve.Form.HOCKEY_STICK
                && option.curve().scale() < LEAST_BREAKPOINT * points.ssb0(last)) {
            return "Its recruitment does not fall above a fifth of the unfished SSB, so only growth and mortality limit its MSY.";
        }
        double spr = ssb / option.curve().mean(ssb) * option.curve().mean(points.ssb0(last)) / points.ssb0(last);
        return option.choice() != RecruitmentChoice.ASSESSMENT && spr < LEAST_SPR
                ? "Its MSY leaves only " + Math.round(100 * spr) + "% of the unfished spawners per recruit."
                : "";
    }

    private Candidate byDefault() {
        Optional<Candidate> stick = find(RecruitmentChoice.HOCKEY_STICK);
        double toBeat = stick.map(one -> aic(one.option()) - CLEARLY_BETTER).orElse(Double.POSITIVE_INFINITY);
        return find(RecruitmentChoice.ASSESSMENT)
                .filter(own -> own.option().doubt().isEmpty())
                .or(() -> candidates.stream()
                        .filter(one -> one.doubts().isEmpty() && aic(one.option()) < toBeat)
                        .min(Comparator.comparingDouble(one -> aic(one.option()))))
                .or(() -> stick)
                .orElse(candidates.get(candidates.size() - 1));
    }

    private String reasonForDefault() {
        if (choice() == RecruitmentChoice.ASSESSMENT) {
            return "That is the default where the assessment has a curve.";
        }
        RecruitmentOption first = options.get(0);
        String own = first.choice() == RecruitmentChoice.ASSESSMENT
                ? "The assessment's own is not taken by default. " + first.doubt()
                : "The source brings no curve that can be read.";
        return own
                + switch (choice()) {
                    case HOCKEY_STICK ->
                        " The hockey stick is the default, since it assumes least beyond the estimates and no other sound curve fits clearly better.";
                    case RESAMPLE -> " Resampling is the default, since no sound curve can be fitted.";
                    default ->
                        " This curve is the default, since it is the best of the sound fits, and clearly better than a hockey stick.";
                };
    }
}
