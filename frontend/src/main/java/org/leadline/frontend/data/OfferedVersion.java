package org.leadline.frontend.data;

import com.vaadin.flow.component.select.Select;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.support.RefusedException;

/** A version of a data set or an MP, as lists offer it. */
public record OfferedVersion(long id, long itemId, String name, int number) {
    public static OfferedVersion of(LibraryItem item) {
        return new OfferedVersion(item.versionId(), item.id(), item.name(), item.version());
    }

    public static OfferedVersion of(LibraryVersion version) {
        return new OfferedVersion(version.id(), version.itemId(), version.name(), version.number());
    }

    /** The latest version of each item in use, and the given ones, which must be of that project and kind. */
    public static List<OfferedVersion> offered(
            Library library, User user, long project, ItemKind kind, List<Long> also) {
        Stream<OfferedVersion> given = also.stream().map(id -> {
            LibraryVersion version = library.version(user, id);
            if (version.projectId() != project || version.kind() != kind) {
                throw RefusedException.notFound("No " + kind.label() + " of this project has the version " + id + ".");
            }
            return of(version);
        });
        return Stream.concat(library.inUse(user, project, kind).stream().map(OfferedVersion::of), given)
                .distinct()
                .sorted(Comparator.comparingLong(OfferedVersion::itemId).thenComparingInt(version -> -version.number()))
                .toList();
    }

    /** A list of data sets that starts at the given version, else at the one that was saved last. */
    public static Select<OfferedVersion> dataSets(List<OfferedVersion> offered, Optional<Long> chosen) {
        var select = new Select<OfferedVersion>();
        select.setLabel("Data set");
        select.setItems(offered);
        select.setItemLabelGenerator(OfferedVersion::label);
        offered.stream()
                .filter(version -> chosen.isEmpty() || version.id() == chosen.get())
                .max(Comparator.comparingLong(OfferedVersion::id))
                .ifPresent(select::setValue);
        return PageParts.styled(select, "wide");
    }

    public String label() {
        return name + ", version " + number;
    }
}
