package org.leadline.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.leadline.engine.observation.Datum;

/**
 * The row of the openMSE Data layout that holds a value for data-limited MPs.
 *
 * @param range the valid values
 * @param others the names that older files and the slots of a Data object give it
 */
record DatumRow(Datum datum, String name, String range, List<String> others) {
    private static final String POSITIVE = "(0, )";

    static final List<DatumRow> ALL = List.of(
            of(Datum.NATURAL_MORTALITY, "M", "(0, 10]"),
            of(Datum.MAXIMUM_AGE, "Maximum age", "[1, 200]"),
            of(Datum.WEIGHT_A, "Length-weight parameter a", POSITIVE),
            of(Datum.WEIGHT_B, "Length-weight parameter b", "(0, 5]"),
            of(Datum.LENGTH_50, "Length at 50% maturity", POSITIVE),
            of(Datum.LENGTH_95, "Length at 95% maturity", POSITIVE),
            of(Datum.LENGTH_CV, "CV of length-at-age", "[0, 1]", "lencv"),
            of(Datum.FIRST_CAPTURE, "Length at first capture", "[0, )", "lfc"),
            of(Datum.FULL_SELECTION, "Length at full selection", POSITIVE, "lfs"),
            of(Datum.DEPLETION, "Current stock depletion", "(0, 10]", "dep"),
            of(Datum.ABUNDANCE, "Current stock abundance", POSITIVE, "abun"),
            of(Datum.FMSY_OVER_M, "FMSY/M", "(0, 100]", "fmsy m"),
            of(Datum.BMSY_OVER_B0, "BMSY/B0", "(0, 2)", "bmsy b0"),
            of(Datum.CATCH_REFERENCE, "Catch Reference", POSITIVE, "cref"),
            of(Datum.INDEX_REFERENCE, "Index Reference", POSITIVE, "iref"),
            of(Datum.PERIOD_YEARS, "Duration t", "[1, 1000]", "t"),
            of(Datum.PERIOD_CATCH, "Average catch over time t", POSITIVE, "avc"),
            of(Datum.PERIOD_DEPLETION, "Depletion over time t", "(0, 10]", "dt"),
            of(Datum.PREVIOUS_EFFORT, "Previous TAE", "(0, 100]", "mpeff"),
            of(Datum.RECRUITMENT, "Recruitment index", "[0, )", "recruitment", "rec"),
            of(Datum.MEAN_LENGTH, "Mean length", "[0, )", "ml"));

    private static DatumRow of(Datum datum, String name, String range, String... others) {
        return new DatumRow(datum, name, range, List.of(others));
    }

    static DatumRow of(Datum datum) {
        return ALL.stream().filter(row -> row.datum == datum).findFirst().orElseThrow();
    }

    /** The keys, in a stored data set, of the series or of the single values. */
    static List<String> keysOf(boolean yearly) {
        return ALL.stream()
                .map(DatumRow::datum)
                .filter(datum -> (datum.form() == Datum.Form.YEARLY) == yearly)
                .map(Datum::key)
                .toList();
    }

    /** Whether a row of the file holds one of the series. */
    static boolean isSeries(String key) {
        return ofSeries(key).isPresent();
    }

    static Optional<DatumRow> ofSeries(String key) {
        return ALL.stream()
                .filter(row ->
                        row.datum.form() == Datum.Form.YEARLY && row.keys().contains(key))
                .findFirst();
    }

    /** As {@link OpenMseRows} files them. */
    List<String> keys() {
        return Stream.concat(Stream.of(name.toLowerCase(Locale.ROOT)), others.stream())
                .toList();
    }
}
