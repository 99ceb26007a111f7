package org.leadline.engine.tuning;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Study;

/**
 * What to search for. With targets, one parameter is tuned to each; with constraints alone, to where the first of them
 * binds; with a metric to optimise, all parameters are searched under the constraints. With none of these it is a scope:
 * a sweep of one parameter or a grid of two.
 */
public record Tuning(
        @Param(label = "Name", help = "What the tuning is called.", fallback = "\"Tuning\"")
        String name,

        @Param(label = "Procedures", help = "The study's MPs to tune, by name.", minItems = 1, maxItems = 20)
        List<String> procedures,

        @Param(label = "Parameters", help = "What to vary.", minItems = 1, maxItems = 10)
        List<Parameter> parameters,

        @Param(label = "Targets", help = "Each gives its own tuned MP.", fallback = "[]", maxItems = 10)
        List<Target> targets,

        @Param(label = "Constraints", help = "All must hold.", fallback = "[]", maxItems = 20)
        List<Constraint> constraints,

        @Param(label = "Optimise", help = "The metric to make as good as the constraints allow.") @Nullable
        String optimise,

        @Param(
                label = "Budget",
                help =
                        "The most evaluations of each MP. Left out, 30 for each target, or to optimise 100 plus 100 for each parameter.",
                range = "[1, 2000]")
        @Nullable
        Integer budget,

        @Param(label = "Confirm", help = "Evaluates each result once more, on fresh simulations.", fallback = "true")
        boolean confirm)
        implements Checked {

    private static final double DEFAULT_TOLERANCE = 0.005;
    static final String TOLERANCE = "Left out, 0.005 for a probability, and else 0.5% of the value.";

    public enum Kind implements Keyed {
        SCOPE,
        TARGET,
        CONSTRAINTS,
        OPTIMISE
    }

    public record Parameter(
            @Param(label = "Parameter", help = "Its path in the MP, such as tune or rule.indexFactor.")
            String path,

            @Param(
                    label = "Range",
                    help = "The values to search between.",
                    pair = {"Lowest", "Highest"})
            Pair range,

            @Param(
                    label = "Steps",
                    help = "In a scope, the number of evenly spaced values.",
                    range = "[2, 100]",
                    fallback = "9")
            int steps)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (!(range.second() - range.first() > 1e-9 * Math.abs(range.first()))) {
                problems.at("range").add("the first number must be below the second");
            }
        }
    }

    public record Target(
            @Param(label = "Metric", help = "Its value over the weighted reference OMs.")
            String metric,

            @Param(label = "Value", help = "What the metric should come to.")
            double value,

            @Param(label = "Tolerance", help = TOLERANCE, range = "(0, )") @Nullable
            Double tolerance,

            @Param(label = "Variant", help = "Added to the MP's name. Left out, several targets are a, b, c.") @Nullable
            String name) {}

    public record Constraint(
            @ParamOf(Target.class) String metric,

            @Param(label = "At least", help = "Give this or an upper limit.") @Nullable
            Double atLeast,

            @Param(label = "At most", help = "Give this or a lower limit.") @Nullable
            Double atMost,

            @Param(
                    label = "Tolerance",
                    help = "How near its limit a binding constraint ends. " + TOLERANCE,
                    range = "(0, )")
            @Nullable
            Double tolerance)
            implements Checked {
        public double limit() {
            return atLeast != null ? atLeast : Objects.requireNonNull(atMost);
        }

        /** How far a value lies on the allowed side of the limit; negative where it breaks it. */
        public double slack(double value) {
            double slack = atLeast != null ? value - limit() : limit() - value;
            // A probability that equals its limit must not fail by the rounding of its weights.
            return Math.abs(slack) <= 1e-12 * Math.abs(limit()) ? 0 : slack;
        }

        public String describe() {
            return metric + (atLeast != null ? " at least " : " at most ") + Words.number(limit());
        }

        @Override
        public void check(Problems problems) {
            if ((atLeast == null) == (atMost == null)) {
                problems.at("atLeast").add("give exactly one of atLeast and atMost");
            }
        }
    }

    public Kind kind() {
        if (optimise != null) {
            return Kind.OPTIMISE;
        }
        return !targets.isEmpty() ? Kind.TARGET : constraints.isEmpty() ? Kind.SCOPE : Kind.CONSTRAINTS;
    }

    /** The most evaluations of each MP, not counting confirmations. */
    public int evaluationsAllowed() {
        if (budget != null) {
            return budget;
        }
        return switch (kind()) {
            case SCOPE -> gridSize();
            case OPTIMISE -> 100 + 100 * parameters.size();
            case TARGET, CONSTRAINTS -> 30 * Math.max(1, targets.size());
        };
    }

    /** What a target adds to the MP's name; empty for a single target without a name. */
    public String variant(int target) {
        String given = targets.get(target).name();
        return given != null ? given : targets.size() == 1 ? "" : Character.toString('a' + target);
    }

    static double tolerance(@Nullable Double given, Metric metric, double value) {
        return given != null
                ? given
                : metric.isProbability() || value == 0 ? DEFAULT_TOLERANCE : DEFAULT_TOLERANCE * Math.abs(value);
    }

    private int gridSize() {
        return parameters.stream().limit(2).mapToInt(Parameter::steps).reduce(1, (a, b) -> a * b);
    }

    @Override
    public void check(Problems problems) {
        if (!targets.isEmpty() && (optimise != null || !constraints.isEmpty())) {
            problems.at("targets").add("give targets, or constraints and a metric to optimise, but not both");
        } else if (kind() == Kind.SCOPE && (parameters.size() > 2 || gridSize() > 2000)) {
            problems.at("parameters")
                    .add("a scope takes one or two parameters, and at most 2000 combinations of their steps");
        } else if ((kind() == Kind.TARGET || kind() == Kind.CONSTRAINTS) && parameters.size() > 1) {
            problems.at("parameters")
                    .add(
                            "targets and constraints are met by one parameter; to search several, name a metric to optimise");
        }
        if (Set.copyOf(procedures).size() < procedures.size()) {
            problems.at("procedures").add("names an MP twice");
        }
        problems.at("targets")
                .requireDistinctNames(IntStream.range(0, targets.size())
                        .mapToObj(this::variant)
                        .toList());
    }

    /** Reports MPs and metrics that a study does not have, and targets that no metric of its kind can take. */
    public void checkAgainst(Study study, Problems problems) {
        List<String> names = study.procedures().stream().map(Procedure::name).toList();
        for (int i = 0; i < procedures.size(); i++) {
            problems.at("procedures").at(i).requireKnown("MP", procedures.get(i), names);
        }
        for (int i = 0; i < targets.size(); i++) {
            Problems here = problems.at("targets").at(i).at("metric");
            requireMetric(targets.get(i).metric(), targets.get(i).value(), study, here);
        }
        for (int i = 0; i < constraints.size(); i++) {
            Problems here = problems.at("constraints").at(i).at("metric");
            requireMetric(constraints.get(i).metric(), constraints.get(i).limit(), study, here);
        }
        if (optimise != null) {
            requireMetric(optimise, 0, study, problems.at("optimise"));
        }
    }

    private static void requireMetric(String name, double value, Study study, Problems problems) {
        List<String> names = study.allMetrics().stream().map(Metric::name).toList();
        if (!problems.requireKnown("metric", name, names)) {
            return;
        }
        Metric metric = study.allMetrics().get(names.indexOf(name));
        if (metric.from() > study.projectionYears()) {
            problems.add(name + " starts in year " + metric.from() + ", but the projection has "
                    + study.projectionYears() + " years");
        } else if (metric.isProbability() && (value < 0 || value > 1)) {
            problems.add(name + " is a probability, from 0 to 1, but the value asked for is " + Words.number(value));
        }
    }
}
