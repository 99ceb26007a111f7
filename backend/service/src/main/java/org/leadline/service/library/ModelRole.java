package org.leadline.service.library;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.leadline.engine.definition.Keyed;

/** Whether an OM counts towards the weighted whole of a run, or is only reported beside it. */
public enum ModelRole implements Keyed {
    @JsonProperty("reference")
    REFERENCE,
    @JsonProperty("robustness")
    ROBUSTNESS;
}
