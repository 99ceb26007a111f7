package org.leadline.formats.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Range;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.Years;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.LifeHistory;
import org.leadline.engine.observation.PastAdvice;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;

/** A data set as it is stored in a project: JSON that holds all of a {@link DataSet}, under a name. */
public record DataDefinition(
        @Param(label = "Name", help = "Lists show it.") String name,

        @Param(label = "Description", help = "Where the data come from.", longText = true, fallback = "\"\"")
        String description,

        @Param(label = "Unit of catch", help = "Such as t. It only labels numbers.") @Nullable
        String unit,

        @Param(label = "First year", help = "Of any series.", range = Years.RANGE)
        int firstYear,

        @Param(label = "Last year", help = "Of any series.", range = Years.RANGE)
        int lastYear,

        @Param(label = "Last historical year", help = "Where calibration windows end.", range = Years.RANGE)
        int lastHistoricalYear,

        @Param(label = "Catches", help = "Of all fleets together.")
        Series catches,

        @Param(label = "TACs", help = "Those set so far.", range = "[0, )", fallback = "{}", axes = Axis.YEAR)
        NavigableMap<Integer, Double> tacs,

        @Param(label = "Indices", help = "The first is the default of MPs.", fallback = "[]")
        List<Series> indices,

        @Param(
                label = "Age samples",
                help = "The numbers at each age, from the first age on.",
                range = "[0, )",
                fallback = "{}",
                axes = {Axis.YEAR, Axis.AGE})
        NavigableMap<Integer, List<Double>> ageSamples,

        @Param(
                label = "Length samples",
                help = "The numbers in each length class.",
                range = "[0, )",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, List<Double>> lengthSamples,

        @Param(label = "Life history", help = "What is known of the stock's biology.") @Nullable
        Biology lifeHistory,

        @Param(label = "Further values", help = "For data-limited MPs, such as depletion.", fallback = "{}")
        Map<String, Double> values,

        @Param(
                label = "Further series",
                help = "Mean length and a recruitment index.",
                range = "[0, )",
                fallback = "{}",
                axes = {Axis.NONE, Axis.YEAR})
        Map<String, NavigableMap<Integer, Double>> series,

        @Param(
                label = "Bounds of the length classes",
                help = "One more than there are classes.",
                range = "[0, )",
                fallback = "[]")
        List<Double> lengthEdges,

        @Param(label = "Past advice", help = "What an MP advised, beside the TACs.", fallback = "{}")
        PastAdvice pastAdvice)
        implements Checked {

    static final int MOST_YEARS = 600;

    public DataDefinition(
            String name,
            String description,
            @Nullable String unit,
            int firstYear,
            int lastYear,
            int lastHistoricalYear,
            Series catches,
            NavigableMap<Integer, Double> tacs,
            List<Series> indices,
            NavigableMap<Integer, List<Double>> ageSamples,
            NavigableMap<Integer, List<Double>> lengthSamples,
            @Nullable Biology lifeHistory,
            Map<String, Double> values,
            Map<String, NavigableMap<Integer, Double>> series,
            List<Double> lengthEdges) {
        this(
                name,
                description,
                unit,
                firstYear,
                lastYear,
                lastHistoricalYear,
                catches,
                tacs,
                indices,
                ageSamples,
                lengthSamples,
                lifeHistory,
                values,
                series,
                lengthEdges,
                PastAdvice.NONE);
    }

    /** Catches or an index. */
    public record Series(
            @Param(label = "Name", help = "MPs choose indices by name.")
            String name,

            @Param(label = "Values", help = "A missing year is left out.", range = "[0, )", axes = Axis.YEAR)
            NavigableMap<Integer, Double> values,

            @Param(label = "CVs", help = "Of the values.", range = "[0, )", fallback = "{}", axes = Axis.YEAR)
            NavigableMap<Integer, Double> cvs,

            @Param(label = "Tracks", help = "The part of the stock that an index follows.", fallback = "\"biomass\"")
            Index.Portion tracks,

            @Param(label = "Selectivity", help = "A survey's own.", range = "[0, )", fallback = "[]", axes = Axis.AGE)
            List<Double> selectivity,

            @Param(label = "In numbers", help = "Whether an index counts fish, not weight.", fallback = "false")
            boolean inNumbers,

            @Param(
                    label = "Guessed columns",
                    help = "Those that it was taken from by an unconfirmed guess.",
                    fallback = "[]")
            List<String> guessedColumns) {

        public Series(
                String name,
                NavigableMap<Integer, Double> values,
                NavigableMap<Integer, Double> cvs,
                Index.Portion tracks,
                List<Double> selectivity,
                boolean inNumbers) {
            this(name, values, cvs, tracks, selectivity, inNumbers, List.of());
        }

        DataSet.Series toSeries() {
            return new DataSet.Series(
                    name, values, cvs, new IndexBasis(tracks, selectivity, inNumbers), guessedColumns);
        }
    }

    /** What is not known is left out. */
    public record Biology(
            @Param(label = "First age", help = "Of each list by age.", range = "[0, 50]", fallback = "0")
            int firstAge,

            @Param(label = "Natural mortality", help = "At age.", range = "[0, )", fallback = "[]", axes = Axis.AGE)
            List<Double> naturalMortality,

            @Param(label = "Weight", help = "At age.", range = "[0, )", fallback = "[]", axes = Axis.AGE)
            List<Double> weight,

            @Param(label = "Maturity", help = "At age.", range = "[0, )", fallback = "[]", axes = Axis.AGE)
            List<Double> maturity,

            @Param(label = "Linf", help = "Of von Bertalanffy growth.", range = "(0, )") @Nullable
            Double linf,

            @Param(label = "K", help = "Of von Bertalanffy growth.", range = "(0, 10]") @Nullable
            Double k,

            @Param(label = "t0", help = "Of von Bertalanffy growth.", range = "[-20, 5]") @Nullable
            Double t0,

            @Param(label = "Steepness", help = "Of the stock-recruit curve.", range = "(0.2, 5]") @Nullable
            Double steepness,

            @Param(label = "sigmaR", help = "The standard deviation of log recruitment.", range = "[0, 5]") @Nullable
            Double sigma)
            implements Checked {
        @Override
        public void check(Problems problems) {
            long lengths = Stream.of(naturalMortality, weight, maturity)
                    .map(List::size)
                    .filter(size -> size > 0)
                    .distinct()
                    .count();
            if (lengths > 1) {
                problems.add("naturalMortality, weight and maturity must cover the same ages");
            }
        }

        LifeHistory toLifeHistory() {
            return new LifeHistory(
                    firstAge, naturalMortality, weight, maturity, or(linf), or(k), or(t0), or(steepness), or(sigma));
        }

        private static double or(@Nullable Double value) {
            return Objects.requireNonNullElse(value, Double.NaN);
        }
    }

    public static DataDefinition read(JsonNode json) {
        return Definitions.read(DataDefinition.class, json);
    }

    /** The data as the engine takes them. */
    public DataSet data() {
        return new DataSet(
                firstYear,
                lastYear,
                lastHistoricalYear,
                catches.toSeries(),
                tacs,
                indices.stream().map(Series::toSeries).toList(),
                ageSamples,
                lengthSamples,
                lifeHistory == null ? null : lifeHistory.toLifeHistory(),
                new Knowledge(byDatum(values), byDatum(series), lengthEdges),
                pastAdvice);
    }

    private static <T> Map<Datum, T> byDatum(Map<String, T> byKey) {
        Map<Datum, T> found = new EnumMap<>(Datum.class);
        DatumRow.ALL.forEach(row ->
                Optional.ofNullable(byKey.get(row.datum().key())).ifPresent(value -> found.put(row.datum(), value)));
        return found;
    }

    private void checkFurther(Problems problems) {
        values.keySet().forEach(key -> problems.at("values").at(key).requireKnown("key", key, DatumRow.keysOf(false)));
        series.keySet().forEach(key -> problems.at("series").at(key).requireKnown("key", key, DatumRow.keysOf(true)));
        for (DatumRow row : DatumRow.ALL) {
            Double value = values.get(row.datum().key());
            if (value != null && !Range.of(row.range()).contains(value)) {
                problems.at("values")
                        .at(row.datum().key())
                        .add("must be " + Range.of(row.range()).describe());
            }
        }
        if (IntStream.range(1, lengthEdges.size()).anyMatch(i -> lengthEdges.get(i) <= lengthEdges.get(i - 1))) {
            problems.at("lengthEdges").add("must rise");
        }
    }

    @Override
    public void check(Problems problems) {
        if (lastYear < firstYear || lastYear - firstYear >= MOST_YEARS) {
            problems.at("lastYear").add("must be from " + firstYear + " to " + (firstYear + MOST_YEARS - 1));
        }
        if (lastHistoricalYear < firstYear) {
            problems.at("lastHistoricalYear").add("must be " + firstYear + " or later");
        }
        if (pastAdvice.firstYear() != null && pastAdvice.firstYear() < firstYear) {
            problems.at("pastAdvice").at("firstYear").add("must be " + firstYear + " or later");
        }
        if (catches.values().isEmpty()) {
            problems.at("catches").at("values").add("needs at least one year");
        }
        checkFurther(problems);
        requireWithinYears(catches.values(), problems.at("catches"));
        for (int i = 0; i < indices.size(); i++) {
            requireWithinYears(indices.get(i).values(), problems.at("indices").at(i));
        }
        problems.at("indices")
                .requireDistinctNames(indices.stream().map(Series::name).toList());
    }

    private void requireWithinYears(NavigableMap<Integer, Double> values, Problems problems) {
        if (!values.isEmpty() && (values.firstKey() < firstYear || values.lastKey() > lastYear)) {
            problems.at("values").add("must lie in the years " + firstYear + " to " + lastYear);
        }
    }

    /**
     * The JSON that {@link #read} turns back into the same data.
     *
     * @param unit of the catches; may be empty
     */
    public static ObjectNode json(String name, String description, String unit, DataSet data) {
        ObjectNode json = Json.object().put("name", name).put("description", description);
        if (!unit.isBlank()) {
            json.put("unit", unit);
        }
        json.put("firstYear", data.firstYear())
                .put("lastYear", data.lastYear())
                .put("lastHistoricalYear", data.lastHistoricalYear());
        put(data.catches(), json.putObject("catches"));
        Json.putYears(data.tacs(), json.putObject("tacs"));
        ArrayNode indices = json.putArray("indices");
        for (DataSet.Series index : data.indices()) {
            ObjectNode entry = indices.addObject();
            put(index, entry);
            entry.put("tracks", index.basis().portion().key())
                    .put("inNumbers", index.basis().inNumbers());
            index.basis().selectivity().forEach(entry.putArray("selectivity")::add);
        }
        putSamples(data.ageSamples(), json.putObject("ageSamples"));
        putSamples(data.lengthSamples(), json.putObject("lengthSamples"));
        if (data.lifeHistory() != null) {
            put(data.lifeHistory(), json.putObject("lifeHistory"));
        }
        Knowledge knowledge = data.knowledge().latest();
        for (DatumRow row : DatumRow.ALL) {
            String key = row.datum().key();
            Optional.ofNullable(knowledge.values().get(row.datum()))
                    .ifPresent(value -> json.withObjectProperty("values").put(key, value));
            Optional.ofNullable(knowledge.series().get(row.datum()))
                    .ifPresent(byYear -> Json.putYears(
                            byYear, json.withObjectProperty("series").putObject(key)));
        }
        knowledge
                .lengthEdges()
                .forEach(edge -> json.withArrayProperty("lengthEdges").add(edge));
        PastAdvice past = data.pastAdvice();
        if (!past.equals(PastAdvice.NONE)) {
            ObjectNode advice = json.putObject("pastAdvice");
            if (past.firstYear() != null) {
                advice.put("firstYear", past.firstYear());
            }
            Json.putYears(past.abcs(), advice.putObject("abcs"));
            Json.putYears(past.efforts(), advice.putObject("efforts"));
            Json.putYears(past.fixedTacs(), advice.putObject("fixedTacs"));
        }
        return json;
    }

    private static void put(DataSet.Series series, ObjectNode json) {
        json.put("name", series.name());
        Json.putYears(series.values(), json.putObject("values"));
        Json.putYears(series.cvs(), json.putObject("cvs"));
        series.guessedColumns()
                .forEach(column -> json.withArrayProperty("guessedColumns").add(column));
    }

    private static void putSamples(Map<Integer, List<Double>> samples, ObjectNode json) {
        samples.forEach((year, counts) -> counts.forEach(json.putArray(year.toString())::add));
    }

    private static void put(LifeHistory biology, ObjectNode json) {
        json.put("firstAge", biology.firstAge());
        biology.naturalMortality().forEach(json.putArray("naturalMortality")::add);
        biology.weight().forEach(json.putArray("weight")::add);
        biology.maturity().forEach(json.putArray("maturity")::add);
        putKnown("linf", biology.linf(), json);
        putKnown("k", biology.k(), json);
        putKnown("t0", biology.t0(), json);
        putKnown("steepness", biology.steepness(), json);
        putKnown("sigma", biology.sigma(), json);
    }

    private static void putKnown(String key, double value, ObjectNode json) {
        if (!Double.isNaN(value)) {
            json.put(key, value);
        }
    }
}
