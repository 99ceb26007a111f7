package org.leadline.engine.limited;

import java.util.Optional;
import java.util.Set;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Datum;

/** The catch is a base times 1 + gain × the slope of the index (Geromont and Butterworth 2015). */
@Variant(
        tag = "index-slope",
        label = "Slope of the index",
        help = "Moves the catch with the recent trend of the index.")
public record IndexSlope(
        @Param(
                label = "Years",
                help = "The trend is fitted to this many years.",
                range = "[2, 100]",
                fallback = "5",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Gain",
                help = "The change in catch for each unit of slope.",
                range = "[0, 100]",
                fallback = "0.4",
                openMse = "lambda, k1, k2",
                pair = {"Falling", "Rising"},
                single = true)
        Pair gain,

        @Param(
                label = "Logarithmic",
                help = "Whether the slope is that of the log index. Otherwise the rule depends on the index's scale.",
                fallback = "true")
        boolean logarithmic,

        @Param(label = "Base", help = "What is moved: the last TAC, or the last catch.", fallback = "\"last-tac\"")
        Base base,

        @Param(
                label = "Reduction",
                help = "Until there is a TAC, the base is the mean catch of these years, less this share.",
                range = "[0, 1]",
                fallback = "0",
                openMse = "xx")
        double reduction)
        implements Method {
    public enum Base implements Keyed {
        LAST_TAC,
        LAST_CATCH;

        @Override
        public String label() {
            return this == LAST_TAC ? "Last TAC" : "Last catch";
        }
    }

    @Override
    public double advise(Fishery fishery) {
        double slope = fishery.step(
                "Slope",
                fishery.index()
                        .trend(years, value -> logarithmic ? Portable.log(value) : value)
                        .getSlope());
        if (base == Base.LAST_CATCH) {
            return fishery.lastCatch() * change(slope);
        }
        return change(slope)
                * (fishery.standing().hasTac()
                        ? fishery.lastTac()
                        : (1 - reduction)
                                * fishery.step("Recent catch", fishery.catches().recent(years)));
    }

    private double change(double slope) {
        return 1 + slope * (slope < 0 ? gain.first() : gain.second());
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.INDEX);
    }

    @Override
    public Response response() {
        return new Response(
                "Slope of the index", "Catch / base", new Pair(-0.3, 0.3), slope -> Math.max(0, change(slope)));
    }

    @Override
    public Start start() {
        TuningRange range = TuningRange.ofMethod("gain", 0.1, 3);
        return base == Base.LAST_CATCH ? Start.lastCatch(range) : Start.lastAdvice(range);
    }

    @Override
    public Optional<String> dependenceOnUnits() {
        return logarithmic
                ? Optional.empty()
                : Optional.of(
                        "The advice depends on the units of the index, since its slope is taken as it is. Set logarithmic to take the slope of its logarithm");
    }
}
