package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.leadline.engine.conditioning.FitOptions;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Ages;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.model.Years;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.LifeHistory;
import org.leadline.formats.text.Json;

/** Writes a fishery's data into an OM as its real observations. The indices keep the data's order, as MPs rely on it. */
final class RealObservations {
    private static final int FEWEST_VALUES = 3;
    private static final double USUAL_CV = 0.2;
    private static final double SMALLEST_CV = 0.01;
    private static final double LARGEST_CV = 3;

    /** An index that has had no value for longer, and for more than two of its intervals, has ended. */
    private static final int LONGEST_SILENCE = 5;

    private final OperatingModel base;
    private final DataSet data;
    private final Years years;
    private final FitOptions options;
    private final CentralValues central;
    private final List<String> notes;
    private final Map<String, NavigableMap<Integer, Double>> fittedCvs = new LinkedHashMap<>();

    RealObservations(
            OperatingModel base,
            DataSet data,
            Years years,
            FitOptions options,
            CentralValues central,
            List<String> notes) {
        this.base = base;
        this.data = data;
        this.years = years;
        this.options = options;
        this.central = central;
        this.notes = notes;
    }

    static int lastSampledAge(DataSet data) {
        return firstSampledAge(data)
                + data.ageSamples().values().stream().mapToInt(List::size).max().orElse(0)
                - 1;
    }

    private static int firstSampledAge(DataSet data) {
        LifeHistory biology = data.lifeHistory();
        return biology == null ? 0 : biology.firstAge();
    }

    /** Returns, for each index to fit, the CV of each observation. */
    Map<String, NavigableMap<Integer, Double>> addTo(ObjectNode observation) {
        Json.putYears(data.catches().values(), observation.putObject("observedCatch"));
        Stream.concat(Stream.of(data.catches()), data.indices().stream())
                .flatMap(series -> series.guessedColumns().stream())
                .forEach(column -> notes.add("The meaning of the column " + Words.quote(column)
                        + " is a guess. Confirm it with --column, or on the data set's page."));
        Map<String, ObjectNode> own = new LinkedHashMap<>();
        observation.path("indices").forEach(index -> own.put(index.get("name").textValue(), (ObjectNode) index));
        ArrayNode indices = observation.putArray("indices");
        for (DataSet.Series series : data.indices()) {
            ObjectNode given = own.remove(series.name());
            addIndex(series, given == null ? newIndex(series) : given, indices);
        }
        own.forEach((name, index) -> {
            keepHistorical(index);
            if (!index.path("observed").isEmpty()) {
                // Its q was that of a stock of another size.
                index.remove("q");
            }
            indices.add(index);
            notes.add("The base OM's index " + Words.quote(name) + " is not in the data, and stays unfitted.");
        });
        keepHistorical(observation.path("catchAtAge"));
        keepHistorical(observation.path("catchAtLength"));
        addAgeSamples(observation);
        if (!data.lengthSamples().isEmpty()) {
            notes.add("The data's length samples are neither fitted nor carried into the OM.");
        }
        if (!base.observation().catchBias().equals(new Uncertain.Fixed(1))
                || base.observation().catchBiasCv().highest() > 0) {
            notes.add("The catches are taken as exact. The base OM's bias of reported catch acts only in projections.");
        }
        return fittedCvs;
    }

    private ObjectNode newIndex(DataSet.Series series) {
        IndexBasis basis = series.basis();
        ObjectNode index = Json.object().put("name", series.name());
        if (basis.selectivity().isEmpty()) {
            index.put("tracks", basis.portion().key());
        } else {
            ArrayNode byAge = index.putObject("tracks").putArray("selectivity");
            double largest = Math.max(1, Collections.max(basis.selectivity()));
            for (int age = base.ages().first(); age <= base.ages().last(); age++) {
                int at = Math.min(
                        age - firstSampledAge(data), basis.selectivity().size() - 1);
                byAge.add(at < 0 ? 0 : basis.selectivity().get(at) / largest);
            }
        }
        return index.put("units", basis.inNumbers() ? "numbers" : "weight");
    }

