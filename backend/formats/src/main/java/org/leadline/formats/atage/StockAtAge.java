package org.leadline.formats.atage;

import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Residuals;
import org.leadline.formats.definition.Schedules;

/**
 * One estimate of a stock's history. Years and ages are counted from 0.
 *
 * @param plusGroup whether the survivors of the last age stay in it
 * @param spawningTime the share of the year's F that comes before spawning
 */
record StockAtAge(YearsAndAges span, boolean plusGroup, double spawningTime, List<Sex> sexes, List<Fleet> fleets) {
    private static final double LATEST_SPAWNING = 0.999;

    /** Its {@code spawning} is what a fish at the start of the year adds to that year's SSB. */
    record Sex(String name, AtAge numbers, AtAge naturalMortality, AtAge weight, AtAge maturity, AtAge spawning) {}

    record Fleet(String name, List<Take> bySex) {
        boolean lands() {
            return bySex.stream().anyMatch(take -> take.landedF().any(f -> f > 0));
        }

        boolean discards() {
            return bySex.stream().anyMatch(take -> take.discardedF().any(f -> f > 0));
        }

        /** The largest over the ages and sexes. */
        double f(int y) {
            return bySex.stream()
                    .flatMapToDouble(take ->
                            IntStream.range(0, take.landedF().in(y).length).mapToDouble(a -> take.f(y, a)))
                    .max()
                    .orElse(0);
        }
    }

    /** What a fleet does to one sex. Only the discards that die count. */
    record Take(AtAge landedF, AtAge discardedF, AtAge landedWeight, AtAge discardWeight) {
        /** From an F and the share of the dead fish that is landed. */
        static Take of(YearsAndAges span, AtAge f, AtAge landed, AtAge landedWeight, AtAge discardWeight) {
            return new Take(
                    span.table((y, a) -> f.at(y, a) * landed.at(y, a)),
                    span.table((y, a) -> f.at(y, a) * (1 - landed.at(y, a))),
                    landedWeight,
                    discardWeight);
        }

        double f(int y, int a) {
            return landedF.at(y, a) + discardedF.at(y, a);
        }
    }

    StockAtAge {
        spawningTime = Schedules.rounded(Math.max(0, Math.min(LATEST_SPAWNING, spawningTime)));
    }

    /** The one time of spawning that stands for shares of F by age: their mean over the last year's spawners. */
    static double spawningTime(YearsAndAges span, Sex sex, AtAge.Cell shareOfF) {
        int last = span.years() - 1;
        IntToDoubleFunction spawners =
                a -> sex.numbers().at(last, a) * sex.spawning().at(last, a);
        double all = span.sumOverAges(spawners);
        return all > 0 ? span.sumOverAges(a -> spawners.applyAsDouble(a) * shareOfF.at(last, a)) / all : 0;
    }

    double z(int s, int y, int a) {
        double z = sexes.get(s).naturalMortality().at(y, a);
        for (Fleet fleet : fleets) {
            z += fleet.bySex().get(s).f(y, a);
        }
        return z;
    }

    /** The mean numbers over a year, which an F turns into a catch. */
    double meanNumbers(int s, int y, int a) {
        double z = z(s, y, a);
        return sexes.get(s).numbers().at(y, a) * (z > 0 ? (1 - Portable.exp(-z)) / z : 1);
    }

    /** Those of a year that are of an age beyond the first in the next. */
    double survivors(int s, int y, int a) {
        AtAge numbers = sexes.get(s).numbers();
        double staying = plusGroup && a == span.ages() - 1 ? numbers.at(y, a) * Portable.exp(-z(s, y, a)) : 0;
        return staying + numbers.at(y, a - 1) * Portable.exp(-z(s, y, a - 1));
    }

    double ssb(int y) {
        return overSexes(s -> Vectors.dot(
                sexes.get(s).numbers().in(y), sexes.get(s).spawning().in(y)));
    }

    double biomass(int y) {
        return overSexes(s ->
                Vectors.dot(sexes.get(s).numbers().in(y), sexes.get(s).weight().in(y)));
    }

    double recruits(int y) {
        return overSexes(s -> sexes.get(s).numbers().at(y, 0));
    }

    double recruitShare(int s, int y) {
        return recruits(y) > 0 ? sexes.get(s).numbers().at(y, 0) / recruits(y) : 1.0 / sexes.size();
    }

    double landings(int y) {
        return fleets.stream().mapToDouble(fleet -> landings(fleet, y)).sum();
    }

    double landings(Fleet fleet, int y) {
        return overSexes(s -> {
            Take take = fleet.bySex().get(s);
            return span.sumOverAges(a -> meanNumbers(s, y, a)
                    * take.landedF().at(y, a)
                    * take.landedWeight().at(y, a));
        });
    }

    /** By year, the log of the biomass beyond the first age over that of the survivors of the year before. */
    Residuals processErrors() {
        NavigableMap<Integer, Double> ratios = span.positive(y -> y == 0
                ? 0
                : overSexes(s -> span.sumOverAges(a -> a == 0
                                ? 0
                                : sexes.get(s).numbers().at(y, a)
                                        * sexes.get(s).weight().at(y, a)))
                        / overSexes(s -> span.sumOverAges(a -> a == 0
                                ? 0
                                : survivors(s, y - 1, a) * sexes.get(s).weight().at(y, a))));
        ratios.replaceAll((year, ratio) -> Portable.log(ratio));
        return new Residuals(ratios);
    }

    private double overSexes(IntToDoubleFunction ofSex) {
        return IntStream.range(0, sexes.size()).mapToDouble(ofSex).sum();
    }
}
