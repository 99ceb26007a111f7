package org.leadline.engine.procedure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.formula.BuiltIn;
import org.leadline.engine.formula.Formula;
import org.leadline.engine.formula.FormulaException;
import org.leadline.engine.formula.Input;
import org.leadline.engine.formula.Word;
import org.leadline.engine.result.Event;

/** A user's formula with its parameters: what it may read, whether it is sound, its value, and its plot. */
public final class UserFormula {
    static final String HELP = "Assignments separated by semicolons, then the expression that gives the result.";
    static final String PARAMETERS_HELP = "Named numbers that the formula can use, and that can be tuned.";

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Map<String, FormulaWords> WORDS = Arrays.stream(FormulaWords.values())
            .collect(Collectors.toMap(word -> word.word().name(), word -> word));
    private static final Map<String, Gauge> GAUGES =
            Arrays.stream(Gauge.values()).collect(Collectors.toMap(gauge -> gauge.key, gauge -> gauge));
    private static final List<Word> OBSERVED = Arrays.stream(FormulaWords.values())
            .filter(word -> !word.needsAges())
            .map(FormulaWords::word)
            .toList();
    private static final List<Word> ASSESSED = Stream.concat(
                    Arrays.stream(Gauge.values()).map(Gauge::word),
                    Arrays.stream(FormulaWords.values()).map(FormulaWords::word))
            .toList();

    private final String text;
    private final Map<String, Double> parameters;
    private final boolean assessed;
    private @Nullable Formula compiled;

    /** Takes any text; {@code assessed} says whether there is an assessment to read. */
    public UserFormula(String text, Map<String, Double> parameters, boolean assessed) {
        this.text = text;
        this.parameters = parameters;
        this.assessed = assessed;
    }

    /** Every variable and function that the formula may read, apart from the {@link BuiltIn} ones. */
    public List<Word> vocabulary() {
        return Stream.concat(
                        parameters.keySet().stream().map(name -> Word.variable(name, "Your parameter.", 0)),
                        (assessed ? ASSESSED : OBSERVED).stream())
                .toList();
    }

    /** The compiled formula; a {@link FormulaException} says where the text is at fault. */
    public Formula compile() {
        if (compiled == null) {
            compiled = Formula.compile(text, vocabulary());
        }
        return compiled;
    }

    void check(Problems problems) {
        for (String name : parameters.keySet()) {
            if (!NAME.matcher(name).matches()) {
                problems.at("parameters").at(name).add("a name has letters, digits and _, and starts with a letter");
            } else if (WORDS.containsKey(name)
                    || GAUGES.containsKey(name)
                    || Arrays.stream(BuiltIn.values())
                            .anyMatch(function -> function.key().equals(name))) {
                problems.at("parameters").at(name).add("this name already has a meaning in formulas");
            }
        }
        try {
            compile();
        } catch (FormulaException fault) {
            boolean needsAssessment = !assessed
                    && GAUGES.containsKey(text.substring(fault.position(), fault.position() + fault.length()));
            problems.at("formula")
                    .add(fault.describe(text)
                            + (needsAssessment
                                    ? " (that is an estimate, so use the formula as the control rule of an assessment)"
                                    : ""));
        }
    }

    void checkAgainst(Setting setting, Problems problems) {
        compile().inputs().stream()
                .map(Input::series)
                .filter(Objects::nonNull)
                .filter(series -> !series.isCatch())
                .distinct()
                .forEach(series -> setting.requireIndex(series.index(), problems.at("formula")));
    }

    /** The gauges that it reads; a sum over ages counts as mean age, which needs the same of an assessment. */
    Set<Gauge> gauges() {
        return compile().inputs().stream()
                .map(input -> input.word().name())
                .map(name -> WORDS.containsKey(name) && WORDS.get(name).needsAges() ? Gauge.MEAN_AGE : GAUGES.get(name))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** The formula's value. One below zero is taken as zero, with a warning: keeping the last TAC would be the riskier reading. */
    double evaluate(Situation situation, @Nullable Status status) {
        double value = compile()
                .evaluate((input, first, second) -> read(input, first, second, situation, status), situation::step);
        if (situation.step("Value of the formula", value) < 0 && Double.isFinite(value)) {
            situation.note(Event.NEGATIVE_ANSWER);
            return 0;
        }
        return value;
    }

    private double read(Input input, double first, double second, Situation situation, @Nullable Status status) {
        String name = input.word().name();
        FormulaWords word = WORDS.get(name);
        if (word != null) {
            double value = word.read(input, first, second, situation, status);
            return input.text().equals(name) ? value : situation.step(input.text(), value);
        }
        Double parameter = parameters.get(name);
        return parameter != null
                ? parameter
                : Objects.requireNonNull(status).read(Objects.requireNonNull(GAUGES.get(name)));
    }

    /** What the formula reads of the fishery, as written and in order, each with an example value to plot it at. */
    public Map<String, Double> examples() {
        Map<String, Double> examples = new LinkedHashMap<>();
        for (Input input : compile().inputs()) {
            if (!parameters.containsKey(input.text()) && !input.text().equals("tune")) {
                examples.put(input.text(), example(input));
            }
        }
        return examples;
    }

    static double example(Input input) {
        return input.word().example()
                * (input.series() != null && input.series().isCatch() ? 100 : 1);
    }

    FormulaTraits traits() {
        return new FormulaTraits(compile(), parameters);
    }

    /** The formula against one of its {@link #examples()}, with the others held at the given values. */
    public RuleCurve curve(double tune, String yLabel, String varied, Pair range, Map<String, Double> held) {
        return RuleCurve.of(varied, yLabel, range, x -> {
            Map<String, Double> values = new HashMap<>(held);
            values.putAll(parameters);
            values.put(varied, x);
            values.put(TuningRange.TUNE, tune);
            return Math.max(0, valueAt(values));
        });
    }

    private double valueAt(Map<String, Double> values) {
        return compile()
                .evaluate((input, first, second) -> values.getOrDefault(input.text(), Double.NaN), (name, value) -> {});
    }

    /** The first of the {@link #examples()} that tells of the stock, as the one to plot against; empty where there is none. */
    public Optional<String> mainInput() {
        List<Input> inputs = compile().inputs();
        return inputs.stream()
                .filter(input -> Set.of("ssb", "biomass", "spawningOutput").contains(input.text()))
                .findFirst()
                .or(() -> inputs.stream()
                        .filter(input ->
                                input.series() != null && !input.series().isCatch())
                        .findFirst())
                .map(Input::text)
                .or(() -> examples().keySet().stream().findFirst());
    }

    /** A range to plot an input over, which takes in the formula's own thresholds where they may be biomasses. */
    public Pair rangeOf(String input) {
        double example = examples().getOrDefault(input, 1.0);
        if (example == 0) {
            return new Pair(-0.25, 0.25);
        }
        double thresholds = parameters.values().stream().reduce(compile().largestNumber(), Math::max);
        return new Pair(0, 2 * (GAUGES.containsKey(input) && example >= 100 ? Math.max(example, thresholds) : example));
    }

    RuleCurve curve(double tune, String yLabel) {
        String varied = mainInput().orElse("SSB / SSBMSY");
        return curve(tune, yLabel, varied, rangeOf(varied), examples());
    }
}
