package org.leadline.frontend.team;

import com.vaadin.flow.component.select.Select;
import org.leadline.service.projects.MemberRole;

/** Chooses a role. */
final class RoleSelect extends Select<MemberRole> {
    RoleSelect(MemberRole role) {
        setLabel("Role");
        setItems(MemberRole.values());
        setItemLabelGenerator(MemberRole::label);
        addValueChangeListener(change -> setHelperText(
                switch (change.getValue()) {
                    case VIEWER -> "Reads, downloads and comments";
                    case EDITOR -> "Also changes what the project holds, and starts runs and tunings";
                    case OWNER -> "Also manages members and links, and can delete the project";
                }));
        setValue(role);
    }
}
