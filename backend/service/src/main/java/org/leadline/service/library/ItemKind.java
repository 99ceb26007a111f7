package org.leadline.service.library;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a library item is. */
public enum ItemKind {
    @JsonProperty("operating-model")
    OPERATING_MODEL("operating model"),
    @JsonProperty("procedure")
    PROCEDURE("procedure"),
    @JsonProperty("set")
    MODEL_SET("set of operating models"),
    @JsonProperty("data-set")
    DATA_SET("data set");

    private final String label;

    ItemKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
