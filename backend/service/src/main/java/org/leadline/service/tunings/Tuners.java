package org.leadline.service.tunings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.leadline.formats.tuning.Tuner;
import org.leadline.service.queue.WorkStore;

/** Keeps the checked form of recently used tunings. What it is made from never changes. */
@ApplicationScoped
class Tuners {
    private static final int KEPT = 32;

    private final WorkStore work;
    private final Cache<Long, Tuner> cache = Caffeine.newBuilder()
            .maximumSize(KEPT)
            .softValues()
            .expireAfterAccess(Duration.ofMinutes(30))
            .build();

    Tuners(WorkStore work) {
        this.work = work;
    }

    Tuner of(TuningEntity tuning) {
        return cache.get(tuning.id, id -> Tuner.of(json(tuning)));
    }

    void keep(long tuningId, Tuner tuner) {
        cache.put(tuningId, tuner);
    }

    /** The self-contained tuning. */
    ObjectNode json(TuningEntity tuning) {
        return tuning.searchJson().set("study", work.input(tuning.studyHash));
    }
}
