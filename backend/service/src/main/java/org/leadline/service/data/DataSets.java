package org.leadline.service.data;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.table.DataSource;
import org.leadline.formats.table.JoinedReading;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.projects.Access;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

/** A project's data sets. They are items of the {@link Library}, which checks access, versions and archives them. */
@ApplicationScoped
@Transactional
public class DataSets {
    private final Library library;
    private final Access access;

    DataSets(Library library, Access access) {
        this.library = library;
        this.access = access;
    }

    /** Reads and joins files for a project, and stores nothing. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public JoinedReading examine(User user, long projectId, List<DataSource> files) {
        access.requireRead(user, projectId);
        return DataFiles.examine(files);
    }

    /** Stores data as version 1 of a new data set. */
    public StoredData create(User user, long projectId, String name, String description, String unit, DataSet data) {
        var json = DataDefinition.json(TextChecks.name("name", name), description, unit, data);
        return stored(library.create(user, projectId, ItemKind.DATA_SET, json));
    }

    /**
     * Saves changed data as the version after the one that they name. Unchanged data yield the latest version again.
     *
     * @throws RefusedException with {@code CONFLICT} when a later one has been saved since
     */
    public StoredData save(User user, StoredData changed, String note) {
        LibraryVersion base = changed.version();
        var json = DataDefinition.json(base.name(), changed.description(), changed.unit(), changed.data());
        return stored(library.save(user, base.itemId(), base.number(), json, note));
    }

    /** Saves the latest data under another name and description, as the next version. */
    public StoredData rename(User user, long itemId, String name, String description) {
        StoredData latest = stored(library.latest(user, itemId));
        var json = DataDefinition.json(TextChecks.name("name", name), description, latest.unit(), latest.data());
        return stored(library.save(user, itemId, latest.version().number(), json, "Renamed or described"));
    }

    /** A version by its number within the data set. */
    public StoredData numbered(User user, long itemId, int number) {
        return stored(library.version(user, itemId, number));
    }

    /** A version by its id. */
    public StoredData version(User user, long versionId) {
        return stored(library.version(user, versionId));
    }

    /** A version that an input refers to at {@code path}. Any other kind or project makes that input invalid. */
    public StoredData referenced(User user, long projectId, @Nullable Long versionId, String path) {
        return stored(library.referenced(user, projectId, ItemKind.DATA_SET, versionId, path));
    }

    private static StoredData stored(LibraryVersion version) {
        if (version.kind() != ItemKind.DATA_SET) {
            throw RefusedException.notFound(version.name() + " is not a data set.");
        }
        DataDefinition definition = DataDefinition.read(version.definition());
        return new StoredData(
                version,
                definition.description(),
                Objects.requireNonNullElse(definition.unit(), ""),
                definition.data());
    }
}
