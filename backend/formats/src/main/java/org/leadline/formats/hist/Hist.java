package org.leadline.formats.hist;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Draw;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;

/**
 * The dimensions and arrays of a Hist. Simulations, ages and years are positions from 0. One without a plus group gets a further
 * age, whose fish count for nothing.
 */
final class Hist {
    /** That an OM can have. */
    static final double LARGEST_F = 20;

    final RValue whole;
    final RValue stock;
    final RValue fleet;
    final RValue observation;
    final RValue implementation;
    final int simulations;
    final int ages;
    final int areas;
    final int pastYears;

    /** The historical and the projected. */
    final int years;

    final int firstYear;
    final boolean hasPlusGroup;

    /** By simulation, age, historical year and area. */
    final RArray numbers;

    @FunctionalInterface
    interface AtAge {
        double at(int simulation, int age, int y);
    }

    @FunctionalInterface
    interface Yearly {
        double at(int simulation, int y);
    }

    Hist(RValue whole) {
        this.whole = whole;
        stock = whole.get("SampPars", "Stock");
        fleet = whole.get("SampPars", "Fleet");
        observation = whole.get("SampPars", "Obs");
        implementation = whole.get("SampPars", "Imp");
        RValue counted = whole.get("AtAge", "Number");
        int[] extents = counted.dimensions();
        if (extents.length != 4
                || counted.length() == 0
                || extents[1] != whole.get("OM", "maxage").number() + 1) {
            throw counted.refusal(
                    "must be by simulation, age from 0, year and area; simulate the OM again with MSEtool 3");
        }
        simulations = extents[0];
        ages = extents[1];
        pastYears = extents[2];
        areas = extents[3];
        if (simulations > Draw.MOST) {
            throw counted.refusal("has more than the limit of " + Draw.MOST + " simulations");
        }
        whole.load(Stream.of(
                        found(stock, "M_ageArray Wt_age Mat_age Fec_Age Perr_y mov initdist"),
                        found(fleet, "V V_real retA retA_real Wt_age_C Fdisc_array1 Find qvar"),
                        found(observation, "Cobs_y Ierr_y SpIerr_y VIerr_y AddIerr"),
                        found(observation.find("Sample_Area"), "Catch BInd SBInd VInd"),
                        found(implementation, "TAC_y E_y"),
                        found(whole.find("AtAge"), "Number F.Mortality"),
                        found(whole.find("TSdata"), "SBiomass Biomass Landings Discards"),
                        found(whole.find("Data"), "Cat Ind SpInd VInd AddInd AddIndV CAA CAL"),
                        found(whole.find("Ref", "ByYear"), "SSB0 MSY SSBMSY"))
                .flatMap(values -> values)
                .toList());
        numbers = counted.array(extents);
        years = stock.get("M_ageArray").array(simulations, ages, -1).extent(2);
        if (years <= pastYears) {
            throw stock.get("M_ageArray").refusal("has no projection years");
        }
        RValue last = whole.find("OM", "CurrentYr");
        firstYear = last == null || last.length() == 0 || !(last.numbers()[0] >= pastYears)
                ? 1
                : (int) last.number() - pastYears + 1;
        RValue plusGroup = stock.find("plusgroup");
        hasPlusGroup = plusGroup == null || plusGroup.number() > 0;
    }

    /** Of the OM. */
    int ageClasses() {
        return hasPlusGroup ? ages : ages + 1;
    }

    /** The first of the names that a part has, by simulation, age and year. Older versions of MSEtool have fewer arrays. */
    AtAge atAge(RValue part, String... names) {
        String name = Arrays.stream(names).filter(part::has).findFirst().orElse(names[0]);
        RArray values = complete(part.get(name)).array(simulations, ages, years);
        return (simulation, age, y) -> values.at(simulation, Math.min(age, ages - 1), y);
    }

    /** With 0 at the age that stands in for a plus group. */
    AtAge ofTheLiving(AtAge values) {
        return (simulation, age, y) -> age < ages ? values.at(simulation, age, y) : 0;
    }

    IntToDoubleFunction bySimulation(RValue part, String name) {
        double[] values = complete(part.get(name)).numbers();
        if (values.length != 1 && part.get(name).dimensions()[0] != simulations) {
            throw part.get(name).refusal("must have a value for each of the " + simulations + " simulations");
        }
        return simulation -> values[simulation % values.length];
    }

    IntToDoubleFunction bySimulation(RValue part, String name, double otherwise) {
        return hasValues(part, name) ? bySimulation(part, name) : simulation -> otherwise;
    }

    /** Over all areas. */
    double numbers(int simulation, int age, int y) {
        return IntStream.range(0, areas)
                .mapToDouble(area -> numbers.at(simulation, age, y, area))
                .sum();
    }

    double largestF() {
        return Math.min(LARGEST_F, whole.get("OM", "maxF").number());
    }

    /** One of the time series, summed over the areas. */
    Yearly total(String series) {
        RArray byArea = whole.get("TSdata", series).array(simulations, pastYears, areas);
        return (simulation, y) -> IntStream.range(0, areas)
                .mapToDouble(area -> byArea.at(simulation, y, area))
                .sum();
    }

    /** Whether all of it is there and finite. */
    static boolean hasValues(RValue part, String name) {
        RValue value = part.find(name);
        return value != null
                && value.isNumeric()
                && value.length() > 0
                && Arrays.stream(value.numbers()).allMatch(Double::isFinite);
    }

    /** Whether it has a number other than this one. */
    static boolean differsFrom(double usual, @Nullable RValue value) {
        return value != null
                && value.isNumeric()
                && Arrays.stream(value.numbers()).anyMatch(number -> Math.abs(number - usual) > 1e-9);
    }

    boolean anywhere(AtAge excess) {
        for (int y = 0; y < years; y++) {
            for (int age = 0; age < ages; age++) {
                for (int simulation = 0; simulation < simulations; simulation++) {
                    if (excess.at(simulation, age, y) > 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static RValue complete(RValue value) {
        if (value.length() == 0 || !Arrays.stream(value.numbers()).allMatch(Double::isFinite)) {
            throw value.refusal("has missing values");
        }
        return value;
    }

    private static Stream<RValue> found(@Nullable RValue part, String names) {
        return part == null
                ? Stream.empty()
                : Arrays.stream(names.split(" ", -1)).map(part::find).filter(Objects::nonNull);
    }
}
