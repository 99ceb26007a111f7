package org.leadline.service.conditionings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.formats.text.Json;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.Projects;
import org.leadline.service.queue.Work;
import org.leadline.service.runs.QueueLimits;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.TextChecks;

/**
 * Starts conditionings. One and its jobs are written in one transaction; an invalid one throws
 * {@code InvalidInputException}, with paths into the conditioning file, and leaves nothing behind.
 */
@ApplicationScoped
@Transactional
public class ConditioningSubmissions {
    private final ConditioningStore store;
    private final Library library;
    private final Projects projects;
    private final Access access;
    private final QueueLimits limits;
    private final AuditTrail trail;

    ConditioningSubmissions(
            ConditioningStore store,
            Library library,
            Projects projects,
            Access access,
            QueueLimits limits,
            AuditTrail trail) {
        this.store = store;
        this.library = library;
        this.projects = projects;
        this.access = access;
        this.limits = limits;
        this.trail = trail;
    }

    /** Conditions versions from the project's library. */
    public Conditioning submit(User user, long projectId, ConditioningRequest request) {
        access.requireWrite(user, projectId);
        ObjectNode json = (ObjectNode) JsonText.tree(request);
        json.remove("dataVersionId");
        json.remove("baseVersionId");
        json.set(
                "data",
                library.referenced(user, projectId, ItemKind.DATA_SET, request.dataVersionId(), "dataVersionId")
                        .definition());
        if (request.baseVersionId() != null) {
            json.set(
                    "base",
                    library.referenced(
                                    user, projectId, ItemKind.OPERATING_MODEL, request.baseVersionId(), "baseVersionId")
                            .definition());
        }
        return enqueue(user, projectId, request, Conditioner.of(json), source(json), null);
    }

    /**
     * Starts a self-contained conditioning, filing its data and base OM in the project as {@link Library#file} does.
     *
     * @param projectId null for the user's own project with the conditioning's name, created if need be
     * @param requestKey if given, sending the same conditioning and key again yields the same one, not another
     */
    public Conditioning submitFile(User user, @Nullable Long projectId, JsonNode json, @Nullable String requestKey) {
        Conditioner conditioner = Conditioner.of(json);
        Work.Input source = source(json);
        String key = TextChecks.requestKey(requestKey, source.hash());
        long project = projects.givenOrNamed(user, projectId, conditioner.name());
        // Filing locks the project's library, so a repeated request waits here for the first to commit.
        var request = new ConditioningRequest(
                conditioner.name(),
                library.file(user, project, ItemKind.DATA_SET, json.path("data"))
                        .id(),
                json.hasNonNull("base")
                        ? library.file(user, project, ItemKind.OPERATING_MODEL, json.path("base"))
                                .id()
                        : null,
                json.get("lifeHistory"),
                json.get("factors"),
                json.get("fit"));
        return Optional.ofNullable(key)
                .flatMap(known -> store.requestedAs(user.id(), known))
                .filter(earlier -> access.mayRead(user, earlier.projectId()))
                .orElseGet(() -> enqueue(user, project, request, conditioner, source, key));
    }

    private static Work.Input source(JsonNode conditioning) {
        return Work.Input.of(Json.object().set(Conditioner.JOB_KEY, conditioning));
    }

    private Conditioning enqueue(
            User user,
            long projectId,
            ConditioningRequest request,
            Conditioner conditioner,
            Work.Input source,
            @Nullable String requestKey) {
        long id = store.enqueue(projectId, user.id(), request, new FitWork(conditioner, source), requestKey);
        limits.enforce(user.id());
        trail.record(user.id(), projectId, "started the conditioning " + AuditTrail.quote(conditioner.name()));
        return store.find(id).orElseThrow();
    }
}
