package org.leadline.service.advice;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.engine.procedure.Advice;
import org.leadline.formats.result.AdviceJson;
import org.leadline.formats.text.Json;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.projects.Access;
import org.leadline.service.support.JsonText;

/** A project's record of adopted advice. {@link Advising} adds to it. */
@ApplicationScoped
@Transactional
public class Adoptions {
    private final AdoptionRepository adoptions;
    private final Library library;
    private final Access access;
    private final Accounts accounts;
    private final AuditTrail trail;

    Adoptions(AdoptionRepository adoptions, Library library, Access access, Accounts accounts, AuditTrail trail) {
        this.adoptions = adoptions;
        this.library = library;
        this.access = access;
        this.accounts = accounts;
        this.trail = trail;
    }

    /** The latest year first, and within a year the advice that stands before what it superseded. */
    public List<AdoptedAdvice> list(User user, long projectId) {
        access.requireRead(user, projectId);
        Map<Long, AdoptedAdvice.Source> sources = new HashMap<>();
        Set<Integer> years = new HashSet<>();
        List<AdoptedAdvice> all = new ArrayList<>();
        for (AdoptionEntity entity :
                adoptions.list("from Adoption a where a.projectId = ?1 order by a.year desc, a.id desc", projectId)) {
            all.add(describe(user, entity, !years.add(entity.year), sources));
        }
        return List.copyOf(all);
    }

    /** The TACs that stand, by year. */
    public NavigableMap<Integer, Double> tacs(User user, long projectId) {
        NavigableMap<Integer, Double> tacs = new TreeMap<>();
        for (AdoptedAdvice adopted : list(user, projectId)) {
            if (!adopted.superseded() && adopted.tac() != null) {
                tacs.put(adopted.year(), adopted.tac());
            }
        }
        return tacs;
    }

    AdoptedAdvice add(User user, Proposals from, Advice advice, @Nullable Double lastTac, String note) {
        var entity = new AdoptionEntity();
        entity.projectId = from.data().version().projectId();
        access.requireWrite(user, entity.projectId);
        entity.year = advice.year();
        entity.dataVersionId = from.data().version().id();
        entity.procedureVersionId = from.each().get(0).procedure().id();
        entity.lastTac = lastTac;
        entity.lastHistoricalYear = from.lastHistoricalYear();
        entity.advice = Json.pretty(AdviceJson.of(advice));
        entity.note = note;
        entity.engineVersion = Engine.VERSION;
        entity.authorId = user.id();
        entity.createdAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
        adoptions.persistAndFlush(entity);
        trail.record(
                user.id(),
                entity.projectId,
                "adopted the advice of "
                        + AuditTrail.quote(from.each().get(0).procedure().name()) + " for " + entity.year);
        return describe(user, entity, false, new HashMap<>());
    }

    private AdoptedAdvice describe(
            User user, AdoptionEntity entity, boolean superseded, Map<Long, AdoptedAdvice.Source> sources) {
        JsonNode advice = JsonText.parse(entity.advice);
        return new AdoptedAdvice(
                entity.id,
                entity.projectId,
                entity.year,
                advice.hasNonNull("tac") ? advice.get("tac").doubleValue() : null,
                sources.computeIfAbsent(entity.dataVersionId, id -> source(user, id)),
                sources.computeIfAbsent(entity.procedureVersionId, id -> source(user, id)),
                entity.lastTac,
                entity.lastHistoricalYear,
                advice,
                entity.note,
                superseded,
                entity.engineVersion,
                accounts.usernameOf(entity.authorId),
                entity.createdAt);
    }

    private AdoptedAdvice.Source source(User user, long versionId) {
        LibraryVersion version = library.version(user, versionId);
        return new AdoptedAdvice.Source(version.itemId(), version.id(), version.name(), version.number());
    }
}
