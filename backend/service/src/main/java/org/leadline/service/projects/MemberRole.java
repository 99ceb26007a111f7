package org.leadline.service.projects;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** What a member may do in a project. Each role includes those before it. */
public enum MemberRole {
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

    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
