package org.leadline.service.queue;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum WorkStatus {
    /** No job has been dispatched yet: other work fills the workers, or there are none. */
    @JsonProperty("queued")
    QUEUED,
    @JsonProperty("running")
    RUNNING,
    @JsonProperty("completed")
    COMPLETED,
    @JsonProperty("failed")
    FAILED,
    @JsonProperty("cancelled")
    CANCELLED;

    public boolean isActive() {
        return this == QUEUED || this == RUNNING;
    }
}
