package org.leadline.engine.procedure;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Words;
import org.leadline.engine.formula.Formula;
import org.leadline.engine.formula.Input;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/** What a formula's answer follows, found by trying it on made-up values of its inputs. */
record FormulaTraits(Formula formula, Map<String, Double> parameters) {
    private static final int TRIALS = 24;
    private static final double[] UNITS = {1e-9, 1e-3, 1e3, 1e9};

    boolean readsLastTac() {
        return formula.inputs().stream().anyMatch(FormulaTraits::isLastTac);
    }

    boolean startsFromLastAdvice() {
        return isProportionalTo(input -> isLastTac(input) || isRecentCatch(input));
    }

    boolean startsFromLastCatch() {
        return isProportionalTo(FormulaTraits::isRecentCatch);
    }

    boolean readsTune() {
        return formula.inputs().stream().anyMatch(FormulaTraits::isTune);
    }

    boolean tuneCompounds() {
        return startsFromLastAdvice() && isProportionalTo(FormulaTraits::isTune);
    }

    /** {@code tune} where the formula reads it and it does not compound, else the first parameter that is read. */
    TuningRange tuningRange(String path) {
        boolean compounds = tuneCompounds();
        if (!compounds && readsTune()) {
            return TuningRange.USUAL;
        }
        return formula.inputs().stream()
                .map(Input::text)
                .filter(name -> parameters.getOrDefault(name, 0.0) != 0)
                .findFirst()
                .map(name -> {
                    double now = parameters.getOrDefault(name, 0.0);
                    return TuningRange.of(
                            path + ".parameters." + name, Math.min(now / 2, now * 2), Math.max(now / 2, now * 2));
                })
                .orElse(compounds ? TuningRange.NEAR_ONE : TuningRange.USUAL);
    }

    Optional<String> dependenceOnUnits() {
        String indices = formula.inputs().stream()
                .map(Input::series)
                .filter(series -> series != null && !series.isCatch())
                .distinct()
                .filter(series -> changesWith(input ->
                        series.equals(input.series()) && !input.word().name().equals("slope")))
                .map(series -> series.index() == null ? "the index" : Words.quote(series.index()))
                .collect(Collectors.joining(" and "));
        return indices.isEmpty()
                ? Optional.empty()
                : Optional.of("The advice depends on the units of " + indices
                        + ", so the formula holds only on the scale that it was written for."
                        + " To free it of that, divide by the index's mean over some fixed years");
    }

    private boolean changesWith(Predicate<Input> scaled) {
        return IntStream.range(0, TRIALS).anyMatch(trial -> {
            double plain = value(trial, scaled, 1);
            return Arrays.stream(UNITS)
                    .anyMatch(unit -> Math.abs(value(trial, scaled, unit) - plain) > 1e-7 * Math.abs(plain) + 1e-12);
        });
    }

    /** Whether, in most trials, a tenth more of these inputs gives at least a twentieth more. */
    private boolean isProportionalTo(Predicate<Input> scaled) {
        long rising = IntStream.range(0, TRIALS)
                .filter(trial -> value(trial, scaled, 1.1) / value(trial, scaled, 1) > 1.049)
                .count();
        return 2 * rising > TRIALS;
    }

    private double value(int trial, Predicate<Input> scaled, double factor) {
        return formula.evaluate(
                (input, first, second) -> madeUp(input, first, second, trial) * (scaled.test(input) ? factor : 1),
                (name, value) -> {});
    }

    private double madeUp(Input input, double first, double second, int trial) {
        Double given = parameters.get(input.text());
        if (given != null) {
            return given;
        }
        double example = UserFormula.example(input);
        KeyedRandom random = new KeyedRandom(
                Double.hashCode(first + 4096 * second), input.word().name() + input.series());
        random.startSimulation(trial + 1);
        double noise = random.at(0, 0).nextDouble() - 0.5;
        if (input.word().name().toLowerCase(Locale.ROOT).endsWith("year")) {
            return example + trial;
        }
        return isTune(input) ? 1 : example == 0 ? 0.4 * noise : example * Portable.exp(noise * (1 + trial % 3));
    }

    private static boolean isTune(Input input) {
        return input.text().equals(TuningRange.TUNE);
    }

    private static boolean isLastTac(Input input) {
        return input.text().equals("lastTac") || input.text().equals("lastOpenTac");
    }

    /** A mean between two given years is taken to be of the history. */
    private static boolean isRecentCatch(Input input) {
        String word = input.word().name();
        return input.series() != null
                && input.series().isCatch()
                && !word.equals("slope")
                && !(word.equals("mean") && input.arguments() == 2);
    }
}
