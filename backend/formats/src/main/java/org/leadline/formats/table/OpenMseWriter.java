package org.leadline.formats.table;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.LifeHistory;
import org.leadline.engine.observation.PastAdvice;

/**
 * Writes data in the openMSE Data layout, so that {@link OpenMseData} reads them back whole. For what that layout has no
 * place, it adds the rows "First age", "M at age", "Weight at age", "Maturity at age", "Index names" and "TAC", and those of {@link PastAdvice}.
 */
final class OpenMseWriter {
    private final StringBuilder csv = new StringBuilder("Name,Data\n");
    private final DataSet data;

    private OpenMseWriter(DataSet data) {
        this.data = data;
    }

    static String write(DataSet data) {
        return new OpenMseWriter(data).text();
    }

    private String text() {
        csv.append("Last Historical Year,").append(data.lastHistoricalYear()).append("\nYear");
        IntStream.rangeClosed(data.firstYear(), data.lastRecordedYear())
                .forEach(year -> csv.append(',').append(year));
        csv.append('\n');
        series("Catch", data.catches());
        if (!data.tacs().isEmpty()) {
            row("TAC", byYear(data.tacs()));
        }
        pastAdvice(data.pastAdvice());
        List<DataSet.Series> indices = data.indices();
        csv.append("Index names");
        indices.forEach(index -> csv.append(',').append(Csv.text(index.name())));
        csv.append('\n');
        row(
                "AddIunits",
                indices.stream()
                        .map(index -> index.basis().inNumbers() ? 0.0 : 1.0)
                        .toList());
        row(
                "AddIndType",
                indices.stream()
                        .map(index -> switch (index.basis().portion()) {
                            case BIOMASS -> 1.0;
                            case SSB -> 2.0;
                            case VULNERABLE -> 3.0;
                        })
                        .toList());
        for (int i = 0; i < indices.size(); i++) {
            series("Index " + (i + 1), indices.get(i));
            row("Vuln Index " + (i + 1), indices.get(i).basis().selectivity());
        }
        if (data.lifeHistory() != null) {
            lifeHistory(data.lifeHistory());
        }
        knowledge(data.knowledge().latest());
        data.ageSamples().forEach((year, counts) -> row("CAA " + year, counts));
        data.lengthSamples().forEach((year, counts) -> row("CAL " + year, counts));
        return csv.toString();
    }

    private void pastAdvice(PastAdvice past) {
        if (past.firstYear() != null) {
            csv.append("First managed year,").append(past.firstYear()).append('\n');
        }
        List.of(
                        Map.entry("ABC", past.abcs()),
                        Map.entry("Advised effort", past.efforts()),
                        Map.entry("Fixed TAC", past.fixedTacs()))
                .stream()
                .filter(series -> !series.getValue().isEmpty())
                .forEach(series -> row(series.getKey(), byYear(series.getValue())));
    }

    private void lifeHistory(LifeHistory biology) {
        if (agesOf(biology) > 0) {
            row("First age", List.of((double) biology.firstAge()));
            row("Maximum age", List.of(biology.firstAge() + agesOf(biology) - 1.0));
            row("M at age", biology.naturalMortality());
            row("Weight at age", biology.weight());
            row("Maturity at age", biology.maturity());
        }
        row("Von Bertalanffy Linf parameter", List.of(biology.linf()));
        row("Von Bertalanffy K parameter", List.of(biology.k()));
        row("Von Bertalanffy t0 parameter", List.of(biology.t0()));
        row("Steepness", List.of(biology.steepness()));
        row("sigmaR", List.of(biology.sigma()));
    }

    /** The number of ages of its schedules, where single values could not stand for them. */
    private static int agesOf(LifeHistory biology) {
        boolean byAge = biology.firstAge() > 0
                || biology.naturalMortality().stream().distinct().count() > 1
                || Double.isNaN(biology.linf());
        return Math.max(
                biology.weight().size(),
                byAge
                        ? Math.max(
                                biology.naturalMortality().size(),
                                biology.maturity().size())
                        : 0);
    }

    private void knowledge(Knowledge knowledge) {
        boolean hasAges = data.lifeHistory() != null && agesOf(data.lifeHistory()) > 0;
        for (DatumRow row : DatumRow.ALL) {
            Double value = knowledge.values().get(row.datum());
            Map<Integer, Double> series = knowledge.series().get(row.datum());
            if (value != null && !(hasAges && row.datum() == Datum.MAXIMUM_AGE)) {
                row(row.name(), List.of(value));
            } else if (series != null) {
                row(row.name(), byYear(series));
            }
        }
        row("CAL_bins", knowledge.lengthEdges());
    }

    private void series(String name, DataSet.Series series) {
        row(name, byYear(series.values()));
        row("CV " + name, byYear(series.cvs()));
    }

    private List<Double> byYear(Map<Integer, Double> values) {
        return IntStream.rangeClosed(data.firstYear(), data.lastRecordedYear())
                .mapToObj(year -> values.getOrDefault(year, Double.NaN))
                .toList();
    }

    private void row(String name, List<Double> values) {
        if (!values.isEmpty()) {
            csv.append(name);
            values.forEach(value -> csv.append(',').append(Double.isNaN(value) ? "NA" : Csv.exact(value)));
            csv.append('\n');
        }
    }
}
