package org.leadline.frontend.team;

import com.vaadin.flow.component.select.Select;
import org.leadline.service.projects.Role;

/** Chooses a role. */
final class RoleSelect extends Select<Role> {
    RoleSelect(Role role) {
        setLabel("Role");
        setItems(Role.values());
        setItemLabelGenerator(Role::label);
        addValueChangeListener(change -> setHelperText(
                switch (change.getValue()) {
                    case VIEWER -> "Reads, downloads and comments";
                    case EDITOR -> "Also changes what the project holds, and starts runs and tunings";
                    case OWNER -> "Also manages members and links, and can delete the project";
                }));
        setValue(role);
    }
}
