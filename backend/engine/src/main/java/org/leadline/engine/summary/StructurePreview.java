package org.leadline.engine.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Seasons;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.YearBiology;

/**
 * What an OM's seasons, areas and changes over the years imply, in its first simulation. A list is empty where the OM has
 * nothing of the kind. Seasons and movement are those of the last historical year.
 *
 * @param effort for each fleet, its share of the year's F against the season, counted from 1
 * @param settlement likewise for each sex, the share of its recruits
 * @param movement for each route in use, the share that ends the year at its other end against age, mortality aside
 * @param biomass for each area, against the historical year
 * @param naturalMortality for each sex, the mean over the ages against the year, into the projection; as are the rest
 * @param selectivity for each fleet, over the sexes too
 */
public record StructurePreview(
        List<Line> effort,
        List<Line> settlement,
        List<Line> movement,
        List<Line> biomass,
        List<Line> naturalMortality,
        List<Line> weight,
        List<Line> maturity,
        List<Line> selectivity) {
    public static final int PROJECTION_YEARS = 30;

    public record Line(String name, List<Pair> points) {
        private static Line over(String name, int first, int count, IntToDoubleFunction value) {
            return new Line(
                    name,
                    IntStream.range(0, count)
                            .mapToObj(i -> new Pair(first + i, value.applyAsDouble(i)))
                            .toList());
        }

        private boolean varies() {
            return points.stream()
                    .anyMatch(point -> Math.abs(point.second() - points.get(0).second()) > 1e-9 * point.second());
        }
    }

    private interface Value {
        double of(YearBiology biology, int cell);
    }

    /** Previews a checked OM, or refuses one whose stock cannot exist. */
    public static StructurePreview of(OperatingModel model) {
        Population population = Population.withAreasApart(model, PROJECTION_YEARS, 1);
        population.simulateHistory(1);
        boolean seasons = model.seasons().count() > 1;
        boolean areas = model.areas().size() > 1;
        int cells = population.shape().cells();
        return new StructurePreview(
                seasons
                        ? each(
                                model.fleetNames(),
                                (name, k) -> bySeason(population, name, season -> season.effortShare(k)))
                        : List.of(),
                seasons
                        ? each(model.sexNames(), (name, s) -> bySeason(population, name, season -> season.settling(s)))
                        : List.of(),
                areas ? movement(population) : List.of(),
                areas ? each(model.areaNames(), (name, a) -> biomass(population, name, a)) : List.of(),
                bySex(population, YearBiology::naturalMortality),
                bySex(population, YearBiology::weight),
                bySex(population, YearBiology::maturity),
                ifAnyVaries(each(
                        model.fleetNames(),
                        (name, k) -> byYear(population, name, 0, cells, (year, c) -> year.selectivity(k, c)))));
    }

    private static List<Line> each(List<String> names, BiFunction<String, Integer, Line> line) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> line.apply(names.get(i), i))
                .toList();
    }

    private static List<Line> ifAnyVaries(List<Line> lines) {
        return lines.stream().anyMatch(Line::varies) ? lines : List.of();
    }

    private static Line bySeason(Population population, String name, ToDoubleFunction<YearBiology> value) {
        Seasons seasons = population.model().seasons();
        YearBiology last = population.biology().in(population.shape().historicalYears() - 1);
        return Line.over(name, 1, seasons.count(), s -> value.applyAsDouble(last.at(seasons.start(s))));
    }

    private static List<Line> bySex(Population population, Value value) {
        int ages = population.shape().ages();
        return ifAnyVaries(
                each(population.model().sexNames(), (name, s) -> byYear(population, name, s * ages, ages, value)));
    }

    private static Line byYear(Population population, String name, int firstCell, int cells, Value value) {
        Shape shape = population.shape();
        return Line.over(
                name,
                shape.firstYear(),
                shape.years(),
                y -> Vectors.mean(
                        Vectors.of(cells, c -> value.of(population.biology().in(y), firstCell + c))));
    }

    private static Line biomass(Population population, String name, int area) {
        Shape shape = population.shape();
        return Line.over(
                name,
                shape.firstYear(),
                shape.historicalYears(),
                y -> IntStream.range(0, shape.cells())
                        .mapToDouble(c -> population.stock().numbers(y, area, c)
                                * population.biology().in(y).weight(c))
                        .sum());
    }

    /** Of the first sex. */
    private static List<Line> movement(Population population) {
        List<String> names = population.model().areaNames();
        Shape shape = population.shape();
        List<Line> lines = new ArrayList<>();
        for (int from = 0; from < names.size(); from++) {
            int origin = from;
            List<double[]> byAge = IntStream.range(0, shape.ages())
                    .mapToObj(age -> afterAYear(population, origin, age))
                    .toList();
            IntStream.range(0, names.size())
                    .filter(to -> to != origin && byAge.stream().anyMatch(shares -> shares[to] > 0))
                    .forEach(to -> lines.add(Line.over(
                            names.get(origin) + " to " + names.get(to),
                            shape.firstAge(),
                            shape.ages(),
                            age -> byAge.get(age)[to])));
        }
        return lines;
    }

    /** By area, the share of the fish of a cell that began the year in the given one. */
    private static double[] afterAYear(Population population, int origin, int cell) {
        int areas = population.model().areas().size();
        int y = population.shape().historicalYears() - 1;
        double[] shares = Vectors.of(areas, a -> a == origin ? 1 : 0);
        for (int s = 0; s < population.model().seasons().count(); s++) {
            double[] next = new double[areas];
            for (int from = 0; from < areas; from++) {
                for (int to = 0; to < areas; to++) {
                    next[to] += shares[from] * population.moving(y, s, from, to, cell);
                }
            }
            shares = next;
        }
        return shares;
    }
}
