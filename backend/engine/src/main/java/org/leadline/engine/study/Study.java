package org.leadline.engine.study;

import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;

/** OMs crossed with MPs. */
public record Study(
        @Param(label = "Name", help = "What the study is called.", fallback = "\"Study\"")
        String name,

        @Param(label = "Description", longText = true, help = "What the study asks.") @Nullable
        String description,

        @Param(
                label = "Simulations",
                help = "For each OM.",
                range = "[1, " + MOST_SIMULATIONS + "]",
                fallback = "100",
                openMse = "nsim")
        int simulations,

        @Param(label = "Seed", help = "The same seed gives the same futures.", fallback = "1", openMse = "seed")
        long seed,

        @Param(
                label = "Projection years",
                help = "How long each MP manages the fishery.",
                unit = "years",
                range = "[1, 200]",
                fallback = "30",
                openMse = "proyears")
        int projectionYears,

        @Param(
                label = "Fixed TACs",
                help = "TACs that are already decided. They bind every MP.",
                unit = "biomass",
                range = "[0, )",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> fixedTacs,

        @Param(label = "Operating models", help = "The OMs, with their weights.", minItems = 1, maxItems = MOST_MODELS)
        List<Member> operatingModels,

        @Param(label = "Procedures", help = "The MPs to compare.", minItems = 1, maxItems = MOST_PROCEDURES)
        List<Procedure> procedures,

        @Param(label = "Further metrics", help = "Reported after the built-in ones.", fallback = "[]", maxItems = 50)
        List<Metric> metrics)
        implements Checked {

    public static final int MOST_MODELS = 500;
    public static final int MOST_PROCEDURES = 200;
    public static final int MOST_SIMULATIONS = 100_000;
    /** The most trajectories in a run: OMs times MPs times simulations. */
    public static final long MOST_TRAJECTORIES = 1_000_000;
    /** What results call the weighted whole of the reference OMs. */
    public static final String ALL = "all";

    /** The built-in metrics and then the study's own. */
    public List<Metric> allMetrics() {
        return Stream.concat(BuiltInMetrics.ALL.stream(), metrics.stream()).toList();
    }

    public OperatingModel model(int om) {
        return operatingModels.get(om).model();
    }

    /** An OM's weight in the whole: 0 for a robustness OM, unless there are no others. */
    public double weightInWhole(int om) {
        Member member = operatingModels.get(om);
        return member.role() == Member.Role.REFERENCE
                        || operatingModels.stream().noneMatch(other -> other.role() == Member.Role.REFERENCE)
                ? member.weight()
                : 0;
    }

    /** The position of an OM's baseline, where it has one. */
    public OptionalInt baseline(int om) {
        String name = operatingModels.get(om).baseline();
        return name == null
                ? OptionalInt.empty()
                : IntStream.range(0, operatingModels.size())
                        .filter(other -> model(other).name().equals(name))
                        .findFirst();
    }

    /** The position of the OM whose futures an OM meets: its own, or those that its baseline meets. */
    public int futuresOf(int om) {
        OptionalInt baseline = baseline(om);
        return baseline.isEmpty() ? om : futuresOf(baseline.getAsInt());
    }

    /** What selects an OM's random numbers, with the seed. */
    public String randomKey(int om) {
        return model(futuresOf(om)).name();
    }

    /** Reports what keeps a further MP from running on this study's OMs. */
    public void checkProcedure(Procedure procedure, Problems problems) {
        IntStream.range(0, operatingModels.size()).forEach(om -> StudyCheck.procedure(this, om, procedure, problems));
    }

    /** An MP as it is run, with the study's fixed TACs. */
    public Procedure boundProcedure(int mp) {
        return procedures.get(mp).withFixedTacs(fixedTacs);
    }

    /** By MP, the year from which its metrics count on an OM: the first in which it sets the TAC. */
    public int[] firstUpdates(int om) {
        int start = model(om).years().lastHistorical() + 1;
        return IntStream.range(0, procedures.size())
                .map(mp -> boundProcedure(mp).schedule().firstUpdate(start))
                .toArray();
    }

    @Override
    public void check(Problems problems) {
        StudyCheck.run(this, problems);
    }
}
