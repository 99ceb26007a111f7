package org.leadline.engine.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;

/**
 * One parameter's evaluations in order, each with a signed distance from what is sought, and the steps that bracket a
 * change of sign and close in on it.
 */
final class OrderedEvaluations {
    /** A bracket narrower than this share of the range holds a jump, not a slope. */
    private static final double NARROWEST = 1e-4;

    private static final int EXPLORED_POINTS = 9;
    private static final double EXPLORED_WIDTH = 0.05;
    private static final double EDGE = 0.06;

    private final Dimension dimension;
    private final Set<Double> tried;
    private final List<Point> points;

    record Point(Evaluation evaluation, double value, double position, double distance) {}

    record Bracket(Point left, Point right) {
        double width() {
            return right.position - left.position;
        }

        Point positive() {
            return left.distance >= 0 ? left : right;
        }

        Point negative() {
            return left.distance >= 0 ? right : left;
        }
    }

    OrderedEvaluations(Dimension dimension, List<Evaluation> seen, ToDoubleFunction<Evaluation> distance) {
        this.dimension = dimension;
        List<Point> all = seen.stream()
                .map(evaluation -> {
                    double value = evaluation.candidate().values().get(0);
                    return new Point(
                            evaluation, value, dimension.positionOf(value), distance.applyAsDouble(evaluation));
                })
                .toList();
        tried = all.stream().map(Point::value).collect(Collectors.toSet());
        points = all.stream()
                .filter(point -> !Double.isNaN(point.distance))
                .sorted(Comparator.comparingDouble(Point::value))
                .toList();
    }

    List<Point> points() {
        return points;
    }

    Optional<Point> nearest() {
        return points.stream().min(Comparator.comparingDouble(point -> Math.abs(point.distance)));
    }

    List<Bracket> brackets() {
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Bracket(points.get(i - 1), points.get(i)))
                .filter(bracket -> (bracket.left.distance >= 0) != (bracket.right.distance >= 0))
                .toList();
    }

    /** Whether there is nothing left to try inside. */
    boolean isClosed(Bracket bracket) {
        return bracket.width() < NARROWEST
                || untried(DoubleStream.of(bracket.left.position + bracket.width() / 2))
                        .isEmpty();
    }

    /**
     * The next value inside an open bracket: where the distance is expected to be {@code aim}, by inverse quadratic or
     * else linear interpolation, or the middle where that has not been making headway.
     */
    List<List<Double>> inside(Bracket bracket, double aim, boolean halve) {
        double share = (aim - bracket.left.distance) / (bracket.right.distance - bracket.left.distance);
        double curved = (quadratic(bracket, aim) - bracket.left.position) / bracket.width();
        double chosen = halve ? 0.5 : Math.max(EDGE, Math.min(1 - EDGE, curved > 0 && curved < 1 ? curved : share));
        return untried(DoubleStream.of(chosen, 0.5).map(part -> bracket.left.position + part * bracket.width()))
                .subList(0, 1);
    }

    private double quadratic(Bracket bracket, double aim) {
        double middle = bracket.left.position + bracket.width() / 2;
        Point third = points.stream()
                .filter(point -> !point.equals(bracket.left) && !point.equals(bracket.right))
                .min(Comparator.comparingDouble(point -> Math.abs(point.position - middle)))
                .orElse(bracket.left);
        List<Point> three = List.of(bracket.left, bracket.right, third);
        double position = 0;
        for (int i = 0; i < 3; i++) {
            double a = three.get((i + 1) % 3).distance;
            double b = three.get((i + 2) % 3).distance;
            double own = three.get(i).distance;
            position += three.get(i).position * (aim - a) * (aim - b) / ((own - a) * (own - b));
        }
        return position;
    }

    /**
     * Looks for a bracket: at the ends and the middle, then on finer grids, and last on both sides of the nearest point,
     * where a peak may lie. None where all of that has been done.
     */
    List<List<Double>> explore() {
        for (int gaps = 2; gaps < EXPLORED_POINTS; gaps *= 2) {
            double count = gaps;
            List<List<Double>> grid = untried(IntStream.rangeClosed(0, gaps).mapToDouble(i -> i / count));
            if (!grid.isEmpty()) {
                return grid;
            }
        }
        if (isFlat()) {
            return List.of();
        }
        int at = points.indexOf(nearest().orElseThrow());
        return untried(IntStream.of(at - 1, at + 1)
                .filter(i -> i >= 0 && i < points.size())
                .filter(i -> Math.abs(points.get(i).position - points.get(at).position) > EXPLORED_WIDTH)
                .mapToDouble(i -> (points.get(i).position + points.get(at).position) / 2));
    }

    boolean isFlat() {
        return points.stream().mapToDouble(Point::distance).distinct().count() <= 1;
    }

    /** What to try where the whole range lies on one side. */
    String hint() {
        Point nearest = nearest().orElseThrow();
        if (isFlat()) {
            return "It does not respond to " + dimension.path()
                    + " in this range; try a wider one, or another parameter.";
        }
        boolean atEnd = nearest.value == dimension.range().first()
                || nearest.value == dimension.range().second();
        return atEnd
                ? "Try a range that goes " + (nearest.value == dimension.range().first() ? "below " : "above ")
                        + Words.number(nearest.value) + ", another parameter, or an easier aim."
                : "A wider range is unlikely to help; try another parameter or an easier aim.";
    }

    private List<List<Double>> untried(DoubleStream positions) {
        return positions
                .map(dimension::valueAt)
                .distinct()
                .filter(value -> !tried.contains(value))
                .mapToObj(List::of)
                .toList();
    }

    /** Says when to halve: where the last two steps have not together halved the bracket. */
    static final class Pace {
        private double lastWidth = Double.POSITIVE_INFINITY;
        private double widthBefore = Double.POSITIVE_INFINITY;

        boolean mustHalve(Bracket bracket) {
            boolean slow = bracket.width() > widthBefore / 2;
            widthBefore = lastWidth;
            lastWidth = bracket.width();
            return slow;
        }
    }
}
