package org.leadline.engine.model;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/** R/R0 = s exp(z0 zFraction (1 - s^beta)), with s = S/S0 and z0 = ln(S0/R0) (Taylor et al. 2013). */
@Variant(
        tag = "survival",
        label = "Survival-based",
        help = "For fish with few young. SSB must count the young, in the units of the recruits.")
public record SurvivalCurve(
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain r0,

        @Param(
                label = "Share of mortality that eases",
                help = "Of that before recruitment in the unfished stock, as the stock nears 0.",
                range = "(0, 1]")
        Uncertain zFraction,

        @Param(label = "Shape", help = "Above 1, mortality eases most near the unfished level.", range = "(0, 20]")
        Uncertain beta,

        @ParamOf(Recruitment.BevertonHolt.class) Uncertain sigma,
        @ParamOf(Recruitment.BevertonHolt.class) Uncertain autocorrelation,
        @ParamOf(Recruitment.BevertonHolt.class) NavigableMap<Integer, Double> multipliers,
        @ParamOf(Recruitment.BevertonHolt.class) NavigableMap<Integer, Double> recruits,
        @ParamOf(Recruitment.BevertonHolt.class) @Nullable Regimes regimes,
        @ParamOf(Recruitment.BevertonHolt.class) @Nullable Crash crash)
        implements Recruitment, Recruitment.FromSpawners {
    @Override
    public RecruitCurve draw(KeyedRandom random, double unfishedSsbPerRecruit) {
        if (!(unfishedSsbPerRecruit > 1)) {
            throw new InvalidInputException(
                    "recruitment",
                    "a survival-based curve needs more young than recruits, but the unfished SSB per recruit is "
                            + Words.number(unfishedSsbPerRecruit) + "; give a fecundity in young per female");
        }
        double eased = Portable.log(unfishedSsbPerRecruit) * zFraction.draw(random);
        double shape = beta.draw(random);
        return new RecruitCurve() {
            @Override
            public double recruits(double s) {
                return s * Portable.exp(eased * (1 - Portable.pow(s, shape)));
            }

            @Override
            public double equilibriumRecruits(double spr) {
                double crowding = spr > 0 ? 1 + Portable.log(spr) / eased : 0;
                return crowding > 0 ? Portable.pow(crowding, 1 / shape) / spr : 0;
            }
        };
    }
}
