package org.leadline.service.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.library.ModelSets;
import org.leadline.service.library.SetDefinition;
import org.leadline.service.support.JsonText;

/** Compares and restores the versions of a library item. */
@ApplicationScoped
@Transactional
public class Versions {
    private final Library library;
    private final ModelSets sets;

    Versions(Library library, ModelSets sets) {
        this.library = library;
        this.sets = sets;
    }

    /** What changed from one version to another, each given by its number. */
    public List<Difference> differences(User user, long itemId, int from, int to) {
        LibraryVersion later = library.version(user, itemId, to);
        return Differences.between(
                later.kind(), library.version(user, itemId, from).definition(), later.definition());
    }

    /** Saves an earlier version again as the latest. The versions in between stay. */
    public LibraryVersion restore(User user, long itemId, int number) {
        LibraryVersion earlier = library.version(user, itemId, number);
        int latest = library.get(user, itemId).version();
        String note = "Restored version " + number + ".";
        if (earlier.kind() != ItemKind.MODEL_SET) {
            return library.save(user, itemId, latest, earlier.definition(), note);
        }
        SetDefinition set = JsonText.parse(earlier.definition().toString(), SetDefinition.class);
        return library.version(user, sets.save(user, itemId, latest, set, note).versionId());
    }
}
