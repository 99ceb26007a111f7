package org.leadline.service.projects;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.leadline.engine.definition.Keyed;

/** What a member may do in a project. Each role includes those before it. */
public enum MemberRole implements Keyed {
    /** Reads, downloads and comments. */
    @JsonProperty("viewer")
    VIEWER("a viewer"),
    /** Changes what the project holds, and starts work. */
    @JsonProperty("editor")
    EDITOR("an editor"),
    /** Decides who else may see the project, and deletes it. */
    @JsonProperty("owner")
    OWNER("an owner");

    private final String withArticle;

    MemberRole(String withArticle) {
        this.withArticle = withArticle;
    }

    public boolean includes(MemberRole other) {
        return compareTo(other) >= 0;
    }

    public String withArticle() {
        return withArticle;
    }
}
