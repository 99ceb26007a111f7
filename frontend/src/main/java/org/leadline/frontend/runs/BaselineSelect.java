package org.leadline.frontend.runs;

import com.vaadin.flow.component.select.Select;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelRole;
import org.leadline.service.library.ModelSet;

/** Chooses a robustness OM's baseline among the other OMs of its set or run. It shows only while the role is robustness. */
public final class BaselineSelect extends Select<BaselineSelect.Model> {
    private final Select<ModelRole> role;

    /** An OM on offer. It stays the choice when another version of it is offered. */
    public record Model(long itemId, long versionId, String name) {
        public static Model of(ModelSet.Entry member) {
            return new Model(member.item().id(), member.choice().versionId(), member.name());
        }

        public static Model of(LibraryItem item) {
            return new Model(item.id(), item.versionId(), item.name());
        }
    }

    public BaselineSelect(Select<ModelRole> role, @Nullable Model chosen) {
        this.role = role;
        setItemLabelGenerator(model -> model == null ? "None: unpaired" : model.name());
        setEmptySelectionAllowed(true);
        setEmptySelectionCaption("None: unpaired");
        setWidth("20rem");
        setItems(Stream.ofNullable(chosen).toList());
        setValue(chosen);
        setVisible(role.getValue() == ModelRole.ROBUSTNESS);
        role.addValueChangeListener(change -> setVisible(change.getValue() == ModelRole.ROBUSTNESS));
    }

    /** The choice of an OM's role, which decides whether it has a baseline. */
    public static Select<ModelRole> roleSelect(ModelRole role) {
        Select<ModelRole> select = new Select<>();
        select.setItems(ModelRole.values());
        select.setItemLabelGenerator(option -> option == ModelRole.REFERENCE ? "Reference" : "Robustness");
        select.setValue(role);
        return select;
    }

    /** A choice that is no longer among them stays, so that saving refuses it and does not drop it in silence. */
    public void offer(List<Model> others) {
        Optional<Model> chosen = getOptionalValue()
                .map(earlier -> others.stream()
                        .filter(other -> other.itemId() == earlier.itemId())
                        .min(Comparator.comparing(other -> other.versionId() != earlier.versionId()))
                        .orElse(earlier));
        setItems(Stream.concat(others.stream(), chosen.stream()).distinct().toList());
        setValue(chosen.orElse(null));
    }

    public @Nullable Long versionId() {
        return role.getValue() == ModelRole.ROBUSTNESS
                ? getOptionalValue().map(Model::versionId).orElse(null)
                : null;
    }
}
