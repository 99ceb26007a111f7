package org.leadline.engine.summary;

import java.util.Optional;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.RecruitCurve;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.model.SurvivalCurve;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.population.Population;
import org.leadline.engine.study.Study;

/** Why MSY says nothing of an OM's stock. Yield then stays high however few spawners are left, so that any status looks good. */
public enum MeaninglessMsy {
    NO_CURVE("recruitment is resampled, with no stock-recruit curve"),
    FLAT_CURVE("recruitment hardly falls with SSB, as at a steepness of 0.99 or more"),
    NO_PEAK("yield still rises at an F of 5 in most simulations");

    /** The kind of its warning. */
    public static final String KIND = "msy-meaningless";

    public static final String REMEDY =
            "Choose a proxy, such as SPR40%, under Reference points in the OM: in its file, set referencePoints.target to {\"type\": \"spr\", \"share\": 0.4}";

    private static final int CURVES_TRIED = 25;
    private static final int HISTORIES_TRIED = 3;

    /** A curve is flat where it keeps as many recruits at this share of unfished SSB as a steepness of 0.99 does. */
    private static final double FEW_SPAWNERS = 0.05;

    private static final double FLAT = StockRecruit.BEVERTON_HOLT.recruits(FEW_SPAWNERS, 0.99);

    /** A curve above this at a fifth of unfished SSB is domed, and gives yield a peak. */
    private static final double DOMED = 1.01;

    private final String cause;

    MeaninglessMsy(String cause) {
        this.cause = cause;
    }

    /** What an OM's definition shows. */
    static Optional<MeaninglessMsy> byDesign(Study study, int om) {
        OperatingModel model = study.model(om);
        if (!aimsAtMsy(model) || model.recruitment() instanceof SurvivalCurve) {
            return Optional.empty();
        }
        if (!(model.recruitment() instanceof Recruitment.FromSpawners recruitment)) {
            return Optional.of(NO_CURVE);
        }
        var random = new KeyedRandom(study.seed(), study.randomKey(om));
        int tried = Math.min(CURVES_TRIED, study.simulations());
        int flat = 0;
        for (int simulation = 1; simulation <= tried; simulation++) {
            random.startSimulation(simulation);
            RecruitCurve curve = recruitment.draw(random, 1);
            flat += curve.recruits(FEW_SPAWNERS) >= FLAT && curve.steepness() <= DOMED ? 1 : 0;
        }
        return 2 * flat > tried ? Optional.of(FLAT_CURVE) : Optional.empty();
    }

    /** What that and a run show, where FMSY was unbounded in some of so many simulations. */
    static Optional<MeaninglessMsy> inRun(Study study, int om, long unbounded, int simulations) {
        return byDesign(study, om)
                .or(() -> Optional.of(NO_PEAK)
                        .filter(cause -> aimsAtMsy(study.model(om)) && 2 * unbounded > simulations));
    }

    /** The same from a few histories, for where there is no run. */
    static Optional<MeaninglessMsy> byTrial(Study study, int om) {
        OperatingModel model = study.model(om);
        if (!aimsAtMsy(model)) {
            return Optional.empty();
        }
        Population population = new Population(model, 0, study.seed(), study.randomKey(om));
        int tried = Math.min(HISTORIES_TRIED, study.simulations());
        int unbounded = 0;
        try {
            for (int simulation = 1; simulation <= tried; simulation++) {
                population.simulateHistory(simulation);
                unbounded +=
                        population.referencePoints().isUnbounded(model.years().count() - 1) ? 1 : 0;
            }
        } catch (InvalidInputException impossible) {
            // Whatever runs these simulations fails, and says why.
            return byDesign(study, om);
        }
        return inRun(study, om, unbounded, tried);
    }

    private static boolean aimsAtMsy(OperatingModel model) {
        return model.referencePoints().target() instanceof ReferenceBasis.Target.Msy;
    }

    /** Follows "since". */
    public String cause() {
        return cause;
    }

    public String message() {
        return "MSY has no meaning in this OM, since " + cause
                + ". Status relative to it, as in PGK, LRP and the Kobe plot, flatters the stock. " + REMEDY;
    }
}
