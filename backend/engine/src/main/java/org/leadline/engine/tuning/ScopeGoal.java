package org.leadline.engine.tuning;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates evenly spaced values of one parameter, or a grid of two. */
final class ScopeGoal implements Goal {
    private final List<List<Double>> grid;

    ScopeGoal(List<Dimension> dimensions, List<Tuning.Parameter> parameters) {
        List<List<Double>> points = List.of(List.of());
        for (int d = 0; d < dimensions.size(); d++) {
            int steps = parameters.get(d).steps();
            List<Double> values = IntStream.range(0, steps)
                    .mapToDouble(i -> i / (steps - 1.0))
                    .map(dimensions.get(d)::evenlyAt)
                    .distinct()
                    .boxed()
                    .toList();
            points = points.stream()
                    .flatMap(point -> values.stream()
                            .map(value -> Stream.concat(point.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        grid = points;
    }

    @Override
    public List<List<Double>> propose(List<Evaluation> seen) {
        return grid.subList(seen.size(), grid.size());
    }

    @Override
    public Verdict verdict(List<Evaluation> seen, boolean settled) {
        long invalid =
                seen.stream().filter(evaluation -> evaluation.problem() != null).count();
        String message = "Evaluated " + (seen.size() - invalid) + " settings."
                + (invalid == 0 ? "" : " " + invalid + " more make no valid MP.");
        Verdict open = Verdict.open(null, null);
        return settled ? open.ended(Answer.Status.COMPLETED, message) : open;
    }

    @Override
    public boolean isConfirmed(Evaluation best, Evaluation fresh) {
        throw new IllegalStateException("A scope has no best evaluation");
    }
}
