package org.leadline.service.audit;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The kind of thing that a comment or an entry of the audit trail is about. */
public enum Topic {
    @JsonProperty("project")
    PROJECT,
    /** Anything in the library. */
    @JsonProperty("item")
    ITEM,
    @JsonProperty("run")
    RUN,
    @JsonProperty("tuning")
    TUNING
}
