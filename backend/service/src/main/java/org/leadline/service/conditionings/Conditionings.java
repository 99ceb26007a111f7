package org.leadline.service.conditionings;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.formats.conditioning.ConditioningFiles;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.projects.Access;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.RefusedException;

/** Reads and cancels conditionings. {@link ConditioningSubmissions} starts them, and {@link ConditionedModels} saves their OMs. */
@ApplicationScoped
@Transactional
public class Conditionings {
    private static final int SUMMARIES_KEPT = 5000;

    private final ConditioningStore store;
    private final Access access;
    private final AuditTrail trail;

    /** A stored fit never changes. */
    private final Cache<CellKey, CellSummary> summaries =
            Caffeine.newBuilder().maximumSize(SUMMARIES_KEPT).build();

    private record CellKey(long id, int number) {}

    Conditionings(ConditioningStore store, Access access, AuditTrail trail) {
        this.store = store;
        this.access = access;
        this.trail = trail;
    }

    /** The project's conditionings, newest first. */
    public List<Conditioning> list(User user, long projectId) {
        access.requireRead(user, projectId);
        return store.ofProject(projectId);
    }

    public Conditioning get(User user, long id) {
        return store.find(id)
                .filter(found -> access.mayRead(user, found.projectId()))
                .orElseThrow(() -> RefusedException.notFound("conditioning", id));
    }

    /** What was asked for, in terms of the project's library. */
    public ConditioningRequest request(User user, long id) {
        return JsonText.parse(store.request(get(user, id).id()), ConditioningRequest.class);
    }

    /** The self-contained conditioning, which {@code leadline condition} takes as it is. */
    public JsonNode definition(User user, long id) {
        return store.input(get(user, id).id()).path(Conditioner.JOB_KEY);
    }

    /** The cells that have been fitted so far, in the order of the grid. */
    public List<CellSummary> cells(User user, long id) {
        return store.fittedCells(get(user, id).id()).stream()
                .map(number ->
                        summaries.get(new CellKey(id, number), key -> CellSummary.of(number, stored(id, number))))
                .toList();
    }

    /** The fit of a cell, counted from 1. */
    public CellFit cell(User user, long id, int number) {
        return stored(get(user, id).id(), number);
    }

    /** The report that {@code leadline condition} writes. */
    public JsonNode report(User user, long id) {
        Conditioning conditioning = get(user, id);
        return ConditioningFiles.report(
                conditioning.name(), conditioning.data().name(), conditioning.engineVersion(), fits(conditioning));
    }

    /** Stops a conditioning and keeps the fits so far. One that has already ended stays as it is. */
    public Conditioning cancel(User user, long id) {
        Conditioning before = lockedForWriting(user, id);
        if (before.status().isActive()) {
            store.cancel(id);
            trail.record(
                    user.id(), before.projectId(), "cancelled the conditioning " + AuditTrail.quote(before.name()));
        }
        return get(user, id);
    }

    /** For {@link ConditioningEvents}, which checks each subscriber's access. */
    Optional<Conditioning> find(long id) {
        return store.find(id);
    }

    Conditioning lockedForWriting(User user, long id) {
        access.requireWrite(user, get(user, id).projectId());
        return store.lock(id);
    }

    /** The fits of all cells, which only a completed conditioning has. */
    List<CellFit> fits(Conditioning conditioning) {
        if (conditioning.status() != WorkStatus.COMPLETED) {
            throw RefusedException.conflict("Conditioning " + conditioning.number() + " has fitted only "
                    + conditioning.fittedCells() + " of its " + conditioning.cells() + " cells.");
        }
        return store.fittedCells(conditioning.id()).stream()
                .map(number -> stored(conditioning.id(), number))
                .toList();
    }

    private CellFit stored(long id, int number) {
        return store.cell(id, number)
                .orElseThrow(() -> RefusedException.notFound("The conditioning has no fit of cell " + number + "."));
    }
}
