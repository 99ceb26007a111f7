package org.leadline.service.queue;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.leadline.engine.Engine;

/** What {@code /q/metrics} tells of the queue. Gauges read the database, and so agree on all nodes; counts are each node's own. */
@ApplicationScoped
class QueueMeters {
    private final MeterRegistry registry;
    private final Workers workers;
    private final Timer jobs;
    private final Timer dispatches;
    private final Timer ingests;
    private final Counter jobFailures;
    private final Counter runFailures;
    private final Counter unreadable;

    QueueMeters(MeterRegistry registry, Workers workers) {
        this.registry = registry;
        this.workers = workers;
        jobs = Timer.builder("leadline.job")
                .description("From a job's dispatch until its last block is stored")
                .serviceLevelObjectives(Stream.of(100, 300, 1000, 3000, 10_000, 30_000)
                        .map(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(registry);
        dispatches = Timer.builder("leadline.dispatch")
                .description("A round of finding jobs and publishing them")
                .register(registry);
        ingests = Timer.builder("leadline.ingest")
                .description("Checking and storing one block")
                .register(registry);
        jobFailures = counter("leadline.job.failures", "Attempts at jobs that failed or lost their worker");
        runFailures = counter("leadline.run.failures", "Runs that ended as failed");
        unreadable = counter("leadline.unreadable.results", "Result records that were set aside");
    }

    void start(@Observes StartupEvent event) {
        gauge("leadline.jobs.waiting", "Jobs that wait to be dispatched", all -> all.jobs("WAITING"));
        gauge("leadline.jobs.dispatched", "Jobs with the broker or a worker", all -> all.jobs("DISPATCHED"));
        gauge("leadline.runs.active", "Work of any kind that is under way", Workers::activeWork);
        gauge("leadline.worker.threads", "Threads of the live workers of this engine version", Workers::threads);
        gauge(
                "leadline.workers.mismatched",
                "Live workers of another engine version",
                all -> all.live().stream()
                        .filter(worker -> !worker.engineVersion().equals(Engine.VERSION))
                        .count());
    }

    void jobDone(Duration sinceDispatch) {
        jobs.record(sinceDispatch);
    }

    void dispatched(long nanos) {
        dispatches.record(Duration.ofNanos(nanos));
    }

    void ingested(long nanos) {
        ingests.record(Duration.ofNanos(nanos));
    }

    void jobFailed() {
        jobFailures.increment();
    }

    void workFailed() {
        runFailures.increment();
    }

    void resultUnreadable() {
        unreadable.increment();
    }

    private Counter counter(String name, String description) {
        return Counter.builder(name).description(description).register(registry);
    }

    private void gauge(String name, String description, ToLongFunction<Workers> value) {
        Gauge.builder(name, () -> value.applyAsLong(workers))
                .description(description)
                .register(registry);
    }
}
