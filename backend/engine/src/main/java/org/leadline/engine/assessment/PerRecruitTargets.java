package org.leadline.engine.assessment;

import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;

/** The kinds of reference points that an MP computes for itself at each assessment. */
@Tagged
public sealed interface PerRecruitTargets {
    /** Reference points from the spawning potential ratio: spawners per recruit over those without fishing. */
    @Variant(
            tag = "spr",
            label = "Spawning potential ratio",
            help = "Reference points from spawners per recruit and mean recruitment.")
    record Spr(
            @Param(
                    label = "Target SPR",
                    help = "One value, or one for Fref and one for Bref.",
                    range = "(0, 1)",
                    fallback = "0.4",
                    pair = {"For Fref", "For Bref"},
                    single = true,
                    openMse = "spr_target")
            Pair target,

            @Param(
                    label = "First age counted",
                    help = "Younger fish do not count as spawners.",
                    unit = "years",
                    range = "[0, 200]",
                    fallback = "0",
                    openMse = "rp_start_age")
            int startAge,

            @Param(
                    label = "Hyperallometry",
                    help = "The exponent on weight in spawning output.",
                    range = "(0, 3]",
                    fallback = "1",
                    openMse = "rp_hyperallometry")
            double hyperallometry,

            @Param(label = "Plus group", help = "Whether the last age holds all older fish too.", fallback = "true")
            boolean plusGroup)
            implements PerRecruitTargets {
        public static final Spr DEFAULT = new Spr(new Pair(0.4, 0.4), 0, 1, true);

        /** The F that gives a spawning potential ratio; NaN where no F does. */
        public double fAt(double ratio, AgeStructure ages) {
            double wanted = ratio * output(ages.unfishedPerRecruit(plusGroup), ages);
            // Where bycatch alone takes the stock below the target, it leaves no room for fishing.
            return output(ages.spawnersPerRecruit(0, plusGroup), ages) < wanted
                    ? 0
                    : AgeStructure.firstRoot(f -> output(ages.spawnersPerRecruit(f, plusGroup), ages) - wanted);
        }

        /** Unfished spawning output at mean recruitment. */
        public double unfished(AgeStructure ages) {
            return output(ages.unfishedPerRecruit(plusGroup), ages) * ages.meanRecruits;
        }

        /** The stock's spawning output, on the same footing as the reference points. By default it is the SSB. */
        public double current(AgeStructure ages) {
            return output(ages.numbers, ages);
        }

        private double output(double[] numbers, AgeStructure ages) {
            return AgeStructure.sum(
                    numbers,
                    c -> ages.age(c) < startAge ? 0 : ages.maturity[c] * Portable.pow(ages.weight[c], hyperallometry));
        }
    }
}
