package org.leadline.service.conditionings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.leadline.engine.definition.Words;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.library.ModelRole;
import org.leadline.service.library.ModelSets;
import org.leadline.service.library.SetDefinition;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.RunSuggestions;
import org.leadline.service.support.RefusedException;

/** Makes library OMs of a conditioning's fits. A fit that did not converge never becomes one. */
@ApplicationScoped
@Transactional
public class ConditionedModels {
    private final Conditionings conditionings;
    private final ConditioningStore store;
    private final Library library;
    private final ModelSets sets;
    private final RunSuggestions suggestions;

    ConditionedModels(
            Conditionings conditionings,
            ConditioningStore store,
            Library library,
            ModelSets sets,
            RunSuggestions suggestions) {
        this.conditionings = conditionings;
        this.store = store;
        this.library = library;
        this.sets = sets;
        this.suggestions = suggestions;
    }

    /**
     * Files each OM as {@link Library#file} does, with a note of the data version, and those of a grid as a set: the
     * next version of the one with the conditioning's name, or a new one. Saving again changes nothing.
     *
     * @param leaveOutFailed whether to save a grid of which some fits did not converge, without those
     */
    public Conditioning save(User user, long id, boolean leaveOutFailed) {
        Conditioning conditioning = conditionings.lockedForWriting(user, id);
        if (conditioning.saved() != null) {
            return conditioning;
        }
        List<CellFit> fits = conditionings.fits(conditioning);
        int failed = conditioning.cells() - conditioning.convergedCells();
        if (failed == conditioning.cells()) {
            throw RefusedException.conflict("No fit converged, so there is no OM to save.");
        }
        if (failed > 0 && !leaveOutFailed) {
            throw RefusedException.conflict(failed + " of " + conditioning.cells()
                    + " fits did not converge. To save the others as an incomplete set, give leaveOutFailed.");
        }
        String note = "Fitted to version " + conditioning.data().version() + " of the data set "
                + Words.quote(conditioning.data().name()) + " in conditioning " + conditioning.number() + ".";
        List<ModelChoice> members = new ArrayList<>();
        for (CellFit cell : fits) {
            ObjectNode model = cell.model();
            if (model != null) {
                long version = library.file(user, conditioning.projectId(), ItemKind.OPERATING_MODEL, model, note)
                        .id();
                members.add(new ModelChoice(version, cell.weight(), ModelRole.REFERENCE, cell.factors()));
            }
        }
        String gaps = failed == 0
                ? ""
                : " Incomplete: it lacks " + failed + " of " + conditioning.cells()
                        + " cells, whose fits did not converge.";
        store.markSaved(
                id,
                fits.get(0).factors().isEmpty()
                        ? members.get(0).versionId()
                        : saveSet(user, conditioning, new SetDefinition(conditioning.name(), note + gaps, members)));
        return conditionings.get(user, id);
    }

    private long saveSet(User user, Conditioning conditioning, SetDefinition set) {
        return library.inUse(user, conditioning.projectId(), ItemKind.MODEL_SET).stream()
                .filter(item -> item.name().equals(set.name()))
                .findFirst()
                .map(item -> sets.save(user, item.id(), item.version(), set, set.description()))
                .orElseGet(() -> sets.create(user, conditioning.projectId(), set))
                .versionId();
    }

    /** Has the project's run and tuning forms offer the saved OMs, with the TACs that the data give after their history. */
    public void suggestForRuns(User user, long id) {
        Conditioning conditioning = conditionings.lockedForWriting(user, id);
        Conditioning.Item saved = conditioning.saved();
        if (saved == null) {
            throw RefusedException.conflict("Save the OMs of conditioning " + conditioning.number() + " first.");
        }
        long projectId = conditioning.projectId();
        RunRequest last = suggestions.forProject(user, projectId);
        Map<Integer, Double> laterTacs =
                Conditioner.reopen(conditionings.definition(user, id)).laterTacs();
        boolean isSet = saved.kind() == ItemKind.MODEL_SET;
        suggestions.remember(
                user,
                projectId,
                new RunRequest(
                        conditioning.name(),
                        last.simulations(),
                        last.seed(),
                        last.projectionYears(),
                        laterTacs,
                        last.metrics(),
                        isSet ? List.of(saved.versionId()) : List.of(),
                        isSet ? List.of() : List.of(ModelChoice.of(saved.versionId())),
                        suggestions.procedures(user, projectId)));
    }
}
