package org.leadline.service.runs;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Access;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.support.Notifications;
import org.leadline.worker.messaging.ServiceLoop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers the changes of one kind of thing to those who follow its project, on a thread of its own. */
public abstract class ProjectFeed<T> {
    private static final Logger LOG = LoggerFactory.getLogger(ProjectFeed.class);
    private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(200);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private final Notifications.Channel channel;
    private final Access access;
    private final LongFunction<Optional<T>> byId;
    private final BiFunction<User, Long, List<T>> ofProject;
    private final ToLongFunction<T> projectOf;
    private final Set<Subscriber<T>> subscribers = ConcurrentHashMap.newKeySet();
    private final Set<Long> changed = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean missedSome = new AtomicBoolean();
    private final ServiceLoop loop;

    private record Subscriber<T>(UUID id, User user, long projectId, Consumer<T> listener) {}

    /** Ends a subscription. Close it when the view is detached. */
    public interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    protected ProjectFeed(
            String name,
            Notifications.Channel channel,
            Access access,
            LongFunction<Optional<T>> byId,
            BiFunction<User, Long, List<T>> ofProject,
            ToLongFunction<T> projectOf) {
        this.channel = channel;
        this.access = access;
        this.byId = byId;
        this.ofProject = ofProject;
        this.projectOf = projectOf;
        this.loop = new ServiceLoop(name, this::deliver);
    }

    /**
     * Calls the listener with each thing of the project that changes, at most five times a second for each; the last
     * state always arrives. All listeners share one thread, so slow work belongs on another. Subscribe first and read
     * the present state afterwards, and nothing is missed.
     */
    public Subscription subscribe(User user, long projectId, Consumer<T> listener) {
        access.requireRead(user, projectId);
        var subscriber = new Subscriber<>(UUID.randomUUID(), user, projectId, listener);
        subscribers.add(subscriber);
        return () -> subscribers.remove(subscriber);
    }

    public void start(@Observes StartupEvent event) {
        loop.start();
    }

    public void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    /** Takes in a notice on the channel that it follows. After a new connection each subscriber gets everything. */
    public void hear(@Observes Notifications.Notice notice) {
        if (notice.channel() == channel) {
            changed.add(notice.id());
            loop.wake();
        } else if (notice.channel() == Notifications.Channel.CONNECTED) {
            missedSome.set(true);
            loop.wake();
        }
    }

    private void deliver(ServiceLoop running) throws InterruptedException {
        running.awaitNews(LONGEST_WAIT);
        if (missedSome.getAndSet(false)) {
            subscribers.forEach(
                    subscriber -> tell(subscriber, () -> ofProject.apply(subscriber.user(), subscriber.projectId())));
        }
        for (long id : List.copyOf(changed)) {
            changed.remove(id);
            if (!subscribers.isEmpty()) {
                byId.apply(id).ifPresent(this::publish);
            }
        }
        running.pause(SHORTEST_INTERVAL);
    }

    private void publish(T news) {
        long projectId = projectOf.applyAsLong(news);
        subscribers.stream()
                .filter(subscriber -> subscriber.projectId() == projectId)
                .filter(subscriber -> access.has(subscriber.user(), projectId, MemberRole.VIEWER))
                .forEach(subscriber -> tell(subscriber, () -> List.of(news)));
    }

    private void tell(Subscriber<T> subscriber, Supplier<List<T>> news) {
        try {
            news.get().forEach(subscriber.listener());
        } catch (RuntimeException e) {
            LOG.warn("A listener to project {} failed", subscriber.projectId(), e);
        }
    }
}
