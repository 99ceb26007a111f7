package org.leadline.engine.observation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows other data up to a year and hides the rest, so that no rule sees past its data lag or the surveys that it pays for. */
public final class LaggedData implements Data {
    private final Data all;
    private final int surveyEvery;
    private final @Nullable ReadLog log;
    private int lastYear;

    /** After the last historical year, indices show only in every {@code surveyEvery}-th year. */
    public LaggedData(Data all, int surveyEvery) {
        this.all = all;
        this.surveyEvery = surveyEvery;
        log = null;
    }

    /** Shows all of the data, and logs what is read. */
    LaggedData(Data all, ReadLog log) {
        this.all = all;
        this.log = log;
        surveyEvery = 1;
        lastYear = all.lastYear();
    }

    public void showThrough(int year) {
        lastYear = year;
    }

    @Override
    public int firstYear() {
        return all.firstYear();
    }

    @Override
    public int lastYear() {
        return lastYear;
    }

    @Override
    public int lastHistoricalYear() {
        return all.lastHistoricalYear();
    }

    @Override
    public double landings(int year) {
        logRead(ReadLog.CATCHES, year);
        return shows(year) ? all.landings(year) : Double.NaN;
    }

    @Override
    public double landingsCv(int year) {
        return shows(year) ? all.landingsCv(year) : Double.NaN;
    }

    @Override
    public List<String> indexNames() {
        return all.indexNames();
    }

    @Override
    public double index(int index, int year) {
        if (log != null) {
            log.add(ReadLog.ofIndex(indexNames().get(index)), year);
        }
        return showsIndices(year) ? all.index(index, year) : Double.NaN;
    }

    @Override
    public double indexCv(int index, int year) {
        return showsIndices(year) ? all.indexCv(index, year) : Double.NaN;
    }

    @Override
    public double @Nullable [] catchAtAge(int year) {
        logRead(Datum.AGE_SAMPLES.label(), year);
        return shows(year) ? all.catchAtAge(year) : null;
    }

    @Override
    public double @Nullable [] catchAtLength(int year) {
        logRead(Datum.LENGTH_SAMPLES.label(), year);
        return shows(year) ? all.catchAtLength(year) : null;
    }

    @Override
    public @Nullable LifeHistory lifeHistory() {
        return all.lifeHistory();
    }

    @Override
    public IndexBasis indexBasis(int index) {
        return all.indexBasis(index);
    }

    @Override
    public double value(Datum datum, int year) {
        logRead(datum.label(), year);
        return datum.form() == Datum.Form.CONSTANT || shows(year)
                ? all.value(datum, year)
                : datum.form() == Datum.Form.CURRENT && year <= lastYear && year > all.lastYear()
                        ? all.value(datum, all.lastYear())
                        : Double.NaN;
    }

    @Override
    public List<Double> lengthEdges() {
        return all.lengthEdges();
    }

    @Override
    public long randomKey() {
        return all.randomKey();
    }

    private void logRead(String series, int year) {
        if (log != null) {
            log.add(series, year);
        }
    }

    private boolean showsIndices(int year) {
        return shows(year)
                && (surveyEvery == 1
                        || year <= lastHistoricalYear()
                        || (year - lastHistoricalYear()) % surveyEvery == 0);
    }

    private boolean shows(int year) {
        return year <= lastYear && year >= all.firstYear() && year <= all.lastYear();
    }
}
