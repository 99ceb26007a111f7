package org.leadline.formats.atage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.r.RValue;

/** The parts of a result of BAM. Each assessment has its own code, so many of them may be missing or go by other names. */
final class BamResult {
    final RValue bam;
    final YearsAndAges span;
    private final int[] rows;

    BamResult(RValue bam) {
        this.bam = bam;
        RValue ages = bam.get("a.series", "age");
        int first = (int) bam.get("parms", "styr").number();
        span = new YearsAndAges(
                first,
                (int) bam.get("parms", "endyr").number() - first + 1,
                YearsAndAges.firstOf(ages, ages.texts(), "ages"),
                ages.length());
        RValue years = bam.get("t.series", "year");
        rows = span.rowsOf(years.texts(), 0);
    }

    /** The first of these parameters that there is; else NaN. */
    double parameter(String... names) {
        RValue found = first("parms", names);
        return found == null || !found.isNumeric() || found.length() == 0 ? Double.NaN : found.numbers()[0];
    }

    @Nullable
    RValue first(String part, String... names) {
        return Arrays.stream(names)
                .filter(name -> bam.has(part, name))
                .findFirst()
                .map(name -> bam.get(part, name))
                .orElse(null);
    }

    /** A column of the time series by year, counted from 0, with NaN where it has no value. */
    IntToDoubleFunction series(String... names) {
        RValue column = first("t.series", names);
        return y ->
                column == null || rows[y] < 0 || rows[y] >= column.length() ? Double.NaN : column.numbers()[rows[y]];
    }

    /** What stands between a prefix and a suffix in the names of a part's items. */
    List<String> named(String part, String prefix, String suffix) {
        List<String> names = bam.has(part) ? bam.get(part).names() : List.of();
        return names.stream()
                .filter(name -> name.length() > prefix.length() + suffix.length()
                        && name.startsWith(prefix)
                        && name.endsWith(suffix))
                .map(name -> name.substring(prefix.length(), name.length() - suffix.length()))
                .filter(name -> !name.equals("total"))
                .distinct()
                .toList();
    }

    /** Null where it names none. */
    @Nullable
    String units(String of) {
        RValue units = bam.find("info", "units." + of);
        return units == null || units.text().isBlank() || units.text().equals("NA")
                ? null
                : units.text().strip();
    }
}