    private void addIndex(DataSet.Series series, ObjectNode index, ArrayNode indices) {
        String name = Words.quote(series.name());
        NavigableMap<Integer, Double> values = historical(series.values());
        List<Integer> usable = values.entrySet().stream()
                .filter(year -> year.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
        if (usable.isEmpty()) {
            notes.add(name + " has no value above 0 in a year with a catch, and was left out.");
            return;
        }
        if (values.size() < series.values().size()) {
            notes.add(name + " has values outside the years with catches, " + years.first() + " to "
                    + years.lastHistorical() + ". They were left out.");
        }
        if (options.indicesFollow() != null) {
            index.put("tracks", options.indicesFollow().key());
        }
        String path = "observation.indices[" + indices.size() + "]";
        central.fix(index, path, List.of("tracks", "timing", "hyperstability"));
        new CentralValues().fix(index, path, List.of("cv", "autocorrelation"));
        NavigableMap<Integer, Double> cvs = cvs(series, usable, index.path("cv").asDouble(0));
        boolean hadQ = index.hasNonNull("q");
        index.put("cv", median(cvs.values())).remove("q");
        continueAsBefore(index, usable, name);
        Json.putYears(values, index.putObject("observed"));
        indices.add(index);
        if (options.leaveOut().contains(series.name()) || usable.size() < FEWEST_VALUES) {
            notes.add(name + " was not fitted" + (usable.size() < FEWEST_VALUES ? ", having too few values" : "")
                    + ". It goes on with a CV of " + Words.brief(median(cvs.values())) + ", however badly it fits.");
            return;
        }
        if (usable.size() < values.size()) {
            notes.add("Values of 0 in " + name + " were not fitted.");
        }
        if (index.path("tracks").asText("biomass").equals("biomass") && options.indicesFollow() == null) {
            notes.add(name + " is taken to follow the whole stock, the youngest fish included.");
        }
        FitOptions.Catchability known = options.catchabilityOf(series.name());
        if (known != null) {
            notes.add("The q of " + name + " is " + Sensitivity.describe(known) + ".");
        } else if (hadQ) {
            notes.add(
                    "The base OM's q of " + name + " was estimated anew. To keep it, give it as a known catchability.");
        }
        fittedCvs.put(series.name(), cvs);
    }

    /** A year without a CV gets the median of the others; an index without any, the base OM's or a usual one. */
    private NavigableMap<Integer, Double> cvs(DataSet.Series series, List<Integer> usable, double ofBase) {
        List<Double> given = usable.stream()
                .map(year -> series.cvs().getOrDefault(year, 0.0))
                .filter(cv -> cv > 0)
                .toList();
        double otherwise = !given.isEmpty() ? median(given) : ofBase > 0 ? ofBase : USUAL_CV;
        if (given.isEmpty() && options.indexError() == FitOptions.IndexError.GIVEN) {
            notes.add(Words.quote(series.name()) + " has no CVs, and was given " + Words.brief(otherwise) + ".");
        }
        NavigableMap<Integer, Double> cvs = new TreeMap<>();
        for (int year : usable) {
            double cv = series.cvs().getOrDefault(year, 0.0);
            if (cv > LARGEST_CV) {
                throw new InvalidInputException(
                        "data",
                        Words.quote(series.name()) + " has a CV of " + Words.number(cv) + " in " + year
                                + "; a CV is a fraction of at most 3, such as 0.2 for 20%");
            }
            cvs.put(year, Math.max(SMALLEST_CV, cv > 0 ? cv : otherwise));
        }
        return cvs;
    }

    /** Unless the base OM says otherwise, an index keeps its latest rhythm, and one that has ended stays so. */
    private void continueAsBefore(ObjectNode index, List<Integer> usable, String name) {
        if (index.hasNonNull("every") || index.hasNonNull("lastYear")) {
            return;
        }
        int count = usable.size();
        int last = usable.get(count - 1);
        int gap = count < FEWEST_VALUES ? 1 : last - usable.get(count - 2);
        int every = gap > 1 && gap == usable.get(count - 2) - usable.get(count - 3) ? gap : 1;
        if (years.lastHistorical() - last > Math.max(LONGEST_SILENCE, 2 * every)) {
            index.put("lastYear", last).remove("firstYear");
            notes.add(name + " ended in " + last + ", so it has no values in projections.");
        } else if (every > 1) {
            index.put("firstYear", last).put("every", every);
            notes.add(name + " goes on every " + every + " years, as its latest values do.");
        }
    }

    private void addAgeSamples(ObjectNode observation) {
        NavigableMap<Integer, List<Double>> samples = historical(data.ageSamples());
        if (samples.isEmpty()
                && options.ageSampleSize() > 0
                && !observation.at("/catchAtAge/observed").isEmpty()) {
            notes.add("The data have no age samples, so the base OM's real ones were fitted.");
        }
        if (samples.isEmpty() || options.ageSampleSize() == 0) {
            return;
        }
        Ages ages = base.ages();
        if (lastSampledAge(data) < ages.last()) {
            throw new InvalidInputException(
                    "data",
                    "the age samples end at age " + lastSampledAge(data) + ", but the plus group is " + ages.last()
                            + "; lower the plus group, or leave the samples out with a weight of 0");
        }
        ObjectNode observed = Json.object();
        List<Double> totals = new ArrayList<>();
        samples.forEach((year, counts) -> {
            double[] byAge = new double[ages.count()];
            for (int i = 0; i < counts.size(); i++) {
                int age = Math.max(ages.first(), Math.min(ages.last(), firstSampledAge(data) + i));
                byAge[age - ages.first()] += counts.get(i);
            }
            Arrays.stream(byAge).forEach(observed.putArray(year.toString())::add);
            totals.add(Arrays.stream(byAge).sum());
        });
        if (!observation.hasNonNull("catchAtAge")) {
            double usual = Math.min(1e6, Math.rint(median(totals)));
            double effective = Math.max(1, options.ageSampleSize());
            observation
                    .putObject("catchAtAge")
                    .put("samples", usual > 1 ? usual : effective)
                    .put("effectiveSamples", effective);
        }
        ((ObjectNode) observation.get("catchAtAge")).set("observed", observed);
    }

    private <T> NavigableMap<Integer, T> historical(NavigableMap<Integer, T> byYear) {
        return byYear.subMap(years.first(), true, years.lastHistorical(), true);
    }

    private void keepHistorical(JsonNode source) {
        if (source.get("observed") instanceof ObjectNode byYear) {
            byYear.properties().removeIf(entry -> {
                int year = Integer.parseInt(entry.getKey());
                return year < years.first() || year > years.lastHistorical();
            });
        }
    }

    private static double median(Collection<Double> values) {
        return new Median().evaluate(values.stream().mapToDouble(value -> value).toArray());
    }
}
