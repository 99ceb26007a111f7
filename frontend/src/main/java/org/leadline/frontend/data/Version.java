package org.leadline.frontend.data;

import com.vaadin.flow.component.select.Select;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leadline.frontend.shell.Parts;
import org.leadline.service.accounts.User;
import org.leadline.service.library.Kind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.support.RefusedException;

/** A version of a data set or an MP, as lists offer it. */
public record Version(long id, long itemId, String name, int number) {
    public static Version of(LibraryItem item) {
        return new Version(item.versionId(), item.id(), item.name(), item.version());
    }

    public static Version of(LibraryVersion version) {
        return new Version(version.id(), version.itemId(), version.name(), version.number());
    }

    /** The latest version of each item in use, and the given ones, which must be of that project and kind. */
    public static List<Version> offered(Library library, User user, long project, Kind kind, List<Long> also) {
        Stream<Version> given = also.stream().map(id -> {
            LibraryVersion version = library.version(user, id);
            if (version.projectId() != project || version.kind() != kind) {
                throw RefusedException.notFound("No " + kind.label() + " of this project has the version " + id + ".");
            }
            return of(version);
        });
        return Stream.concat(
                        library.list(user, project, kind, "", false).stream().map(Version::of), given)
                .distinct()
                .sorted(Comparator.comparingLong(Version::itemId).thenComparingInt(version -> -version.number()))
                .toList();
    }

    /** A list of data sets that starts at the given version, else at the one that was saved last. */
    public static Select<Version> dataSets(List<Version> offered, Optional<Long> chosen) {
        var select = new Select<Version>();
        select.setLabel("Data set");
        select.setItems(offered);
        select.setItemLabelGenerator(Version::label);
        offered.stream()
                .filter(version -> chosen.isEmpty() || version.id() == chosen.get())
                .max(Comparator.comparingLong(Version::id))
                .ifPresent(select::setValue);
        return Parts.styled(select, "wide");
    }

    public String label() {
        return name + ", version " + number;
    }
}
