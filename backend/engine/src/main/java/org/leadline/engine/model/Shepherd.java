package org.leadline.engine.model;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/** R/R0 = 5h (1 - 0.2^c) s / (1 - 5h 0.2^c + (5h - 1) s^c), with s = S/S0 (Punt and Cope 2019). */
@Variant(tag = "shepherd", label = "Shepherd", help = "Beverton-Holt at a power of 1, and domed above it.")
public record Shepherd(
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain r0,
        @ParamOf(Recruitment.Ricker.class) Uncertain steepness,

        @Param(label = "Power", help = "How strongly recruitment depends on density.", range = "(0, 10]")
        Uncertain power,

        @ParamOf(Recruitment.BevertonHolt.class) Uncertain sigma,
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain autocorrelation,
        @ParamOf(Recruitment.BevertonHolt.class) NavigableMap<Integer, Double> multipliers,
        @ParamOf(Recruitment.BevertonHolt.class) NavigableMap<Integer, Double> recruits,
        @ParamOf(Recruitment.BevertonHolt.class) @Nullable Regimes regimes,
        @ParamOf(Recruitment.BevertonHolt.class) @Nullable Crash crash)
        implements Recruitment, Recruitment.FromSpawners, Checked {
    @Override
    public RecruitCurve draw(KeyedRandom random, double unfishedSsbPerRecruit) {
        double h = steepness.draw(random);
        double c = power.draw(random);
        double atFifth = Portable.pow(0.2, c);
        double rise = 5 * h * (1 - atFifth);
        double base = 1 - 5 * h * atFifth;
        return new RecruitCurve() {
            @Override
            public double recruits(double s) {
                return s == 0 ? 0 : rise * s / (base + (5 * h - 1) * Portable.pow(s, c));
            }

            @Override
            public double equilibriumRecruits(double spr) {
                return rise * spr > base ? Portable.pow((rise * spr - base) / (5 * h - 1), 1 / c) / spr : 0;
            }
        };
    }

    @Override
    public void check(Problems problems) {
        double highest = 1 / (5 * Portable.pow(0.2, power.lowest()));
        if (steepness.highest() > highest * (1 + 1e-9)) {
            problems.at("steepness").add("must be at most " + Words.number(highest) + " at this power");
        }
    }
}
