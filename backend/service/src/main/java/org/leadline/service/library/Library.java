package org.leadline.service.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.Definitions;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.audit.Topic;
import org.leadline.service.projects.Access;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;

/**
 * A project's OMs, MPs and sets, each a series of immutable versions. Sets are created and edited through
 * {@link ModelSets}; everything else here applies to them too.
 *
 * <p>Methods that store a definition throw {@code InvalidInputException}, naming each field at fault, and store nothing.
 */
@ApplicationScoped
@Transactional
public class Library {
    private final ItemRepository items;
    private final VersionRepository versions;
    private final Access access;
    private final Accounts accounts;
    private final Sql sql;
    private final AuditTrail trail;

    Library(
            ItemRepository items,
            VersionRepository versions,
            Access access,
            Accounts accounts,
            Sql sql,
            AuditTrail trail) {
        this.trail = trail;
        this.items = items;
        this.versions = versions;
        this.access = access;
        this.accounts = accounts;
        this.sql = sql;
    }

    /** Adds an OM or an MP, named by its definition, as version 1 of a new item. */
    public LibraryVersion create(User user, long projectId, ItemKind kind, JsonNode definition) {
        access.requireWrite(user, projectId);
        return add(user, projectId, kind, CheckedDefinition.checked(kind, definition), "");
    }

    /**
     * Saves an OM or an MP as the item's next version. An unchanged definition yields the latest version again.
     *
     * @param basedOn the number of the version that was edited
     * @throws RefusedException with {@code CONFLICT} when a later one has been saved since
     */
    public LibraryVersion save(User user, long itemId, int basedOn, JsonNode definition, @Nullable String note) {
        return saveContent(
                user, itemId, basedOn, CheckedDefinition.checked(readable(user, itemId).kind, definition), note);
    }

    /**
     * Finds or stores an OM or an MP: an identical version is reused, and otherwise it becomes the next version of the
     * item with its name, or a new item.
     */
    public LibraryVersion file(User user, long projectId, ItemKind kind, JsonNode definition) {
        return file(user, projectId, kind, definition, "");
    }

    /** The same, with a note for the version if one is stored. */
    public LibraryVersion file(User user, long projectId, ItemKind kind, JsonNode definition, String note) {
        access.requireWrite(user, projectId);
        CheckedDefinition content = CheckedDefinition.checked(kind, definition);
        lockLibrary(projectId);
        return versions.identical(projectId, kind, content.hash())
                .map(this::toVersion)
                .or(() -> items.describeAll(projectId, kind, false).stream()
                        .filter(item -> item.name().equals(content.name()))
                        .findFirst()
                        .map(item -> append(user, items.findById(item.id()), content, note)))
                .orElseGet(() -> add(user, projectId, kind, content, note));
    }

    /** Finds an identical version, or stores the definition as a new item in the archive, out of the way of those in use. */
    public LibraryVersion shelve(User user, long projectId, ItemKind kind, JsonNode definition) {
        access.requireWrite(user, projectId);
        CheckedDefinition content = CheckedDefinition.checked(kind, definition);
        lockLibrary(projectId);
        return toVersion(versions.identical(projectId, kind, content.hash()).orElseGet(() -> {
            var item = new ItemEntity(projectId, kind);
            item.markArchived(true);
            items.persist(item);
            var version = new VersionEntity(item.id, item.nextVersion(), content, "", user.id());
            versions.persistAndFlush(version);
            return version;
        }));
    }

    /**
     * Makes an OM or an MP the latest version of the item with its name, or a new item.
     *
     * @param origin the version that it was made from, whose item comes first among those of that name
     */
    public LibraryVersion derive(User user, LibraryVersion origin, JsonNode definition, String note) {
        access.requireWrite(user, origin.projectId());
        CheckedDefinition content = CheckedDefinition.checked(origin.kind(), definition);
        lockLibrary(origin.projectId());
        return items.describeAll(origin.projectId(), origin.kind(), false).stream()
                .filter(item -> item.name().equals(content.name()))
                .min(Comparator.comparing(item -> item.id() != origin.itemId()))
                .map(item -> saveContent(user, item.id(), item.version(), content, note))
                .orElseGet(() -> add(user, origin.projectId(), origin.kind(), content, note));
    }

