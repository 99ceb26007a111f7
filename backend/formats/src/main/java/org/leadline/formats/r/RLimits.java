package org.leadline.formats.r;

import org.leadline.engine.definition.InvalidInputException;

/** The limits of an R file, and the refusals past them. */
final class RLimits {
    static final long LARGEST_UNPACKED = 2L << 30;
    static final int DEEPEST = 400;

    /** Vectors, list items, texts and the parts of functions. */
    static final int MOST_VALUES = 2_000_000;

    /** Those that are held in memory; the rest of a file's are passed over. */
    static final int MOST_NUMBERS = 20_000_000;

    static final int MOST_TEXT_BYTES = 64 << 20;

    private RLimits() {}

    static InvalidInputException tooLarge() {
        return past((LARGEST_UNPACKED >> 30) + " GB when unpacked");
    }

    static InvalidInputException tooDeep() {
        return past(DEEPEST + " levels of lists within lists");
    }

    static InvalidInputException tooManyValues() {
        return past(MOST_VALUES + " lists, vectors and texts");
    }

    static InvalidInputException tooManyNumbers() {
        return past(MOST_NUMBERS + " numbers to import");
    }

    static InvalidInputException tooMuchText() {
        return past((MOST_TEXT_BYTES >> 20) + " MB of text");
    }

    static InvalidInputException damaged(String what) {
        return new InvalidInputException("", "is an R file that is cut short or damaged: " + what);
    }

    private static InvalidInputException past(String limit) {
        return new InvalidInputException(
                "", "is past the limit of " + limit + "; save only the object that is needed, or fewer simulations");
    }
}
