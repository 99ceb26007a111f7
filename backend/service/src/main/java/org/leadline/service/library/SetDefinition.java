package org.leadline.service.library;

import java.util.List;
import org.leadline.service.support.TextChecks;

/** What a version of a set holds. */
public record SetDefinition(String name, String description, List<ModelChoice> members) {
    public SetDefinition {
        name = TextChecks.name("name", name);
        description = TextChecks.text("description", description);
        members = TextChecks.list("members", members);
    }
}
