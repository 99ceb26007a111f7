package org.leadline.engine.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Pool;
import org.leadline.engine.monitoring.Circumstances.Band;
import org.leadline.engine.monitoring.Circumstances.Comparison;
import org.leadline.engine.monitoring.Circumstances.Flag;
import org.leadline.engine.monitoring.Circumstances.Kind;
import org.leadline.engine.monitoring.Prediction.Path;
import org.leadline.engine.monitoring.Prediction.Stratum;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.DataSet;

/** Looks for exceptional circumstances: signs that the fishery is not what its MP was tested for. */
public final class Monitor {
    /** The predictions that should lie beyond each end of an interval for that end to mean much. */
    private static final int FEWEST_IN_TAIL = 5;
    /** Historical catches that differ by more than this factor are probably in other units, or of another stock. */
    private static final double SAME_SCALE = 1.5;

    private static final double ROUNDING = 1e-9;

    private final Prediction prediction;
    private final DataSet data;
    private final Protocol protocol;
    private final int through;
    private final List<Flag> flags = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** One OM's simulations of one series, with a factor for each. */
    private record Sample(Stratum stratum, List<double[]> values, List<Double> factors) {
        static Sample of(Stratum stratum, Function<Path, double[]> series) {
            List<Double> ones = Collections.nCopies(stratum.paths().size(), 1.0);
            return new Sample(stratum, stratum.paths().stream().map(series).toList(), ones);
        }

        double[] in(int year) {
            return Vectors.of(factors.size(), i -> factors.get(i) * stratum.in(values.get(i), year));
        }