    /**
     * The items of one kind, oldest first.
     *
     * @param search words that must all occur in the name or description, in any case; blank for all items
     * @param archived whether to list the archive instead of the items in use
     */
    public List<LibraryItem> list(User user, long projectId, ItemKind kind, String search, boolean archived) {
        access.requireRead(user, projectId);
        List<String> words = List.of(search.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        return items.describeAll(projectId, kind, archived).stream()
                .filter(item -> words.stream()
                        .allMatch((item.name() + " " + item.description()).toLowerCase(Locale.ROOT)::contains))
                .toList();
    }

    /** All of a project's items of a kind that are not archived. */
    public List<LibraryItem> inUse(User user, long projectId, ItemKind kind) {
        return list(user, projectId, kind, "", false);
    }

    /** Whether that version of an MP reads the true state of the stock. */
    public boolean usesTruth(User user, long versionId) {
        return Definitions.procedure(version(user, versionId).definition()).usesTruth();
    }

    public LibraryItem get(User user, long itemId) {
        return items.describe(readable(user, itemId).id);
    }

    public LibraryVersion latest(User user, long itemId) {
        return version(user, itemId, readable(user, itemId).latestVersion);
    }

    /** A version by its number within the item. */
    public LibraryVersion version(User user, long itemId, int number) {
        return versions.numbered(readable(user, itemId).id, number)
                .map(this::toVersion)
                .orElseThrow(() -> RefusedException.notFound("Item " + itemId + " has no version " + number + "."));
    }

    /** A version by its id. */
    public LibraryVersion version(User user, long versionId) {
        return versions.findByIdOptional(versionId)
                .map(this::toVersion)
                .filter(version -> access.mayRead(user, version.projectId()))
                .orElseThrow(() -> RefusedException.notFound("version", versionId));
    }

    /** A version by its id, without reading its definition. */
    public VersionSummary summary(User user, long versionId) {
        return versions.summary(versionId)
                .filter(version -> access.mayRead(user, version.projectId()))
                .orElseThrow(() -> RefusedException.notFound("version", versionId));
    }

    /** All of an item's versions, newest first, without reading their definitions. */
    public List<VersionSummary> summaries(User user, long itemId) {
        return versions.summariesOf(readable(user, itemId).id);
    }

    /** A version that an input refers to at {@code path}. Any other kind or project makes that input invalid. */
    public LibraryVersion referenced(User user, long projectId, ItemKind kind, @Nullable Long versionId, String path) {
        return referenced(user, projectId, EnumSet.of(kind), versionId, path);
    }

    LibraryVersion referenced(User user, long projectId, Set<ItemKind> kinds, @Nullable Long versionId, String path) {
        return toVersion(versions.findById(
                referencedSummary(user, projectId, kinds, versionId, path).id()));
    }

    VersionSummary referencedSummary(
            User user, long projectId, Set<ItemKind> kinds, @Nullable Long versionId, String path) {
        access.requireRead(user, projectId);
        return versions.summary(TextChecks.required(path, versionId))
                .filter(version -> version.projectId() == projectId && kinds.contains(version.kind()))
                .orElseThrow(() -> new InvalidInputException(
                        path,
                        "no " + kinds.stream().map(ItemKind::label).collect(Collectors.joining(" or "))
                                + " in this project has a version with the id " + versionId));
    }

    /** All of an item's versions, newest first. */
    public List<LibraryVersion> versions(User user, long itemId) {
        return versions.list("itemId = ?1 order by number desc", readable(user, itemId).id).stream()
                .map(this::toVersion)
                .toList();
    }

    /** Copies the latest version into a new item, under a name that is free. */
    public LibraryVersion duplicate(User user, long itemId) {
        LibraryVersion original = latest(user, itemId);
        access.requireWrite(user, original.projectId());
        ObjectNode copy = original.definition().deepCopy();
        String name = copyName(original);
        copy.put("name", name);
        CheckedDefinition content = original.kind() == ItemKind.MODEL_SET
                ? CheckedDefinition.of(name, copy.path("description").asText(), copy)
                : CheckedDefinition.checked(original.kind(), copy);
        String note = "Copied from version " + original.number() + " of " + original.name();
        return add(user, original.projectId(), original.kind(), content, note);
    }

    /** Moves an item to the archive, or back. Sets and runs that use it are not affected. */
    public LibraryItem setArchived(User user, long itemId, boolean archived) {
        lockedForWriting(user, itemId).markArchived(archived);
        LibraryItem item = items.describe(itemId);
        trail.record(
                user.id(),
                item.projectId(),
                Topic.ITEM,
                itemId,
                (archived ? "archived the " : "restored the ") + item.kind().label() + " "
                        + AuditTrail.quote(item.name()));
        return item;
    }

    LibraryVersion add(User user, long projectId, ItemKind kind, CheckedDefinition content, String note) {
        var item = new ItemEntity(projectId, kind);
        items.persist(item);
        return append(user, item, content, note);
    }

    LibraryVersion saveContent(User user, long itemId, int basedOn, CheckedDefinition content, @Nullable String note) {
        ItemEntity item = lockedForWriting(user, itemId);
        VersionEntity latest = versions.numbered(itemId, item.latestVersion).orElseThrow();
        if (latest.contentHash.equals(content.hash())) {
            return toVersion(latest);
        }
        if (latest.number != basedOn) {
            throw RefusedException.conflict("Your changes are to version " + basedOn + ", but "
                    + accounts.usernameOf(latest.authorId) + " has saved version " + latest.number + ".");
        }
        return append(user, item, content, TextChecks.text("note", note));
    }

    private LibraryVersion append(User user, ItemEntity item, CheckedDefinition content, String note) {
        var version = new VersionEntity(item.id, item.nextVersion(), content, note, user.id());
        versions.persistAndFlush(version);
        trail.record(
                user.id(),
                item.projectId,
                Topic.ITEM,
                item.id,
                (version.number == 1 ? "added" : "saved version " + version.number + " of") + " the "
                        + item.kind.label() + " " + AuditTrail.quote(content.name())
                        + (note.isEmpty() ? "" : ": " + note));
        return toVersion(version);
    }

    private String copyName(LibraryVersion original) {
        Set<String> taken = items.describeAll(original.projectId(), original.kind(), false).stream()
                .map(LibraryItem::name)
                .collect(Collectors.toSet());
        String stem = original.name().replaceFirst(" \\(copy( \\d+)?\\)$", "");
        String name = stem + " (copy)";
        for (int n = 2; taken.contains(name); n++) {
            name = stem + " (copy " + n + ")";
        }
        return name;
    }

    private ItemEntity readable(User user, long itemId) {
        return items.findByIdOptional(itemId)
                .filter(item -> access.mayRead(user, item.projectId))
                .orElseThrow(() -> RefusedException.notFound("library item", itemId));
    }

    private ItemEntity lockedForWriting(User user, long itemId) {
        ItemEntity item = readable(user, itemId);
        access.requireWrite(user, item.projectId);
        lockLibrary(item.projectId);
        items.getEntityManager().refresh(item);
        return item;
    }

    private void lockLibrary(long projectId) {
        sql.lock("library of " + projectId);
    }

    private LibraryVersion toVersion(VersionEntity version) {
        ItemEntity item = items.findById(version.itemId);
        return new LibraryVersion(
                version.id,
                item.id,
                item.projectId,
                item.kind,
                version.number,
                version.name,
                version.note,
                version.contentHash,
                accounts.usernameOf(version.authorId),
                version.createdAt,
                JsonText.parse(version.source));
    }
}
