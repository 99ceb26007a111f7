package org.leadline.frontend.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.Command;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leadline.service.accounts.User;
import org.leadline.service.runs.ProjectFeed;

/**
 * Keeps part of a page up to date by push. One computation runs at a time, requests that arrive meanwhile become one,
 * and the last request is always served. It first computes when its owner is attached.
 */
public final class Feed<T> {
    private static final long SHORTEST_REST_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** A watched run leaves most of the processor to the workers. */
    private static final int REST_PER_WORK = 3;

    private final ScheduledExecutorService threads;
    private final Supplier<T> compute;
    private final Consumer<T> show;
    private final Object oneAtATime = new Object();
    private volatile @Nullable UI ui;
    private @Nullable ScheduledFuture<?> next;
    private long restUntil = System.nanoTime();
    private long lastWork;
    private boolean failing;
    private Function<Runnable, ProjectFeed.Subscription> source = listener -> () -> {};
    private ProjectFeed.Subscription subscription = () -> {};

    Feed(ScheduledExecutorService threads, Component owner, Supplier<T> compute, Consumer<T> show) {
        this.threads = threads;
        this.compute = compute;
        this.show = show;
        owner.addAttachListener(attach -> {
            ui = attach.getUI();
            subscription = source.apply(this::refreshSoon);
            refreshNow();
        });
        owner.addDetachListener(detach -> {
            ui = null;
            subscription.close();
        });
    }

    /** Refreshes on the changes in a project that matter, while the owner is attached. Call before attaching. */
    public <E> void follow(ProjectFeed<E> events, User user, long projectId, Predicate<E> matters) {
        followChanges(changed -> events.subscribe(user, projectId, news -> {
            if (matters.test(news)) {
                changed.run();
            }
        }));
    }

    /** The same for events of any kind. */
    public void followChanges(Function<Runnable, ProjectFeed.Subscription> events) {
        source = events;
    }

    /** For a change that the user made, and is waiting to see. */
    public synchronized void refreshNow() {
        if (next != null) {
            next.cancel(false);
        }
        next = threads.schedule(this::update, 0, TimeUnit.NANOSECONDS);
    }

    private synchronized void refreshSoon() {
        if (next == null) {
            next = threads.schedule(this::update, restUntil - System.nanoTime(), TimeUnit.NANOSECONDS);
        }
    }

    private void update() {
        synchronized (oneAtATime) {
            long start = System.nanoTime();
            synchronized (this) {
                next = null;
                restUntil = start + Math.max(SHORTEST_REST_NANOS, (1 + REST_PER_WORK) * lastWork);
            }
            if (ui == null) {
                return;
            }
            try {
                T result = compute.get();
                push(() -> show.accept(result));
                failing = false;
            } catch (RuntimeException e) {
                if (!failing) {
                    String message = UnexpectedErrors.explain(e);
                    push(() -> Feedback.refused("This page could not be brought up to date. " + message));
                }
                failing = true;
            }
            lastWork = System.nanoTime() - start;
        }
    }

    private void push(Command command) {
        UI target = ui;
        if (target != null) {
            target.accessLater(command::execute, () -> {}).run();
        }
    }
}
