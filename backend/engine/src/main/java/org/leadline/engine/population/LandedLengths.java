package org.leadline.engine.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.numerics.KeyedRandom;

/** The lengths of the fish landed in a finished year: each fleet's numbers at age, spread by its {@link KeptLengths}. */
public final class LandedLengths {
    private final OperatingModel model;
    private final Shape shape;
    private final Biology biology;
    private final Stock stock;
    private final ScheduleReader reader;
    private final KeyedRandom random;
    private final Map<YearBiology, Sorting> sortings = new HashMap<>();
    private final double[] oneClass = new double[1];

    /** How the fleets sort by length under one filling of a year's biology. */
    private static final class Sorting {
        final long filling;
        /** At {@code fleet * sexes + sex}. */
        final List<KeptLengths> kept;
        /** At {@code fleet * cells + cell}; NaN until needed. */
        final double[] means;

        Sorting(long filling, List<KeptLengths> kept, int size) {
            this.filling = filling;
            this.kept = kept;
            means = new double[size];
            Arrays.fill(means, Double.NaN);
        }

        boolean isNone() {
            return kept.stream().allMatch(KeptLengths::areUnsorted);
        }
    }

    LandedLengths(OperatingModel model, Shape shape, Biology biology, Stock stock, KeyedRandom random) {
        this.model = model;
        this.shape = shape;
        this.biology = biology;
        this.stock = stock;
        this.random = random;
        reader = new ScheduleReader(shape, model.sexNames(), random);
    }

    /** NaN in a year without landings. */
    public double mean(int y) {
        YearBiology year = biology.in(y);
        Sorting sorting = sortingIn(y);
        int together = sorting.isNone() ? shape.fleets() : 1;
        double numbers = 0;
        double lengths = 0;
        for (int k = 0; k < shape.fleets(); k += together) {
            for (int c = 0, at = k * shape.cells(); c < shape.cells(); c++, at++) {
                double landed = stock.numbersLanded(y, c, k, k + together);
                if (landed > 0 && Double.isNaN(sorting.means[at])) {
                    KeptLengths kept = keptOf(sorting, k, c);
                    sorting.means[at] = kept.areUnsorted()
                            ? year.length(c)
                            : kept.spread(year.length(c), year.lengthSd(c), 1, oneClass);
                }
                numbers += landed;
                lengths += landed > 0 ? landed * sorting.means[at] : 0;
            }
        }
        return lengths / numbers;
    }

    /** Fills {@code cumulative} with the numbers landed up to each class of length. The last class is open-ended. */
    public void accumulate(int y, double classWidth, double[] cumulative) {
        YearBiology year = biology.in(y);
        Sorting sorting = sortingIn(y);
        int together = sorting.isNone() ? shape.fleets() : 1;
        double[] upTo = new double[cumulative.length];
        Arrays.fill(cumulative, 0);
        for (int k = 0; k < shape.fleets(); k += together) {
            for (int c = 0; c < shape.cells(); c++) {
                double landed = stock.numbersLanded(y, c, k, k + together);
                if (landed > 0) {
                    findSharesUpTo(keptOf(sorting, k, c), year, c, classWidth, upTo);
                    Arrays.setAll(cumulative, i -> cumulative[i] + landed * upTo[i]);
                }
            }
        }
    }

    private static void findSharesUpTo(KeptLengths kept, YearBiology year, int cell, double classWidth, double[] upTo) {
        if (kept.areUnsorted()) {
            Arrays.setAll(upTo, i -> i == upTo.length - 1 ? 1 : year.shareShorter((i + 1) * classWidth, cell));
            return;
        }
        kept.spread(year.length(cell), year.lengthSd(cell), classWidth, upTo);
        for (int i = 1; i < upTo.length; i++) {
            upTo[i] += upTo[i - 1];
        }
    }

    private KeptLengths keptOf(Sorting sorting, int fleet, int cell) {
        return sorting.kept.get(fleet * shape.sexes() + cell / shape.ages());
    }

    private Sorting sortingIn(int y) {
        YearBiology year = biology.in(y);
        Sorting sorting = sortings.get(year);
        if (sorting == null || sorting.filling != year.filling) {
            List<KeptLengths> kept = new ArrayList<>();
            for (int i = 0; i < shape.fleets() * shape.sexes(); i++) {
                kept.add(keptIn(y, i / shape.sexes(), i % shape.sexes()));
            }
            sorting = new Sorting(year.filling, kept, shape.fleets() * shape.cells());
            sortings.put(year, sorting);
        }
        return sorting;
    }

    private KeptLengths keptIn(int y, int k, int sex) {
        Fleet fleet = model.fleets().get(k);
        Measures measures = biology.measuresIn(y, k);
        Draw draw = model.drawOf(random.simulation());
        Schedule own = draw.selectivity().getOrDefault(fleet.name(), fleet.selectivity());
        List<Schedule> schedules = new ArrayList<>(List.of(
                Objects.requireNonNullElse(measures.selectivity(), own),
                draw.retention().getOrDefault(fleet.name(), fleet.retention())));
        if (measures.retention() != null) {
            schedules.add(Regulator.curveOf(measures.retention()));
        }
        return new KeptLengths(
                schedules.stream()
                        .map(schedule -> reader.inLength(
                                schedule,
                                sex,
                                schedule.equals(measures.selectivity()) ? shape.firstYear() + y : biology.gearYear(y),
                                biology.in(y)))
                        .filter(Objects::nonNull)
                        .toList(),
                Objects.requireNonNullElse(measures.minimumSize(), Double.NEGATIVE_INFINITY),
                Objects.requireNonNullElse(measures.maximumSize(), Double.POSITIVE_INFINITY));
    }
}
