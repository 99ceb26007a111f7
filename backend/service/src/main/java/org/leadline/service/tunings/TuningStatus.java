package org.leadline.service.tunings;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.tuning.Answer;

/** Of a tuning, or of one of its answers. A tuning has that of the answer furthest from success. */
public enum TuningStatus implements Keyed {
    @JsonProperty("running")
    RUNNING,
    @JsonProperty("reached")
    REACHED,
    @JsonProperty("optimised")
    OPTIMISED,
    /** Of a scope. */
    @JsonProperty("completed")
    COMPLETED,
    @JsonProperty("unreachable")
    UNREACHABLE,
    /** The budget ran out. */
    @JsonProperty("exhausted")
    EXHAUSTED,
    @JsonProperty("failed")
    FAILED,
    @JsonProperty("cancelled")
    CANCELLED;

    public boolean isActive() {
        return this == RUNNING;
    }

    public boolean isSuccess() {
        return this == REACHED || this == OPTIMISED || this == COMPLETED;
    }

    static TuningStatus of(Answer.Status status) {
        return switch (status) {
            case RUNNING -> RUNNING;
            case REACHED -> REACHED;
            case OPTIMISED -> OPTIMISED;
            case COMPLETED -> COMPLETED;
            case UNREACHABLE -> UNREACHABLE;
            case EXHAUSTED -> EXHAUSTED;
        };
    }
}
