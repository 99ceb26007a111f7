package org.leadline.engine.numerics;

import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.jspecify.annotations.Nullable;

/** Minimises a function of a few parameters without a gradient, by the method of Nelder and Mead. */
public final class Simplex {
    private static final int MOST_STEPS = 600;
    private static final double WORST = 1e100;

    private Simplex() {}

    /** The best point, or null where no point tried had a finite value. A simplex can stall, so it is started twice. */
    public static double @Nullable [] minimize(MultivariateFunction function, double[] start) {
        MultivariateFunction bounded = point -> {
            double value = function.value(point);
            return Math.abs(value) < WORST ? value : WORST;
        };
        double[] best = start;
        for (double size : new double[] {0.4, 0.05}) {
            best = new SimplexOptimizer(new SimpleValueChecker(0, 1e-8, MOST_STEPS))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(bounded),
                            GoalType.MINIMIZE,
                            new InitialGuess(best),
                            new NelderMeadSimplex(start.length, size))
                    .getPoint();
        }
        return bounded.value(best) < WORST ? best : null;
    }
}
