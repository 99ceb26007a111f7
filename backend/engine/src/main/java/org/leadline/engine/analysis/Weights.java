package org.leadline.engine.analysis;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.study.Study;

/** How much each of a study's OMs counts, by position. An OM of weight 0 is left out. */
public record Weights(List<Double> byModel) {
    /** The weights of the study's whole. */
    public static Weights of(Study study) {
        return of(study, study::weightInWhole);
    }

    public static Weights of(Study study, IntToDoubleFunction weight) {
        return of(study.operatingModels().size(), weight);
    }

    private static Weights of(int models, IntToDoubleFunction weight) {
        return new Weights(
                IntStream.range(0, models).mapToDouble(weight).boxed().toList());
    }

    /** One OM alone. */
    public static Weights only(Study study, int om) {
        return of(study, other -> other == om ? 1 : 0);
    }

    public double at(int om) {
        return byModel.get(om);
    }

    /** The positions of the OMs that count. */
    public List<Integer> models() {
        return IntStream.range(0, byModel.size())
                .filter(om -> at(om) > 0)
                .boxed()
                .toList();
    }

    /** The same weights for some of the OMs, and 0 for the others. */
    public Weights where(IntPredicate kept) {
        return of(byModel.size(), om -> kept.test(om) ? at(om) : 0);
    }
}
