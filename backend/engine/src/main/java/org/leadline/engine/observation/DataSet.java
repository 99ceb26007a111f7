package org.leadline.engine.observation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Data that are written down, by year: those of a real fishery, or a copy of what an MP saw. */
public record DataSet(
        @Override int firstYear,
        @Override int lastYear,
        @Override int lastHistoricalYear,
        Series catches,
        NavigableMap<Integer, Double> tacs,
        List<Series> indices,
        NavigableMap<Integer, List<Double>> ageSamples,
        NavigableMap<Integer, List<Double>> lengthSamples,
        @Override @Nullable LifeHistory lifeHistory,
        Knowledge knowledge,
        PastAdvice pastAdvice)
        implements Data {

    /** Data that record no more of earlier advice than the TACs. */
    public DataSet(
            int firstYear,
            int lastYear,
            int lastHistoricalYear,
            Series catches,
            NavigableMap<Integer, Double> tacs,
            List<Series> indices,
            NavigableMap<Integer, List<Double>> ageSamples,
            NavigableMap<Integer, List<Double>> lengthSamples,
            @Nullable LifeHistory lifeHistory,
            Knowledge knowledge) {
        this(
                firstYear,
                lastYear,
                lastHistoricalYear,
                catches,
                tacs,
                indices,
                ageSamples,
                lengthSamples,
                lifeHistory,
                knowledge,
                PastAdvice.NONE);
    }

    /** Data with nothing for data-limited MPs beyond the life history. */
    public DataSet(
            int firstYear,
            int lastYear,
            int lastHistoricalYear,
            Series catches,
            NavigableMap<Integer, Double> tacs,
            List<Series> indices,
            NavigableMap<Integer, List<Double>> ageSamples,
            NavigableMap<Integer, List<Double>> lengthSamples,
            @Nullable LifeHistory lifeHistory) {
        this(
                firstYear,
                lastYear,
                lastHistoricalYear,
                catches,
                tacs,
                indices,
                ageSamples,
                lengthSamples,
                lifeHistory,
                Knowledge.NONE);
    }

    /**
     * Yearly values, the CVs of those that have one and, for an index, what it measures.
     *
     * @param guessedColumns the columns that it was taken from by a guess that nobody has confirmed; else none
     */
    public record Series(
            String name,
            NavigableMap<Integer, Double> values,
            NavigableMap<Integer, Double> cvs,
            IndexBasis basis,
            List<String> guessedColumns) {

        public Series(
                String name,
                NavigableMap<Integer, Double> values,
                NavigableMap<Integer, Double> cvs,
                IndexBasis basis) {
            this(name, values, cvs, basis, List.of());
        }

        public boolean isGuess() {
            return !guessedColumns.isEmpty();
        }

        public Series confirmed() {
            return new Series(name, values, cvs, basis);
        }

        public Series with(NavigableMap<Integer, Double> otherValues, NavigableMap<Integer, Double> otherCvs) {
            return new Series(name, otherValues, otherCvs, basis, guessedColumns);
        }

        public Series(String name, NavigableMap<Integer, Double> values, NavigableMap<Integer, Double> cvs) {
            this(name, values, cvs, IndexBasis.BIOMASS);
        }
    }

    /** Writes down everything that other data show. */
    public static DataSet copyOf(Data data) {
        List<Series> indices = IntStream.range(0, data.indexNames().size())
                .mapToObj(i -> new Series(
                        data.indexNames().get(i),
                        known(data, year -> data.index(i, year)),
                        known(data, year -> data.indexCv(i, year)),
                        data.indexBasis(i)))
                .toList();
        return new DataSet(
                data.firstYear(),
                data.lastYear(),
                data.lastHistoricalYear(),
                new Series("Catch", known(data, data::landings), known(data, data::landingsCv)),
                new TreeMap<>(),
                indices,
                samples(data, data::catchAtAge),
                samples(data, data::catchAtLength),
                data.lifeHistory(),
                knowledgeOf(data));
    }

    private static Knowledge knowledgeOf(Data data) {
        Map<Datum, Double> values = new EnumMap<>(Datum.class);
        Map<Datum, NavigableMap<Integer, Double>> series = new EnumMap<>(Datum.class);
        for (Datum datum : Datum.values()) {
            if (datum.form() == Datum.Form.CONSTANT) {
                values.put(datum, data.value(datum, data.lastYear()));
            } else if (datum.form() != Datum.Form.OTHER) {
                series.put(datum, known(data, year -> data.value(datum, year)));
            }
        }
        values.values().removeIf(value -> value.isNaN());
        series.values().removeIf(Map::isEmpty);
        return new Knowledge(values, series, data.lengthEdges());
    }

    public DataSet withLastHistoricalYear(int year) {
        return new DataSet(
                firstYear,
                lastYear,
                year,
                catches,
                tacs,
                indices,
                ageSamples,
                lengthSamples,
                lifeHistory,
                knowledge,
                pastAdvice);
    }

    /** With other catches and indices, within the same years. */
    public DataSet withSeries(Series otherCatches, List<Series> otherIndices) {
        return new DataSet(
                firstYear,
                lastYear,
                lastHistoricalYear,
                otherCatches,
                tacs,
                List.copyOf(otherIndices),
                ageSamples,
                lengthSamples,
                lifeHistory,
                knowledge,
                pastAdvice);
    }

    public DataSet withAdvice(NavigableMap<Integer, Double> tacsSet, PastAdvice advice) {
        return new DataSet(
                firstYear,
                lastYear,
                lastHistoricalYear,
                catches,
                tacsSet,
                indices,
                ageSamples,
                lengthSamples,
                lifeHistory,
                knowledge,
                advice);
    }

    /** The year that estimates without a year of their own, such as the current depletion, are taken to date from. */
    public int lastCatchYear() {
        return catches.values().isEmpty() ? firstYear : catches.values().lastKey();
    }

    /** The year after the last catch, or after a whole record of advice where that reaches further. */
    public int nextAdviceYear() {
        Integer managedFrom = pastAdvice.firstYear();
        if (managedFrom == null) {
            return lastCatchYear() + 1;
        }
        return Stream.of(tacs, pastAdvice.abcs(), pastAdvice.efforts())
                .filter(byYear -> !byYear.isEmpty())
                .mapToInt(byYear -> byYear.lastKey() + 1)
                .reduce(Math.max(lastCatchYear() + 1, managedFrom), Math::max);
    }

    /** The last year with a value of any kind, advice included. */
    public int lastRecordedYear() {
        int last = Math.max(lastYear, nextAdviceYear() - 1);
        return pastAdvice.fixedTacs().isEmpty()
                ? last
                : Math.max(last, pastAdvice.fixedTacs().lastKey());
    }

    /** Mean lengths that are not given come from the length samples. No estimate is known before its year. */
    @Override
    public double value(Datum datum, int year) {
        if (datum.isDated() && year < lastCatchYear() && knowledge.values().containsKey(datum)) {
            return Double.NaN;
        }
        double given = knowledge.value(datum, year);
        if (!Double.isNaN(given)) {
            return given;
        }
        if (datum == Datum.MEAN_LENGTH && !knowledge.series().containsKey(datum)) {
            double[] sample = catchAtLength(year);
            return sample == null ? Double.NaN : Data.meanLength(sample, lengthEdges(), 0);
        }
        return datum == Datum.PERIOD_DEPLETION ? value(Datum.DEPLETION, year) : Data.super.value(datum, year);
    }

    @Override
    public List<Double> lengthEdges() {
        return knowledge.lengthEdges();
    }

    /** Whether any year has the datum. Real data may be of any number of areas, and never hold the truth. */
    public boolean has(Datum datum) {
        return switch (datum) {
            case INDEX -> !indices.isEmpty();
            case AGE_SAMPLES -> !ageSamples.isEmpty();
            case LENGTH_SAMPLES ->
                !lengthSamples.isEmpty()
                        && lengthSamples.values().stream()
                                .allMatch(
                                        sample -> sample.size() < lengthEdges().size());
            case AREAS -> true;
            case TRUTH -> false;
            default -> IntStream.rangeClosed(firstYear, lastYear).anyMatch(year -> !Double.isNaN(value(datum, year)));
        };
    }

    @Override
    public double landings(int year) {
        return catches.values().getOrDefault(year, Double.NaN);
    }

    @Override
    public double landingsCv(int year) {
        return catches.cvs().getOrDefault(year, Double.NaN);
    }

    @Override
    public List<String> indexNames() {
        return indices.stream().map(Series::name).toList();
    }

    @Override
    public double index(int index, int year) {
        return indices.get(index).values().getOrDefault(year, Double.NaN);
    }

    @Override
    public double indexCv(int index, int year) {
        return indices.get(index).cvs().getOrDefault(year, Double.NaN);
    }

    @Override
    public double @Nullable [] catchAtAge(int year) {
        return toArray(ageSamples.get(year));
    }

    @Override
    public double @Nullable [] catchAtLength(int year) {
        return toArray(lengthSamples.get(year));
    }

    @Override
    public IndexBasis indexBasis(int index) {
        return indices.get(index).basis();
    }

    private static double @Nullable [] toArray(@Nullable List<Double> values) {
        return values == null
                ? null
                : values.stream().mapToDouble(value -> value).toArray();
    }

    private static NavigableMap<Integer, Double> known(Data data, IntToDoubleFunction series) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        for (int year = data.firstYear(); year <= data.lastYear(); year++) {
            double value = series.applyAsDouble(year);
            if (!Double.isNaN(value)) {
                values.put(year, value);
            }
        }
        return values;
    }

    private static NavigableMap<Integer, List<Double>> samples(Data data, IntFunction<double @Nullable []> series) {
        NavigableMap<Integer, List<Double>> samples = new TreeMap<>();
        for (int year = data.firstYear(); year <= data.lastYear(); year++) {
            double[] sample = series.apply(year);
            if (sample != null) {
                samples.put(year, Arrays.stream(sample).boxed().toList());
            }
        }
        return samples;
    }
}
