package org.leadline.service.runs;

import java.util.List;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.ModelChoice;

/** The library versions that a study was made of, by id. Those of OMs and MPs are in the study's order. */
public record PinnedVersions(List<Long> sets, List<Long> models, List<Long> procedures) {
    public static PinnedVersions of(List<RunInput> inputs) {
        return new PinnedVersions(
                ids(inputs, ItemKind.MODEL_SET),
                ids(inputs, ItemKind.OPERATING_MODEL),
                ids(inputs, ItemKind.PROCEDURE));
    }

    /** Those of a request without sets. */
    public static PinnedVersions of(RunRequest filed) {
        return of(filed, filed.operatingModels());
    }

    /** Those of a request, given all of its OMs: the members of its sets, and the single ones. */
    public static PinnedVersions of(RunRequest request, List<ModelChoice> models) {
        return new PinnedVersions(
                request.setVersionIds(),
                models.stream().map(ModelChoice::versionId).toList(),
                request.procedureVersionIds());
    }

    private static List<Long> ids(List<RunInput> inputs, ItemKind kind) {
        return inputs.stream()
                .filter(input -> input.kind() == kind)
                .map(RunInput::versionId)
                .toList();
    }
}