        /** Each factor is the geometric mean of real over simulated in the historical years that have both; else NaN. */
        Sample scaledTo(NavigableMap<Integer, Double> real) {
            Map<Integer, Double> history = real.headMap(stratum.lastHistoricalYear(), true);
            List<Double> scaled = values.stream()
                    .map(path -> Portable.exp(history.entrySet().stream()
                            .mapToDouble(seen -> Portable.log(seen.getValue() / stratum.in(path, seen.getKey())))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN)))
                    .toList();
            return new Sample(stratum, values, scaled);
        }
    }

    private Monitor(Prediction prediction, DataSet data, Protocol protocol) {
        this.prediction = prediction;
        this.data = data;
        this.protocol = protocol;
        through = through(data, protocol);
    }

    /** The last year that is checked. */
    public static int through(DataSet data, Protocol protocol) {
        return protocol.through() != null
                ? protocol.through()
                : Stream.concat(Stream.of(data.catches()), data.indices().stream())
                        .filter(series -> !series.values().isEmpty())
                        .mapToInt(series -> series.values().lastKey())
                        .max()
                        .orElse(data.lastYear());
    }

    /**
     * Compares the data with a prediction.
     *
     * @param adoptedTacs stand in for the TACs that the data do not give
     */
    public static Circumstances check(
            Prediction prediction, DataSet data, Map<Integer, Double> adoptedTacs, Protocol protocol) {
        return new Monitor(prediction, data, protocol).check(adoptedTacs);
    }

    private Circumstances check(Map<Integer, Double> adoptedTacs) {
        requireKnownIndices();
        noteLimits();
        List<Comparison> indices = prediction.indexNames().stream()
                .filter(name -> !Protocol.NONE.equals(protocol.indices().get(name)))
                .map(this::index)
                .toList();
        data.indexNames().stream()
                .filter(name ->
                        indices.stream().noneMatch(index -> index.dataName().equals(name)))
                .forEach(name -> notes.add("The index " + Words.quote(name) + " was compared with none of the run's."));
        NavigableMap<Integer, Double> tacs = new TreeMap<>(adoptedTacs);
        tacs.putAll(data.tacs());
        Comparison catches = catches(tacs);
        flags.sort(Comparator.comparingInt(Flag::year));
        return new Circumstances(
                prediction.procedure(),
                prediction.firstYear(),
                through,
                prediction.strata().size(),
                prediction.simulations(),
                protocol,
                indices,
                catches,
                new Comparison("TAC", "TAC", 1, tacs, bands(samples(path -> path.tacs))),
                List.copyOf(flags),
                List.copyOf(notes));
    }

    private void requireKnownIndices() {
        Problems problems = new Problems();
        protocol.indices().forEach((ofRun, ofData) -> {
            Problems here = problems.at("indices").at(ofRun);
            if (here.requireKnown("index of the run", ofRun, prediction.indexNames())
                    && !ofData.equals(Protocol.NONE)) {
                here.requireKnown("index of the data", ofData, data.indexNames());
            }
        });
        problems.throwIfAny();
    }

    private void noteLimits() {
        if (through < prediction.firstYear()) {
            notes.add("The run predicts from " + prediction.firstYear() + " on, and data are due only through "
                    + through + ", so there is nothing to check yet.");
        }
        if (through > prediction.lastYear()) {
            notes.add("The run ends in " + prediction.lastYear() + ", so later indices were not checked.");
        }
        // Kish's effective size of a weighted sample.
        double sum = prediction.strata().stream().mapToDouble(Stratum::weight).sum();
        double squares = prediction.strata().stream()
                .mapToDouble(stratum -> stratum.weight() * stratum.weight())
                .sum();
        double perTail = (1 - protocol.interval()) / 2 * sum * sum / squares;
        if (perTail * prediction.simulations() < FEWEST_IN_TAIL - ROUNDING) {
            notes.add("The ends of this interval are rough with " + prediction.simulations()
                    + " simulations of each OM; it needs about " + (int) Math.ceil(FEWEST_IN_TAIL / perTail - ROUNDING)
                    + ".");
        }
    }

    private Comparison index(String name) {
        List<Sample> samples = prediction.strata().stream()
                .filter(stratum -> stratum.indexNames().contains(name))
                .map(stratum -> Sample.of(
                        stratum, path -> path.indices[stratum.indexNames().indexOf(name)]))
                .toList();
        Optional<DataSet.Series> partner = partnerOf(name);
        NavigableMap<Integer, Double> real = partner.map(DataSet.Series::values).orElseGet(TreeMap::new);
        String dataName = partner.map(DataSet.Series::name).orElse("");
        flagMissing(dataName.isEmpty() ? name : dataName, real, year -> isDue(samples, year));
        if (partner.isEmpty()) {
            notes.add("The data have no index " + Words.quote(name) + ". If it has another name there, pair the two.");
            return new Comparison(name, "", 1, real, bands(samples));
        }
        List<Sample> scaled = protocol.rescale()
                ? samples.stream().map(sample -> sample.scaledTo(real)).toList()
                : samples;
        double scale = medianFactor(scaled);
        if (Double.isNaN(scale)) {
            notes.add("The index " + Words.quote(dataName) + " was not checked: it shares no historical year with the"
                    + " run's, so their scales cannot be matched. If they are the same, turn the matching off.");
        }
        List<Band> bands = bands(scaled);
        for (Map.Entry<Integer, Double> seen : checked(real).entrySet()) {
            bands.stream()
                    .filter(band -> band.year() == seen.getKey())
                    .findFirst()
                    .ifPresentOrElse(band -> flagOutside(dataName, seen.getValue(), band), () -> {
                        if (!bands.isEmpty() && seen.getKey() <= prediction.lastYear()) {
                            notes.add("The run has no " + Words.quote(name) + " in " + seen.getKey()
                                    + " to compare with.");
                        }
                    });
        }
        return new Comparison(name, dataName, scale, real, bands);
    }

    /** The index that the protocol names, else the one of the same name, else the only one where each side has one. */
    private Optional<DataSet.Series> partnerOf(String name) {
        int position = Data.positionOf(protocol.indices().getOrDefault(name, name), data.indexNames());
        if (position < 0
                && data.indices().size() == 1
                && prediction.indexNames().size() == 1) {
            position = 0;
            notes.add("The only index of the data, "
                    + Words.quote(data.indexNames().get(0)) + ", was taken for the run's " + Words.quote(name) + ".");
        }
        return position < 0 ? Optional.empty() : Optional.of(data.indices().get(position));
    }

    /** Whether the MP was to see the index in a year, in most of the simulations by weight. */
    private boolean isDue(List<Sample> samples, int year) {
        double lead = 0;
        for (Sample sample : samples) {
            boolean surveyed = (year - sample.stratum().lastHistoricalYear()) % prediction.surveyEvery() == 0;
            for (double value : sample.in(year)) {
                lead += (surveyed && !Double.isNaN(value) ? 1 : -1)
                        * sample.stratum().weight();
            }
        }
        return lead > 0;
    }

    private void flagOutside(String series, double value, Band band) {
        boolean below = value < band.low() * (1 - ROUNDING);
        if (below || value > band.high() * (1 + ROUNDING)) {
            flags.add(new Flag(
                    below ? Kind.INDEX_BELOW : Kind.INDEX_ABOVE,
                    series,
                    band.year(),
                    Words.brief(value) + " is " + (below ? "below" : "above") + " the " + percent(protocol.interval())
                            + " interval of " + Words.brief(band.low()) + " to " + Words.brief(band.high())));
        }
    }

    private void flagMissing(String series, NavigableMap<Integer, Double> real, IntPredicate due) {
        int inARow = 0;
        for (int year = prediction.firstYear(); year <= through; year++) {
            if (real.containsKey(year)) {
                inARow = 0;
            } else if (due.test(year) && ++inARow >= protocol.missingUpdates()) {
                flags.add(new Flag(
                        Kind.MISSING_UPDATE,
                        series,
                        year,
                        inARow == 1 ? "A value is due, and missing" : inARow + " values in a row are missing"));
            }
        }
    }

    private Comparison catches(NavigableMap<Integer, Double> tacs) {
        NavigableMap<Integer, Double> real = data.catches().values();
        List<Sample> samples = samples(path -> path.catches);
        double scale = medianFactor(
                samples.stream().map(sample -> sample.scaledTo(real)).toList());
        if (scale > SAME_SCALE || scale < 1 / SAME_SCALE) {
            notes.add("The historical catches of the data are about " + Words.brief(scale)
                    + " times the run's. See that the two are of one stock and in one unit.");
        }
        flagMissing("Catch", real, year -> true);
        List<Integer> unchecked = new ArrayList<>();
        checked(real).forEach((year, caught) -> {
            Double tac = tacs.get(year);
            if (tac == null) {
                unchecked.add(year);
            } else if (caught > tac * (1 + protocol.catchMargin()) * (1 + ROUNDING)) {
                String excess = tac == 0 ? "" : percent(caught / tac - 1) + " ";
                flags.add(new Flag(
                        Kind.CATCH_ABOVE_TAC,
                        "Catch",
                        year,
                        Words.number(caught) + " is " + excess + "above the TAC of " + Words.number(tac)));
            }
        });
        if (!unchecked.isEmpty()) {
            notes.add("No TAC is known for "
                    + String.join(", ", unchecked.stream().map(String::valueOf).toList())
                    + ", so the catch was not checked there.");
        }
        return new Comparison("Catch", "Catch", 1, real, bands(samples));
    }

    private Map<Integer, Double> checked(NavigableMap<Integer, Double> real) {
        return real.subMap(prediction.firstYear(), true, Math.max(through + 1, prediction.firstYear()), false);
    }

    private List<Sample> samples(Function<Path, double[]> series) {
        return prediction.strata().stream()
                .map(stratum -> Sample.of(stratum, series))
                .toList();
    }

    private List<Band> bands(List<Sample> samples) {
        double tail = (1 - protocol.interval()) / 2;
        return IntStream.rangeClosed(prediction.firstYear(), prediction.lastYear())
                .mapToObj(year -> {
                    double[] ends = pool(samples, sample -> sample.in(year)).quantiles(tail, 0.5, 1 - tail);
                    return new Band(year, ends[0], ends[1], ends[2]);
                })
                .filter(band -> !Double.isNaN(band.median()))
                .toList();
    }

    private static double medianFactor(List<Sample> samples) {
        return pool(samples, sample -> Vectors.of(sample.factors().size(), sample.factors()::get))
                .quantiles(0.5)[0];
    }

    /** An OM weighs as much as the share of its simulations that have a value. */
    private static Pool pool(List<Sample> samples, Function<Sample, double[]> values) {
        Pool pool = new Pool();
        for (Sample sample : samples) {
            double[] all = values.apply(sample);
            long known =
                    Arrays.stream(all).filter(value -> !Double.isNaN(value)).count();
            pool.add(all, sample.stratum().weight() * known / all.length);
        }
        return pool;
    }

    private static String percent(double share) {
        return Words.brief(100 * share) + "%";
    }
}
