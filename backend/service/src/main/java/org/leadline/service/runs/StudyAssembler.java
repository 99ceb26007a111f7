package org.leadline.service.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leadline.engine.study.Study;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.library.ModelSets;
import org.leadline.service.library.VersionSummary;
import org.leadline.service.support.JsonText;

/** Turns a request that refers to the library into a self-contained study, and the other way round. */
@ApplicationScoped
public class StudyAssembler {
    private final Library library;
    private final ModelSets sets;

    /** A study that has yet to be checked, and the versions behind it. */
    public record Assembly(ObjectNode study, PinnedVersions pins) {}

    StudyAssembler(Library library, ModelSets sets) {
        this.library = library;
        this.sets = sets;
    }

    public Assembly assemble(User user, long projectId, RunRequest request) {
        ObjectNode study = JsonNodeFactory.instance
                .objectNode()
                .put("name", request.name())
                .put("simulations", request.simulations())
                .put("seed", request.seed())
                .put("projectionYears", request.projectionYears());
        study.set("fixedTacs", JsonText.tree(request.fixedTacs()));
        study.putArray("metrics").addAll(request.metrics());
        List<ModelChoice> choices = choices(user, projectId, request);
        study.set("operatingModels", members(user, projectId, choices));
        study.set("procedures", procedures(user, projectId, request.procedureVersionIds()));
        return new Assembly(study, PinnedVersions.of(request, choices));
    }

    /** Files the OMs and MPs of a checked study as {@link Library#file} does, and returns a request that names them. */
    public RunRequest file(User user, long projectId, JsonNode json, Study study) {
        return RunRequest.settingsOf(study, json)
                .with(
                        List.of(),
                        sets.fileMembers(user, projectId, json.path("operatingModels")),
                        json.path("procedures")
                                .valueStream()
                                .map(procedure -> library.file(user, projectId, ItemKind.PROCEDURE, procedure)
                                        .id())
                                .toList());
    }

    /** The members of the request's sets, and then its single OMs. */
    public List<ModelChoice> choices(User user, long projectId, RunRequest request) {
        List<ModelChoice> choices = new ArrayList<>();
        for (long versionId : request.setVersionIds()) {
            library.referenced(user, projectId, ItemKind.MODEL_SET, versionId, "setVersionIds");
            choices.addAll(sets.version(user, versionId).definition().members());
        }
        choices.addAll(request.operatingModels());
        return choices;
    }

    /** A study's {@code operatingModels}. */
    public ArrayNode members(User user, long projectId, List<ModelChoice> choices) {
        ArrayNode members = JsonNodeFactory.instance.arrayNode();
        JsonText.requireRoom("operatingModels", sets.bytesOf(user, projectId, choices, "operatingModels"));
        List<Optional<VersionSummary>> baselines = sets.baselines(user, projectId, choices, "operatingModels");
        for (int i = 0; i < choices.size(); i++) {
            ModelChoice choice = choices.get(i);
            LibraryVersion model = library.referenced(
                    user, projectId, ItemKind.OPERATING_MODEL, choice.versionId(), "operatingModels");
            ObjectNode member = members.addObject();
            member.set("model", model.definition());
            member.put("weight", choice.weight()).put("role", choice.role().key());
            member.set("factors", JsonText.tree(choice.factors()));
            baselines.get(i).ifPresent(baseline -> member.put("baseline", baseline.name()));
        }
        return members;
    }

    /** A study's {@code procedures}. */
    public ArrayNode procedures(User user, long projectId, List<Long> versionIds) {
        ArrayNode procedures = JsonNodeFactory.instance.arrayNode();
        for (long versionId : versionIds) {
            procedures.add(library.referenced(user, projectId, ItemKind.PROCEDURE, versionId, "procedureVersionIds")
                    .definition());
        }
        return procedures;
    }
}
