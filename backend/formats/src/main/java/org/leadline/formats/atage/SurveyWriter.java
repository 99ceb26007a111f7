package org.leadline.formats.atage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Observer;
import org.leadline.formats.definition.AssumedMonitoring;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Residuals;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** Writes an assessment's surveys as an OM's indices, each with its real observations and the error of its residuals. */
final class SurveyWriter {
    /** Where the assessment's prediction strays more from the OM's, in log terms, its catchability has changed. */
    private static final double CONSTANT_Q = 0.05;

    private final StockWriter writer;
    private final YearsAndAges span;
    private final ImportRemarks remarks;

    record Written(ObjectNode index, ImportedModel.Comparison comparison, boolean seesOneAge) {}

    SurveyWriter(StockWriter writer, YearsAndAges span, ImportRemarks remarks) {
        this.writer = writer;
        this.span = span;
        this.remarks = remarks;
    }

    /** A rule that names no index reads the first, so those that go on and see several ages lead. */
    List<Written> of(List<Survey> all, ObjectNode model) {
        List<Survey> surveys = new ArrayList<>();
        List<ObjectNode> indices = new ArrayList<>();
        for (Survey survey : all) {
            if (survey.observed().size() < AssumedMonitoring.FEWEST_RESIDUALS) {
                remarks.leaveOutIndex(survey.name(), "it has too few years to judge its error by");
            } else if (surveys.size() == AssumedMonitoring.MOST_INDICES - 1) {
                remarks.leaveOutIndex(
                        survey.name(), "an OM has at most " + AssumedMonitoring.MOST_INDICES + " indices");
            } else {
                boolean taken = surveys.stream().anyMatch(other -> other.name().equals(survey.name()));
                surveys.add(survey);
                indices.add(tracking(survey).put("name", survey.name() + (taken ? " " + surveys.size() : "")));
            }
        }
        Observer observer = AssumedMonitoring.withoutError(model, indices);
        List<Written> written = new ArrayList<>();
        for (int i = 0; i < surveys.size(); i++) {
            int position = i;
            NavigableMap<Integer, Double> abundance =
                    span.positive(y -> observer.index(position, span.firstYear() + y));
            abundance.keySet().retainAll(surveys.get(i).observed().keySet());
            if (abundance.size() < AssumedMonitoring.FEWEST_RESIDUALS) {
                remarks.leaveOutIndex(surveys.get(i).name(), "it sees no fish in the OM");
            } else {
                written.add(complete(indices.get(i), surveys.get(i), abundance));
            }
        }
        written.sort(Comparator.comparing((Written one) -> one.index().has("lastYear"))
                .thenComparing(Written::seesOneAge));
        if (!written.isEmpty() && !written.get(0).index().has("lastYear")) {
            remarks.note("Each index has the CV and the autocorrelation of its residuals. A rule that names none reads "
                    + written.get(0).index().path("name").asText() + ".");
        }
        return written;
    }

    private ObjectNode tracking(Survey survey) {
        ObjectNode index = Json.object()
                .put("name", "")
                .put("timing", Schedules.rounded(Math.max(0, Math.min(1, survey.timing()))));
        AtAge selectivity = survey.selectivity();
        if (selectivity == null) {
            return index.put("tracks", "ssb");
        }
        double largest = IntStream.range(0, span.years())
                .mapToDouble(selectivity::largest)
                .max()
                .orElse(0);
        ObjectNode tracks = index.putObject("tracks");
        tracks.set(
                "selectivity", writer.schedule(span.table((y, a) -> largest > 0 ? selectivity.at(y, a) / largest : 0)));
        AtAge weight = survey.weight();
        if (weight != null) {
            tracks.set("weight", writer.schedule(weight));
        }
        return index.put("units", weight == null ? "numbers" : "weight");
    }

    private Written complete(ObjectNode index, Survey survey, NavigableMap<Integer, Double> abundance) {
        String name = index.path("name").asText();
        Residuals stray = Survey.logRatios(survey.predicted(), abundance);
        boolean changes = stray.sd() > CONSTANT_Q;
        Residuals residuals = Survey.logRatios(survey.observed(), changes ? survey.predicted() : abundance);
        double logSd = AssumedMonitoring.setError(index, residuals.sd(), residuals.autocorrelation());
        double q = Portable.exp(changes ? stray.byYear().lastEntry().getValue() : residuals.mean());
        if (changes) {
            index.put("q", Schedules.rounded(q * Portable.exp(logSd * logSd / 2)));
            remarks.note("The catchability of the index " + name
                    + " changes over the years. The projection keeps the last.");
        }
        AssumedMonitoring.schedule(index, List.copyOf(survey.observed().keySet()), span.lastYear(), remarks.notes());
        ObjectNode observed = index.putObject("observed");
        survey.observed().forEach((year, value) -> observed.put(year.toString(), Schedules.rounded(value)));
        abundance.replaceAll((year, value) -> q * value);
        List<ImportedModel.Series> series = Stream.of(
                        new ImportedModel.Series(ImportedModel.Origin.OBSERVED, survey.observed()),
                        new ImportedModel.Series(ImportedModel.Origin.ASSESSMENT, survey.predicted()),
                        new ImportedModel.Series(ImportedModel.Origin.MODEL, abundance))
                .filter(one -> !one.byYear().isEmpty())
                .toList();
        return new Written(
                index, new ImportedModel.Comparison("Index " + name, series), survey.seesOneAge(span.years() - 1));
    }
}
