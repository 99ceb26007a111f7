package org.leadline.formats.atage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;

/** The states and the data of a SAM fit, up to its last year with a catch. */
final class SamFit {
    static final int CATCH_AT_AGE = 0;
    private static final int SUM_OF_FLEETS = 7;

    final RValue fit;
    final YearsAndAges span;

    /** Those of the fit, which may go on beyond the catches. */
    final int fittedYears;

    final double[] fleetTypes;
    final RArray logN;

    /** By fleet: the observations at age, with NaN for a missing one. One without ages has its values at the first. */
    private final Map<Integer, Map<Integer, double[]>> observations = new HashMap<>();

    SamFit(RValue fit) {
        this.fit = fit;
        RValue years = fit.get("data", "years");
        int firstYear = YearsAndAges.firstOf(years, years.texts(), "years");
        int firstAge = (int) fit.get("conf", "minAge").number();
        fittedYears = years.length();
        logN = fit.get("pl", "logN").array((int) fit.get("conf", "maxAge").number() - firstAge + 1, fittedYears);
        fleetTypes = fit.get("data", "fleetTypes").numbers();
        YearsAndAges all = new YearsAndAges(firstYear, fittedYears, firstAge, logN.extent(0));
        span = new YearsAndAges(firstYear, readObservations(all) + 1, firstAge, all.ages());
    }

    /** Returns the last year with a catch. */
    private int readObservations(YearsAndAges all) {
        double[] logs = fit.get("data", "logobs").numbers();
        RValue keys = fit.get("data", "aux");
        RArray aux = keys.array(logs.length, -1);
        if (aux.extent(1) < 3) {
            throw keys.refusal("needs the columns year, fleet and age");
        }
        int lastCatch = -1;
        for (int i = 0; i < logs.length; i++) {
            int y = (int) aux.at(i, 0) - all.firstYear();
            int fleet = (int) aux.at(i, 1) - 1;
            int a = aux.at(i, 2) < 0 ? 0 : (int) aux.at(i, 2) - all.firstAge();
            if (Double.isFinite(logs[i])
                    && y >= 0
                    && y < all.years()
                    && fleet >= 0
                    && fleet < fleetTypes.length
                    && a >= 0
                    && a < all.ages()) {
                observations.computeIfAbsent(fleet, unused -> new HashMap<>())
                                .computeIfAbsent(y, unused -> Vectors.of(all.ages(), age -> Double.NaN))[a] =
                        Portable.exp(logs[i]);
                lastCatch = fleetTypes[fleet] == CATCH_AT_AGE || fleetTypes[fleet] == SUM_OF_FLEETS
                        ? Math.max(lastCatch, y)
                        : lastCatch;
            }
        }
        if (lastCatch < 0) {
            throw keys.refusal("has no catches at age");
        }
        return lastCatch;
    }

    double observed(int fleet, int y, int a) {
        double[] atAge = observations.getOrDefault(fleet, Map.of()).get(y);
        return atAge == null ? Double.NaN : atAge[a];
    }

    String fleetName(int fleet) {
        RValue names = fit.find("data", "fleetNames");
        String name = names == null || fleet >= names.length()
                ? ""
                : names.texts().get(fleet).replaceAll("\\p{Cntrl}", " ").strip();
        return name.isEmpty() || name.length() > 80 ? "Fleet " + (fleet + 1) : name;
    }

    /** A setting or a datum that may be given by fleet; NaN where there is none. */
    double ofFleet(int fleet, String... path) {
        RValue values = fit.find(path);
        return values == null || fleet >= values.length() ? Double.NaN : values.numbers()[fleet];
    }

    /** For each age the position among the parameters that a key of the configuration gives a fleet, or -1. */
    int[] key(String name, int fleet, int parameters) {
        RValue key = fit.get("conf", name);
        RArray byFleet = key.array(fleetTypes.length, span.ages());
        int[] positions = IntStream.range(0, span.ages())
                .map(a -> byFleet.at(fleet, a) >= 0 ? (int) byFleet.at(fleet, a) : -1)
                .toArray();
        if (Arrays.stream(positions).anyMatch(position -> position >= parameters)) {
            throw key.refusal("names more parameters than the fit has");
        }
        return positions;
    }

    /** The data, or the fit's own smoothed values where its configuration has a model for them. */
    AtAge biology(String data, String model, String estimates, DoubleUnaryOperator fromLink) {
        if (!(ofFleet(0, "conf", model) > 0)) {
            return span.read(fit.get("data", data));
        }
        AtAge linked = span.withGaps(fit.get("pl", estimates), 0);
        return span.complete(fit.get("pl", estimates), span.table((y, a) -> fromLink.applyAsDouble(linked.at(y, a))));
    }

    /** The {@code value} or the {@code sd} of a reported quantity in each year that has one. */
    double[] reported(String quantity, String part) {
        List<String> names = fit.get("sdrep", "value").names();
        RArray values = fit.get("sdrep", part).array(names.size());
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals(quantity))
                .mapToDouble(values::at)
                .toArray();
    }
}
