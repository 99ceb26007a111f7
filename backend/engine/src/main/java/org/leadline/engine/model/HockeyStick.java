package org.leadline.engine.model;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.KeyedRandom;

/** R/R0 = min(1, floor + (1 - floor) s / breakpoint), with s = S/S0. */
@Variant(
        tag = "hockey-stick",
        label = "Hockey stick",
        help = "Recruitment is level above a breakpoint, and falls in a straight line below it.")
public record HockeyStick(
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain r0,

        @Param(label = "Breakpoint", help = "As a share of unfished SSB.", range = "(0, 1]")
        Uncertain breakpoint,

        @Param(
                label = "Floor",
                help = "The share of R0 that is left with no spawners.",
                range = "[0, 1)",
                fallback = "0")
        Uncertain floor,

        @ParamOf(Recruitment.BevertonHolt.class) Uncertain sigma,
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain autocorrelation,
        @ParamOf(Recruitment.BevertonHolt.class) NavigableMap<Integer, Double> multipliers,
        @ParamOf(Recruitment.BevertonHolt.class) NavigableMap<Integer, Double> recruits,
        @ParamOf(Recruitment.BevertonHolt.class) @Nullable Regimes regimes,
        @ParamOf(Recruitment.BevertonHolt.class) @Nullable Crash crash)
        implements Recruitment, Recruitment.FromSpawners {
    @Override
    public RecruitCurve draw(KeyedRandom random, double unfishedSsbPerRecruit) {
        double bend = breakpoint.draw(random);
        double least = floor.draw(random);
        return new RecruitCurve() {
            @Override
            public double recruits(double s) {
                return Math.min(1, least + (1 - least) * s / bend);
            }

            @Override
            public double equilibriumRecruits(double spr) {
                return spr >= bend ? 1 : least / (1 - (1 - least) * spr / bend);
            }
        };
    }
}
