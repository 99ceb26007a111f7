package org.leadline.engine.result;

import java.util.Arrays;
import java.util.List;
import org.leadline.engine.definition.Keyed;

/** Something that happened in one year of one simulation. Results hold them as the bits of a float, so the order is fixed, and there is room for 24. */
public enum Event implements Keyed {
    /** The MP was due to set the TAC. */
    UPDATE(Kind.NOTE, "The MP was due to set the TAC"),
    SHORTFALL(
            Kind.WARNING,
            "Part of the catch could not be taken within the largest F, or in the areas open to its fleet"),
    ZERO_INDEX(Kind.WARNING, "An index of zero was treated as missing"),
    NO_RECENT_INDEX(Kind.FAILURE, "No index had a recent value, so the previous advice was kept"),
    NO_CALIBRATION(Kind.FAILURE, "The calibration years had no usable catch or index, so the previous advice was kept"),
    NO_ANSWER(Kind.FAILURE, "The rule gave no finite catch of at least zero, so the previous advice was kept"),
    HISTORY_SHORTFALL(Kind.WARNING, "Part of a historical catch could not be taken within the largest F"),
    DEPLETION_MISSED(Kind.WARNING, "No scale of the effort trend reached the depletion; the nearest was used"),
    FMSY_UNBOUNDED(
            Kind.WARNING,
            "Yield still rises at an F of 5, or the proxy is not yet reached there, so that F stands in for FMSY"),
    NO_SUSTAINABLE_YIELD(
            Kind.WARNING,
            "A year's biology allows no sustainable yield at the reference points' target, so metrics relative to MSY leave it out. Check a proxy's share, or the units of given values"),
    ASSESSED(Kind.NOTE, "An assessment was due"),
    NOT_CONVERGED(Kind.FAILURE, "The assessment did not converge, so the previous advice was kept"),
    MISSING_DATA(
            Kind.FAILURE,
            "The assessment lacked catches, index values or age samples, so the previous advice was kept"),
    NEGATIVE_ANSWER(Kind.WARNING, "The rule gave a value below zero, which was taken as zero"),
    EFFORT_LIMITED(Kind.NOTE, "The effort limit kept the catch below the TAC"),
    HISTORY_REDRAWN(
            Kind.WARNING, "A draw of the conditioned estimates could not yield the catches, and was drawn again"),
    LACKS_DATA(Kind.FAILURE, "A value that the method reads was missing, so the previous advice was kept"),
    SMALLEST_F(
            Kind.WARNING,
            "The samples showed next to no fishing mortality, so the abundance rests on the smallest F allowed and may be far too large"),
    CATCH_NOT_MODELLED(
            Kind.WARNING, "At the assumed depletion, the assessment's stock could not yield all of the catches"),
    UNDETERMINED(
            Kind.WARNING,
            "The data do not determine the size of the stock, so what rests on the fit may be many times too large or small"),
    IDLE_BYCATCH(
            Kind.WARNING,
            "A fleet that only discards has no effort at the end of the history, so it kills nothing; give its dead discards as its catch or share"),
    STALE_INDEX(
            Kind.WARNING,
            "No index that the method reads had a value in the last five years of data, so the advice rests on older ones"),
    FMSY_BEYOND_LARGEST_F(
            Kind.WARNING,
            "FMSY is above the OM's largest F, so no MP can be seen to overfish. Raise maxF, or choose a proxy");

    /** How much an event matters. */
    public enum Kind {
        NOTE,
        WARNING,
        /** A rule could not answer. */
        FAILURE;

        /** The bits of all events of this kind. */
        public int bits() {
            return Arrays.stream(Event.values())
                    .filter(event -> event.kind == this)
                    .mapToInt(Event::bit)
                    .sum();
        }

        public boolean isIn(int bits) {
            return (bits & bits()) != 0;
        }
    }

    private final Kind kind;
    private final String message;

    Event(Kind kind, String message) {
        this.kind = kind;
        this.message = message;
    }

    public Kind kind() {
        return kind;
    }

    public String message() {
        return message;
    }

    @SuppressWarnings("EnumOrdinal")
    public int bit() {
        return 1 << ordinal();
    }

    public boolean isIn(int bits) {
        return (bits & bit()) != 0;
    }

    public static List<Event> allIn(int bits) {
        return Arrays.stream(values()).filter(event -> event.isIn(bits)).toList();
    }
}
