package org.leadline.engine.model;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Place;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;

/** A quantity at age, such as mortality, weight, maturity or selectivity, in any of the forms it can be given. */
public sealed interface Schedule
        permits Schedule.Constant,
                Schedule.ByAge,
                Schedule.LogisticInAge,
                Schedule.LogisticInLength,
                Schedule.DomeInAge,
                Schedule.DomeInLength,
                Schedule.PowerOfLength,
                Schedule.ByLength,
                Schedule.ByYear,
                Schedule.BySeason,
                Schedule.BySex {
    @Variant(label = "One value", bare = true)
    record Constant(
            @Param(label = "Value", help = "The same at every age.", range = Param.INHERIT)
            Uncertain value) implements Schedule {}

    @Variant(label = "Table by age", bare = true)
    record ByAge(
            @Param(
                    label = "Values",
                    help = "One for each age, from the first to the plus group.",
                    range = Param.INHERIT,
                    axes = Axis.AGE)
            List<Double> values)
            implements Schedule {}

    /** 1 / (1 + 19^((age50 - age) / age50To95)). */
    @Variant(label = "Logistic in age")
    record LogisticInAge(
            @Param(label = "Age at 50%", help = "Where the curve is at one half.", unit = "years", range = "[0, 200]")
            Uncertain age50,

            @Param(
                    label = "From 50% to 95%",
                    help = "How much older fish are at 95%.",
                    unit = "years",
                    range = "(0, 200]")
            Uncertain age50To95)
            implements Schedule {}

    /** 1 / (1 + 19^((length50 - length) / length50To95)). */
    @Variant(label = "Logistic in length")
    record LogisticInLength(
            @Param(
                    label = "Length at 50%",
                    help = "Where the curve is at one half.",
                    unit = "length",
                    range = "(0, )",
                    openMse = "L50")
            Uncertain length50,

            @Param(
                    label = "From 50% to 95%",
                    help = "How much longer fish are at 95%.",
                    unit = "length",
                    range = "(0, )",
                    openMse = "L50_95")
            Uncertain length50To95,

            @Param(
                    label = "Logistic in age",
                    help =
                            "Between the ages at which the mean length reaches the two lengths, as maturity is in openMSE. Otherwise the curve is averaged over the spread of lengths.",
                    fallback = "false")
            boolean inAge)
            implements Schedule {

        /** Averaged over the spread of lengths at each age. */
        public LogisticInLength(Uncertain length50, Uncertain length50To95) {
            this(length50, length50To95, false);
        }
    }

    /** Two half bell curves that meet at 1. */
    @Variant(label = "Dome in age")
    record DomeInAge(
            @Param(label = "Age at 5%", help = "Where the rising limb is at 5%.", unit = "years", range = "[-200, 200]")
            Uncertain age5,

            @Param(label = "Age at 100%", help = "Where the curve peaks.", unit = "years", range = "[0, 200]")
            Uncertain ageFull,

            @Param(label = "Value at the last age", help = "1 gives a flat top.", range = "[0, 1]", fallback = "1")
            Uncertain atMaxAge)
            implements Schedule, Checked {
        @Override
        public void check(Problems problems) {
            if (age5.lowest() >= ageFull.highest()) {
                problems.at("age5").add("must be below ageFull");
            }
        }
    }

    /** Two half bell curves that meet at 1. */
    @Variant(label = "Dome in length")
    record DomeInLength(
            @Param(
                    label = "Length at 5%",
                    help = "Where the rising limb is at 5%.",
                    unit = "length",
                    range = "[0, )",
                    openMse = "L5")
            Uncertain length5,

            @Param(
                    label = "Length at 100%",
                    help = "Where the curve peaks.",
                    unit = "length",
                    range = "(0, )",
                    openMse = "LFS")
            Uncertain lengthFull,

            @Param(
                    label = "Value at the asymptotic length",
                    help = "1 gives a flat top.",
                    range = "[0, 1]",
                    fallback = "1",
                    openMse = "Vmaxlen")
            Uncertain atMaxLength)
            implements Schedule, Checked {
        @Override
        public void check(Problems problems) {
            if (length5.lowest() >= lengthFull.highest()) {
                problems.at("length5").add("must be below lengthFull");
            }
        }
    }

    /** value (length / atLength)^exponent at the mean length, as for mortality in Lorenzen (2000). */
    @Variant(label = "Power of length")
    record PowerOfLength(
            @Param(label = "Value", help = "The value at the reference length.", range = Param.INHERIT)
            Uncertain value,

            @Param(
                    label = "Reference length",
                    help = "The length at which the value holds.",
                    unit = "length",
                    range = "(0, )")
            Uncertain atLength,

            @Param(label = "Exponent", help = "-1 gives Lorenzen mortality.", range = "[-5, 5]")
            Uncertain exponent,

            @Param(
                    label = "Shortest length",
                    help = "Shorter fish have the value of this length.",
                    unit = "length",
                    range = "[0, )",
                    fallback = "0")
            double shortest)
            implements Schedule {

        /** At all lengths. */
        public PowerOfLength(Uncertain value, Uncertain atLength, Uncertain exponent) {
            this(value, atLength, exponent, 0);
        }
    }

    @Variant(label = "Table by length")
    record ByLength(
            @Param(
                    label = "Points",
                    help = "Joined by straight lines, and flat beyond the ends.",
                    range = "[0, )",
                    pair = {"Length", "Value"},
                    minItems = 2)
            List<Pair> byLength,

            Place place)
            implements Schedule, Checked {
        @Override
        public void check(Problems problems) {
            for (int i = 0; i < byLength.size(); i++) {
                Problems point = problems.at("byLength").at(i);
                if (i > 0 && byLength.get(i).first() <= byLength.get(i - 1).first()) {
                    point.add("lengths must increase");
                }
                if (!place.range().contains(byLength.get(i).second())) {
                    point.add("the value must be " + place.range().describe());
                }
            }
        }
    }

    @Variant(label = "Changes over the years")
    record ByYear(
            @Param(
                    label = "Blocks",
                    help = "Each block holds from its year until the next.",
                    range = Param.INHERIT,
                    axes = Axis.YEAR,
                    minItems = 1)
            NavigableMap<Integer, Schedule> byYear,

            @Param(
                    label = "Trend from",
                    help = "From this year on, values change in a straight line from one block to the next.",
                    range = Years.RANGE)
            @Nullable
            Integer trendFrom,

            @Param(
                    label = "In reference points",
                    help = "Takes the place of the mean over the reference points' years.",
                    range = Param.INHERIT)
            @Nullable
            Schedule reference)
            implements Schedule {
        /** Blocks alone. */
        public ByYear(NavigableMap<Integer, Schedule> byYear) {
            this(byYear, null, null);
        }
    }

    @Variant(label = "Differs by season")
    record BySeason(
            @Param(
                    label = "Seasons",
                    help = "One schedule for each season.",
                    range = Param.INHERIT,
                    axes = Axis.SEASON,
                    minItems = 1,
                    maxItems = 12)
            List<Schedule> bySeason)
            implements Schedule {}

    @Variant(label = "Differs by sex", bare = true)
    record BySex(
            @Param(
                    label = "Sexes",
                    help = "One schedule for each sex.",
                    range = Param.INHERIT,
                    axes = Axis.SEX,
                    minItems = 1)
            Map<String, Schedule> sexes)
            implements Schedule {}

    /** The plain table or curve that holds for a sex at the start of a year; in a trend, the block that it leaves. */
    default Schedule resolve(String sex, int year) {
        if (this instanceof ByYear blocks) {
            return Objects.requireNonNull(blocks.byYear().floorEntry(year))
                    .getValue()
                    .resolve(sex, year);
        }
        if (this instanceof BySex bySex) {
            return Objects.requireNonNull(bySex.sexes().get(sex)).resolve(sex, year);
        }
        return this instanceof BySeason seasons ? seasons.bySeason().get(0).resolve(sex, year) : this;
    }

    /** Where a schedule is read. {@code forReference} asks for what reference points use. */
    record Spot(String sex, int season, int year, boolean forReference) {}

    /** Gives each plain table or curve that holds at a spot, with its part of the weight. Only a trend has more than one. */
    default void addTerms(Spot spot, double weight, ObjDoubleConsumer<Schedule> terms) {
        if (this instanceof BySex bySex) {
            Objects.requireNonNull(bySex.sexes().get(spot.sex())).addTerms(spot, weight, terms);
        } else if (this instanceof BySeason seasons) {
            seasons.bySeason().get(spot.season()).addTerms(spot, weight, terms);
        } else if (!(this instanceof ByYear blocks)) {
            terms.accept(this, weight);
        } else if (spot.forReference() && blocks.reference() != null) {
            blocks.reference().addTerms(spot, weight, terms);
        } else {
            var left = Objects.requireNonNull(blocks.byYear().floorEntry(spot.year()));
            Integer trendFrom = blocks.trendFrom();
            var next = trendFrom == null || spot.year() <= trendFrom
                    ? null
                    : blocks.byYear().higherEntry(spot.year());
            double gone = 0;
            if (next != null && trendFrom != null) {
                int start = Math.max(trendFrom, left.getKey());
                gone = (double) (spot.year() - start) / (next.getKey() - start);
                next.getValue().addTerms(spot, weight * gone, terms);
            }
            left.getValue().addTerms(spot, weight * (1 - gone), terms);
        }
    }

    /** Adds the years in which this schedule changes. */
    default void addChangeYears(Set<Integer> years) {
        if (this instanceof ByYear blocks) {
            years.addAll(blocks.byYear().keySet());
            if (blocks.trendFrom() != null) {
                IntStream.range(blocks.trendFrom(), blocks.byYear().lastKey()).forEach(years::add);
            }
            blocks.byYear().values().forEach(block -> block.addChangeYears(years));
        } else if (this instanceof BySeason seasons) {
            seasons.bySeason().forEach(schedule -> schedule.addChangeYears(years));
        } else if (this instanceof BySex bySex) {
            bySex.sexes().values().forEach(schedule -> schedule.addChangeYears(years));
        }
    }
}
