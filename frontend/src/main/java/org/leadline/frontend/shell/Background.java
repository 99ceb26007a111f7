package org.leadline.frontend.shell;

import com.vaadin.flow.component.Component;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.leadline.service.runs.ProjectFeed;

/** The threads on which pages compute what they push. */
@ApplicationScoped
public class Background {
    private static final int THREADS = 4;

    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(THREADS, task -> {
        var thread = new Thread(task, "Page updates");
        thread.setDaemon(true);
        return thread;
    });

    /** A feed that computes off the UI's lock, and shows under it while the owner is attached. */
    public <T> Feed<T> feed(Component owner, Supplier<T> compute, Consumer<T> show) {
        return new Feed<>(threads, owner, compute, show);
    }

    /** Stands in for events, where a page must look for changes itself. */
    public ProjectFeed.Subscription every(Duration interval, Runnable action) {
        Future<?> ticks =
                threads.scheduleWithFixedDelay(action, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
        return () -> ticks.cancel(false);
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }
}
