package org.leadline.engine.limited;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.result.Event;

/** Ends a method that has no new advice. It is expected, and so carries no stack trace. */
public final class Unanswered extends RuntimeException {
    private final @Nullable Event failure;

    Unanswered(@Nullable Event failure) {
        super(null, null, false, false);
        this.failure = failure;
    }

    /** Null where the method means its last advice to stand. */
    public @Nullable Event failure() {
        return failure;
    }
}
