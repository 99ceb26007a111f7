package org.leadline.frontend.results.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.study.Member;
import org.leadline.engine.study.Study;
import org.leadline.frontend.shell.Figures;

/**
 * Which OMs a view pools, and with what weights.
 *
 * @param scope {@link #REFERENCE}, {@link #ROBUSTNESS}, {@link #ALL} or one OM's number
 * @param leftOut the factor levels whose OMs do not count
 * @param stated each OM's weight, before the scope and the levels apply
 */
public record ModelFilter(Study study, String scope, Set<Level> leftOut, Weights stated) {
    public static final String REFERENCE = "reference";
    public static final String ROBUSTNESS = "robustness";
    public static final String ALL = "all";
    public static final double HEAVIEST = 1e6;

    private static final String SCOPE = "om";
    private static final String LEFT_OUT = "without";
    private static final String WEIGHTS = "weights";
    static final List<String> KEYS = List.of(SCOPE, LEFT_OUT, WEIGHTS);

    /** A level of one of the OMs' factors. */
    public record Level(String factor, String label) {
        private String key() {
            return factor + ":" + label;
        }
    }

    static ModelFilter of(View view) {
        Study study = view.study();
        List<Level> levels = levels(study, om -> true);
        Set<Level> leftOut = view.all(LEFT_OUT).stream()
                .map(key -> levels.stream()
                        .filter(level -> level.key().equals(key))
                        .findFirst()
                        .orElseThrow(() -> View.refusal(LEFT_OUT, "a factor and its level, such as M:0.2", key)))
                .collect(Collectors.toSet());
        Weights stated =
                view.query().text(WEIGHTS).map(text -> parse(study, text)).orElseGet(() -> ofRun(study));
        return new ModelFilter(study, scopes(study).in(view), leftOut, stated);
    }

    /** The sets of OMs, and then each OM. */
    public static Option scopes(Study study) {
        List<Option.Item> items = new ArrayList<>();
        int all = study.operatingModels().size();
        int reference = (int)
                IntStream.range(0, all).filter(om -> isReference(study, om)).count();
        if (reference == all) {
            items.add(new Option.Item(REFERENCE, all == 1 ? "The only OM" : "All " + all + " OMs"));
        } else {
            items.add(new Option.Item(REFERENCE, "Reference set, " + Figures.count(reference, "OM")));
            items.add(new Option.Item(ROBUSTNESS, "Robustness set, " + Figures.count(all - reference, "OM")));
            items.add(new Option.Item(ALL, "All " + all + " OMs"));
        }
        IntStream.range(0, all)
                .forEach(om -> items.add(new Option.Item(
                        Integer.toString(om + 1), study.model(om).name())));
        return Option.choice(SCOPE, "Operating models", items);
    }

    /** Where no OM has the role of reference, all of them stand in. */
    public static boolean isReference(Study study, int om) {
        return study.operatingModels().get(om).role() == Member.Role.REFERENCE
                || study.operatingModels().stream().noneMatch(other -> other.role() == Member.Role.REFERENCE);
    }

    public boolean isSingle() {
        return Character.isDigit(scope.charAt(0));
    }

    public boolean inScope(int om) {
        return switch (scope) {
            case REFERENCE -> isReference(study, om);
            case ROBUSTNESS -> !isReference(study, om);
            case ALL -> true;
            default -> om + 1 == Integer.parseInt(scope);
        };
    }

    /** The weights that the figures use. One OM alone counts whatever its weight and levels. */
    public Weights weights() {
        return isSingle()
                ? Weights.only(study, Integer.parseInt(scope) - 1)
                : stated.where(om -> inScope(om) && levelsOf(study, om).noneMatch(leftOut::contains));
    }

    /** The same levels and weights, over the reference set. */
    public ModelFilter overReferenceSet() {
        return new ModelFilter(study, REFERENCE, leftOut, stated);
    }

    public boolean isReweighted() {
        return !stated.equals(ofRun(study));
    }

    /** By factor, the levels among the OMs in scope, where there is something to choose. */
    public Map<String, List<Level>> factors() {
        Map<String, List<Level>> factors = levels(study, om -> !isSingle() && inScope(om)).stream()
                .collect(Collectors.groupingBy(Level::factor, LinkedHashMap::new, Collectors.toList()));
        factors.values().removeIf(levels -> levels.size() == 1 && !leftOut.contains(levels.get(0)));
        return factors;
    }

    public static View withLeftOut(View view, Set<Level> levels) {
        return view.with(LEFT_OUT, levels.stream().map(Level::key).sorted().toList());
    }

    public static View withWeight(View view, int om, double weight) {
        Weights earlier = view.models().stated();
        return withWeights(view, Weights.of(view.study(), other -> other == om ? weight : earlier.at(other)));
    }

    public static View withWeights(View view, Weights weights) {
        return weights.equals(ofRun(view.study()))
                ? view.without(WEIGHTS)
                : view.with(WEIGHTS, weights.byModel().stream().map(View::text).collect(Collectors.joining(",")));
    }

    /** The weights that the run was started with. */
    public static Weights ofRun(Study study) {
        return Weights.of(study, om -> study.operatingModels().get(om).weight());
    }

    private static Weights parse(Study study, String text) {
        List<Double> weights =
                Arrays.stream(text.split(",", -1)).map(View::number).toList();
        int models = study.operatingModels().size();
        if (weights.size() != models || !weights.stream().allMatch(weight -> weight >= 0 && weight <= HEAVIEST)) {
            throw View.refusal(WEIGHTS, Figures.count(models, "number") + " from 0 to a million", text);
        }
        return new Weights(weights);
    }

    private static List<Level> levels(Study study, IntPredicate models) {
        return IntStream.range(0, study.operatingModels().size())
                .filter(models)
                .boxed()
                .flatMap(om -> levelsOf(study, om))
                .distinct()
                .toList();
    }

    private static Stream<Level> levelsOf(Study study, int om) {
        return study.operatingModels().get(om).factors().entrySet().stream()
                .map(level -> new Level(level.getKey(), level.getValue()));
    }
}
