package org.leadline.engine.population;

import java.util.List;
import org.leadline.engine.model.Area;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;

/**
 * The areas of one simulation and the movement between them. A fish leaves area i for area j with probability
 * m_i × unfishedShare_j, where the mixing rate m_i follows from the chance of staying, once a year. An OM may instead give the movement of each age and season.
 *
 * <p>Where all areas have the same density and mixing rate, effort spreads evenly and every area stays a scaled copy
 * of the whole stock. They are then simulated as one, which gives the same numbers.
 */
public final class Geography {
    private final List<Area> areas;
    private final int count;
    final double[] size;
    final double[] recruitShare;
    /** At {@code from * count + to}. */
    private final double[] movement;

    /** By fleet: the only area that it fishes, or -1. */
    final int[] fleetArea;

    private Geography(OperatingModel model, List<Area> areas) {
        fleetArea = model.fleets().stream()
                .mapToInt(fleet -> fleet.area() == null || areas.size() < 2
                        ? -1
                        : model.areaNames().indexOf(fleet.area()))
                .toArray();
        this.areas = areas;
        count = Math.max(1, areas.size());
        size = new double[count];
        recruitShare = new double[count];
        movement = new double[count * count];
        size[0] = 1;
        recruitShare[0] = 1;
        movement[0] = 1;
    }

    static Geography of(OperatingModel model, boolean mayLump) {
        List<Area> areas = model.areas();
        boolean even = areas.stream().filter(area -> area.stay() != null).count() <= 1
                && areas.stream()
                        .allMatch(area -> area.size() == null
                                || (area.size() instanceof Uncertain.Fixed
                                        && area.size().equals(area.unfishedShare())));
        boolean placed = areas.stream().flatMap(Area::schedules).findAny().isPresent()
                || model.fleets().stream().anyMatch(fleet -> fleet.area() != null)
                || model.observation().indices().stream().anyMatch(index -> index.area() != null);
        return new Geography(model, mayLump && even && !placed ? List.of() : areas);
    }

    public int count() {
        return count;
    }

    /** The share of a cell's survivors in one area that is in another after a season. */
    double moving(YearBiology year, int season, int from, int to, int cell) {
        double[][] given = year.seasons[season].movement;
        if (given.length > 0) {
            return given[from * count + to][cell];
        }
        return season == year.seasons.length - 1 ? movement[from * count + to] : from == to ? 1 : 0;
    }

    /** The share of a sex's recruits, which are in the given cell, that settles in an area. */
    double settling(YearBiology year, int area, int cell) {
        double total = 0;
        for (double[] share : year.recruitsByArea) {
            total += share[cell];
        }
        return total > 0 ? year.recruitsByArea[area][cell] / total : recruitShare[area];
    }

    void draw(KeyedRandom random) {
        if (count == 1) {
            return;
        }
        Shares.draw(areas, Area::unfishedShare, random, recruitShare);
        Shares.draw(areas, area -> area.size() == null ? area.unfishedShare() : area.size(), random, size);
        double totalMixing = 0;
        int given = 0;
        for (int a = 0; a < count; a++) {
            if (areas.get(a).stay() != null) {
                totalMixing += mixing(a, 0, random);
                given++;
            }
        }
        for (int from = 0; given > 0 && from < count; from++) {
            double mixing = mixing(from, totalMixing / given, random);
            for (int to = 0; to < count; to++) {
                movement[from * count + to] =
                        from == to ? 1 - mixing * (1 - recruitShare[to]) : mixing * recruitShare[to];
            }
        }
    }

    private double mixing(int area, double otherwise, KeyedRandom random) {
        Uncertain stay = areas.get(area).stay();
        double elsewhere = 1 - recruitShare[area];
        return stay == null ? Math.min(otherwise, 1 / elsewhere) : (1 - stay.draw(random)) / elsewhere;
    }
}
