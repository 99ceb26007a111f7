package org.leadline.engine.summary;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Study;

/**
 * What status is judged against in some OMs, put into words for charts and metrics.
 *
 * @param bases each once
 * @param withoutMsy by position in the study, the OMs that aim at an MSY that has no meaning
 */
public record StatusBasis(List<ReferenceBasis> bases, Map<Integer, MeaninglessMsy> withoutMsy) {
    public static final StatusBasis MSY = new StatusBasis(List.of(ReferenceBasis.MSY), Map.of());

    private static final int MOST_NAMED = 3;
    private static final Pattern TERMS = Pattern.compile("SSBMSY|FMSY|MSY|SSB0|unfished SSB");

    /** From the OMs' definitions alone. {@link RunSummary#basis} adds what their simulations show. */
    public static StatusBasis of(Study study, List<Integer> models) {
        return of(study, models, om -> MeaninglessMsy.byDesign(study, om));
    }

    /** That of a study's weighted whole, from a few histories of each OM. */
    public static StatusBasis byTrial(Study study) {
        return of(
                study,
                IntStream.range(0, study.operatingModels().size())
                        .filter(om -> study.weightInWhole(om) > 0)
                        .boxed()
                        .toList(),
                om -> MeaninglessMsy.byTrial(study, om));
    }

    /** The terms that suit several studies at once. Their caveats stay with each. */
    public static StatusBasis ofAll(List<StatusBasis> each) {
        return new StatusBasis(
                each.stream().flatMap(one -> one.bases().stream()).distinct().toList(), Map.of());
    }

    static StatusBasis of(Study study, List<Integer> models, IntFunction<Optional<MeaninglessMsy>> causes) {
        Map<Integer, MeaninglessMsy> withoutMsy = new TreeMap<>();
        models.forEach(om -> causes.apply(om).ifPresent(cause -> withoutMsy.put(om, cause)));
        return new StatusBasis(
                models.stream()
                        .map(om -> study.model(om).referencePoints())
                        .distinct()
                        .toList(),
                withoutMsy);
    }

    /** Whether the OMs are judged against different things. */
    public boolean differs() {
        return kinds().size() > 1;
    }

    /** Whether all have each year's MSY, as OMs do by default. */
    public boolean isUsual() {
        return kinds().stream().allMatch(ReferenceBasis.MSY.inWords()::equals);
    }

    /** Follows "Reference points:". */
    public String inWords() {
        List<String> kinds = kinds();
        return (differs() ? "each OM's own, and they differ: " : "")
                + String.join("; ", kinds.subList(0, Math.min(MOST_NAMED, kinds.size())))
                + (kinds.size() > MOST_NAMED ? "; and " + (kinds.size() - MOST_NAMED) + " more" : "");
    }

    public String sentence() {
        return bases.isEmpty() ? "" : "Reference points: " + inWords() + ".";
    }

    /** Such as "SSB / SSB at SPR40%". */
    public String label(Quantity quantity) {
        return reworded(quantity.label());
    }

    /** A built-in metric's description in these terms, or a user's as it is. */
    public @Nullable String description(Metric metric) {
        String description = metric.description();
        return description != null
                        && BuiltInMetrics.ALL.stream()
                                .anyMatch(known -> known.name().equals(metric.name()))
                ? reworded(description)
                : description;
    }

    /** A sentence where the quantity is judged against an MSY without meaning; else empty. */
    public String caveat(Quantity quantity) {
        return quantity.usesTarget() && !withoutMsy.isEmpty()
                ? "This flatters the stock: MSY has no meaning in "
                        + (withoutMsy.size() == 1 ? "an OM" : withoutMsy.size() + " OMs") + " behind it."
                : "";
    }

    /** Our own text about SSBMSY, FMSY, MSY and unfished SSB, with the names of what stands in their place. */
    public String reworded(String text) {
        return TERMS.matcher(text).replaceAll(term -> Matcher.quoteReplacement(name(term.group())));
    }

    private String name(String term) {
        if (!term.endsWith("MSY")) {
            return !bases.isEmpty() && bases.stream().allMatch(ReferenceBasis::dynamic) ? "dynamic " + term : term;
        }
        if (bases.stream().map(basis -> basis.target().symbol()).distinct().count() > 1) {
            return "target " + kindOf(term);
        }
        return name(
                term,
                (bases.isEmpty() ? ReferenceBasis.MSY : bases.get(0)).target().symbol());
    }

    /** What stands for SSBMSY, FMSY or MSY under the target with a {@link ReferenceBasis.Target#symbol symbol}. */
    public static String name(String term, String symbol) {
        String what = kindOf(term);
        return switch (symbol) {
            case "MSY" -> term;
            case "ref" -> "reference " + what;
            default -> symbol.equals("F0.1") && what.equals("F") ? symbol : what + " at " + symbol;
        };
    }

    private static String kindOf(String term) {
        return term.equals("MSY") ? "yield" : term.replace("MSY", "");
    }

    private List<String> kinds() {
        return bases.stream().map(ReferenceBasis::inWords).distinct().toList();
    }
}
