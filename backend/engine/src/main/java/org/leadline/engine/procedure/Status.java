package org.leadline.engine.procedure;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.leadline.engine.assessment.AgeStructure;
import org.leadline.engine.assessment.PerRecruitTargets;
import org.leadline.engine.assessment.StockEstimate;

/** The gauges of one assessment. Each is computed, and noted as a step, when it is first read. */
public final class Status {
    private static final double LIMIT_SPR = 0.35;

    private final StockEstimate estimate;
    private final PerRecruitTargets.Spr spr;
    private final Situation situation;
    private final Map<Gauge, Double> known = new EnumMap<>(Gauge.class);

    Status(StockEstimate estimate, PerRecruitTargets.Spr spr, Situation situation) {
        this.estimate = estimate;
        this.spr = spr;
        this.situation = situation;
    }

    public double read(Gauge gauge) {
        Double value = known.get(gauge);
        if (value == null) {
            value = situation.step(gauge.label, compute(gauge));
            known.put(gauge, value);
        }
        return value;
    }

    AgeStructure ages() {
        return Objects.requireNonNull(estimate.ages());
    }

    private double compute(Gauge gauge) {
        StockEstimate.Benchmarks benchmarks = estimate.benchmarks();
        return switch (gauge) {
            case SSB -> estimate.ssb();
            case BIOMASS -> estimate.biomass();
            case SSB0 -> benchmarks.ssb0();
            case SSB_MSY -> benchmarks.ssbMsy();
            case BIOMASS_MSY -> benchmarks.biomassMsy();
            case F_MSY -> benchmarks.fMsy();
            case MSY -> benchmarks.msy();
            case F_LAST -> estimate.lastF();
            case F01 -> ages().f01();
            case MEAN_AGE -> ages().meanAge();
            case MEAN_RECRUITMENT -> ages().meanRecruits();
            case SPAWNING_OUTPUT -> spr.current(ages());
            case F_REF -> spr.fAt(spr.target().first(), ages());
            case B_REF -> spr.target().second() * read(Gauge.B0);
            case F_MAX -> spr.fAt(LIMIT_SPR, ages());
            case B0 -> spr.unfished(ages());
            case MEAN_AGE_REF -> ages().meanAgeAt(read(Gauge.F_REF));
        };
    }
}
