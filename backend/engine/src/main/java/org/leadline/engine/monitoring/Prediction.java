package org.leadline.engine.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;

/**
 * The observations and TACs that a study predicts under one MP. A run stores no observations, so its simulations are
 * made again; since random numbers are keyed, they are the run's own.
 *
 * @param firstYear the first that is a projection year of every OM
 * @param simulations for each OM
 * @param surveyEvery how often the MP was to see its indices
 * @param strata the OMs that have weight in the whole
 */
public record Prediction(
        String procedure, int firstYear, int lastYear, int simulations, int surveyEvery, List<Stratum> strata) {
    /** How far beyond the data a prediction reaches, for the eye. */
    private static final int YEARS_AHEAD = 5;

    /** The simulations of one OM. */
    public record Stratum(
            double weight, int firstYear, int lastHistoricalYear, List<String> indexNames, List<Path> paths) {
        double in(double[] values, int year) {
            return year >= firstYear && year - firstYear < values.length ? values[year - firstYear] : Double.NaN;
        }
    }

    /** One simulation, by year from its OM's first. Catches and indices have their errors of observation. */
    public static final class Path {
        final double[] catches;
        final double[] tacs;
        final double[][] indices;

        private Path(Replay replay) {
            DataSet seen = replay.observations();
            int firstAdvice = replay.advice().get(0).year();
            catches = byYear(seen, seen::landings);
            tacs = byYear(
                    seen,
                    year -> year < firstAdvice
                            ? Double.NaN
                            : replay.advice().get(year - firstAdvice).tac());
            indices = IntStream.range(0, seen.indices().size())
                    .mapToObj(i -> byYear(seen, year -> seen.index(i, year)))
                    .toArray(double[][]::new);
        }

        private static double[] byYear(DataSet seen, IntToDoubleFunction series) {
            return Vectors.over(seen.firstYear(), seen.lastYear(), series);
        }
    }

    /**
     * Simulates an MP until a few years after the given one.
     *
     * @param mostSimulations for each OM; the study's first ones are taken
     */
    public static Prediction of(Study study, int mp, int throughYear, int mostSimulations) {
        Study needed = reduced(study, mp, throughYear);
        int simulations = Math.min(study.simulations(), mostSimulations);
        List<Stratum> strata = new ArrayList<>();
        for (int om : weighted(study)) {
            Simulator simulator = Simulator.of(needed, om);
            strata.add(new Stratum(
                    study.weightInWhole(om),
                    study.model(om).years().first(),
                    study.model(om).years().lastHistorical(),
                    study.model(om).observation().indexNames(),
                    IntStream.rangeClosed(1, simulations)
                            .mapToObj(simulation -> new Path(simulator.replay(simulation, 0)))
                            .toList()));
        }
        var ends = strata.stream().mapToInt(Stratum::lastHistoricalYear).summaryStatistics();
        return new Prediction(
                study.procedures().get(mp).name(),
                ends.getMax() + 1,
                ends.getMin() + needed.projectionYears(),
                simulations,
                study.procedures().get(mp).schedule().surveyEvery(),
                List.copyOf(strata));
    }

    /** A rough figure for the time that one simulation of each OM takes. */
    public static double secondsPerSimulation(Study study, int mp, int throughYear) {
        Study needed = reduced(study, mp, throughYear);
        return IntStream.of(weighted(study))
                .mapToDouble(om -> Simulator.of(needed, om).secondsPerSimulation())
                .sum();
    }

    private static int[] weighted(Study study) {
        return IntStream.range(0, study.operatingModels().size())
                .filter(om -> study.weightInWhole(om) > 0)
                .toArray();
    }

    /** The study with this MP alone, and no more years than are needed. */
    private static Study reduced(Study study, int mp, int throughYear) {
        var ends = IntStream.of(weighted(study))
                .map(om -> study.model(om).years().lastHistorical())
                .summaryStatistics();
        int years = Math.max(throughYear, ends.getMax()) + YEARS_AHEAD - ends.getMin();
        return new Study(
                study.name(),
                study.description(),
                study.simulations(),
                study.seed(),
                Math.min(study.projectionYears(), years),
                study.fixedTacs(),
                study.operatingModels(),
                List.of(study.procedures().get(mp)),
                List.of());
    }

    /** The names of the OMs' indices, each once. */
    public List<String> indexNames() {
        return strata.stream()
                .flatMap(stratum -> stratum.indexNames().stream())
                .distinct()
                .toList();
    }
}
