package org.leadline.engine.assessment;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Parts;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.History;
import org.leadline.engine.model.Observation;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.LifeHistory;
import org.leadline.engine.observation.SimulatedEstimates;

/**
 * Where an MP is to work: what data there will be, and whether the truth can be had.
 *
 * @param source the OM or data file, as messages name it
 * @param lacking the inputs of an age-structured assessment that are not there
 * @param known what there is of all that MPs may read
 * @param model null on real data
 * @param averages the OM's averages, computed when first asked for; null on real data
 */
public record Setting(
        String source,
        List<String> indexNames,
        Set<Input> lacking,
        @Nullable OperatingModel model,
        @Nullable Supplier<Truth.Averages> averages,
        Set<Datum> known) {
    /** A setting that has nothing for data-limited MPs. */
    public Setting(
            String source,
            List<String> indexNames,
            Set<Input> lacking,
            @Nullable OperatingModel model,
            @Nullable Supplier<Truth.Averages> averages) {
        this(source, indexNames, lacking, model, averages, Set.of());
    }

    /** What an age-structured assessment needs beyond catches and indices. Where not given, it follows from data. */
    public enum Input {
        AGE_SAMPLES("age samples of the catch (catchAtAge in an OM, CAA rows in a data file)"),
        NATURAL_MORTALITY("natural mortality"),
        WEIGHT("weight at age (maximum age, growth and length-weight parameters)"),
        MATURITY("maturity at age (maximum age, growth, and lengths at 50% and 95% maturity)"),
        STEEPNESS("steepness");

        private final String words;

        Input(String words) {
            this.words = words;
        }

        private Set<Datum> followsFrom() {
            return switch (this) {
                case AGE_SAMPLES -> Set.of(Datum.AGE_SAMPLES);
                case NATURAL_MORTALITY -> Set.of(Datum.MAXIMUM_AGE, Datum.NATURAL_MORTALITY);
                case WEIGHT -> Datum.growthAnd(Datum.MAXIMUM_AGE, Datum.WEIGHT_A, Datum.WEIGHT_B);
                case MATURITY -> Datum.growthAnd(Datum.MAXIMUM_AGE, Datum.LENGTH_50, Datum.LENGTH_95);
                case STEEPNESS -> Set.of(Datum.MAXIMUM_AGE, Datum.STEEPNESS);
            };
        }

        private boolean isIn(DataSet data) {
            LifeHistory known = data.lifeHistory();
            return switch (this) {
                case AGE_SAMPLES -> !data.ageSamples().isEmpty();
                case NATURAL_MORTALITY ->
                    known != null && !known.naturalMortality().isEmpty();
                case WEIGHT -> known != null && !known.weight().isEmpty();
                case MATURITY -> known != null && !known.maturity().isEmpty();
                case STEEPNESS -> known != null && !Double.isNaN(known.steepness());
            };
        }

        boolean isNeededBy(Assessment assessment) {
            return assessment instanceof Assessment.CatchAtAge model
                    && !(this == NATURAL_MORTALITY && model.naturalMortality() != null)
                    && !(this == STEEPNESS && model.steepness() != null);
        }
    }

    public static Setting of(OperatingModel model, Supplier<Truth.Averages> averages) {
        Set<Input> lacking = model.observation().catchAtAge() == null ? Set.of(Input.AGE_SAMPLES) : Set.of();
        return new Setting(
                "the OM " + Words.quote(model.name()),
                model.observation().indexNames(),
                lacking,
                model,
                averages,
                those(datum -> has(model, datum)));
    }

    private static boolean has(OperatingModel model, Datum datum) {
        return switch (datum) {
            case INDEX, INDEX_REFERENCE -> !model.observation().indices().isEmpty();
            case AGE_SAMPLES -> model.observation().catchAtAge() != null;
            case LENGTH_SAMPLES -> model.observation().catchAtLength() != null;
            case AREAS -> model.areas().size() > 1;
            case PERIOD_YEARS, PERIOD_CATCH, PREVIOUS_EFFORT -> false;
            case NATURAL_MORTALITY, MAXIMUM_AGE, STEEPNESS -> true;
            default ->
                (datum.group() != Datum.Group.LIFE_HISTORY && datum != Datum.MEAN_LENGTH)
                        || model.sexes().stream().allMatch(sex -> sex.growth() != null);
        };
    }

    /**
     * What the fishery itself has. An OM can simulate anything that an MP reads, but one that carries real data stands
     * for a fishery that has only those data, and what the OM says will be observed. Any other setting stays as it is.
     */
    public Setting ofFishery() {
        OperatingModel om = model;
        if (om == null || !carriesRealData(om)) {
            return this;
        }
        boolean lifeHistory = statesLifeHistory(om);
        return new Setting(
                source,
                indexNames,
                lifeHistory ? lacking : EnumSet.allOf(Input.class),
                om,
                averages,
                those(datum -> known.contains(datum)
                        && (datum.group() == Datum.Group.LIFE_HISTORY
                                ? lifeHistory
                                : isObserved(om.observation(), datum))));
    }

    private static boolean carriesRealData(OperatingModel model) {
        Observation observation = model.observation();
        return model.history() instanceof History.Conditioned
                || model.history() instanceof History.Estimates
                || !observation.observedCatch().isEmpty()
                || observation.indices().stream()
                        .anyMatch(index -> !index.observed().isEmpty())
                || samples(observation).anyMatch(samples -> !samples.observed().isEmpty());
    }

    /** Every OM has a life history. The fishery has one where it is assessed or sampled, or the OM says how well it is known. */
    private static boolean statesLifeHistory(OperatingModel model) {
        return model.history() instanceof History.Estimates
                || samples(model.observation()).findAny().isPresent()
                || Parts.of(model.observation().lifeHistoryBias())
                        .anyMatch(
                                part -> part instanceof Uncertain bias && (bias.lowest() != 1 || bias.highest() != 1));
    }

    private static Stream<Observation.Samples> samples(Observation observation) {
        return Stream.<Observation.Samples>concat(
                Stream.ofNullable(observation.catchAtAge()), Stream.ofNullable(observation.catchAtLength()));
    }

    /** Length samples give mean lengths. */
    private static boolean isObserved(Observation observation, Datum datum) {
        return datum != Datum.TRUTH
                && (!SimulatedEstimates.isAssumed(observation.estimates(), datum)
                        || (datum == Datum.MEAN_LENGTH && observation.catchAtLength() != null));
    }

    private static Set<Datum> those(Predicate<Datum> known) {
        Set<Datum> all = EnumSet.allOf(Datum.class);
        all.removeIf(known.negate());
        return all;
    }

    public static Setting of(DataSet data, String source) {
        Set<Input> lacking = EnumSet.allOf(Input.class);
        lacking.removeIf(input -> input.isIn(data));
        return new Setting(source, data.indexNames(), lacking, null, null, those(data::has));
    }

    /** The position of the named index, or of the first where no name is given. */
    public int indexOf(@Nullable String name) {
        return name == null ? 0 : Data.positionOf(name, indexNames);
    }

    /** The positions of the named indices, or of the first where none is named. */
    public int[] indicesOf(List<String> names) {
        return names.isEmpty()
                ? new int[] {0}
                : names.stream().mapToInt(this::indexOf).toArray();
    }

    public void requireIndex(@Nullable String name, Problems problems) {
        if (indexNames.isEmpty()) {
            problems.add("this rule needs an index, and " + source + " has none");
        } else if (name != null && (model == null ? indexOf(name) < 0 : !indexNames.contains(name))) {
            problems.add(source + " has no index " + Words.quote(name) + "; " + Words.choices(name, indexNames));
        }
    }

    public void requireIndices(List<String> names, Problems problems) {
        if (names.isEmpty()) {
            requireIndex(null, problems);
        }
        for (int i = 0; i < names.size(); i++) {
            requireIndex(names.get(i), problems.at(i));
        }
        if (names.stream()
                        .map(name -> indexOf(name) < 0 ? name : indexNames.get(indexOf(name)))
                        .distinct()
                        .count()
                < names.size()) {
            problems.add("names an index twice");
        }
    }

    void require(Input input, Problems problems) {
        if (lacking.contains(input)) {
            problems.add("this assessment needs " + input.words + ", which " + source + " does not give");
        }
    }

    /** Those of the data that are not there, in their usual order. */
    public List<Datum> lacks(Set<Datum> needed) {
        return needed.stream().filter(datum -> !known.contains(datum)).sorted().toList();
    }

    /** The same for an assessment, with what its missing inputs would follow from. */
    public List<Datum> lacks(Assessment assessment) {
        return lacks(lacking.stream()
                .filter(input -> input.isNeededBy(assessment))
                .map(Input::followsFrom)
                .reduce(assessment.reads(), Datum::union));
    }

    public void require(Set<Datum> needed, Problems problems) {
        List<Datum> missing = lacks(needed);
        if (!missing.isEmpty()) {
            problems.add("this needs " + missing.stream().map(Datum::label).collect(Collectors.joining(", "))
                    + ", which " + source + " does not give");
        }
    }

    public void requireTruth(Problems problems) {
        if (model == null) {
            problems.add("this reads the true stock, so it works only in a simulation");
        }
    }
}
