package org.leadline.formats.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.numerics.Cholesky;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Vectors;

/** Draws standard normal errors of estimates with given correlations. */
final class JointErrors {
    /**
     * Added to the diagonal in turn, until the matrix is positive definite. It seldom is as written: there are more
     * derived quantities than parameters, and only six digits.
     */
    private static final double[] SHIFTS = {1e-8, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.03, 0.1};

    private static final long ERRORS = KeyedRandom.key("estimation errors");

    private final Map<ReportedEstimate, Integer> positions = new HashMap<>();
    private final double[] correlations;
    private final Cholesky factor;
    private final double shift;

    private JointErrors(List<ReportedEstimate> estimates, double[] correlations, Cholesky factor, double shift) {
        estimates.forEach(estimate -> positions.put(estimate, positions.size()));
        this.correlations = correlations;
        this.factor = factor;
        this.shift = shift;
    }

    static JointErrors of(List<ReportedEstimate> estimates, double[] correlations) {
        for (double shift : SHIFTS) {
            Cholesky factor = Cholesky.of(correlations, estimates.size(), shift);
            if (factor != null) {
                return new JointErrors(estimates, correlations, factor, shift);
            }
        }
        throw new InvalidInputException(
                CovarFile.PLACE,
                "its correlations contradict each other, even when they are made a tenth weaker; check the assessment's Hessian, or import without this file");
    }

    /** The share by which all correlations were weakened. */
    double weakening() {
        return shift / (1 + shift);
    }

    /** 0 where either has no error. */
    double correlation(ReportedEstimate first, ReportedEstimate second) {
        Integer row = positions.get(first);
        Integer column = positions.get(second);
        return row == null || column == null ? 0 : correlations[row * positions.size() + column];
    }

    /** The errors of one draw, counted from 1. An estimate that was not listed has none. */
    ToDoubleFunction<ReportedEstimate> draw(KeyedRandom random, int number) {
        random.startSimulation(number);
        random.at(ERRORS, 0);
        double[] independent = Vectors.of(positions.size(), i -> random.nextNormal() / Math.sqrt(1 + shift));
        double[] errors = new double[independent.length];
        for (int i = 0; i < errors.length; i++) {
            for (int j = 0; j <= i; j++) {
                errors[i] += factor.at(i, j) * independent[j];
            }
        }
        return estimate -> {
            Integer position = positions.get(estimate);
            return position == null ? 0 : errors[position];
        };
    }
}
