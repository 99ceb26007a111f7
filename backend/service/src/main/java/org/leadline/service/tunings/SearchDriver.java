package org.leadline.service.tunings;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.leadline.engine.Engine;
import org.leadline.service.support.Notifications;
import org.leadline.worker.messaging.ServiceLoop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes the next step of each tuning as soon as it is due. Every web node has one. */
@ApplicationScoped
class SearchDriver {
    private static final Logger LOG = LoggerFactory.getLogger(SearchDriver.class);
    private static final Duration IDLE_CHECK = Duration.ofSeconds(1);

    /** A step is tried again, as its failure may be the database's and pass. */
    private static final int MOST_FAILURES = 5;

    private final TuningRepository repository;
    private final SearchSteps steps;
    private final Map<Long, Integer> failures = new HashMap<>();
    private final ServiceLoop loop = new ServiceLoop("Tuning", this::drive);

    SearchDriver(TuningRepository repository, SearchSteps steps) {
        this.repository = repository;
        this.steps = steps;
    }

    void start(@Observes StartupEvent event) {
        for (long tuningId : repository.runningOnOtherEngines()) {
            steps.fail(
                    tuningId,
                    "The server changed to engine version " + Engine.VERSION
                            + " during the tuning. Continue it, which starts afresh.");
        }
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    void onChange(@Observes Notifications.Notice notice) {
        if (notice.channel() == Notifications.Channel.WORK_GROUP) {
            loop.wake();
        }
    }

    private void drive(ServiceLoop running) throws InterruptedException {
        for (long tuningId : repository.due()) {
            try {
                steps.take(tuningId);
                failures.remove(tuningId);
            } catch (RuntimeException e) {
                if (!running.running()) {
                    return;
                }
                LOG.warn("A step of tuning {} failed", tuningId, e);
                if (failures.merge(tuningId, 1, Integer::sum) >= MOST_FAILURES) {
                    failures.remove(tuningId);
                    steps.fail(
                            tuningId, "The search could not go on: " + Objects.requireNonNullElse(e.getMessage(), e));
                }
            }
        }
        running.awaitNews(IDLE_CHECK);
    }
}
