package org.leadline.formats.table;

import java.util.List;
import java.util.NavigableMap;
import org.leadline.engine.definition.Words;

/** Tells CVs in percent from fractions, where no sign does. */
final class CvScale {
    /** Hardly any CV is above this as a fraction, or below it in percent. */
    private static final double LARGEST = 2;

    private static final double LARGEST_PERCENT = 100 * LARGEST;

    private CvScale() {}

    /** Turns the CVs into fractions if all of them look like percentages, and notes that or else any that is very large. */
    static void settle(NavigableMap<Integer, Double> cvs, String name, ReadingLog findings) {
        List<Integer> large = cvs.keySet().stream()
                .filter(year -> cvs.getOrDefault(year, 0.0) > LARGEST)
                .toList();
        if (2 * large.size() > cvs.size()
                && cvs.values().stream().allMatch(cv -> cv == 0 || (cv >= 1 && cv <= LARGEST_PERCENT))) {
            cvs.replaceAll((year, cv) -> cv / 100);
            findings.note("The CVs in " + Words.quote(name) + " are mostly above 2, and were taken to be in percent.");
        } else if (!large.isEmpty()) {
            double first = cvs.getOrDefault(large.get(0), 0.0);
            findings.note("The CV in " + Words.quote(name) + " for " + large.get(0) + " was kept as "
                    + Words.number(first) + ", which is "
                    + Words.brief(100 * first) + "%"
                    + (large.size() > 1 ? ", and " + (large.size() - 1) + " more are above 200%" : "")
                    + ". Write a CV of 25% as 0.25 or 25%.");
        }
    }
}
