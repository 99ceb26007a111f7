package org.leadline.engine.model;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/** R/R0 = s exp(ln(5h) ((1 - s) / 0.8)^power), with s = S/S0, and 1 above S0 (Punt and Cope 2019). */
@Variant(tag = "ricker-power", label = "Ricker-power", help = "Ricker at a power of 1, and level above unfished SSB.")
public record RickerPower(
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain r0,
        @ParamOf(Recruitment.Ricker.class) Uncertain steepness,
        @ParamOf(Shepherd.class) Uncertain power,
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain sigma,
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain autocorrelation,
        @ParamOf(Recruitment.BevertonHolt.class) NavigableMap<Integer, Double> multipliers,
        @ParamOf(Recruitment.BevertonHolt.class) NavigableMap<Integer, Double> recruits,
        @ParamOf(Recruitment.BevertonHolt.class) @Nullable Regimes regimes,
        @ParamOf(Recruitment.BevertonHolt.class) @Nullable Crash crash)
        implements Recruitment, Recruitment.FromSpawners {
    @Override
    public RecruitCurve draw(KeyedRandom random, double unfishedSsbPerRecruit) {
        double gamma = power.draw(random);
        double rate = Portable.log(5 * steepness.draw(random)) / Portable.pow(0.8, gamma);
        return new RecruitCurve() {
            @Override
            public double recruits(double s) {
                return s >= 1 ? 1 : s * Portable.exp(rate * Portable.pow(1 - s, gamma));
            }

            @Override
            public double equilibriumRecruits(double spr) {
                if (spr >= 1) {
                    return 1;
                }
                return spr > 0 ? Math.max(0, 1 - Portable.pow(-Portable.log(spr) / rate, 1 / gamma)) / spr : 0;
            }
        };
    }
}
