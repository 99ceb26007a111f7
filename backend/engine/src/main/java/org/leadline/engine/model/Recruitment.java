package org.leadline.engine.model;

import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.KeyedRandom;

/** How many fish enter at the first age. Every type can be given fixed years, alternating regimes and a crash. */
@Tagged
public sealed interface Recruitment
        permits Recruitment.BevertonHolt,
                Recruitment.Ricker,
                HockeyStick,
                Shepherd,
                RickerPower,
                SurvivalCurve,
                Recruitment.Resample {
    /** Deviations fixed by year, in place of the random ones. */
    NavigableMap<Integer, Double> multipliers();

    /** Numbers fixed by year. Regimes and a crash leave them as they are. */
    NavigableMap<Integer, Double> recruits();

    @Nullable
    Regimes regimes();

    @Nullable
    Crash crash();

    String MULTIPLIERS = "Fixes a year's deviation from the expected number.";
    String RECRUITS = "Fixes a year's number of recruits.";
    String REGIMES = "A level of recruitment that carries on, or several that follow each other.";
    String CRASH = "A period of failed recruitment.";
    String R0 = "The mean number of recruits of the unfished stock.";
    String STEEPNESS = "The share of unfished recruitment at 20% of unfished SSB.";
    String SIGMA = "The standard deviation of log recruitment.";
    String AUTOCORRELATION = "The correlation between one year's log deviation and the next.";

    /** A stock-recruit curve with lognormal AR(1) deviations of mean 1. */
    interface FromSpawners {
        Uncertain r0();

        Uncertain sigma();

        Uncertain autocorrelation();

        RecruitCurve draw(KeyedRandom random, double unfishedSsbPerRecruit);
    }

    /** A curve that R0 and steepness alone describe, which conditioning can fit. */
    interface Curve extends FromSpawners {
        @Override
        Uncertain r0();

        Uncertain steepness();

        @Override
        Uncertain sigma();

        @Override
        Uncertain autocorrelation();

        StockRecruit form();

        @Override
        default RecruitCurve draw(KeyedRandom random, double unfishedSsbPerRecruit) {
            return form().with(steepness().draw(random));
        }
    }

    @Variant(tag = "beverton-holt", label = "Beverton-Holt", help = "Recruitment levels off as the stock grows.")
    record BevertonHolt(
            @Param(label = "Unfished recruitment", help = R0, unit = "numbers", range = "(0, )", openMse = "R0")
            Uncertain r0,

            @Param(label = "Steepness", help = STEEPNESS, range = "(0.2, 1]", openMse = "h")
            Uncertain steepness,

            @Param(label = "Variability", help = SIGMA, range = "[0, 3]", fallback = "0", openMse = "Perr")
            Uncertain sigma,

            @Param(label = "Autocorrelation", help = AUTOCORRELATION, range = "(-1, 1)", fallback = "0", openMse = "AC")
            Uncertain autocorrelation,

            @Param(
                    label = "Fixed deviations",
                    help = MULTIPLIERS,
                    range = "[0, 1000]",
                    fallback = "{}",
                    axes = Axis.YEAR,
                    openMse = "Perr_y")
            NavigableMap<Integer, Double> multipliers,

            @Param(
                    label = "Fixed recruits",
                    help = RECRUITS,
                    unit = "numbers",
                    range = "[0, )",
                    fallback = "{}",
                    axes = Axis.YEAR)
            NavigableMap<Integer, Double> recruits,

            @Param(label = "Regimes", help = REGIMES) @Nullable
            Regimes regimes,

            @Param(label = "Crash", help = CRASH) @Nullable Crash crash)
            implements Recruitment, Curve {
        @Override
        public StockRecruit form() {
            return StockRecruit.BEVERTON_HOLT;
        }
    }

    @Variant(tag = "ricker", label = "Ricker", help = "Recruitment falls again in a large stock.")
    record Ricker(
            @ParamOf(BevertonHolt.class) Uncertain r0,

            @Param(label = "Steepness", help = STEEPNESS, range = "(0.2, 5]", openMse = "h")
            Uncertain steepness,

            @ParamOf(BevertonHolt.class) Uncertain sigma,

            @ParamOf(BevertonHolt.class) Uncertain autocorrelation,

            @ParamOf(BevertonHolt.class) NavigableMap<Integer, Double> multipliers,

            @ParamOf(BevertonHolt.class) NavigableMap<Integer, Double> recruits,

            @ParamOf(BevertonHolt.class) @Nullable Regimes regimes,

            @ParamOf(BevertonHolt.class) @Nullable Crash crash)
            implements Recruitment, Curve {
        @Override
        public StockRecruit form() {
            return StockRecruit.RICKER;
        }
    }

    @Variant(
            tag = "resample",
            label = "Resampled history",
            help = "Each year repeats a historical year chosen at random, whatever the SSB.")
    record Resample(
            @Param(
                    label = "Recruits",
                    help = "The historical years are resampled; a later year given here is fixed.",
                    unit = "numbers",
                    range = "[0, )",
                    fallback = "{}",
                    axes = Axis.YEAR)
            NavigableMap<Integer, Double> recruits,

            @Param(
                    label = "First year resampled",
                    help = "Left out, the first year of the history.",
                    range = Years.RANGE)
            @Nullable
            Integer from,

            @Param(label = "Last year resampled", help = "Left out, the last historical year.", range = Years.RANGE)
            @Nullable
            Integer to,

            @Param(
                    label = "Fixed deviations",
                    help = "Fixes a year's recruits as a multiple of the historical mean.",
                    range = "[0, 1000]",
                    fallback = "{}",
                    axes = Axis.YEAR)
            NavigableMap<Integer, Double> multipliers,

            @ParamOf(BevertonHolt.class) @Nullable Regimes regimes,

            @ParamOf(BevertonHolt.class) @Nullable Crash crash)
            implements Recruitment {}

    record Regimes(
            @Param(label = "First year", help = "Left out, the first projection year.", range = Years.RANGE) @Nullable
            Integer from,

            @Param(
                    label = "Cycle",
                    help = "The regimes in order; after the last comes the first again, so a single one carries on.",
                    minItems = 1,
                    maxItems = 50)
            List<Regime> cycle) {}

    record Regime(
            @Param(label = "Length", help = "How long the regime lasts.", unit = "years", range = "[1, 500]")
            int years,

            @Param(label = "Level", help = "Multiplies recruitment.", range = "[0, 100]")
            Uncertain level) {}

    record Crash(
            @Param(label = "First year", help = "The first year of the crash.", range = Years.RANGE)
            int from,

            @Param(label = "Last year", help = "The last year of the crash.", range = Years.RANGE)
            int to,

            @Param(label = "Level", help = "Multiplies recruitment.", range = "[0, 1]")
            Uncertain level)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (to < from) {
                problems.at("to").add("must be " + from + " or later");
            }
        }
    }
}
