package org.leadline.frontend.results.tabs;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.analysis.Evidence;
import org.leadline.engine.analysis.Sample;
import org.leadline.engine.analysis.Scorecard;
import org.leadline.engine.analysis.Scores;
import org.leadline.engine.analysis.Standard;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.MetricUnits;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Figures;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunInput;

/** A view of a run's simulations at one moment: what a {@link Tab} draws from. It belongs to one thread. */
public final class ViewResults {
    /** More charts than this side by side cannot be read. */
    static final int MOST_APART = 24;

    private static final int MOST_NAMED = 3;

    private final View view;
    private final Evidence evidence;
    private final Sample sample;
    private final Weights weights;
    private final StatusBasis basis;
    private final LongFunction<OtherRun> otherRuns;
    private @Nullable Scorecard scorecard;

    /** A run to compare with. */
    public record OtherRun(Run run, List<RunInput> inputs, Evidence evidence) {}

    public ViewResults(View view, Tab tab, Evidence evidence, LongFunction<OtherRun> otherRuns) {
        this.view = view;
        this.evidence = evidence;
        this.otherRuns = otherRuns;
        weights = view.models().weights();
        Set<Metric> metrics = new HashSet<>(view.metrics().chosen());
        metrics.addAll(view.metrics().standards().values());
        tab.options(view).stream()
                .filter(option -> option.kind() == Option.Kind.METRIC)
                .forEach(option -> metrics.add(option.metricIn(view)));
        sample = evidence.now(metrics);
        basis = evidence.summary().basis(tab.models(view));
    }

    private ViewResults(ViewResults all, Weights weights) {
        view = all.view;
        evidence = all.evidence;
        otherRuns = all.otherRuns;
        sample = all.sample;
        this.weights = weights;
        basis = evidence.summary().basis(weights.models());
    }

    /** The same over some of the chosen OMs. */
    ViewResults where(IntPredicate models) {
        return new ViewResults(this, weights.where(models));
    }

    ViewResults only(int om) {
        return new ViewResults(this, Weights.only(study(), om));
    }

    /** What the OMs behind the figures judge status against. */
    public StatusBasis basis() {
        return basis;
    }

    /** Completes the hint of a chart whose values are relative to reference points. */
    String basisOf(Quantity quantity) {
        return quantity.usesTarget() || quantity == Quantity.DEPLETION ? " " + basis.sentence() : "";
    }

    /** What a reader must know before trusting a chart of a quantity. */
    List<String> caveats(Quantity quantity) {
        return Stream.of(basis.caveat(quantity))
                .filter(caveat -> !caveat.isEmpty())
                .toList();
    }

    /** The names of some OMs, for a sentence. */
    public String names(Collection<Integer> models) {
        return Figures.some(
                models.stream().map(om -> Words.quote(study().model(om).name())).toList(), ", ", MOST_NAMED);
    }

    public View view() {
        return view;
    }

    public Study study() {
        return view.study();
    }

    public Sample sample() {
        return sample;
    }

    public Weights weights() {
        return weights;
    }

    /** The chosen OMs that have results. */
    public List<Integer> models() {
        return weights.models().stream()
                .filter(om -> sample.simulations(om) > 0)
                .toList();
    }

    /** The units of biomass that the chosen OMs name. */
    public List<String> units() {
        return weights.models().stream()
                .map(om -> study().model(om).units().biomass())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    RunSummary summary() {
        return evidence.summary();
    }

    OtherRun otherRun(long id) {
        return otherRuns.apply(id);
    }

    List<ShownProcedure> mps() {
        return view.mps();
    }

    List<Metric> metrics() {
        return view.metrics().chosen();
    }

    /** The OMs' one unit of biomass; empty where there is none, or several. */
    String unit() {
        return units().size() == 1 ? units().get(0) : "";
    }

    String unit(Quantity quantity) {
        return quantity == Quantity.RECRUITS
                ? Objects.requireNonNullElse(
                        study().model(models().get(0)).units().numbers(), "")
                : MetricUnits.of(quantity, unit());
    }

    Scale scale(Metric metric) {
        return new Scale(metric, unit(), basis);
    }

    Scores scores(Metric metric, ShownProcedure mp) {
        return sample.scores(metric, mp.position(), weights);
    }

    /** Of the chosen MPs and metrics. */
    Scorecard scorecard() {
        if (scorecard == null) {
            scorecard = scorecard(metrics());
        }
        return scorecard;
    }

    Scorecard scorecard(List<Metric> metrics) {
        return scorecard(metrics, weights);
    }

    Scorecard scorecard(List<Metric> metrics, Weights others) {
        return new Scorecard(
                sample,
                others,
                mps().stream().map(ShownProcedure::position).toList(),
                metrics,
                view.metrics().standards());
    }

    List<Standard> standardsOf(Metric metric) {
        return view.metrics().standards().keySet().stream()
                .filter(standard -> standard.metric().equals(metric.name()))
                .toList();
    }

    /** An MP in a chart, which leads to its simulations. */
    Label label(ShownProcedure mp) {
        return mp.label().linkedTo(Simulations.of(view, mp).href());
    }

    /** The same, with the simulations ranked by a metric. */
    Label label(ShownProcedure mp, Metric metric) {
        return mp.label().linkedTo(Simulations.of(view, mp, metric).href());
    }

    /** A label that says where the MP is a yardstick. */
    static Label marked(ShownProcedure mp, Label label) {
        return new Label(mp.markedName(), label.colour(), label.tag(), label.href());
    }

    /** Completes a hint where only some of the charts are drawn. */
    static String beyondMost(int wanted) {
        return wanted > MOST_APART ? " Only the first " + MOST_APART + " of " + wanted + " are drawn." : "";
    }
}
