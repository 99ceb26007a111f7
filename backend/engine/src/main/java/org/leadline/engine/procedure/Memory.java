package org.leadline.engine.procedure;

import org.leadline.engine.observation.Data;

/**
 * What an MP remembers from one year to the next. The closed loop and real advice both hand it to
 * {@link Manager#decide}, which makes the next one.
 *
 * @param abc the one that a limit on change counts from; NaN where effort is managed, as is {@code tac}
 * @param hasTac false while the last catch stands in for a TAC
 * @param openTac the last TAC above zero, or else the last such catch: where a closed fishery reopens from
 * @param effort as a multiple of that of the last historical year
 * @param advised whether the MP has advised before
 * @param ownAbc with {@code ownTac}, the MP's last advice, which a fixed TAC does not replace; NaN where it gave none
 * @param measuresFrom the year from which the other measures hold; the largest integer while the rule has not called
 *     for them
 */
public record Memory(
        double abc,
        double tac,
        boolean hasTac,
        double openTac,
        double effort,
        boolean advised,
        double ownAbc,
        double ownTac,
        int measuresFrom) {

    /** Before any advice. Where {@code lastTac} is NaN, the last catch that can be seen stands in for it. */
    static Memory first(double lastTac, Data seen, int measuresFrom) {
        double tac = lastTac;
        double open = lastTac;
        for (int year = seen.lastYear(); year >= seen.firstYear() && !(open > 0); year--) {
            open = seen.landings(year);
            tac = Double.isNaN(tac) ? open : tac;
        }
        return new Memory(
                tac, tac, !Double.isNaN(lastTac), open > 0 ? open : 0, 1, false, Double.NaN, Double.NaN, measuresFrom);
    }

    /** After a TAC that the MP did not set. The next change counts from it. */
    Memory afterFixed(double fixed) {
        return new Memory(fixed, fixed, true, opened(fixed), effort, advised, ownAbc, ownTac, measuresFrom);
    }

    Memory afterAdvice(double newAbc, double newTac) {
        return new Memory(newAbc, newTac, true, opened(newTac), effort, true, newAbc, newTac, measuresFrom);
    }

    /** After a year in which the MP's last advice stands. */
    Memory afterHolding() {
        return Double.isNaN(ownTac) ? this : afterAdvice(ownAbc, ownTac);
    }

    /** After a year without a TAC, in which the MP did or did not set the effort anew. */
    Memory afterEffort(double newEffort, boolean isAdvice) {
        return new Memory(
                Double.NaN, Double.NaN, hasTac, openTac, newEffort, advised || isAdvice, ownAbc, ownTac, measuresFrom);
    }

    /** The same TAC, taken as the MP's own advice that came from the given ABC. */
    Memory asAdvised(double earlierAbc) {
        return new Memory(earlierAbc, tac, hasTac, openTac, effort, true, earlierAbc, tac, measuresFrom);
    }

    Memory withEffort(double lastEffort) {
        return new Memory(abc, tac, hasTac, openTac, lastEffort, advised, ownAbc, ownTac, measuresFrom);
    }

    Memory withMeasuresFrom(int year) {
        return year >= measuresFrom
                ? this
                : new Memory(abc, tac, hasTac, openTac, effort, advised, ownAbc, ownTac, year);
    }

    /** Whether the TAC in force is the MP's own advice. */
    boolean isOwnTac() {
        return tac == ownTac && abc == ownAbc;
    }

    private double opened(double newTac) {
        return newTac > 0 ? newTac : openTac;
    }
}
